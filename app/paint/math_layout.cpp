#include "app/paint/math_layout.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>

namespace switchplane {
namespace {

/// Sets formulas in one size. Its lengths are shares of that size; the spaces around signs are TeX's.
class MathSetter {
public:
    enum class Style { Display, Fraction, Script };

    /// What is wider than `room` within a fraction or a case is broken into lines there.
    MathSetter(int size, double room, Style style = Style::Display) : size_(size), room_(room), style_(style) {}

    [[nodiscard]] MathBox box(const Formula& formula) const { return joined(pieces(formula)); }

    /// The first line has room for `width`. The others begin `shift` to the right of it.
    [[nodiscard]] MathBox broken(const Formula& formula, double width, double shift) const {
        std::vector<Piece> all = pieces(formula);
        MathBox lines;
        for (std::span<Piece> rest = all; !rest.empty();) {
            const bool isFirst = rest.size() == all.size();
            if (!isFirst && rest[0].isTimes)
                rest[0].box = spaced("×", signSpace);
            const std::size_t count = piecesInLine(rest, isFirst ? width : width - shift);
            const MathBox line = joined(rest.first(count));
            const double baseline = std::max(lines.descent, 0.25 * size_) + std::max(line.ascent, 0.7 * size_);
            lines.place(line, isFirst ? QPointF() : QPointF(shift, baseline + 0.3 * size_));
            rest = rest.subspan(count);
        }
        return lines;
    }

    [[nodiscard]] MathBox equalsSign() const { return spaced("=", relationSpace); }

private:
    static constexpr double signSpace = 0.22;
    static constexpr double relationSpace = 0.28;
    static constexpr int never = std::numeric_limits<int>::max();
    /// What it costs to begin a line with each of these, and the extra for each bracket that is open. A line that
    /// begins with "and" costs nothing.
    static constexpr int comparisonCost = 1;
    static constexpr int signCost = 2;
    static constexpr int factorCost = 6;
    static constexpr int bracketCost = 3;

    struct Piece {
        MathBox box;
        int breakCost = never;
        bool isTimes = false;
    };

    static MathBox joined(std::span<const Piece> pieces) {
        MathBox row;
        for (const Piece& piece : pieces)
            row.append(piece.box);
        return row;
    }

    /// Up to the last of the cheapest breaks that fit or, if none does, up to the first break.
    static std::size_t piecesInLine(std::span<const Piece> pieces, double width) {
        std::size_t best = 0;
        double used = 0;
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            if (i > 0 && pieces[i].breakCost != never && (best == 0 || pieces[i].breakCost <= pieces[best].breakCost))
                best = i;
            used += pieces[i].box.width;
            if (used > width && best > 0)
                return best;
        }
        return pieces.size();
    }

    [[nodiscard]] MathSetter smaller(double share, Style style) const {
        // In pixels. Smaller letters cannot be read.
        constexpr int smallest = 9;
        return {std::max(std::min(smallest, size_), static_cast<int>(std::lround(share * size_))), room_, style};
    }

    [[nodiscard]] MathBox spaced(const QString& sign, double space) const {
        const double side = (style_ == Style::Script ? 0.3 : 1) * space * size_;
        MathBox result;
        result.place(MathBox::text(sign, size_), {side, 0});
        result.width += side;
        return result;
    }

    [[nodiscard]] std::vector<Piece> pieces(const Formula& formula) const {
        std::vector<Piece> result;
        add(formula, 0, result);
        return result;
    }

    void add(const Formula& formula, int cost, std::vector<Piece>& row) const {
        using Part = Formula::Kind;
        const QString text = QString::fromStdString(formula.text);
        switch (formula.kind) {
        case Part::Italic:
        case Part::Upright: return row.push_back({MathBox::text(text, size_, formula.kind == Part::Italic)});
        case Part::Sign: return row.push_back({spaced(text, signSpace), cost + signCost});
        case Part::Relation:
            return row.push_back({spaced(text, relationSpace), text[0].isLetter() ? cost : cost + comparisonCost});
        case Part::Comma: row.push_back({MathBox::text(", ", size_)}); return row.push_back({{}, cost});
        case Part::Times: return row.push_back({times(text), cost + factorCost, true});
        case Part::Fraction: return row.push_back({fraction(formula)});
        case Part::Scripts: return addScripts(formula, cost, row);
        case Part::Radical:
            return row.push_back({MathBox::radical(broken(formula.parts[0], roomWithin(), size_), size_)});
        case Part::Brackets: return addFenced(formula.parts[0], MathBox::Fence::Bracket, cost, row);
        case Part::Bars: return addFenced(formula.parts[0], MathBox::Fence::Bar, cost, row);
        case Part::Cases: return row.push_back({cases(formula)});
        case Part::Row: break;
        }
        for (const Formula& part : formula.parts)
            add(part, cost, row);
    }

    /// Only the outermost fraction or radical is broken within.
    [[nodiscard]] double roomWithin() const {
        // Less its own margins, and a sign before it.
        return style_ == Style::Display ? room_ - 1.5 * size_ : std::numeric_limits<double>::infinity();
    }

