#include "app/paint/passage_layout.h"

#include "app/paint/math_layout.h"
#include "app/paint/wide_matrix.h"
#include "core/expr/words.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

namespace switchplane {
namespace {

RichText inBold(RichText text) {
    for (TextRun& run : text)
        run.emphasis = TextRun::Emphasis::Bold;
    return text;
}

/// Works from the top down. Its lengths are shares of the size of the words.
class PassageSetter {
public:
    explicit PassageSetter(Measure measure) : measure_(std::move(measure)), em_(measure_.size) {}

    SetPassage set(const Passage& passage, bool opensGroup, double readingWidth) {
        using Kind = Passage::Kind;
        switch (passage.kind) {
        case Kind::Section: addHeading(passage.text, 1.3, 1.1); break;
        case Kind::Subsection: addHeading(passage.text, 1.05, 0.7); break;
        case Kind::Prose:
        case Kind::Caveat: addProse(passage); break;
        case Kind::Display: addDisplay(passage, opensGroup); break;
        case Kind::Matrix: addMatrix(passage); break;
        case Kind::Regime: addRegime(passage, opensGroup); break;
        }
        if (passage.reading && passage.kind != Kind::Regime)
            keepRoomForReading(readingWidth);
        set_.scale = std::min(1.0, measure_.width / std::max(1.0, set_.ink.width));
        set_.height = std::ceil(bottom_ + (passage.kind == Kind::Regime ? 0 : padding * em_));
        return std::move(set_);
    }

private:
    static constexpr double padding = 0.25;
    static constexpr double indent = 1.2;
    static constexpr double gap = 0.5;
    static constexpr double wordSpace = 0.33;

    /// Adds boxes side by side on one baseline, each at its own distance from the left.
    void addRow(const std::vector<std::pair<MathBox, double>>& boxes) {
        // The height and the depth of a line of plain words.
        double ascent = em_;
        double descent = 0.36 * em_;
        lastWidth_ = 0;
        for (const auto& [box, left] : boxes) {
            ascent = std::max(ascent, box.ascent);
            descent = std::max(descent, box.descent);
            lastWidth_ = std::max(lastWidth_, left + box.width);
        }
        lastBaseline_ = std::round(bottom_ + padding * em_ + ascent);
        for (const auto& [box, left] : boxes)
            set_.ink.place(box, {left, lastBaseline_});
        if (set_.firstBaseline == 0)
            set_.firstBaseline = lastBaseline_;
        bottom_ = lastBaseline_ + descent;
    }

    [[nodiscard]] MathBox words(const RichText& text, double room) const {
        return stacked(setParagraph(text, measure_.narrowedTo(room)));
    }

    [[nodiscard]] MathBox formula(const Formula& formula, double room) const {
        return setBroken(formula, measure_.mathSize(), room, indent * em_);
    }

    void addHeading(const RichText& text, double enlargement, double spaceAbove) {
        bottom_ = set_.top = spaceAbove * em_;
        const Measure larger{enlargement * em_, measure_.width, measure_.typeface};
        addRow({{stacked(setParagraph(inBold(text), larger)), 0}});
    }

    void addProse(const Passage& passage) {
        // Room for the bar that marks a caveat.
        const double left = passage.kind == Passage::Kind::Caveat ? gap * em_ : 0;
        addRow({{words(passage.text, measure_.width - left), left}});
    }

    /// A formula continues its words if it fits on their line.
    void addDisplay(const Passage& passage, bool opensGroup) {
        const double left = indent * em_;
        const MathBox box = formula(passage.formula, measure_.width - left);
        if (passage.text.empty())
            return addRow({{box, left}});
        const std::vector<MathBox> lead = setParagraph(passage.text, measure_);
        const double start = stacked(lead).width + wordSpace * em_;
        if (!opensGroup && lead.size() == 1 && start + unbroken(passage.formula).width <= measure_.width)
            return addRow({{lead.front(), 0}, {box, start}});
        addRow({{stacked(lead), 0}});
        addRow({{box, left}});
    }

    [[nodiscard]] MathBox unbroken(const Formula& formula) const {
        return setDisplayed(formula, measure_.mathSize(), HUGE_VAL);
    }

