#include "core/analysis/cycle_branches/sighting.h"

#include "core/analysis/cycles/cycle_search.h"
#include "core/analysis/cycles/orbit_returns.h"
#include "core/numeric/spread_point.h"

namespace switchplane {
namespace {

/// In scales: how far a test orbit's chords stray from it, and so how well a gap is known.
constexpr double scoutFlatness = 2e-4;

class CycleScout {
public:
    CycleScout(const Model& model, const BranchOptions& options, double duration,
               const std::vector<Equilibrium>& equilibria, double value)
        : options_(options), equilibria_(equilibria), system_(model, options.parametersAt(value), options.scale),
          duration_(duration), value_(value), isPlanar_(system_.dimension() == 2 && !system_.hasDelay()) {}

    std::vector<Sighting> run(std::size_t number) {
        for (const Equilibrium& point : equilibria_) {
            // The innermost cycle around a point repels or attracts as the point does not.
            if (point.kind != Equilibrium::Kind::Virtual && (point.type != Equilibrium::Type::Saddle || !isPlanar_))
                follow(besideState(point.state), point.stability == Stability::Stable);
        }
        // Each costs far more with delays.
        const std::size_t spread = system_.hasDelay() ? 1 : 2;
        for (std::size_t k = 0; k < spread; ++k)
            follow(spreadPoint(options_.box, spread * number + k), false);
        // Between two nested cycles that attract lies one that repels, and the other way round.
        const std::size_t count = isPlanar_ && sightings_.size() > 1 ? sightings_.size() : 0;
        for (std::size_t k = 0; k < count; ++k) {
            const Path& turn = sightings_[k].turn;
            follow(besideState(stateAt(turn, 0)), turn.time(1) >= turn.time(0));
        }
        return std::move(sightings_);
    }

private:
    [[nodiscard]] Vector besideState(Vector state) const {
        constexpr double offset = 3e-3;
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] += offset * options_.scale[i] / static_cast<double>(i + 1);
        return state;
    }

    [[nodiscard]] Orbit traced(const Vector& start, double time) const {
        // In scales. Backward, an orbit that has left the box is mostly stiff, and never comes back.
        constexpr double backwardEscape = 3;
        TraceOptions options = testOrbitOptions(time);
        options.relativeTolerance = 1e-5;
        options.recordEvents = system_.hasDelay();
        options.sampling = {scoutFlatness};
        options.escapeDistance = time < 0 ? backwardEscape : options.escapeDistance;
        return trace(system_, start, options, options_.stop);
    }

    void follow(const Vector& start, bool backward) {
        // As multiples of the duration. With delays each stretch starts anew, so they grow faster.
        constexpr Interval stretches{0.25, 16};
        const double growth = system_.hasDelay() ? 4 : 2;
        if ((backward && !isPlanar_) || !system_.inDomain(pointAt(start)))
            return;
        Vector from = start;
        for (double stretch = stretches.lo; stretch <= stretches.hi; stretch *= growth) {
            Orbit orbit = traced(from, (backward ? -stretch : stretch) * duration_);
            const auto isReached = [&](const Equilibrium& point) {
                return drawsIn(point, orbit.endState, options_.scale, backward);
            };
            if ((orbit.ending != Ending::ReachedTime && orbit.ending != Ending::WorkLimit) ||
                std::ranges::any_of(equilibria_, isReached))
                return;
            from = system_.hasDelay() ? start : orbit.endState;
            const bool isLast = orbit.ending == Ending::WorkLimit || stretch * growth > stretches.hi;
            if (isDoneWith(start, std::move(orbit), isLast) || isLast)
                return;
        }
    }

    /// Keeps the orbit's last turn, if that is worth solving from.
    bool isDoneWith(const Vector& start, Orbit orbit, bool isLast) {
        // As shares of the turn's size: the gap of one that has settled, and the most from which Newton's method may
        // converge in the plane. Beyond the plane an orbit in a strange attractor often comes that close.
        constexpr double settledGap = 2e-3;
        constexpr double widestGap = 0.2;
        // A settled orbit has come this many gaps from its start. One of a centre has never left it.
        constexpr double approach = 20;
        // In scales. A smaller turn is a spiral into a point.
        constexpr double smallest = 1e-3;
        // A stretch with this many turns is the last in the plane, where collocation can do the rest.
        constexpr std::size_t enoughTurns = 12;
        const Vector& scale = options_.scale;
        const std::size_t base = baseSample(orbit.path, scale);
        if (base == 0 || orbit.path.phases.back() == Phase::Held)
            return orbit.path.size() > 0 && orbit.path.phases.back() == Phase::Held;
        const std::vector<Return> returns = returnsTo(orbit.path, base, scale);
        if (returns.empty())
            return false;
        const auto [period, gap] = closingReturn(returns);
        Cycle seen;
        seen.turn.path = turnBefore(orbit.path, base, period);
        Box extent = extentOf(seen.turn.path);
        const double size = sizeOf(extent, scale);
        const double travelled = seen.distanceTo(start, scale);
        const bool isSettled = gap < settledGap * size + scoutFlatness && approach * gap < travelled;
        if (size < smallest || !(isSettled || (isPlanar_ && (isLast || returns.size() >= enoughTurns))))
            return size < smallest;
        if (isSettled || (gap < widestGap * size && travelled > smallest))
            keep({value_, period, std::move(extent), std::move(seen.turn.path),
                  isSettled ? std::make_shared<Orbit>(std::move(orbit)) : nullptr});
        return true;
    }

    void keep(Sighting sighting) {
        constexpr double sameShare = 0.01;
        const auto isSame = [&](const Sighting& other) {
            const auto endsAlike = [](Interval a, Interval b) {
                return std::abs(a.lo - b.lo) + std::abs(a.hi - b.hi) <= sameShare * a.width();
            };
            return std::abs(other.period / sighting.period - 1) < sameShare &&
                   std::ranges::equal(other.extent, sighting.extent, endsAlike);
        };
        if (std::ranges::none_of(sightings_, isSame))
            sightings_.push_back(std::move(sighting));
    }

    const BranchOptions& options_;
    const std::vector<Equilibrium>& equilibria_;
    System system_;
    double duration_;
    double value_;
    bool isPlanar_;
    std::vector<Sighting> sightings_;
};

} // namespace

std::vector<Sighting> sightingsAt(const Model& model, const BranchOptions& options, double duration,
                                  const std::vector<Equilibrium>& equilibria, double value, std::size_t number) {
    return CycleScout(model, options, duration, equilibria, value).run(number);
}

} // namespace switchplane
