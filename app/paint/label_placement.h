// Puts the names of markers and regions in free space.
//
// Each label takes the cheapest of a ring of places, widening until none further out can win: the greedy method for
// point features (Christensen, Marks and Shieber, ACM Trans. Graphics 14, 1995). Labels that fit right beside their
// markers choose first, and the others get leaders. A label has no background, so it erases nothing even where it finds
// no room.
#pragma once

#include "app/paint/free_space.h"
#include "app/paint/placed_label.h"

namespace switchplane {

struct LabelLayout {
    std::vector<PlacedLabel> labels;
    /// The texts of those that had no place apart from other texts and markers.
    std::vector<std::string> omitted;
};

/// Each label and leader is entered in `space`.
[[nodiscard]] LabelLayout placeLabels(const Scene& scene, const Frame& frame, const Look& look, FreeSpace& space);

} // namespace switchplane
