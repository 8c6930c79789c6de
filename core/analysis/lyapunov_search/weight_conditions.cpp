#include "core/analysis/lyapunov_search/weight_conditions.h"

#include "core/expr/derivative.h"
#include "core/flow/system/system.h"
#include "core/numeric/linear.h"
#include "core/numeric/open_box.h"
#include "core/numeric/spread_point.h"

namespace switchplane {
namespace {

/// The attractor is known to a few roundings, and a state that near to it must demand nothing.
constexpr double stateBlur = 1e-14;

Box blurred(const Vector& state) {
    Box box;
    for (const double value : state)
        box.push_back(Interval{value, value}.widened(stateBlur * std::abs(value)));
    box.emplace_back();
    return box;
}

Vector unitsOf(const SearchSetting& setting) {
    Vector units;
    for (std::size_t i = 0; i < setting.dimension(); ++i)
        units.push_back(setting.unitOf(i));
    return units;
}

} // namespace

double WeightCondition::excess(const Vector& weights) const {
    double least = 0;
    double size = 0;
    for (std::size_t k = 0; k < weights.size(); ++k) {
        least += weights[k] * (weights[k] > 0 ? entries[k].lo : entries[k].hi);
        size += std::abs(weights[k]) * entries[k].magnitude();
    }
    return size > 0 ? least / size : -1;
}

WeightConditions::WeightConditions(const SearchSetting& setting, const std::vector<Summand>& summands, double reach)
    : setting_(setting), summands_(summands), sampler_(setting.box, setting.attractor, unitsOf(setting), reach),
      scales_(summands.size(), 1) {
    constexpr std::size_t sampleCount = 3000;
    const Model& model = setting.model;
    const std::size_t size = setting.dimension();
    Graph graph;
    field_ = Tape(graph, model.bind(model.rates, setting.parameters, graph));
    domain_ = Tape(graph, model.bind(model.domain, setting.parameters, graph));
    const Nodes heights = setting.bind(summands, graph);
    heights_ = Tape(graph, heights);
    Nodes velocity;
    for (std::size_t i = 0; i < size; ++i)
        velocity.push_back(graph.input(size + 1 + i));
    rates_ = Tape(graph, derivatives(graph, heights, velocity));
    for (const NodeId surface : model.bind(setting.surfaces, setting.parameters, graph)) {
        Nodes outputs = jacobian(graph, {surface}, size);
        outputs.push_back(surface);
        surfaces_.emplace_back(graph, outputs);
    }
    findScales();
    for (std::size_t k = 0; k < sampleCount; ++k)
        std::ranges::move(conditionsAt(sampler_.next(), k % 4 == 0), std::back_inserter(conditions_));
}

/// The geometric mean over states at about half a unit from the attractor. A hinge may be zero at all of those, and
/// then states all over the box decide.
void WeightConditions::findScales() {
    constexpr std::size_t count = 200;
    Vector scales(scales_.size());
    for (const bool isNear : {false, true}) {
        Conditions conditions;
        Box around = setting_.box;
        for (std::size_t i = 0; i < around.size() && isNear; ++i) {
            const double centre = setting_.attractor[i];
            around[i] = {std::max(around[i].lo, centre - setting_.unitOf(i) / 2), centre + setting_.unitOf(i) / 2};
        }
        for (std::size_t k = 0; k < count; ++k) {
            const Vector state = spreadPoint(around, k);
            addRate(state, velocityAt(state), conditions);
        }
        for (std::size_t k = 0; k < scales.size(); ++k) {
            double sum = 0;
            double used = 0;
            for (const WeightCondition& condition : conditions) {
                sum += condition.entries[k].contains(0) ? 0 : std::log(condition.entries[k].magnitude());
                used += condition.entries[k].contains(0) ? 0 : 1;
            }
            scales[k] = used > 0 ? std::exp(sum / used) : isNear ? scales[k] : 1;
        }
    }
    scales_ = scales;
}

Box WeightConditions::velocityAt(const Vector& state) const {
    return field_.ranges(blurred(state));
}

void WeightConditions::keep(const Vector& state, Box entries, Conditions& conditions) const {
    for (std::size_t k = 0; k < entries.size(); ++k)
        entries[k] = {entries[k].lo / scales_[k], entries[k].hi / scales_[k]};
    if (isBounded(entries))
        conditions.push_back({state, std::move(entries)});
}

void WeightConditions::addRate(const Vector& state, const Box& velocity, Conditions& conditions) const {
    Box inputs = blurred(state);
    inputs.insert(inputs.end(), velocity.begin(), velocity.end());
    keep(state, rates_.ranges(inputs), conditions);
}

/// V is not negative. Near the attractor it is at least a little of the terms that confine it, which makes it definite.
void WeightConditions::addHeight(const Vector& state, Conditions& conditions) const {
    constexpr double nearShare = 0.03;
    constexpr double leastShare = 1e-4;
    const bool isNear = scaledDistance(state, setting_.attractor, unitsOf(setting_)) < nearShare;
    Box entries = heights_.ranges(blurred(state));
    for (std::size_t k = 0; k < entries.size(); ++k) {
        const double share = isNear && summands_[k].confines ? 1 - leastShare : 1;
        entries[k] = {-share * entries[k].hi, -share * entries[k].lo};
    }
    if (std::ranges::any_of(entries, [](Interval entry) { return entry.hi > 0; }) ||
        std::ranges::any_of(summands_, &Summand::takesEitherSign))
        keep(state, std::move(entries), conditions);
}

/// Just off the surface on each side, and along the sliding motion where there is one.
void WeightConditions::addSurface(Vector state, std::size_t surface, Conditions& conditions) const {
    constexpr int newtonSteps = 8;
    // Far beyond the blur, and too near for anything to change.
    constexpr double offset = 1e-11;
    Vector slopes = surfaces_[surface].values(state);
    std::size_t axis = 0;
    for (std::size_t i = 0; i < state.size(); ++i)
        axis = std::abs(slopes[i]) * setting_.unitOf(i) > std::abs(slopes[axis]) * setting_.unitOf(axis) ? i : axis;
    for (int step = 0; step < newtonSteps; ++step) {
        state[axis] -= slopes.back() / slopes[axis];
        slopes = surfaces_[surface].values(state);
    }
    const double shift = offset * std::max(std::abs(state[axis]), setting_.unitOf(axis));
    if (!(std::abs(slopes.back()) < std::abs(slopes[axis]) * shift / 2) || !sampler_.covers(state))
        return;
    std::array<Box, 2> velocities;
    std::array<double, 2> speeds{};
    Vector beside = state;
    for (std::size_t side = 0; side < 2; ++side) {
        beside[axis] = state[axis] + (side == 0 ? -shift : shift);
        velocities.at(side) = velocityAt(beside);
        addRate(beside, velocities.at(side), conditions);
        for (std::size_t i = 0; i < state.size(); ++i)
            speeds.at(side) += slopes[i] * velocities.at(side)[i].middle();
    }
    if (!(speeds[0] * speeds[1] < 0))
        return;
    const double control = speeds[0] / (speeds[0] - speeds[1]);
    Box sliding;
    for (std::size_t i = 0; i < state.size(); ++i) {
        const Interval first = velocities[0][i];
        const Interval second = velocities[1][i];
        const double rate = std::lerp(first.middle(), second.middle(), control);
        sliding.push_back(Interval{rate, rate}.widened(offset / stateBlur * std::max(first.width(), second.width()) +
                                                       offset * first.hull(second).magnitude()));
    }
    addRate(beside, sliding, conditions);
}

WeightConditions::Conditions WeightConditions::conditionsAt(const Vector& state, bool withSurfaces) const {
    Conditions conditions;
    // On a surface itself, the field and the slope of V may be taken from different sides.
    if (std::ranges::none_of(surfaces_, [&](const Tape& surface) { return surface.values(state).back() == 0; }))
        addRate(state, velocityAt(state), conditions);
    addHeight(state, conditions);
    for (std::size_t surface = 0; surface < surfaces_.size() && withSurfaces; ++surface)
        addSurface(state, surface, conditions);
    std::erase_if(conditions, [this](const WeightCondition& condition) {
        return std::ranges::any_of(domain_.values(pointAt(condition.state)), [](double margin) { return margin < 0; });
    });
    return conditions;
}

void WeightConditions::add(const Vector& state) {
    std::ranges::move(conditionsAt(state, true), std::back_inserter(conditions_));
}

/// Near the attractor, in the direction in which V curves least. Samples would miss a narrow valley there.
Vector WeightConditions::flattestState(const Vector& weights) const {
    constexpr double distance = 0.01;
    const std::size_t size = setting_.dimension();
    Matrix curvatures(size, size);
    for (std::size_t entry = 0; entry < size * size; ++entry) {
        Vector inputs = pointAt(setting_.attractor);
        inputs.resize(2 * size + 1);
        inputs[entry / size] += distance * setting_.unitOf(entry / size);
        inputs[size + 1 + entry % size] = setting_.unitOf(entry % size);
        const Vector slopes = rates_.values(inputs);
        for (std::size_t k = 0; k < weights.size(); ++k)
            curvatures.values[entry] += weights[k] == 0 ? 0 : weights[k] * slopes[k] / scales_[k];
    }
    Vector state = setting_.attractor;
    const Vector direction = allFinite(curvatures.values) ? weakestDirection(curvatures) : Vector(size);
    for (std::size_t i = 0; i < size; ++i)
        state[i] += distance * setting_.unitOf(i) * direction[i];
    return state;
}

bool WeightConditions::refute(const Vector& weights) {
    constexpr std::size_t climbs = 12;
    constexpr int steps = 250;
    if (const Vector state = flattestState(weights); sampler_.covers(state))
        add(state);
    // Each climb begins at the worst of its own share of the samples, so that they do not all go up one hill.
    bool isRefuted = false;
    const std::size_t count = conditions_.size();
    for (std::size_t climb = 0; climb < std::min(climbs, count); ++climb) {
        WeightCondition top = conditions_[climb];
        for (std::size_t k = climb; k < count; k += climbs) {
            if (conditions_[k].excess(weights) > top.excess(weights))
                top = conditions_[k];
        }
        double stride = 1;
        for (int step = 0; step < steps; ++step) {
            const double before = top.excess(weights);
            for (WeightCondition& other : conditionsAt(sampler_.near(top.state, stride), step % 4 == 0)) {
                if (other.excess(weights) > top.excess(weights))
                    top = std::move(other);
            }
            // The one-fifth rule of evolution strategies.
            stride = std::min(1.0, stride * (top.excess(weights) > before ? 1.5 : 0.9));
        }
        if (top.excess(weights) > 0) {
            conditions_.push_back(std::move(top));
            isRefuted = true;
        }
    }
    return isRefuted;
}

} // namespace switchplane
