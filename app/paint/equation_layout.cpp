#include "app/paint/equation_layout.h"

#include "app/paint/math_layout.h"

#include <algorithm>
#include <cmath>

namespace switchplane {
namespace {

MathBox sheetInSize(const FormulaSheet& sheet, int size, double width) {
    // A wider left side stands out of the column, or it would squeeze every right side.
    const double widestAligned = 0.25 * width;
    std::vector<MathBox> lefts;
    double column = 0;
    for (const FormulaSheet::Line& line : sheet.lines) {
        lefts.push_back(setDisplayed(line.left, size, width));
        column = lefts.back().width <= widestAligned ? std::max(column, lefts.back().width) : column;
    }
    const MathBox equals = setDisplayed({Formula::Kind::Relation, "="}, size, width);
    const double indent = column + equals.width;
    MathBox page;
    for (std::size_t i = 0; i < lefts.size(); ++i) {
        MathBox line;
        line.place(lefts[i], {std::max(0.0, column - lefts[i].width), 0});
        line.append(equals);
        const double room = width - line.width;
        line.append(setBroken(sheet.lines[i].right, size, room, indent - line.width));
        const double gap = (i == 0 ? 0.15 : 0.7) * size;
        page.place(line, {0, std::round(page.descent + gap + std::max(line.ascent, 0.7 * size))});
    }
    page.descent += 0.2 * size;
    return page;
}

} // namespace

MathBox layOutSheet(const FormulaSheet& sheet, int size, double width) {
    MathBox page = sheetInSize(sheet, size, width);
    if (page.width <= width)
        return page;
    // Smaller type would be harder to read than a page that scrolls.
    constexpr double smallestShare = 0.8;
    const double share = width / page.width;
    return share < smallestShare ? page : sheetInSize(sheet, static_cast<int>(share * size), width);
}

} // namespace switchplane
