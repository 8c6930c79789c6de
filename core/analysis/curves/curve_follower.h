// Follows one curve of bifurcations of equilibria from a point on it, both ways, to where it ends.
#pragma once

#include "core/analysis/curves/curve_system.h"
#include "core/analysis/curves/special_point.h"

namespace switchplane {

/// A curve as it was followed, by the sites of `CurveSystem`.
struct FollowedCurve {
    struct End {
        /// Nothing if the curve is closed or lost, or runs off to infinity.
        std::optional<CurveLimit> limit{};
        bool isLost = false;
    };

    /// Whether the site lies within the error of a chord from the piece between two others.
    [[nodiscard]] bool passes(const Vector& from, const Vector& to, const Vector& site) const;
    [[nodiscard]] bool passes(const Vector& site) const;
    [[nodiscard]] Vec2 valuesAt(const Vector& site) const { return {site[sizes.size()], site[sizes.size() + 1]}; }
    [[nodiscard]] Vector stateAt(const Vector& site) const {
        return {site.begin(), site.begin() + static_cast<std::ptrdiff_t>(sizes.size())};
    }

    CurveRecipe recipe;
    /// The variables' typical ones.
    Vector sizes;
    Rect rectangle;
    std::vector<Vector> sites{};
    std::array<End, 2> ends{};
    std::vector<SpecialPoint> points{};
    /// As for a seed.
    bool isOfExistence = false;
};

/// `start` is a point of `system`, which was made from the curve's recipe and sizes.
void followCurve(const Model& model, const ParameterPlane& plane, const VariedEquations& equations,
                 const CurveSystem& system, const Vector& start, FollowedCurve& curve);

} // namespace switchplane
