#include "core/analysis/bifurcations/pseudo_hopf.h"

#include "core/analysis/bifurcations/two_folds.h"
#include "core/expr/derivative.h"
#include "core/flow/system/corner.h"
#include "core/flow/system/kinks.h"
#include "core/numeric/relative.h"

namespace switchplane {
namespace {

constexpr std::size_t returnOrder = 4;

/// In the distance s along the switching line.
using ReturnSeries = std::array<double, returnOrder + 1>;

/// Σ terms[k]·timeᵏ.
ReturnSeries seriesAfter(const std::vector<ReturnSeries>& terms, const ReturnSeries& time) {
    ReturnSeries sum{};
    for (std::size_t k = terms.size(); k-- > 0;) {
        ReturnSeries next = terms[k];
        for (std::size_t i = 0; i <= returnOrder; ++i) {
            for (std::size_t j = 0; i + j <= returnOrder; ++j)
                next.at(i + j) += sum.at(i) * time.at(j);
        }
        sum = next;
    }
    return sum;
}

/// Where the orbits of one field that start on the line meet it again, forward or backward.
class HalfReturn {
public:
    /// `place` is any coordinate along the line, and `along` is tangent to it.
    HalfReturn(Graph& graph, const Nodes& field, NodeId height, NodeId place, const Nodes& along) {
        Nodes outputs;
        Nodes inTime{derivative(graph, height, field), place};
        for (std::size_t k = 0; k <= returnOrder; ++k) {
            Nodes mixed = inTime;
            for (std::size_t j = 0; j + k <= returnOrder; ++j) {
                mixed = j == 0 ? mixed : derivatives(graph, mixed, along);
                outputs.insert(outputs.end(), mixed.begin(), mixed.end());
            }
            inTime = k == returnOrder ? inTime : derivatives(graph, inTime, field);
        }
        derivatives_ = Tape(graph, outputs);
    }

    /// The coordinate at the return, about a tangency. One unit of s is `reach` times the tangent.
    [[nodiscard]] ReturnSeries about(const Vector& point, double reach) const {
        // The Taylor coefficients of H(t)/t and of the coordinate.
        std::vector<ReturnSeries> height(returnOrder + 1);
        std::vector<ReturnSeries> place(returnOrder + 1);
        const Vector values = derivatives_.values(point);
        auto value = values.begin();
        for (std::size_t k = 0; k <= returnOrder; ++k) {
            for (std::size_t j = 0; j + k <= returnOrder; ++j) {
                const auto inTime = static_cast<double>(k);
                const auto alongLine = static_cast<double>(j);
                const double factor = std::pow(reach, alongLine) / std::tgamma(alongLine + 1) / std::tgamma(inTime + 1);
                height[k].at(j) = factor * *value++ / (inTime + 1);
                place[k].at(j) = factor * *value++;
            }
        }
        // Both vanish at the tangency, but for the error of its place.
        height[0][0] = place[0][0] = 0;
        // Each step of the chord method gains one order.
        ReturnSeries time{};
        for (std::size_t step = 0; step < returnOrder; ++step) {
            const ReturnSeries residual = seriesAfter(height, time);
            for (std::size_t j = 0; j <= returnOrder; ++j)
                time.at(j) -= residual.at(j) / height[1][0];
        }
        return seriesAfter(place, time);
    }

private:
    Tape derivatives_;
};

std::optional<Criticality> byQuarticTerms(const Bifurcation& point, const Sides& sides, std::size_t surface,
                                          Equations equations, const Vector& sizes, const Interval range) {
    // The point is located far better than this share of the range.
    constexpr double valueError = 1e-6;
    // Below these shares of the terms, and of a loop as large as the variables, a difference is rounding.
    constexpr double leastShare = 1e-7;
    constexpr double leastEffect = 1e-10;
    Graph& graph = equations.graph;
    const NodeId height = equations.surfaces()[surface];
    const Nodes below = equations.rates(withSide(sides, surface, Side::Below));
    const Nodes above = equations.rates(withSide(sides, surface, Side::Above));
    const auto isKinked = [&](NodeId formula) { return hasKinks(graph, formula); };
    if (isKinked(height) || std::ranges::any_of(below, isKinked) || std::ranges::any_of(above, isKinked))
        return std::nullopt;
    const Nodes normal = jacobian(graph, {height}, 2);
    const Nodes along{graph.apply(Op::Negate, normal[1]), normal[0]};
    // Positive where orbits cross upward.
    const NodeId place = derivative(graph, height, below);
    const HalfReturn fromBelow(graph, below, height, place, along);
    const HalfReturn fromAbove(graph, above, height, place, along);
    const Vector tangent = Tape(graph, along).values(pointAt(point.state, point.value));
    const double reach = 1 / scaledDistance(tangent, Vector(2), sizesAt(point.state, sizes));

    // On both sides, because all terms may vanish with the parameter, as they do where the orbits become closed.
    int votes = 0;
    for (const double sign : {-1, 1}) {
        const Vector near = pointAt(point.state, point.value + sign * valueError * range.width());
        const ReturnSeries before = fromBelow.about(near, reach);
        const ReturnSeries after = fromAbove.about(near, reach);
        // The orbit comes from `before` and goes on to `after`, and both are negative.
        const double growth = before.back() - after.back();
        const double noise =
            leastShare * (std::abs(before.back()) + std::abs(after.back())) + leastEffect * std::abs(before[1]);
        if (!std::isfinite(growth))
            return std::nullopt;
        votes += growth > noise ? 1 : growth < -noise ? -1 : 0;
    }
    return votes == 2 ? Criticality::Subcritical : votes == -2 ? Criticality::Supercritical : Criticality::Degenerate;
}

} // namespace

std::optional<Criticality> criticalityOf(TwoFold::Winding winding) {
    switch (winding) {
    case TwoFold::Winding::Inward: return Criticality::Supercritical;
    case TwoFold::Winding::Outward: return Criticality::Subcritical;
    case TwoFold::Winding::Undecided: return Criticality::Degenerate;
    case TwoFold::Winding::None: break;
    }
    return std::nullopt;
}

std::optional<Criticality> pseudoFocusCriticality(const Bifurcation& point, const Sides& sides, const Model& model,
                                                  const Equations& equations, const Vector& sizes,
                                                  const BranchOptions& options) {
    if (!model.lags.empty() || model.dimension() != 2)
        return std::nullopt;
    if (boundCount(sides) == 1)
        return byQuarticTerms(point, sides, bindingSurfaces(sides).front(), equations, sizes, options.range);
    const System system(model, options.parametersAt(point.value), sizesAt(point.state, sizes));
    const Sides own = system.equations().sidesFrom(equations, sides, system.sidesAt(pointAt(point.state)));
    const std::vector<std::size_t> corner = bindingSurfaces(own);
    if (corner.size() != 2)
        return std::nullopt;
    return criticalityOf(neutralCornerWinding(system, pointAt(point.state), own, {corner[0], corner[1]}));
}

} // namespace switchplane
