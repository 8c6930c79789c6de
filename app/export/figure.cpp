#include "app/export/figure.h"

#include "app/document/embedding.h"
#include "app/document/plane_file.h"
#include "app/export/pgfplots.h"
#include "app/export/postscript.h"
#include "app/export/tex_capacity.h"
#include "core/expr/error.h"
#include "core/expr/words.h"

#include <QBuffer>
#include <QImageWriter>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace switchplane {
namespace {

constexpr double pointsPerInch = 72;
constexpr double millimetresPerInch = 25.4;

QSizeF sizeAt(const FigureOptions& options, double perInch) {
    return QSizeF(options.width, options.height) * perInch / millimetresPerInch;
}

void paintOn(QPaintDevice& device, const Page& page, double devicePerInch) {
    QPainter painter(&device);
    painter.scale(devicePerInch / unitsPerInch, devicePerInch / unitsPerInch);
    painter.fillRect(QRectF({}, page.size()), page.look().paper());
    page.paint(painter);
}

Drawing drawingInPoints(const Page& page) {
    Recorder recorder(page.size() * pointsPerInch / unitsPerInch);
    paintOn(recorder, page, pointsPerInch);
    return recorder.drawing();
}

std::string pdfOf(const Page& page) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Switchplane " SWITCHPLANE_VERSION);
    writer.setResolution(unitsPerInch);
    writer.setPageSize(
        QPageSize(page.size() * millimetresPerInch / unitsPerInch, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    paintOn(writer, page, unitsPerInch);
    return buffer.data().toStdString();
}

std::string svgOf(const Page& page) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setTitle("Phase portrait");
    generator.setDescription("Made with Switchplane " SWITCHPLANE_VERSION);
    generator.setResolution(unitsPerInch);
    generator.setSize(page.size().toSize());
    generator.setViewBox(QRect({}, generator.size()));
    paintOn(generator, page, unitsPerInch);
    return buffer.data().toStdString();
}

std::string pngOf(QImage image, const std::string& workspace) {
    if (!workspace.empty())
        image.setText(workspaceKey, QByteArray::fromStdString(workspace).toBase64());
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data().toStdString();
}

/// As journals ask for it: eight bits a channel, no alpha, and LZW compression.
std::string tiffOf(const QImage& image, bool isGrey) {
    constexpr int lzw = 1;
    QBuffer buffer;
    QImageWriter writer(&buffer, "tiff");
    writer.setCompression(lzw);
    if (!writer.write(isGrey ? image.convertToFormat(QImage::Format_Grayscale8) : image))
        throw std::runtime_error(
            worded("TIFF needs Qt's image format plugins (in Debian, qt6-image-formats-plugins): {}",
                   writer.errorString().toStdString()));
    return buffer.data().toStdString();
}

} // namespace

QSize pixelsOf(const FigureOptions& options, FigureFormat format) {
    return sizeAt(options, format == FigureFormat::Gif ? options.animationDpi : options.dpi).toSize();
}

void checkFigure(const FigureOptions& options, FigureFormat format) {
    constexpr double mostPixels = 1e8;
    // Tick labels, axis labels and a legend take about this many millimetres for each point of text size.
    constexpr double sidePerPoint = 5;
    if (std::min(options.width, options.height) < sidePerPoint * options.textSize)
        throw InputError(worded("text of {} pt needs a figure at least {} mm wide and high", options.textSize,
                                sidePerPoint * options.textSize));
    const QSize size = pixelsOf(options, format);
    if (rowOf(format).hasPixels && static_cast<double>(size.width()) * size.height() > mostPixels)
        throw InputError(
            worded("{} × {} pixels is more than the limit of 100 million; lower the DPI", size.width(), size.height()));
}

Page pageFor(const Scene& scene, const FigureOptions& options) {
    const Look look{.unit = options.textSize * unitsPerInch / pointsPerInch / Look::textHeight};
    return {scene, scene.view, look, sizeAt(options, unitsPerInch)};
}

std::vector<std::string> warningsOf(const Picture& picture, const Page& page) {
    std::vector<std::string> warnings;
    for (const std::vector<std::string>& part : {picture.warnings, page.warnings()})
        std::ranges::copy_if(part, std::back_inserter(warnings),
                             [&](const std::string& warning) { return std::ranges::count(warnings, warning) == 0; });
    return warnings;
}

void checkCapacity(const Page& page, FigureFormat format) {
    if (format == FigureFormat::Tex)
        static_cast<void>(withinTexCapacity(drawingInPoints(page)));
}

QImage figureImage(const Page& page, double dpi) {
    QImage image((page.size() * dpi / unitsPerInch).toSize(), QImage::Format_RGB32);
    if (image.isNull())
        throw std::runtime_error(worded("there is not enough memory for an image of this size"));
    image.fill(Qt::white);
    paintOn(image, page, dpi);
    const int dotsPerMetre = qRound(dpi * 1000 / millimetresPerInch);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

std::string figureTex(const Page& page) {
    return pgfplotsOf(page, drawingInPoints(page));
}

std::string figureFile(const Page& page, const Workspace& workspace, FigureFormat format) {
    const FigureOptions& options = workspace.figure;
    checkFigure(options, format);
    const auto carried = [&] { return options.carriesWorkspace ? writePlane(workspace) : ""; };
    switch (format) {
    case FigureFormat::Pdf: return pdfOf(page);
    case FigureFormat::Svg: return svgWithWorkspace(svgOf(page), carried());
    case FigureFormat::Eps: return postScriptOf(drawingInPoints(page));
    case FigureFormat::Png: return pngOf(figureImage(page, options.dpi), carried());
    case FigureFormat::Tiff: return tiffOf(figureImage(page, options.dpi), page.look().grey);
    case FigureFormat::Tex: return figureTex(page);
    case FigureFormat::Gif: break;
    }
    throw InputError(worded("a GIF is an animation, and needs a parameter to sweep"));
}

} // namespace switchplane
