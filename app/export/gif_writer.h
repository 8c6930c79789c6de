// An animated GIF that repeats for ever, made frame by frame with GIFLIB.
#pragma once

#include <QImage>
#include <string>

struct GifFileType;

namespace switchplane {

/// Every method throws `std::runtime_error` with the cause.
class GifWriter {
public:
    explicit GifWriter(double framesPerSecond);
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;
    ~GifWriter();

    /// All frames are of one size.
    void add(const QImage& frame);
    /// The bytes of the file.
    [[nodiscard]] std::string finish();

private:
    void begin(QSize size);
    void check(int status) const;

    int hundredthsPerFrame_;
    std::string bytes_;
    GifFileType* file_ = nullptr;
};

} // namespace switchplane
