// The sliding sets of a model with three variables, in the user's language.
#pragma once

#include "core/analysis/equilibria/sliding_sets.h"

namespace switchplane {

enum class FoldPointType { Visible, Invisible, Mixed, Degenerate, Cusp };

/// Of one of `SlidingSets::points`. All but the last are two-folds.
[[nodiscard]] FoldPointType typeOfFoldPoint(const Tangency& point);
/// The word that the command line prints, and that scripts rely on.
[[nodiscard]] std::string_view nameOf(FoldPointType type);

/// Such as "invisible two-fold (Teixeira singularity)".
[[nodiscard]] std::string describe(FoldPointType type);
/// Such as "attracting sliding region".
[[nodiscard]] std::string describe(const SlidingRegion& region);
/// Such as "visible fold line".
[[nodiscard]] std::string describe(const FoldLine& line);

/// The side whose field is tangent, or `Side::On` if both are.
[[nodiscard]] Side tangentSide(const std::array<Tangency::Contact, 2>& contacts);

} // namespace switchplane
