#include "core/analysis/bifurcations/double_tangencies.h"

#include "core/analysis/bifurcations/two_folds.h"
#include "core/expr/derivative.h"
#include "core/expr/words.h"
#include "core/flow/system/modes.h"
#include "core/numeric/relative.h"

#include <utility>

namespace switchplane {
namespace {

/// The stretch of a switching line about a point, on which one field's tangencies are counted.
class LineNeighbourhood {
public:
    struct Count {
        int tangencies = 0;
        /// The sign of the field's rate across the line, at the stretch's end.
        bool risesOutside = false;
    };

    LineNeighbourhood(Graph& graph, NodeId height, NodeId rate, const Nodes& along, const Vector& sizes)
        : sizes_(sizes), rate_(graph, {rate}), along_(graph, along), ontoLine_(graph, {height}, sizes) {}

    [[nodiscard]] Count countAbout(const Vector& point) const {
        // Of the variables' sizes: the stretch reaches 2⁻⁵ to each side, and the samples crowd to within 2⁻²⁰.
        constexpr int widest = 5;
        constexpr int narrowest = 20;
        const Vector tangent = along_.values(point);
        const double unit = 1 / scaledDistance(tangent, Vector(2), sizesAt(point, sizes_));
        const auto risesAt = [&](double share) {
            Vector sample{point[0] + share * unit * tangent[0], point[1] + share * unit * tangent[1], point[2]};
            ontoLine_.apply(sample, HUGE_VAL);
            return rate_.value(sample) > 0;
        };
        Count count;
        for (const double sign : {-1, 1}) {
            count.risesOutside = risesAt(0);
            for (int halvings = narrowest; halvings >= widest; --halvings) {
                const bool rises = risesAt(std::ldexp(sign, -halvings));
                count.tangencies += rises != std::exchange(count.risesOutside, rises) ? 1 : 0;
            }
        }
        return count;
    }

private:
    const Vector& sizes_;
    Tape rate_;
    Tape along_;
    Projection ontoLine_;
};

/// Nothing unless the number of tangencies changes; they may also pass through each other, or only pause.
std::optional<std::string> changeAt(const Vector& zero, const LineNeighbourhood& line, bool otherRises,
                                    const Interval range) {
    // A parameter this far on has parted the tangencies by about its square root, which is within the stretch.
    constexpr double valueStep = 1e-7;
    const auto before = line.countAbout({zero[0], zero[1], zero[2] - valueStep * range.width()});
    const auto after = line.countAbout({zero[0], zero[1], zero[2] + valueStep * range.width()});
    if (std::abs(after.tangencies - before.tangencies) != 2)
        return std::nullopt;
    const bool isBorn = after.tangencies > before.tangencies;
    const bool crossesOutside = before.risesOutside == otherRises;
    // Where three tangencies meet, one end of the stretch slides, and both a segment and a gap are born.
    if (crossesOutside || before.tangencies % 2 == 1)
        return isBorn ? phrase("a sliding segment appears") : phrase("a sliding segment vanishes");
    return isBorn ? phrase("a gap opens in a sliding segment") : phrase("a gap in a sliding segment closes");
}

} // namespace

std::vector<Bifurcation> doubleTangenciesOn(const Sides& sides, Equations equations, const Vector& sizes,
                                            const BranchOptions& options) {
    constexpr double placeError = 1e-8;
    Graph& graph = equations.graph;
    const std::size_t surface = bindingSurfaces(sides).front();
    const NodeId height = equations.surfaces()[surface];
    const Nodes normal = jacobian(graph, {height}, 2);
    const Nodes along{graph.apply(Op::Negate, normal[1]), normal[0]};
    const std::array rates{derivative(graph, height, equations.rates(withSide(sides, surface, Side::Below))),
                           derivative(graph, height, equations.rates(withSide(sides, surface, Side::Above)))};
    std::vector<Bifurcation> found;
    for (std::size_t side = 0; side < 2 && rates[0] != rates[1]; ++side) {
        const NodeId rate = rates.at(side);
        const NodeId slope = derivative(graph, rate, along);
        if (graph.constantValue(slope))
            continue;
        const LineNeighbourhood line(graph, height, rate, along, sizes);
        const Tape otherRate(graph, {rates.at(1 - side)});
        for (const Vector& zero : contactsAlong({height, rate, slope}, sides, equations, sizes, options)) {
            // Where the other field is tangent too, as all along a continuous switch, nothing slides.
            const Interval other = otherRate.range(withRelativeError(zero, sizes, placeError));
            if (other.empty() || other.contains(0))
                continue;
            if (const auto change = changeAt(zero, line, other.lo > 0, options.range))
                found.push_back({.kind = Bifurcation::Kind::DoubleTangency,
                                 .value = zero[2],
                                 .state = {zero[0], zero[1]},
                                 .detail = *change});
        }
    }
    return found;
}

} // namespace switchplane