    [[nodiscard]] MathBox bracketedGrid(const std::vector<std::vector<Formula>>& cells) const {
        std::vector<std::vector<MathBox>> rows;
        std::vector<double> widths;
        for (const std::vector<Formula>& row : cells) {
            std::vector<MathBox>& boxes = rows.emplace_back();
            widths.resize(std::max(widths.size(), row.size()));
            for (std::size_t i = 0; i < row.size(); ++i)
                widths[i] = std::max(widths[i], boxes.emplace_back(unbroken(row[i])).width + em_);
        }
        std::vector<MathBox> lines;
        for (const std::vector<MathBox>& row : rows) {
            MathBox& line = lines.emplace_back();
            for (std::size_t i = 0; i < row.size(); ++i) {
                const double left = line.width;
                line.place(row[i], {left + (widths[i] - row[i].width) / 2, 0});
                line.width = left + widths[i];
            }
            line.ascent = std::max(line.ascent + padding * em_, em_);
            line.descent = std::max(line.descent + padding * em_, gap * em_);
        }
        const MathBox grid = stacked(lines);
        MathBox centred;
        centred.place(grid, {0, (grid.ascent - grid.descent) / 2 - MathBox::axis(measure_.mathSize())});
        const QFont font = measure_.typeface.math(measure_.mathSize());
        MathBox result = MathBox::fence(MathBox::Fence::Bracket, true, centred, font);
        result.append(centred);
        result.append(MathBox::fence(MathBox::Fence::Bracket, false, centred, font));
        return result;
    }

    void addMatrix(const Passage& passage) {
        const double left = indent * em_;
        if (!passage.text.empty())
            addRow({{words(passage.text, measure_.width), 0}});
        MathBox line = unbroken(passage.formula);
        if (!passage.formula.isEmpty())
            line.append(unbroken({Formula::Kind::Relation, "="}));
        const double brackets = 1.3 * em_;
        const FittedMatrix fitted = fitMatrix(passage, measure_.width - left - line.width - brackets,
                                              [this](const Formula& cell) { return unbroken(cell).width + em_; });
        if (fitted.cells.empty())
            line = words(wordsForEntries(passage), measure_.width - left);
        else
            line.append(bracketedGrid(fitted.cells));
        addRow({{line, left}});
        for (const Formula& entry : fitted.entries)
            addRow({{formula(entry, measure_.width - 2 * left), 2 * left}});
    }

    void addRule() {
        bottom_ = std::ceil(bottom_ + padding * em_);
        set_.rules.push_back(bottom_);
    }

    void addRegime(const Passage& passage, bool opensGroup) {
        const double markRoom = 2.6 * em_;
        const double left = gap * em_;
        // Conditions are mostly longer than what follows from them.
        const double second = 0.58 * (measure_.width - markRoom);
        const double firstRoom = second - left - em_;
        const double secondRoom = measure_.width - markRoom - second;
        if (opensGroup) {
            addRule();
            const MathBox now = words(inBold(prose(passage.reading ? worded("Now") : "")), measure_.width);
            addRow({{words(inBold(prose(worded("Condition"))), firstRoom), left},
                    {words(inBold(prose(worded("What follows"))), secondRoom), second},
                    {now, measure_.width - left - now.width}});
            addRule();
            set_.top = bottom_;
        }
        addRow({{formula(passage.formula, firstRoom), left}, {words(passage.text, secondRoom), second}});
        set_.firstBaseline = lastBaseline_;
        set_.readingEnd = {measure_.width - 2 * left, lastBaseline_};
        set_.readingRoom = markRoom - 2 * left;
        addRule();
        // The rules are as wide as the ink.
        set_.ink.width = std::max(set_.ink.width, measure_.width);
    }

    /// Beside the passage if it fits there, and otherwise below it.
    void keepRoomForReading(double needed) {
        if (lastWidth_ + em_ + needed > measure_.width) {
            bottom_ -= padding * em_;
            addRow({});
        }
        set_.readingEnd = {measure_.width, lastBaseline_};
        set_.readingRoom = measure_.width - lastWidth_ - em_;
    }

    Measure measure_;
    double em_;
    SetPassage set_;
    double bottom_ = 0;
    double lastBaseline_ = 0;
    double lastWidth_ = 0;
};

} // namespace

void SetPassage::paint(QPainter& painter, QPointF origin, const QColor& colour, const QColor& ruleColour) const {
    for (const double rule : rules)
        painter.fillRect(QRectF(origin.x(), origin.y() + rule - 1, scale * ink.width, 1), ruleColour);
    painter.save();
    painter.translate(origin);
    painter.scale(scale, scale);
    ink.paint(painter, {}, colour);
    painter.restore();
}

SetPassage setPassage(const Passage& passage, const Measure& measure, bool opensGroup, double readingWidth) {
    return PassageSetter(measure).set(passage, opensGroup, readingWidth);
}

bool opensGroup(std::span<const Passage> passages, std::size_t index) {
    const auto isRow = [&](std::size_t i) { return passages[i].kind == Passage::Kind::Regime; };
    if (isRow(index))
        return index == 0 || !isRow(index - 1);
    return index + 1 < passages.size() && passages[index + 1].kind == Passage::Kind::Display &&
           passages[index + 1].text.empty();
}

} // namespace switchplane