    [[nodiscard]] MathBox times(const QString& sign) const {
        if (!sign.trimmed().isEmpty())
            return spaced(sign, 0.1);
        MathBox gap;
        gap.width = (sign.isEmpty() ? 0.03 : 0.16) * size_;
        return gap;
    }

    [[nodiscard]] MathBox fraction(const Formula& formula) const {
        const MathSetter inner = smaller(style_ == Style::Display ? 1 : 0.82, Style::Fraction);
        const double room = roomWithin();
        const MathBox stacked = MathBox::fraction(inner.broken(formula.parts[0], room, size_),
                                                  inner.broken(formula.parts[1], room, size_), inner.size_);
        MathBox result;
        result.place(stacked, {0, MathBox::axis(inner.size_) - MathBox::axis(size_)});
        return result;
    }

    void addScripts(const Formula& formula, int cost, std::vector<Piece>& row) const {
        const MathSetter script = smaller(0.72, Style::Script);
        const Formula& raised = formula.parts[2];
        MathBox top = script.box(raised);
        // The font's star is raised already.
        if (raised.text.starts_with('*')) {
            top = {};
            top.place(MathBox::text(QString::fromStdString(raised.text), size_), {0, 0.3 * size_});
            top.descent = 0;
        }
        add(formula.parts[0], cost, row);
        row.back().box = MathBox::scripted(row.back().box, script.box(formula.parts[1]), top, size_);
    }

    void addFenced(const Formula& content, MathBox::Fence fence, int cost, std::vector<Piece>& row) const {
        const std::size_t opening = row.size();
        row.emplace_back();
        add(content, cost + bracketCost, row);
        MathBox extent;
        for (const Piece& piece : std::span(row).subspan(opening)) {
            extent.width += piece.box.width;
            extent.ascent = std::max(extent.ascent, piece.box.ascent);
            extent.descent = std::max(extent.descent, piece.box.descent);
        }
        // A short bracket, as in x(t − τ), reads as one thing.
        if (extent.width < room_ / 2)
            std::ranges::for_each(std::span(row).subspan(opening), [](Piece& piece) { piece.breakCost = never; });
        row[opening].box = MathBox::fence(fence, true, extent, size_);
        row.push_back({MathBox::fence(fence, false, extent, size_)});
    }

    [[nodiscard]] MathBox cases(const Formula& formula) const {
        const double gap = 0.8 * size_;
        // Less the gap, the braces and a sign before them.
        const double room = room_ - gap - 2 * size_;
        // Each column has room for a short product or comparison. The conditions also get whatever the values leave.
        const double leastRoom = 6 * size_;
        std::vector<MathBox> cells(formula.parts.size());
        double valueWidth = 0;
        for (std::size_t i = 0; i < cells.size(); i += 2) {
            cells[i] = broken(formula.parts[i], std::max(leastRoom, room - leastRoom), size_ / 2.0);
            valueWidth = std::max(valueWidth, cells[i].width);
        }
        for (std::size_t i = 1; i < cells.size(); i += 2)
            cells[i] = broken(formula.parts[i], std::max(leastRoom, room - valueWidth), size_ / 2.0);
        const double rowGap = 0.22 * size_;
        MathBox table;
        double bottom = 0;
        for (std::size_t i = 0; i < cells.size(); i += 2) {
            const double baseline = bottom + std::max({cells[i].ascent, cells[i + 1].ascent, 0.85 * size_});
            table.place(cells[i], {0, baseline});
            table.place(cells[i + 1], {valueWidth + gap, baseline});
            bottom = baseline + std::max({cells[i].descent, cells[i + 1].descent, 0.25 * size_}) + rowGap;
        }
        table.descent = bottom - rowGap;
        MathBox centred;
        centred.place(table, {0, -table.descent / 2 - MathBox::axis(size_)});
        MathBox result = MathBox::fence(MathBox::Fence::Brace, true, centred, size_);
        result.append(centred);
        if (!formula.text.empty())
            result.append(MathBox::fence(MathBox::Fence::Brace, false, centred, size_));
        return result;
    }

    int size_;
    double room_;
    Style style_;
};

MathBox sheetInSize(const FormulaSheet& sheet, int size, double width) {
    // A wider left side stands out of the column, or it would squeeze every right side.
    const double widestAligned = 0.25 * width;
    const MathSetter leftSetter(size, width);
    std::vector<MathBox> lefts;
    double column = 0;
    for (const FormulaSheet::Line& line : sheet.lines) {
        lefts.push_back(leftSetter.box(line.left));
        column = lefts.back().width <= widestAligned ? std::max(column, lefts.back().width) : column;
    }
    const MathBox equals = leftSetter.equalsSign();
    const double indent = column + equals.width;
    MathBox page;
    for (std::size_t i = 0; i < lefts.size(); ++i) {
        MathBox line;
        line.place(lefts[i], {std::max(0.0, column - lefts[i].width), 0});
        line.append(equals);
        const double room = width - line.width;
        line.append(MathSetter(size, room).broken(sheet.lines[i].right, room, indent - line.width));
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
