// Locates the points of codimension two within one step along a curve.
#pragma once

#include "core/analysis/bifurcations/hopf_coefficient.h"
#include "core/analysis/curves/curve_system.h"
#include "core/analysis/curves/special_point.h"

namespace switchplane {

/// The share of the way between two points of a curve at which `test` vanishes. Nothing if it keeps its sign, or
/// changes it by a pole or a jump.
[[nodiscard]] std::optional<double> zeroBetween(const Arclength& arclength, const Vector& from, const Vector& to,
                                                const std::function<double(const Vector&)>& test);

struct StepEvent {
    /// Of the step.
    double share;
    /// Without one, the curve has met a curve of branch points, and turns back on itself.
    std::optional<SpecialPoint::Kind> kind;
};

class PointTests {
public:
    PointTests(const Model& model, const ParameterPlane& plane, const Equations& equations, const CurveRecipe& recipe);

    /// In the order of the step.
    [[nodiscard]] std::vector<StepEvent> within(const CurveSystem& system, const Vector& from, const Vector& to) const;

private:
    [[nodiscard]] std::optional<StepEvent> reversal(const Arclength& arclength, const Vector& from,
                                                    const Vector& to) const;
    [[nodiscard]] std::optional<double> bautinShare(const CurveSystem& system, const Vector& from,
                                                    const Vector& to) const;

    std::size_t dimension_;
    bool isFold_;
    /// How many roots an equilibrium of the mode has.
    std::size_t rootCount_;
    /// Only on a Hopf curve.
    std::optional<HopfCoefficient> coefficient_;
};

} // namespace switchplane
