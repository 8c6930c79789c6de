#include "app/paint/paragraph.h"

#include "app/paint/math_layout.h"
#include "app/paint/typeset.h"
#include "core/expr/unicode.h"

#include <algorithm>

namespace switchplane {
namespace {

/// A word that is wider than a line: its formulas broken at their signs, and its prose letter by letter.
std::vector<MathBox> piecesOfLongWord(const RichText& word, const Measure& measure) {
    std::vector<MathBox> pieces;
    for (auto first = word.begin(); first != word.end();) {
        const auto end = std::ranges::find(first, word.end(), TextRun::Style::Prose, &TextRun::style);
        if (end != first) {
            pieces.push_back(setBroken(formulaOf(std::span(first, end)), measure.mathSize(), measure.width, 0));
            first = end;
            continue;
        }
        TextRun letter = *first;
        for (const char32_t c : toCodePoints(first->text)) {
            letter.text = toUtf8({&c, 1});
            pieces.push_back(setLine({letter}, measure.size, measure.typeface));
        }
        ++first;
    }
    return pieces;
}

} // namespace

std::vector<MathBox> setParagraph(const RichText& text, const Measure& measure) {
    std::vector<MathBox> lines;
    const auto add = [&](const MathBox& piece) {
        if (lines.empty() || lines.back().width + piece.width > measure.width)
            lines.emplace_back();
        lines.back().append(piece);
    };
    for (const RichText& word : wordsOf(text)) {
        if (word.empty())
            continue;
        if (const MathBox box = setLine(word, measure.size, measure.typeface); box.width <= measure.width)
            add(box);
        else
            std::ranges::for_each(piecesOfLongWord(word, measure), add);
    }
    // In shares of the size. Plain lines are a third of it apart, and taller ones never touch.
    constexpr double above = 1.0;
    constexpr double below = 0.36;
    constexpr double clearance = 0.08;
    for (MathBox& line : lines) {
        line.ascent = std::max(above * measure.size, line.ascent + clearance * measure.size);
        line.descent = std::max(below * measure.size, line.descent + clearance * measure.size);
    }
    return lines;
}

MathBox stacked(const std::vector<MathBox>& lines) {
    MathBox block;
    for (const MathBox& line : lines)
        block.place(line, {0, &line == lines.data() ? 0 : block.descent + line.ascent});
    return block;
}

} // namespace switchplane
