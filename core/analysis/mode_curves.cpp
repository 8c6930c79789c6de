#include "core/analysis/mode_curves.h"

#include "core/analysis/modes.h"
#include "core/analysis/zeros.h"
#include "core/numeric/root.h"

namespace switchplane {
namespace {

/// As a share of the box. A curve may run along an edge.
constexpr double edgeSlack = 1e-10;
constexpr std::size_t mostCurves = 100;

} // namespace

Box ModeCurves::boundsOf(const Sides& sides, const BranchOptions& options) {
    Box bounds = options.box;
    bounds.push_back(options.range);
    bounds.insert(bounds.end(), boundCount(sides), {0, 1});
    return bounds;
}

ModeCurves::ModeCurves(Equations equations, Sides onSides, const BranchOptions& options)
    : sides(std::move(onSides)), arclength(equations.graph, restConditions(equations, sides, equations.dimension + 1),
                                           widths(boundsOf(sides, options))),
      equations_(std::move(equations)), options_(options), bounds_(boundsOf(sides, options)),
      domain_(equations_.graph, equations_.domain) {
    Graph& graph = equations_.graph;
    Nodes depths = equations_.weightsFor(sides, equations_.dimension + 1);
    for (std::size_t k = 0; k < sides.size(); ++k) {
        const Expr surface{&graph, equations_.surfaces()[k]};
        const Expr weight{&graph, depths[k]};
        depths[k] = (!isFree(sides[k])         ? weight.with(Op::Min, Expr{&graph, Graph::one} - weight)
                     : sides[k] == Side::Above ? surface
                                               : -surface)
                        .id;
    }
    depths_ = Tape(graph, depths);
}

double ModeCurves::room(const Vector& place) const {
    double least = HUGE_VAL;
    Box nearby;
    for (std::size_t i = 0; i < place.size(); ++i) {
        least = std::min(least,
                         std::min(place[i] - bounds_[i].lo, bounds_[i].hi - place[i]) / bounds_[i].width() + edgeSlack);
        nearby.push_back(Interval{place[i], place[i]}.widened(edgeSlack * bounds_[i].width()));
    }
    for (const Interval margin : domain_.ranges(nearby))
        least = std::min(least, margin.empty()       ? -1
                                : margin.width() > 0 ? 2 * edgeSlack * margin.hi / margin.width()
                                : margin.hi < 0      ? -1
                                                     : 1);
    return least;
}

Vector ModeCurves::locate(const Vector& from, const Vector& to, const std::function<double(const Vector&)>& f) const {
    const auto at = [&](double share) { return f(arclength.between(from, to, share)); };
    const double first = f(from);
    const double last = f(to);
    if (!(first * last < 0))
        return std::abs(first) < std::abs(last) ? from : to;
    return arclength.between(from, to, narrowSignChange(at, {0, 1}, first, last, 1e-11).lo);
}

bool ModeCurves::isKnown(const Vector& place) const {
    const Vector& scale = arclength.scale();
    for (const Curve& curve : curves) {
        for (std::size_t i = 1; i < curve.size(); ++i) {
            if (scaledDistance(place, curve[i], scale) > 1.5 * scaledDistance(curve[i - 1], curve[i], scale) + 1e-6)
                continue;
            const Vector chord = arclength.chord(curve[i - 1], curve[i]);
            double along = 0;
            for (std::size_t k = 0; k < place.size(); ++k)
                along += chord[k] * (place[k] - curve[i][k]) / scale[k];
            const auto foot = arclength.corrected(arclength.moved(curve[i], chord, along), chord);
            if (foot && scaledDistance(*foot, place, scale) < 1e-6)
                return true;
        }
    }
    return false;
}

void ModeCurves::searchAt(double value) {
    constexpr std::size_t budget = 20'000;
    Graph& graph = equations_.graph;
    const std::size_t parameter = equations_.dimension;
    const auto withValue = [&](const Nodes& roots) {
        return graph.rewrite(graph, roots, [&](NodeId, const Node& node) -> std::optional<NodeId> {
            if (node.op != Op::Input || node.inputIndex() < parameter)
                return std::nullopt;
            return node.inputIndex() == parameter ? graph.constant(value) : graph.input(node.inputIndex() - 1);
        });
    };
    Box box = bounds_;
    box.erase(box.begin() + static_cast<std::ptrdiff_t>(parameter));
    const Nodes functions = withValue(restConditions(equations_, sides, parameter + 1));
    const Zeros zeros =
        findZeros(graph, {functions, withValue(equations_.domain), widths(box)}, {box, budget, options_.stop});
    isIncomplete = isIncomplete || !zeros.complete;
    for (Vector place : zeros.points) {
        place.insert(place.begin() + static_cast<std::ptrdiff_t>(parameter), value);
        followFrom(place);
    }
}

void ModeCurves::followFrom(const Vector& place, const Vector& direction) {
    isIncomplete = isIncomplete || curves.size() >= mostCurves;
    if (curves.size() >= mostCurves || room(place) < 0 || isKnown(place))
        return;
    Vector along =
        arclength.tangent(place, direction.empty() ? unitVector(place.size(), equations_.dimension) : direction);
    const auto goesOn = [&](const Vector& next) { return room(next) >= 0 && !options_.stop.stop_requested(); };
    Curve curve{place};
    for (int end = 0; end < 2 && (curve.size() < 2 || curve.front() != curve.back()); ++end) {
        std::ranges::reverse(curve);
        bool lost = false;
        std::ranges::move(arclength.follow(place, along, 1.0 / options_.resolution, goesOn, lost),
                          std::back_inserter(curve));
        if (curve.size() > 1 && room(curve.back()) < 0)
            curve.back() = locate(curve[curve.size() - 2], curve.back(), [this](const Vector& at) { return room(at); });
        isIncomplete = isIncomplete || (lost && room(curve.back()) > 1e-6);
        for (double& entry : along)
            entry = -entry;
    }
    const auto isSame = [&](const Vector& a, const Vector& b) {
        return scaledDistance(a, b, arclength.scale()) < 1e-9;
    };
    curve.erase(std::unique(curve.begin(), curve.end(), isSame), curve.end());
    if (curve.back()[equations_.dimension] < curve.front()[equations_.dimension])
        std::ranges::reverse(curve);
    // At one value of the parameter a whole curve of equilibria is no branch.
    const auto isElsewhere = [&](const Vector& other) {
        return std::abs(other[equations_.dimension] - place[equations_.dimension]) > 1e-9 * options_.range.width();
    };
    if (std::ranges::any_of(curve, isElsewhere))
        curves.push_back(std::move(curve));
}

} // namespace switchplane
