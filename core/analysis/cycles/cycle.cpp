#include "core/analysis/cycles/cycle.h"

#include "core/analysis/cycles/orbit_returns.h"
#include "core/expr/words.h"
#include "core/flow/events/variation.h"

namespace switchplane {
namespace {

/// As a share of the scale. A smaller closed orbit cannot be told from a point.
constexpr double smallestCycle = 1e-3;
/// As a share of the period. A visit this short goes some 1e-8 deep, which the error of the orbit could account for.
constexpr double briefestVisit = 1e-4;

Cycle cycleOf(Orbit turn, double period) {
    const auto has = [&](Event::Kind kind) { return std::ranges::count(turn.events, kind, &Event::kind) > 0; };
    const Cycle::Kind kind = has(Event::Kind::Slide)   ? Cycle::Kind::Sliding
                             : has(Event::Kind::Cross) ? Cycle::Kind::Crossing
                                                       : Cycle::Kind::Smooth;
    Box extent = extentOf(turn.path);
    return {kind, true, std::abs(period), {}, std::move(turn), std::move(extent)};
}

bool barelySlides(const Cycle& cycle) {
    const Path& path = cycle.turn.path;
    double sliding = 0;
    for (std::size_t k = 1; k < path.size(); ++k)
        sliding += path.phases[k] == Phase::Free ? 0 : std::abs(path.time(k) - path.time(k - 1));
    return cycle.kind == Cycle::Kind::Sliding && sliding < briefestVisit * cycle.period;
}

/// Returns false if a multiplier is 1, so that the closed orbit is one of a family.
bool addMultipliers(const Variation& variation, bool backward, Cycle& cycle) {
    std::vector<std::complex<double>> values{variation.determinant};
    if (variation.matrix.rows != 2) {
        values = eigenvalues(variation.matrix);
        if (values.size() < 2)
            return false;
        values.erase(
            std::ranges::min_element(values, {}, [](std::complex<double> value) { return std::abs(value - 1.0); }));
    }
    for (std::complex<double>& value : values)
        value = !backward ? value : value == 0.0 ? HUGE_VAL : 1.0 / value;
    std::ranges::stable_sort(values, std::greater(), [](std::complex<double> value) { return std::abs(value); });
    cycle.stable = std::abs(values.front()) < 1;
    cycle.multipliers = values;
    // Beyond the plane, a second multiplier of 1 splits from the trivial one by the square root of the error.
    const double blur = values.size() == 1 ? 2e-6 : 2e-4;
    return std::ranges::none_of(values, [blur](std::complex<double> value) { return std::abs(value - 1.0) < blur; });
}

/// The outermost closed orbit of a centre may touch a surface, and slides there only by rounding, which gives it the
/// multiplier 0. What tells a grazing cycle from it is the multiplier that it has without that touch.
bool isIsolatedWithoutTouches(const System& system, const Vector& start, Cycle cycle) {
    const std::optional<Variation> variation = variationOf(system, start, cycle.turn, briefestVisit * cycle.period);
    return variation && addMultipliers(*variation, cycle.turn.endTime < 0, cycle);
}

/// At an exact tangency the saltation matrix does not exist, and the touch is passed over.
std::optional<Variation> variationOfTurn(const System& system, const Vector& start, const Orbit& turn) {
    std::optional<Variation> variation = variationOf(system, start, turn);
    if (variation || turn.events.size() < 2)
        return variation;
    return variationOf(system, start, turn, briefestVisit * std::abs(turn.endTime));
}

/// With delays the state is a function, so all we can do is to see the orbit repeat.
std::optional<Cycle> repetitionIn(const Orbit& orbit, std::size_t base, const std::vector<Return>& returns,
                                  const Vector& scale) {
    const double now = orbit.path.time(base);
    constexpr std::size_t mostTurns = 6;
    for (std::size_t k = 1; k <= mostTurns; ++k) {
        // A chaotic orbit can shadow an unstable cycle of several turns for four periods, but hardly for twelve.
        const std::size_t repeats = k == 1 ? 4 : 12;
        if (repeats * k > returns.size())
            break;
        const Return first = returns[repeats * k - 1];
        const double period = first.timeBefore / static_cast<double>(repeats);
        const Box last = extentOf(orbit.path, {now - period, now});
        const Box earlier = extentOf(orbit.path, {now - first.timeBefore, now - first.timeBefore + period});
        const double size = sizeOf(last, scale);
        if (size < 10 * smallestCycle || std::abs(returns[k - 1].timeBefore - period) > 1e-3 * period ||
            std::max(scaledDistance(widths(last), widths(earlier), scale), first.distance) > 2e-3 * size)
            continue;
        Orbit turn;
        turn.path = turnBefore(orbit.path, base, period);
        std::ranges::copy_if(orbit.events, std::back_inserter(turn.events),
                             [&](const Event& event) { return event.time > now - period; });
        turn.endState = stateAt(orbit.path, base);
        turn.endTime = now;
        return cycleOf(std::move(turn), period);
    }
    return std::nullopt;
}

} // namespace

double Cycle::distanceTo(const Vector& state, const Vector& scale) const {
    double least = HUGE_VAL;
    for (std::size_t k = 1; k < turn.path.size(); ++k) {
        double along = 0;
        double length = 1e-300;
        double squared = 0;
        for (std::size_t i = 0; i < scale.size(); ++i) {
            const double side = (turn.path.row(k)[i] - turn.path.row(k - 1)[i]) / scale[i];
            const double offset = (state[i] - turn.path.row(k - 1)[i]) / scale[i];
            along += side * offset;
            length += side * side;
            squared += offset * offset;
        }
        const double share = std::clamp(along / length, 0.0, 1.0);
        least = std::min(least, squared - share * (2 * along - share * length));
    }
    return std::sqrt(std::max(least, 0.0));
}

bool Cycle::touches(std::size_t surface) const {
    return std::ranges::count(turn.events, surface, &Event::surface) > 0;
}

std::optional<Cycle> closeCycle(const System& system, Vector state, double period, bool onlyAttracting,
                                const std::stop_token& stop) {
    constexpr int mostSteps = 14;
    const std::size_t size = system.dimension();
    const Vector& scale = system.scale();
    for (int step = 0; step < mostSteps; ++step) {
        Orbit turn = trace(system, state,
                           {.time = period,
                            .relativeTolerance = 1e-10,
                            .escapeDistance = 1e3,
                            .workLimit = 30'000,
                            .sampling = {5e-5}},
                           stop);
        const double extent = turn.ending == Ending::ReachedTime ? sizeOf(extentOf(turn.path), scale) : 0;
        const bool onlySlides = std::ranges::count(turn.path.phases, Phase::Free) == 0;
        const auto bound =
            onlySlides ? system.surfacesThrough(pointAt(turn.endState), 1e-12) : std::vector<std::size_t>{};
        const std::optional<Variation> variation =
            extent < smallestCycle ? std::nullopt : variationOfTurn(system, state, turn);
        const auto grows = [](std::complex<double> value) { return std::abs(value) > 2; };
        if (!variation || (onlyAttracting && size > 2 && std::ranges::any_of(eigenvalues(variation->matrix), grows)))
            return std::nullopt;
        // The last row keeps the start from sliding along the orbit; the last column is the change of the period.
        Matrix matrix(size + 1, size + 1);
        Vector gap(size + 1);
        for (std::size_t i = 0; i < size; ++i) {
            for (std::size_t k = 0; k < size; ++k)
                matrix(i, k) = variation->matrix(i, k) - (i == k ? 1 : 0);
            matrix(i, size) = matrix(size, i) = variation->endRate[i] * std::abs(period);
            gap[i] = (state[i] - turn.endState[i]) / scale[i];
        }
        const Vector change = leastSquares(matrix, gap);
        const double length = scaledDistance(change, Vector(size + 1), Vector(size + 1, 1));
        if (scaledDistance(state, turn.endState, scale) < 1e-8 * extent && populationsReturn(state, turn, scale)) {
            Cycle cycle = cycleOf(std::move(turn), period * (1 + (length < 1e-6 ? change.back() : 0)));
            const bool isolated = addMultipliers(*variation, period < 0, cycle) &&
                                  (!barelySlides(cycle) || isIsolatedWithoutTouches(system, state, cycle));
            return isolated && length < 1e-2 * extent ? std::optional(std::move(cycle)) : std::nullopt;
        }
        const double damping =
            std::min(1.0, 0.3 * std::min(extent / scaledDistance(change, Vector(size), Vector(size, 1)),
                                         1 / std::abs(change.back())));
        for (std::size_t i = 0; i < size; ++i)
            state[i] += damping * change[i] * scale[i];
        period *= 1 + damping * change.back();
        // A cycle that only slides must start on its surface.
        if (Vector point = pointAt(state); system.onto(bound).apply(point, 1))
            state.assign(point.begin(), point.end() - 1);
    }
    return std::nullopt;
}

std::optional<Cycle> cycleNear(const System& system, const Orbit& orbit, bool onlyAttracting,
                               const std::stop_token& stop) {
    const Path& path = orbit.path;
    const std::size_t base = baseSample(path, system.scale());
    if (base == 0 || path.phases.back() == Phase::Held)
        return std::nullopt;
    const std::vector<Return> returns = returnsTo(path, base, system.scale());
    if (system.hasDelay())
        return repetitionIn(orbit, base, returns, system.scale());
    if (returns.empty())
        return std::nullopt;
    const Return first = closingReturn(returns);
    const double now = path.time(base);
    if (first.distance > (onlyAttracting && system.dimension() > 2 ? 0.01 : 0.2) *
                             sizeOf(extentOf(path, {now - first.timeBefore, now + first.timeBefore}), system.scale()))
        return std::nullopt;
    const double sign = orbit.endTime < path.time(0) ? -1 : 1;
    std::optional<Cycle> cycle = closeCycle(system, stateAt(path, base), sign * first.timeBefore, onlyAttracting, stop);
    // An orbit that closes in from alternate sides returns nearest after two turns.
    for (const int turns : {5, 3, 2, 2}) {
        const Vector state = cycle ? cycle->turn.endState : Vector{};
        const double shorter = cycle ? sign * cycle->period / turns : 0;
        if (cycle &&
            scaledDistance(trace(system, state, {.time = shorter}, stop).endState, state, system.scale()) < 1e-6)
            cycle = closeCycle(system, state, shorter, onlyAttracting, stop);
    }
    return cycle;
}

std::string_view nameOf(Cycle::Kind kind) {
    constexpr std::array names{phrase("smooth"), phrase("crossing"), phrase("sliding")};
    return names.at(static_cast<std::size_t>(kind));
}

std::string describe(const Cycle& cycle) {
    const std::string text = qualified(cycle.stable ? worded("stable") : worded("unstable"),
                                       qualified(translated(nameOf(cycle.kind)), worded("cycle")));
    return cycle.multipliers.empty() ? worded("{} (by a long orbit)", text) : text;
}

} // namespace switchplane
