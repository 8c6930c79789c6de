#include "core/analysis/collocation/meshed_cycle.h"

namespace switchplane {

MeshedCycle::MeshedCycle(Chart chart, bool backward, std::vector<Stage> stages, Vector unknowns)
    : chart_(std::move(chart)), backward_(backward), stages_(std::move(stages)),
      unknowns_(std::move(unknowns)), starts_{0}, firstElements_{0} {
    const std::size_t durations = unknowns_.size() - chart_.ranges.size() - stages_.size();
    for (std::size_t stage = 0; stage < stages_.size(); ++stage) {
        const Vector& mesh = stages_[stage].mesh;
        const double duration = std::exp(unknowns_[durations + stage]);
        for (std::size_t k = 0; k + 1 < mesh.size(); ++k)
            elements_.push_back({stage, starts_.back() + mesh[k] * duration, (mesh[k + 1] - mesh[k]) * duration});
        starts_.push_back(starts_.back() + duration);
        firstElements_.push_back(elements_.size());
    }
}

Vector MeshedCycle::parameterShares() const {
    return {unknowns_.begin() + static_cast<std::ptrdiff_t>(firstParameter()), unknowns_.end()};
}

double MeshedCycle::timeIn(std::size_t stage, double until) const {
    const Interval times = timesOf(stage);
    const double turns = std::floor(until / period());
    return turns * times.width() + std::clamp(until - turns * period(), times.lo, times.hi) - times.lo;
}

MeshPlace MeshedCycle::placeAt(double time) const {
    time -= period() * std::floor(time / period());
    const auto after = std::ranges::upper_bound(elements_.begin() + 1, elements_.end(), time, {}, &MeshElement::start);
    const MeshElement& element = *(after - 1);
    return {static_cast<std::size_t>(after - elements_.begin()) - 1, (time - element.start) / element.length};
}

double MeshedCycle::combine(const Vector& values, std::size_t element, const NodeWeights& weights,
                            std::size_t variable) const {
    const std::size_t size = dimension();
    const double* const first = &values[firstOfNode(element, 0) + variable];
    double sum = weights.back() * values[firstOfNode(element, collocationDegree) + variable];
    for (std::size_t node = 0; node < collocationDegree; ++node)
        sum += weights[node] * first[node * size];
    return sum;
}

Vector MeshedCycle::interpolate(const Vector& values, double time) const {
    const MeshPlace place = placeAt(time);
    const NodeWeights weights = valueWeights(place.share);
    Vector result(dimension());
    for (std::size_t i = 0; i < result.size(); ++i)
        result[i] = combine(values, place.element, weights, i);
    return result;
}

Vector MeshedCycle::stateAt(double time) const {
    Vector state = interpolate(unknowns_, time);
    for (std::size_t i = 0; i < state.size(); ++i)
        state[i] = chart_.valueOf(i, state[i]);
    return state;
}

MeshedCycle MeshedCycle::moved(const Vector& direction, double length) const {
    Vector values = unknowns_;
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] += length * direction[i];
    return {chart_, backward_, stages_, std::move(values)};
}

} // namespace switchplane
