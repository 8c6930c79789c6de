#include "core/scene/first_picture/first_picture.h"

#include "core/expr/past.h"
#include "core/flow/system/orthant.h"
#include "core/numeric/open_box.h"
#include "core/scene/first_picture/closed_population.h"
#include "core/scene/first_picture/framing.h"
#include "core/scene/first_picture/placed_starts.h"
#include "core/scene/first_picture/prospect.h"
#include "core/scene/first_picture/starts.h"
#include "core/scene/first_picture/time_span.h"

namespace switchplane {
namespace {

bool isBoundedOrbit(const Orbit& orbit) {
    return orbit.ending != Ending::Escaped && orbit.ending != Ending::NotFinite && orbit.ending != Ending::Stalled &&
           orbit.path.size() > 0;
}

class Composer {
public:
    Composer(const Model& model, const Setup& setup, const Prospect& prospect)
        : model_(model), setup_(setup), prospect_(prospect),
          framing_(setup, prospect_.sizes(), prospect_.nonNegative()) {}

    Setup compose() {
        addEquilibria();
        if (setup_.starts.empty())
            composeFromNothing();
        else
            composeAroundStarts();
        setup_.view = framing_.view();
        return setup_;
    }

private:
    void composeAroundStarts() {
        constexpr std::size_t mostFollowed = 16;
        std::vector<Vector> starts = setup_.starts;
        for (const Vector& start : starts)
            framing_.addExtent(boxOf(start));
        starts.resize(std::min(starts.size(), mostFollowed));
        chooseDuration(starts);
        const std::vector<Orbit> orbits = prospect_.follow(starts, setup_.duration);
        for (const Orbit& orbit : orbits) {
            if (isBoundedOrbit(orbit))
                framing_.addExtent(extentFrom(orbit.path, 0));
        }
        addLesserPoints();
    }

    void composeFromNothing() {
        constexpr std::size_t probeCount = 6;
        const std::vector<Orbit> probes = prospect_.follow(prospect_.startsIn(framing_.view(), probeCount), {});
        addAttractors(probes);
        chooseDuration(probes);
        addLesserPoints();
        if (model_.dimension() == 1) {
            // With a delay the orbits cross, so one is enough.
            setup_.starts =
                startsOnLine(prospect_, framing_.view().front(), model_.lags.empty() ? planarStartCount : 1);
        } else {
            capShares();
            framing_.settle();
            addUsualTransients();
            chooseStarts();
        }
        chooseDuration(setup_.starts);
    }

    /// All that attract, and the others unless they lie far off. Of too many to be meant, as of a pendulum, the
    /// nearest.
    void addEquilibria() {
        constexpr std::size_t mostEquilibria = 16;
        constexpr std::size_t fewOfMany = 5;
        // In typical sizes. A population's equilibria all have a meaning, however far apart they lie.
        const double reach = std::ranges::count(prospect_.nonNegative(), 0) == 0 ? 300 : 3;
        const auto distanceOf = [this](const Equilibrium& point) {
            return remoteness(boxOf(point.state), prospect_.sizes());
        };
        std::vector<Equilibrium> points = prospect_.equilibria();
        std::erase_if(points, [](const Equilibrium& point) {
            return !point.extent.empty() || point.kind == Equilibrium::Kind::Virtual;
        });
        isCrowded_ = points.size() > mostEquilibria;
        std::ranges::stable_sort(points, {}, distanceOf);
        points.resize(isCrowded_ ? fewOfMany : points.size());
        for (const Equilibrium& point : points) {
            if (isCrowded_ || point.stability == Stability::Stable || distanceOf(point) < reach)
                framing_.addPoint(point.state);
        }
    }

    void addAttractors(const std::vector<Orbit>& probes) {
        // As a share of a variable's range on the way. A smaller one has died out, or rests at an equilibrium.
        constexpr double negligible = 1e-3;
        // Over the last three quarters, a drifting variable covers 1.5 times the range of the last half. A cycle covers
        // the same.
        constexpr double driftRatio = 1.2;
        // Where an orbit comes to rest among endless equilibria says only where it began.
        const auto isContinuum = [](const Equilibrium& point) { return !point.extent.empty(); };
        if (isCrowded_ || std::ranges::any_of(prospect_.equilibria(), isContinuum))
            return;
        for (const Orbit& orbit : probes) {
            if (!isBoundedOrbit(orbit) || !timeToSettle(orbit))
                continue;
            const Box whole = extentFrom(orbit.path, 0);
            const Box earlier = extentFrom(orbit.path, orbit.endTime / 4);
            Box late = extentFrom(orbit.path, orbit.endTime / 2);
            for (std::size_t i = 0; i < late.size(); ++i) {
                const bool isSteady =
                    earlier[i].width() < driftRatio * late[i].width() + negligible * late[i].magnitude();
                const bool hasDiedOut = late[i].magnitude() < negligible * whole[i].magnitude();
                late[i] = !isSteady || hasDiedOut ? Interval{HUGE_VAL, -HUGE_VAL} : late[i].widened(roomFor(late[i]));
            }
            framing_.addExtent(late);
        }
    }

