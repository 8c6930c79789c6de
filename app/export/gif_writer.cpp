#include "app/export/gif_writer.h"

#include <algorithm>
#include <gif_lib.h>
#include <span>
#include <unordered_map>
#include <utility>

namespace switchplane {
namespace {

constexpr int paletteBits = 8;
constexpr int paletteSize = 1 << paletteBits;

int distanceBetween(QRgb one, QRgb other) {
    return std::abs(qRed(one) - qRed(other)) + std::abs(qGreen(one) - qGreen(other)) +
           std::abs(qBlue(one) - qBlue(other));
}

/// The commonest colours exactly, so that tints and white do not flicker, and an even choice of those at the edges
/// of lines. Qt's own choice is a fixed cube, in which the pale tints are all white.
QList<QRgb> paletteOf(const QImage& image) {
    constexpr qsizetype exactColours = 48;
    std::unordered_map<QRgb, int> counts;
    for (int y = 0; y < image.height(); ++y) {
        for (const QRgb pixel : std::span(reinterpret_cast<const QRgb*>(image.scanLine(y)), image.width()))
            ++counts[pixel];
    }
    std::vector<std::pair<QRgb, int>> colours(counts.begin(), counts.end());
    std::ranges::sort(colours, std::greater(), [](const auto& entry) { return std::pair(entry.second, entry.first); });
    for (int spacing = 1;; spacing += 1 + spacing / 2) {
        QList<QRgb> palette;
        for (auto entry = colours.begin(); entry != colours.end() && palette.size() <= paletteSize; ++entry) {
            const auto isNear = [&](QRgb chosen) { return distanceBetween(chosen, entry->first) < spacing; };
            if (palette.size() < exactColours || std::ranges::none_of(palette, isNear))
                palette << entry->first;
        }
        if (palette.size() <= paletteSize)
            return palette;
    }
}

int appendBytes(GifFileType* file, const GifByteType* bytes, int count) {
    static_cast<std::string*>(file->UserData)
        ->append(reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(count));
    return count;
}

} // namespace

GifWriter::GifWriter(double framesPerSecond) : hundredthsPerFrame_(qRound(100 / framesPerSecond)) {}

GifWriter::~GifWriter() {
    if (file_ != nullptr)
        EGifCloseFile(file_, nullptr);
}

void GifWriter::check(int status) const {
    if (status == GIF_OK)
        return;
    const char* const cause = GifErrorString(file_->Error);
    throw std::runtime_error(cause != nullptr ? cause : "GIFLIB failed");
}

void GifWriter::begin(QSize size) {
    file_ = EGifOpen(&bytes_, appendBytes, nullptr);
    if (file_ == nullptr)
        throw std::bad_alloc();
    EGifSetGifVersion(file_, true);
    check(EGifPutScreenDesc(file_, size.width(), size.height(), paletteBits, 0, nullptr));
    // Netscape's extension, with a count of zero for no end.
    constexpr std::string_view application = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> repeats{1, 0, 0};
    check(EGifPutExtensionLeader(file_, APPLICATION_EXT_FUNC_CODE));
    check(EGifPutExtensionBlock(file_, application.size(), application.data()));
    check(EGifPutExtensionBlock(file_, repeats.size(), repeats.data()));
    check(EGifPutExtensionTrailer(file_));
}

void GifWriter::add(const QImage& frame) {
    if (file_ == nullptr)
        begin(frame.size());
    const GraphicsControlBlock timing{DISPOSE_DO_NOT, false, hundredthsPerFrame_, NO_TRANSPARENT_COLOR};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&timing, extension.data());
    check(EGifPutExtension(file_, GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));

    QImage indexed = frame.convertToFormat(QImage::Format_Indexed8, paletteOf(frame));
    std::array<GifColorType, paletteSize> colours{};
    std::ranges::transform(indexed.colorTable(), colours.begin(), [](QRgb colour) {
        return GifColorType{static_cast<GifByteType>(qRed(colour)), static_cast<GifByteType>(qGreen(colour)),
                            static_cast<GifByteType>(qBlue(colour))};
    });
    const ColorMapObject palette{paletteSize, paletteBits, false, colours.data()};
    check(EGifPutImageDesc(file_, 0, 0, indexed.width(), indexed.height(), false, &palette));
    for (int y = 0; y < indexed.height(); ++y)
        check(EGifPutLine(file_, indexed.scanLine(y), indexed.width()));
}

std::string GifWriter::finish() {
    EGifCloseFile(std::exchange(file_, nullptr), nullptr);
    return std::move(bytes_);
}

} // namespace switchplane
