#include "core/analysis/collocation/cycle_sketch.h"

#include "core/analysis/collocation/mesh_cutting.h"
#include "core/analysis/cycles/orbit_returns.h"

namespace switchplane {
namespace {

class Sketcher {
public:
    Sketcher(const CycleEquations& equations, const Path& path, double period, const Vector& parameters)
        : equations_(equations), path_(path), period_(period), parameters_(parameters),
          chart_(chartFor(equations, extentOf(path))) {
        const double end = path.time(path.size() - 1);
        for (std::size_t k = 0; k < path.size(); ++k)
            times_.push_back(period - std::abs(end - path.time(k)));
    }

    [[nodiscard]] MeshedCycle sketch() const {
        Vector shares;
        for (std::size_t k = 0; k < parameters_.size(); ++k)
            shares.push_back((parameters_[k] - chart_.ranges[k].lo) / chart_.ranges[k].width());
        CyclePlan plan = stagesOfChords();
        std::ranges::for_each(plan, thinOut);
        const bool backward = path_.time(path_.size() - 1) < path_.time(0);
        return meshedAlong([this](double time) { return coordinatesAt(time); }, plan, chart_, backward, shares);
    }

private:
    /// The samples crowd where the orbit bends, and so will the elements.
    static void thinOut(StagePlan& stage) {
        constexpr std::size_t chordsPerElement = 5;
        const std::size_t chords = stage.times.size() - 1;
        const std::size_t count = std::max<std::size_t>(2, chords / chordsPerElement);
        Vector kept;
        for (std::size_t k = 0; k <= count; ++k)
            kept.push_back(stage.times[k * chords / count]);
        if (chords == 1)
            kept[1] = (kept[0] + kept[2]) / 2;
        stage.times = std::move(kept);
    }

    [[nodiscard]] Vector coordinatesAt(double time) const {
        time -= period_ * std::floor(time / period_);
        const auto after = std::upper_bound(times_.begin() + 1, times_.end() - 1, time);
        const auto next = static_cast<std::size_t>(after - times_.begin());
        const double length = times_[next] - times_[next - 1];
        const double share = length > 0 ? (time - times_[next - 1]) / length : 0;
        Vector coordinates(equations_.dimension());
        for (std::size_t i = 0; i < coordinates.size(); ++i)
            coordinates[i] =
                Interval{chart_.coordinateOf(i, path_.row(next - 1)[i]), chart_.coordinateOf(i, path_.row(next)[i])}.at(
                    share);
        return coordinates;
    }

    [[nodiscard]] Vector stateAtTime(double time) const {
        Vector state = coordinatesAt(time);
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] = chart_.valueOf(i, state[i]);
        return state;
    }

    [[nodiscard]] Sides sidesAt(double time, bool slides) const {
        Vector inputs = restingInputs(equations_, stateAtTime(time), parameters_);
        auto target = inputs.begin() + static_cast<std::ptrdiff_t>(equations_.dimension());
        for (const double delay : equations_.delays.values.values(inputs))
            target = std::ranges::copy(stateAtTime(time - delay), target).out;
        return sidesOfInputs(equations_, inputs, slides);
    }

    /// Every sample is the end of an element.
    [[nodiscard]] CyclePlan stagesOfChords() const {
        CyclePlan plan;
        double start = 0;
        for (std::size_t k = 1; k < times_.size(); ++k) {
            if (times_[k] <= start)
                continue;
            const Sides sides = sidesAt((start + times_[k]) / 2, path_.phases[k] != Phase::Free);
            if (plan.empty() || plan.back().sides != sides)
                plan.push_back({sides, {start}});
            plan.back().times.push_back(times_[k]);
            start = times_[k];
        }
        if (plan.size() > 1 && plan.front().sides == plan.back().sides) {
            for (const double time : std::span(plan.front().times).subspan(1))
                plan.back().times.push_back(time + period_);
            plan.erase(plan.begin());
        }
        return plan;
    }

    const CycleEquations& equations_;
    const Path& path_;
    double period_;
    const Vector& parameters_;
    Chart chart_;
    /// Of the samples, rising to the period.
    Vector times_;
};

} // namespace

Vector restingInputs(const CycleEquations& equations, const Vector& state, const Vector& parameters) {
    Vector inputs;
    for (std::size_t k = 0; k <= equations.lagCount(); ++k)
        inputs.insert(inputs.end(), state.begin(), state.end());
    inputs.insert(inputs.end(), parameters.begin(), parameters.end());
    return inputs;
}

Sides sidesOfInputs(const CycleEquations& equations, const Vector& inputs, bool maySlide) {
    // As a share of the scale: more than a chord strays from a curved surface.
    constexpr double reach = 3e-4;
    const std::size_t count = equations.surfaceCount();
    const Vector values = equations.surfaces.withSlopes.values(inputs);
    Vector steepness(count);
    for (std::size_t k = 0; k < equations.surfaces.pattern.size(); ++k) {
        const Partial& partial = equations.surfaces.pattern[k];
        if (partial.column < equations.dimension())
            steepness[partial.row] += std::abs(values[count + k]) * equations.scope.scale[partial.column];
    }
    Sides sides;
    for (std::size_t k = 0; k < count; ++k) {
        const bool holds = maySlide && !equations.isKink(k) && std::abs(values[k]) < reach * steepness[k];
        sides.push_back(holds ? Side::On : values[k] > 0 ? Side::Above : Side::Below);
    }
    return sides;
}

Chart chartFor(const CycleEquations& equations, const Box& extent) {
    Chart chart{equations.scope.scale, equations.populations, equations.scope.ranges};
    for (std::size_t i = 0; i < extent.size(); ++i) {
        if (extent[i].lo <= 0 || extent[i].hi < absentShare * chart.scale[i])
            chart.isLogarithmic[i] = 0;
    }
    return chart;
}

std::optional<MeshedCycle> sketchOf(const CycleEquations& equations, const Path& path, double period,
                                    const Vector& parameters) {
    if (path.size() < 2 || std::ranges::count(path.phases, Phase::Held) > 0)
        return std::nullopt;
    return Sketcher(equations, path, period, parameters).sketch();
}

} // namespace switchplane
