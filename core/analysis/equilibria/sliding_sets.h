// What the two fields do on the switching surfaces of a model with three variables: the regions in which orbits slide,
// the fold lines that bound them, and the two-folds and cusps on those lines (Jeffrey, Hidden Dynamics, chapter 6).
//
// With a = ∇H·F⁻ and b = ∇H·F⁺, the regions and lines are cut from a mesh of H = 0 within a box. The points are zeros
// of H = a = b and of H = a = a′, and do not depend on that box.
#pragma once

#include "core/analysis/equilibria/switching.h"

namespace switchplane {

struct SlidingRegion {
    Stretch::Kind kind;
    std::size_t surface;
    /// The smallest box around it.
    Box extent;
    /// One of its states.
    Vector state;
};

/// Cut at cusps, so that the contacts are the same all along it.
struct FoldLine {
    std::size_t surface;
    std::array<Tangency::Contact, 2> contacts;
    /// A loop ends at its start.
    std::vector<Vector> states;
};

struct SlidingSets {
    /// In which the regions and the lines were traced. Empty if the model is not one that has such sets.
    Box box;
    std::vector<SlidingRegion> regions;
    std::vector<FoldLine> lines;
    /// Where both fields are tangent, it is a two-fold, and otherwise a cusp.
    std::vector<Tangency> points;
    /// False if some may be missing in the box.
    bool complete = true;
};

/// Whether the system has three variables and a switch, and neither delays nor time.
[[nodiscard]] bool hasSlidingSets(const System& system);

/// All but the points. The view must be bounded, and its budget sets how fine the mesh is.
[[nodiscard]] SlidingSets traceSlidingSets(const System& system, const ZeroSearch& view);

/// With the points within `ranges`, which may be open.
[[nodiscard]] SlidingSets findSlidingSets(const System& system, const ZeroSearch& view, const Box& ranges);

} // namespace switchplane