    /// Orbits must be seen to close in on a cycle from outside.
    [[nodiscard]] static double roomFor(Interval cycle) { return 0.1 * cycle.width(); }

    /// The surfaces, the tangencies and the other equilibria, as far as they do not squash the motion itself.
    void addLesserPoints() {
        // How many times wider the view may become for one of them.
        constexpr double stretchForSurface = 10;
        constexpr double stretchForSwitching = 4;
        constexpr double stretchForUnstable = 2;
        const System& system = prospect_.system().atRest();
        const Vector middle = pointAt(middleOf(framing_.view()));
        for (std::size_t k = 0; k < system.surfaceCount(); ++k) {
            Vector foot = middle;
            if (system.onto({k}).apply(foot, HUGE_VAL, widths(framing_.view())) && system.inDomain(foot) &&
                liesInOrthant(foot, prospect_.nonNegative()) && framing_.stretchFor(boxOf(foot)) < stretchForSurface)
                framing_.addPoint(foot);
        }
        std::vector<Vector> points;
        const auto offer = [&](const Vector& state, double mostStretch) {
            if (!isCrowded_ && framing_.stretchFor(boxOf(state)) <= mostStretch)
                points.push_back(state);
        };
        for (const Vector& state : prospect_.tangencies())
            offer(state, stretchForSwitching);
        for (const Equilibrium& point : prospect_.equilibria()) {
            if (point.extent.empty())
                offer(point.state, point.kind == Equilibrium::Kind::Virtual ? stretchForSwitching : stretchForUnstable);
        }
        for (const Vector& state : points)
            framing_.addPoint(state);
    }

    void capShares() {
        for (std::size_t i = 0; i < model_.dimension(); ++i) {
            const auto liesBeyond = [i](const Equilibrium& point) { return point.state[i] > 1; };
            if (prospect_.nonNegative()[i] != 0 && prospect_.stopsAtOne(i) && framing_.view()[i].lo < 1 &&
                std::ranges::none_of(prospect_.equilibria(), liesBeyond))
                framing_.capAtOne(i);
        }
    }

    /// Widens the view until it holds the overshoot of the middle one of the orbits that start in it.
    void addUsualTransients() {
        constexpr std::size_t sampleCount = 12;
        std::vector<Box> extents;
        for (const Orbit& orbit : prospect_.follow(prospect_.startsIn(framing_.view(), sampleCount), setup_.duration)) {
            if (isBoundedOrbit(orbit) && comesBack(orbit))
                extents.push_back(extentFrom(orbit.path, 0));
        }
        if (2 * extents.size() < sampleCount)
            return;
        const auto middle = extents.begin() + std::ssize(extents) / 2;
        Box usual(model_.dimension());
        for (std::size_t i = 0; i < usual.size(); ++i) {
            std::ranges::nth_element(extents, middle, {}, [i](const Box& box) { return -box[i].lo; });
            usual[i].lo = (*middle)[i].lo;
            std::ranges::nth_element(extents, middle, {}, [i](const Box& box) { return box[i].hi; });
            usual[i].hi = (*middle)[i].hi;
        }
        // In widths of the view. A greater overshoot would press a threshold against the axis.
        constexpr double farthestPastSwitch = 1.5;
        const Box view = framing_.view();
        for (std::size_t i = 0; i < usual.size() && prospect_.system().surfaceCount() > 0; ++i) {
            const Interval reach = view[i].widened(farthestPastSwitch * view[i].width());
            usual[i] = {std::max(usual[i].lo, reach.lo), std::min(usual[i].hi, reach.hi)};
        }
        framing_.addExtent(usual);
    }

