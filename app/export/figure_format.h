// The kinds of file that a figure can be.
#pragma once

#include <string>
#include <vector>

namespace switchplane {

enum class FigureFormat { Pdf, Svg, Eps, Png, Tiff, Tex, Gif };

struct FormatRow {
    FigureFormat format;
    std::string title;
    /// The usual one first.
    std::vector<std::string> suffixes;
    bool hasPixels = false;
};

/// In the order of `FigureFormat`.
[[nodiscard]] const std::vector<FormatRow>& figureFormats();
[[nodiscard]] const FormatRow& rowOf(FigureFormat format);

/// From the path's suffix. Throws `InputError` for any other.
[[nodiscard]] FigureFormat figureFormatOf(const std::string& path);

/// These two count only still figures, and so no GIF.
[[nodiscard]] bool isFigurePath(const std::string& path);
/// ".pdf, .svg, …", for a message.
[[nodiscard]] std::string figureSuffixes();

} // namespace switchplane
