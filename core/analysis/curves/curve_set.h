// The curves of equilibria through any number of seeds, each followed once.
#pragma once

#include "core/analysis/curves/curve_follower.h"
#include "core/analysis/curves/curve_seeds.h"

namespace switchplane {

class CurveSet {
public:
    CurveSet(const Model& model, const ParameterPlane& plane);

    /// Follows the curves through the seed, and then those that begin at their ends and special points.
    void followFrom(const CurveSeed& seed);

    [[nodiscard]] const VariedEquations& equations() const { return equations_; }

    std::vector<FollowedCurve> curves;
    /// A bifurcation was found from which no curve could be followed, or there were too many curves.
    bool missesCurves = false;

private:
    struct Start {
        CurveRecipe recipe;
        CurveSystem system;
        Vector point;
        double regularity;
    };

    /// Returns whether a curve passes through it, be it a known one.
    bool take(const CurveSeed& seed);
    [[nodiscard]] std::optional<Start> startFor(const CurveSeed& seed, const CurveRecipe& recipe, const Vector& sizes);
    [[nodiscard]] bool isKnown(const CurveRecipe& recipe, const Vector& site) const;
    [[nodiscard]] static std::vector<CurveSeed> offspringOf(const FollowedCurve& curve);
    [[nodiscard]] PlaneMode& modeFor(const Sides& sides);

    const Model& model_;
    const ParameterPlane& plane_;
    VariedEquations equations_;
    std::map<Sides, PlaneMode> modes_;
    Tape surfaces_;
};

} // namespace switchplane
