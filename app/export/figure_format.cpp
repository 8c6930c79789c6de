#include "app/export/figure_format.h"

#include "app/document/files.h"
#include "core/expr/error.h"
#include "core/expr/words.h"

#include <algorithm>

namespace switchplane {
namespace {

const FormatRow* rowFor(const std::string& path) {
    const auto found = std::ranges::find_if(figureFormats(), [suffix = suffixOf(path)](const FormatRow& row) {
        return std::ranges::count(row.suffixes, suffix) > 0;
    });
    return found == figureFormats().end() ? nullptr : &*found;
}

} // namespace

const std::vector<FormatRow>& figureFormats() {
    static const std::vector<FormatRow> rows{
        {FigureFormat::Pdf, "PDF", {"pdf"}},
        {FigureFormat::Svg, "SVG", {"svg"}},
        {FigureFormat::Eps, "EPS", {"eps"}},
        {FigureFormat::Png, "PNG", {"png"}, true},
        {FigureFormat::Tiff, "TIFF", {"tif", "tiff"}, true},
        {FigureFormat::Tex, "LaTeX (pgfplots)", {"tex"}},
        {FigureFormat::Gif, "GIF", {"gif"}, true},
    };
    return rows;
}

const FormatRow& rowOf(FigureFormat format) {
    return figureFormats().at(static_cast<std::size_t>(format));
}

bool isFigurePath(const std::string& path) {
    return rowFor(path) != nullptr && rowFor(path)->format != FigureFormat::Gif;
}

FigureFormat figureFormatOf(const std::string& path) {
    const FormatRow* const row = rowFor(path);
    if (row == nullptr)
        throw InputError(
            worded("cannot tell the format of '{}': its name must end in one of {}", path, figureSuffixes()));
    return row->format;
}

std::string figureSuffixes() {
    std::string list;
    for (const FormatRow& row : figureFormats()) {
        if (row.format != FigureFormat::Gif)
            list.append(list.empty() ? "." : ", .").append(row.suffixes.front());
    }
    return list;
}

} // namespace switchplane
