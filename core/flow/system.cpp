#include "core/flow/system.h"

#include "core/expr/derivative.h"
#include "core/model/model.h"

namespace switchplane {

namespace {

Delays delaysOf(const Model& model, const Vector& parameters, const Equations& equations) {
    // The choice of a motion looks at derivatives up to the fourth.
    constexpr std::size_t orders = 5;
    Graph graph = equations.graph;
    Nodes velocity;
    for (std::size_t i = 0; i <= equations.dimension; ++i)
        velocity.push_back(graph.input(equations.dimension + 1 + i));
    Nodes outputs = equations.lags;
    std::ranges::copy(derivatives(graph, equations.lags, velocity), std::back_inserter(outputs));
    Delays delays{Tape(graph, outputs), Tape(graph, equations.lags), {}};
    for (const std::optional<NodeId>& given : model.history) {
        std::vector<Tape>& tapes = delays.history.emplace_back();
        if (!given)
            continue;
        Nodes function = graph.substitute(model.bind({*given}, parameters, graph), {graph.input(equations.dimension)},
                                          {graph.input(0)});
        for (; tapes.size() < orders; function = derivatives(graph, function, {Graph::one}))
            tapes.emplace_back(graph, function);
    }
    return delays;
}

} // namespace

System::System(const Model& model, const Vector& parameters, Vector scale, const Variant& variant)
    : equations_(model, parameters, variant), scale_(std::move(scale)),
      surfaces_(equations_.graph, equations_.surfaces()), domain_(equations_.graph, equations_.domain) {
    if (!equations_.lags.empty()) {
        delays_ = delaysOf(model, parameters, equations_);
        atRest_ = std::make_unique<System>(model, parameters, scale_, Variant{.atRest = true});
    }
}

Box System::nearby(const Vector& point, double relative) const {
    // Near zero, errors stop shrinking with the value at this share of the scale.
    constexpr double floorShare = 1e-3;
    Box box(point.size());
    for (std::size_t i = 0; i < point.size(); ++i) {
        const double radius = relative * (std::abs(point[i]) + floorShare * (i < scale_.size() ? scale_[i] : 1));
        box[i] = {point[i] - radius, point[i] + radius};
    }
    return box;
}

Sides System::sidesAt(const Vector& point) const {
    Sides sides;
    for (const double value : surfaces_.values(point))
        sides.push_back(value > 0 ? Side::Above : Side::Below);
    return sides;
}

std::vector<std::size_t> System::surfacesThrough(const Vector& point, double relative) const {
    const Box ranges = surfaces_.ranges(nearby(point, relative));
    std::vector<std::size_t> found;
    for (std::size_t k = 0; k < ranges.size(); ++k) {
        // An unbounded range is a pole: the sign changes there, but the point is on one side or the other.
        if (ranges[k].contains(0) && ranges[k].bounded())
            found.push_back(k);
    }
    return found;
}

bool System::inDomain(const Vector& point, double relative) const {
    return std::ranges::all_of(domain_.ranges(nearby(point, relative)), [](Interval range) { return range.hi >= 0; });
}

const Law& System::law(const Sides& sides, bool backward) const {
    const std::lock_guard lock(mutex_);
    return laws_.at(backward ? 1 : 0).try_emplace(sides, equations_, sides, backward, scale_).first->second;
}

const TwoFold& System::twoFold(const Sides& sides, std::size_t surface, bool backward) const {
    const std::lock_guard lock(mutex_);
    const std::tuple key(withSide(sides, surface, Side::Held), surface, backward);
    return twoFolds_.try_emplace(key, equations_, sides, surface, backward, scale_).first->second;
}

const Projection& System::onto(const std::vector<std::size_t>& surfaces) const {
    const std::lock_guard lock(mutex_);
    const auto [entry, added] = projections_.try_emplace(surfaces);
    if (added) {
        Graph graph = equations_.graph;
        Nodes functions;
        for (const std::size_t k : surfaces)
            functions.push_back(equations_.surfaces()[k]);
        entry->second = Projection(graph, functions, scale_);
    }
    return entry->second;
}

} // namespace switchplane
