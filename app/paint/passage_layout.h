// Lays out one passage of an article for a width. The window and the PDF report show the same layout.
//
// A passage keeps a place for its reading, so that new values need no new layout.
#pragma once

#include "app/paint/paragraph.h"
#include "core/study/common/article.h"

namespace switchplane {

/// Its origin is its top left corner.
struct SetPassage {
    MathBox ink;
    /// Below 1 if something that cannot be broken is too wide.
    double scale = 1;
    double height = 0;
    /// Where the passage itself begins, below the space or the head of a table.
    double top = 0;
    double firstBaseline = 0;
    /// How far down the lines of a table are.
    std::vector<double> rules;
    /// The right end of the reading's baseline, and how far it may reach to the left.
    QPointF readingEnd;
    double readingRoom = 0;

    void paint(QPainter& painter, QPointF origin, const QColor& colour, const QColor& ruleColour) const;
};

[[nodiscard]] SetPassage setPassage(const Passage& passage, const Measure& measure, bool opensGroup,
                                    double readingWidth = 0);
/// Whether it is the first row of a table of regimes, which has the head, or has the words that lead to several
/// formulas, which then stand above them all.
[[nodiscard]] bool opensGroup(std::span<const Passage> passages, std::size_t index);

} // namespace switchplane
