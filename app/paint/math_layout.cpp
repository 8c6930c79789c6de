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
    enum class Style { Display, Text, Script };

    /// What is wider than `room` within a fraction or a case is broken into lines there.
    MathSetter(int size, double room, Typeface typeface, Style style = Style::Display)
        : size_(size), room_(room), typeface_(std::move(typeface)), style_(style) {}

    [[nodiscard]] MathBox box(const Formula& formula) const { return joined(pieces(formula)); }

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
        MathSetter inner = *this;
        inner.size_ = std::max(std::min(smallest, size_), static_cast<int>(std::lround(share * size_)));
        inner.style_ = style;
        return inner;
    }

    [[nodiscard]] QFont font(bool italic = false) const { return typeface_.math(size_, italic, isBold_); }

    [[nodiscard]] MathBox letters(const QString& text, bool italic) const {
        const auto isRaised = [](QChar c) { return c == u'*' || c == u'′'; };
        if (style_ != Style::Script || text.isEmpty() || !std::ranges::all_of(text, isRaised))
            return MathBox::text(text, font(italic));
        // The font's star and prime are small and raised already.
        const int fullSize = qRound(size_ / MathBox::scriptShare);
        MathBox lowered;
        lowered.place(MathBox::text(text, typeface_.math(fullSize)), {0, 0.3 * fullSize});
        lowered.descent = 0;
        return lowered;
    }

    [[nodiscard]] MathBox bold(const Formula& formula) const {
        MathSetter inner = *this;
        inner.isBold_ = true;
        return inner.box(formula);
    }

    [[nodiscard]] MathBox spaced(const QString& sign, double space) const {
        const double side = (style_ == Style::Script ? 0.3 : 1) * space * size_;
        MathBox result;
        result.place(MathBox::text(sign, font()), {side, 0});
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
        case Part::Upright: return row.push_back({letters(text, formula.kind == Part::Italic)});
        case Part::Sign: return row.push_back({spaced(text, signSpace), cost + signCost});
        case Part::Relation:
            return row.push_back({spaced(text, relationSpace), text[0].isLetter() ? cost : cost + comparisonCost});
        case Part::Comma:
            row.push_back({MathBox::text(style_ == Style::Script ? "," : ", ", font())});
            return row.push_back({{}, cost});
        case Part::Times: return row.push_back({times(text), cost + factorCost, true});
        case Part::Fraction: return row.push_back({fraction(formula)});
        case Part::Scripts: return addScripts(formula, cost, row);
        case Part::Radical:
            return row.push_back({MathBox::radical(broken(formula.parts[0], roomWithin(), size_), size_)});
        case Part::Brackets: return addFenced(formula.parts[0], MathBox::Fence::Bracket, cost, row);
        case Part::Bars: return addFenced(formula.parts[0], MathBox::Fence::Bar, cost, row);
        case Part::Cases: return row.push_back({cases(formula)});
        case Part::Accent: return row.push_back({MathBox::accented(box(formula.parts[0]), formula.text, size_)});
        case Part::Bold: return row.push_back({bold(formula.parts[0])});
        case Part::Row: break;
        }
        for (const Formula& part : formula.parts)
            add(part, cost, row);
    }

    /// A fraction or a radical in a script is never broken.
    [[nodiscard]] double roomWithin() const {
        // Less its own margins, and a sign before it.
        return style_ == Style::Script ? std::numeric_limits<double>::infinity() : room_ - 1.5 * size_;
    }

    [[nodiscard]] MathBox times(const QString& sign) const {
        if (!sign.trimmed().isEmpty())
            return spaced(sign, 0.1);
        MathBox gap;
        gap.width = (sign.isEmpty() ? 0.03 : 0.16) * size_;
        return gap;
    }

    [[nodiscard]] MathBox fraction(const Formula& formula) const {
        MathSetter inner = smaller(style_ == Style::Display ? 1 : 0.82, Style::Text);
        const double room = roomWithin();
        // Less the indent of its later lines.
        inner.room_ = room - size_;
        const MathBox stacked = MathBox::fraction(inner.broken(formula.parts[0], room, size_),
                                                  inner.broken(formula.parts[1], room, size_), inner.size_);
        MathBox result;
        result.place(stacked, {0, MathBox::axis(inner.size_) - MathBox::axis(size_)});
        return result;
    }

    void addScripts(const Formula& formula, int cost, std::vector<Piece>& row) const {
        const MathSetter script = smaller(MathBox::scriptShare, Style::Script);
        add(formula.parts[0], cost, row);
        row.back().box =
            MathBox::scripted(row.back().box, script.box(formula.parts[1]), script.box(formula.parts[2]), size_);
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
        row[opening].box = MathBox::fence(fence, true, extent, font());
        row.push_back({MathBox::fence(fence, false, extent, font())});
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
        MathBox result = MathBox::fence(MathBox::Fence::Brace, true, centred, font());
        result.append(centred);
        if (!formula.text.empty())
            result.append(MathBox::fence(MathBox::Fence::Brace, false, centred, font()));
        return result;
    }

    int size_;
    double room_;
    Typeface typeface_;
    Style style_;
    bool isBold_ = false;
};

} // namespace

MathBox setInLine(const Formula& formula, int size, const Typeface& typeface) {
    return MathSetter(size, HUGE_VAL, typeface, MathSetter::Style::Text).box(formula);
}

MathBox setDisplayed(const Formula& formula, int size, double width) {
    return MathSetter(size, width, {}).box(formula);
}

MathBox setBroken(const Formula& formula, int size, double width, double shift) {
    return MathSetter(size, width - std::max(0.0, shift), {}).broken(formula, width, shift);
}

} // namespace switchplane
