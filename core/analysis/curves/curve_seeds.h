// The points from which curves are followed, and the conditions that may hold at each.
#pragma once

#include "core/analysis/bifurcations/bifurcation_curve.h"
#include "core/analysis/curves/curve_recipe.h"
#include "core/analysis/curves/plane_mode.h"
#include "core/expr/tape.h"

namespace switchplane {

struct CurveSeed {
    Bifurcation::Kind kind;
    /// The values of the two parameters.
    Vec2 at;
    Vector state;
    double frequency = 0;
    /// A direction in the plane that is not along the curve.
    Vec2 across{1, 0};
    /// It is no bifurcation, but only changes which equilibria there are. Its place is known roughly.
    bool isOfExistence = false;
    /// The variables that pass zero there.
    std::vector<std::size_t> vanishing{};
};

/// The line on which the other parameter has this share of its range, with the equilibria along it.
[[nodiscard]] Transect transectAlong(const Model& model, const ParameterPlane& plane, std::size_t axis, double share);

/// The bifurcations on the line, and the places where an equilibrium comes into being with none.
[[nodiscard]] std::vector<CurveSeed> seedsOn(const Transect& transect, const ParameterPlane& plane);

/// Those that pass through the seed, and the sides of all surfaces on which it may lie.
struct SeedSurfaces {
    std::vector<std::size_t> touched;
    std::vector<Sides> modes;
};
[[nodiscard]] SeedSurfaces surfacesAt(const CurveSeed& seed, const Tape& surfaces, const Vector& scale);

/// The ways in which the seed's kind may come about in this mode. Of each group at most one holds.
[[nodiscard]] std::vector<std::vector<CurveRecipe>> recipesFor(const CurveSeed& seed, const PlaneMode& mode,
                                                               const std::vector<std::size_t>& touched);

/// The seed as a site of the mode, with the weights that come nearest to holding it at rest.
[[nodiscard]] Vector siteFor(const CurveSeed& seed, PlaneMode& mode);

} // namespace switchplane