    /// Whether the later half of the orbit meets the view, so that it is no slow escape.
    [[nodiscard]] bool comesBack(const Orbit& orbit) const {
        return std::ranges::equal(extentFrom(orbit.path, orbit.endTime / 2), framing_.view(), &Interval::overlaps);
    }

    void chooseStarts() {
        // Projected orbits cross each other, and so do those with delays: a few are already a tangle.
        constexpr std::size_t tangledStartCount = 3;
        const bool isPlanar = model_.dimension() == 2 && prospect_.system().equations().autonomous;
        const std::size_t most = isPlanar ? planarStartCount : tangledStartCount;
        const Box view = framing_.view();
        std::vector<Vector> starts = prospect_.startsIn(view, 6 * most);
        if (isPlanar)
            std::ranges::copy(startsBesideEquilibria(prospect_, view), std::back_inserter(starts));
        const std::vector<Orbit> orbits = prospect_.follow(starts, setup_.duration);
        Box withTime = view;
        withTime.push_back({0, setup_.duration});
        std::vector<Box> extents;
        for (const std::size_t k : mostTelling(orbits, withTime, firstAxes(model_, setup_), most)) {
            setup_.starts.push_back(starts[k]);
            if (isBoundedOrbit(orbits[k]) && (!isPlanar || comesBack(orbits[k])))
                extents.push_back(extentFrom(orbits[k].path, 0));
        }
        // How many times wider the plane may become, so that an orbit is seen whole.
        constexpr double stretchForOrbit = 1.25;
        std::erase_if(extents,
                      [&](const Box& extent) { return isPlanar && framing_.stretchFor(extent) > stretchForOrbit; });
        for (const Box& extent : extents)
            framing_.addExtent(extent);
    }

    void chooseDuration(const std::vector<Vector>& starts) {
        if (!setup_.hasDuration)
            chooseDuration(prospect_.follow(starts, {}));
    }

    void chooseDuration(const std::vector<Orbit>& orbits) {
        // In typical times, for orbits that never settle: long enough to cross the view.
        constexpr double spanOfEscape = 5;
        double longest = 0;
        for (const Orbit& orbit : orbits)
            longest = std::max(longest, timeToSettle(orbit).value_or(0));
        // So that a time series is seen to have levelled off.
        constexpr double afterSettling = 1.25;
        const double span = roundedUp(longest > 0 ? afterSettling * longest : spanOfEscape * prospect_.timeUnit());
        if (!setup_.hasDuration && allowsSpan(span))
            setup_.duration = span;
    }

    /// A delay that shrinks with time may turn negative after the span for which the file was checked.
    [[nodiscard]] bool allowsSpan(double span) const {
        constexpr Interval drawable{1e-100, 1e100};
        try {
            model_.checkDelays(setup_.parameters, span);
            return drawable.contains(span);
        } catch (const TextError&) {
            return false;
        }
    }

    static constexpr std::size_t planarStartCount = 8;

    const Model& model_;
    Setup setup_;
    const Prospect& prospect_;
    Framing framing_;
    bool isCrowded_ = false;
};

} // namespace

std::array<std::size_t, 2> firstAxes(const Model& model, const Setup& setup) {
    if (!model.axes.empty())
        return {model.axes[0], model.axes[1]};
    if (model.dimension() == 1)
        return {1, 0};
    Graph graph = model.graph;
    Nodes comparisons = graph.reachable(atRest(graph, model.rates));
    std::erase_if(comparisons, [&](NodeId id) { return !isComparison(graph[id].op); });
    if (setup.unranged.size() < model.dimension() || graph.usesInputs(comparisons, 0, 2))
        return {0, 1};
    for (std::size_t i = 2; i < model.dimension() && !comparisons.empty(); ++i) {
        if (graph.usesInputs(comparisons, i, i + 1))
            return {0, i};
    }
    return {0, 1};
}

Setup firstPicture(const Model& model, const Setup& setup) {
    if (setup.unranged.empty() && !setup.starts.empty() && setup.hasDuration)
        return setup;
    try {
        const Prospect prospect(model, setup);
        Setup closed = setup;
        if (setup.starts.empty() && setup.unranged.size() == model.dimension())
            closed.starts = startsOfClosedPopulation(model, setup.parameters, prospect);
        // Starts change the sizes, so all is then sought anew.
        return closed == setup ? Composer(model, setup, prospect).compose() : firstPicture(model, closed);
    } catch (const std::length_error&) {
        return setup;
    }
}

} // namespace switchplane
