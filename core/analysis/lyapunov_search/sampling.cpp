#include "core/analysis/lyapunov_search/sampling.h"

namespace switchplane {
namespace {

/// Samples go this many decades towards the centre, and towards zero or infinity. That is enough for the terms of
/// each degree to have their turn at being the largest.
constexpr double nearDecades = 3;
constexpr double farDecades = 6;

} // namespace

StateSampler::StateSampler(const Box& box, Vector centre, Vector units, double reach)
    : box_(box), region_(box), centre_(std::move(centre)), units_(std::move(units)) {
    const double stretch = std::min(reach, std::pow(10, farDecades)) - 1;
    for (std::size_t i = 0; i < box.size(); ++i) {
        region_[i] = box[i].widened(stretch * box[i].width());
        region_[i].lo = box[i].lo >= 0 ? std::max(0.0, region_[i].lo) : region_[i].lo;
    }
}

double StateSampler::uniform() {
    // Not a distribution of the standard library, whose numbers differ between libraries.
    return std::ldexp(static_cast<double>(random_()) + 0.5, -32);
}

double StateSampler::fraction(double decades) {
    return std::pow(10, -decades * uniform());
}

double StateSampler::anyCoordinate(std::size_t i) {
    const double end = uniform() < 0.5 ? region_[i].lo : region_[i].hi;
    switch (random_() % 6) {
    case 0: return centre_[i];
    case 1: return centre_[i] + (2 * uniform() - 1) * units_[i] * fraction(nearDecades);
    case 2: return units_[i] * fraction(farDecades);
    case 3: return centre_[i] + (end - centre_[i]) * fraction(farDecades);
    case 4: return end;
    default: return box_[i].at(uniform());
    }
}

Vector StateSampler::next() {
    enum Kind : std::uint8_t { InBox, NearCentre, Mixed };
    const std::size_t kind = random_() % 4;
    const double radius = fraction(nearDecades);
    Vector state(box_.size());
    for (std::size_t i = 0; i < state.size(); ++i) {
        const double offset = (2 * uniform() - 1) * radius * units_[i];
        state[i] = kind == InBox ? box_[i].at(uniform()) : kind == NearCentre ? centre_[i] + offset : anyCoordinate(i);
        // Clamping would put half of the samples near an edge on it.
        state[i] = box_[i].lo >= 0 ? std::abs(state[i]) : state[i];
        state[i] = std::clamp(state[i], region_[i].lo, region_[i].hi);
        state[i] = state[i] == 0 && centre_[i] > 0 && box_[i].lo >= 0 ? units_[i] * fraction(2 * farDecades) : state[i];
    }
    return state;
}

Vector StateSampler::near(Vector state, double share) {
    double nearest = HUGE_VAL;
    for (std::size_t i = 0; i < state.size(); ++i)
        nearest = state[i] == centre_[i] ? nearest : std::min(nearest, std::abs(state[i] - centre_[i]) / units_[i]);
    for (std::size_t i = 0; i < state.size() && nearest < HUGE_VAL; ++i) {
        double step = std::max(std::abs(state[i] - centre_[i]), nearest * units_[i]);
        step = box_[i].lo >= 0 && state[i] > 0 ? std::min(step, state[i]) : step;
        if (uniform() < 0.5)
            state[i] = std::clamp(state[i] + share * step * (2 * uniform() - 1), region_[i].lo, region_[i].hi);
    }
    return state;
}

bool StateSampler::covers(const Vector& state) const {
    return std::ranges::equal(region_, state, &Interval::contains);
}

} // namespace switchplane
