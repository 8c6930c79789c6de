// All curves of bifurcations in a rectangle of two parameters, with no set-up. The bifurcations on a few fixed lines
// across it are continued, so a curve is missed if it meets none of those lines and springs from no other curve.
#pragma once

#include "core/analysis/bifurcations/bifurcation_curve.h"
#include "core/analysis/curves/special_point.h"

namespace switchplane {

struct PlaneCurves {
    /// By kind.
    std::vector<BifurcationCurve> curves;
    std::vector<SpecialPoint> points;
    /// No bifurcations, but an equilibrium comes into being there: a virtual one, or one that passes an axis.
    std::vector<Polyline> existenceBorders;
    /// Why something may be missing; empty if nothing is known to be.
    std::string caveat;
};

enum class CurvesOf { Equilibria, EquilibriaAndCycles };

/// The model must conserve no total: see `levelsThrough`.
[[nodiscard]] PlaneCurves curvesIn(const Model& model, const ParameterPlane& plane, CurvesOf subject,
                                   Progress* progress = nullptr);

} // namespace switchplane
