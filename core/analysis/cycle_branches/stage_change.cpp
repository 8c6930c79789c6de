#include "core/analysis/cycle_branches/stage_change.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/collocation/cycle_site.h"
#include "core/analysis/collocation/mesh_cutting.h"

#include <numeric>
#include <utility>

namespace switchplane {
namespace {

using ClearancePlace = Clearance::Place;

/// As shares of the cycle's size: the length of a new stage, and that at which one is about to vanish.
constexpr double newStageLength = 4e-3;
constexpr double shortStageLength = 1.5e-2;
/// A change of stages that moves the fingerprint further than this has jumped to another family.
constexpr double largestJump = 0.02;

/// Below this, a push is the error of the place, and the two fields are tangent together.
constexpr double leastPush = 1e-5;

/// Coordinates, each against the cycle's width in it.
double shapeLengthOf(const Vector& change, const MeshedCycle& cycle) {
    Vector units = widths(coordinateRanges(cycle));
    const double least = 1e-2 * std::min(1.0, std::ranges::max(units));
    for (double& unit : units)
        unit = std::max(unit, least);
    return scaledDistance(change, Vector(change.size()), units);
}

bool isNextTo(const CycleSample& first, const CycleSample& second) {
    return scaledDistance(first.fingerprint, second.fingerprint, Vector(first.fingerprint.size(), 1)) < largestJump;
}

/// For a guard that grazes: how much faster its margin rises under the field beyond it, as a share of what it could.
double pushBack(const CycleEquations& equations, const MeshedCycle& cycle, const Clearance& clearance) {
    CycleSite site(equations, cycle);
    const Motion& own = site.motionOf(clearance.stage);
    const MotionGuard& guard = own.guards[clearance.guard];
    const Sides beyond = withSide(cycle.stages()[clearance.stage].sides, guard.condition.surface, guard.condition.next);
    site.moveTo(cycle.placeAt(clearance.time));
    const Vector here = site.velocity(own);
    const Vector there = site.velocity(equations.motion(beyond, cycle.isBackward()));
    const Matrix& slopes = site.linearised(guard.margin).slopes;
    double push = 0;
    double terms = 0;
    for (std::size_t i = 0; i < here.size(); ++i) {
        push += slopes(0, i) * (there[i] - here[i]);
        terms += std::abs(slopes(0, i)) * (std::abs(there[i] - here[i]) + shapeLengthOf(here, cycle));
    }
    return terms > 0 ? push / terms : 0;
}

/// Whether the cycle can only go on with repelling sliding, which attracts when time is reversed.
bool needsReversal(const CycleEquations& equations, const MeshedCycle& cycle, const Clearance& clearance) {
    return conditionOf(equations, cycle, clearance).kind == Condition::Kind::Side &&
           (clearance.place == ClearancePlace::Arrival ||
            (clearance.place == ClearancePlace::Inside && pushBack(equations, cycle, clearance) < -leastPush));
}

std::optional<Sides> sidesOfNewStage(const CycleEquations& equations, const MeshedCycle& cycle,
                                     const Clearance& clearance) {
    const Condition& condition = conditionOf(equations, cycle, clearance);
    const auto with = [&](Side side) {
        return withSide(cycle.stages()[clearance.stage].sides, condition.surface, side);
    };
    const bool isInside = clearance.place == ClearancePlace::Inside;
    if (condition.kind == Condition::Kind::Weight && (isInside || clearance.place == ClearancePlace::Start))
        return with(condition.next);
    if (condition.kind == Condition::Kind::Side && isInside)
        return with(pushBack(equations, cycle, clearance) > leastPush ? Side::On : condition.next);
    if (condition.kind == Condition::Kind::Side && clearance.place == ClearancePlace::Departure)
        return with(Side::On);
    return std::nullopt;
}

/// Short against both motions there, and against the stage that gives up the time.
double durationOfNewStage(const CycleEquations& equations, const MeshedCycle& cycle, const Clearance& clearance,
                          const Sides& sides) {
    constexpr double shareOfHost = 0.1;
    constexpr double shareOfPeriod = 0.01;
    CycleSite site(equations, cycle);
    site.moveTo(cycle.placeAt(clearance.time));
    const double speed = std::max(shapeLengthOf(site.velocity(site.motionOf(clearance.stage)), cycle),
                                  shapeLengthOf(site.velocity(equations.motion(sides, cycle.isBackward())), cycle));
    const Interval host = cycle.timesOf(clearance.stage);
    const bool isCut = clearance.place == ClearancePlace::Inside && cycle.stages().size() > 1;
    const double room = isCut ? std::min(clearance.time - host.lo, host.hi - clearance.time) : host.width();
    return std::min({newStageLength / speed, shareOfHost * room, shareOfPeriod * cycle.period()});
}

/// The new stage is the first.
std::optional<MeshedCycle> withNewStage(const CycleEquations& equations, const MeshedCycle& cycle,
                                        const Clearance& clearance, double shortening) {
    const std::optional<Sides> sides = sidesOfNewStage(equations, cycle, clearance);
    if (!sides)
        return std::nullopt;
    const double duration = shortening * durationOfNewStage(equations, cycle, clearance, *sides);
    const bool isInside = clearance.place == ClearancePlace::Inside;
    const double start = clearance.time - (isInside ? duration / 2 : 0);
    const std::size_t count = cycle.stages().size();
    CyclePlan plan{{*sides, meshBetween(cycle, {start, start + duration})}};
    // The host comes round again, unless the new stage took its very beginning.
    const std::size_t following = isInside && count > 1 ? count + 1 : count;
    for (std::size_t k = 0; k < following; ++k) {
        const std::size_t stage = (clearance.stage + k) % count;
        const double turn = clearance.stage + k >= count ? cycle.period() : 0;
        const double end = k + 1 == following ? start + cycle.period() : cycle.timesOf(stage).hi + turn;
        plan.push_back({cycle.stages()[stage].sides, meshBetween(cycle, {plan.back().times.back(), end})});
    }
    return recut(cycle, plan);
}

/// Adds stages until the cycle is an orbit of the model: a symmetric one makes two contacts at once.
std::optional<CycleSample> withStagesFor(CycleSolver& solver, MeshedCycle cycle, Clearance clearance,
                                         double shortening) {
    constexpr int mostAtOnce = 4;
    for (int i = 0; i < mostAtOnce; ++i) {
        const std::optional<MeshedCycle> guess = withNewStage(solver.equations, cycle, clearance, shortening);
        std::optional<SolvedCycle> solved =
            guess ? solver.settle(*guess, {durationDirection(*guess, 0)}) : std::nullopt;
        if (!solved)
            break;
        CycleSample sample = solver.sampleOf(std::move(*solved));
        if (areAllClear(sample.clearances))
            return sample;
        clearance = std::ranges::min(sample.clearances, {}, &Clearance::value);
        cycle = std::move(sample.cycle);
    }
    return std::nullopt;
}

/// Among the troughs, or among the others: next to a tangent end there is a trough that is even nearer to zero.
std::size_t nearestToZero(const std::vector<Clearance>& clearances, bool isTrough) {
    const auto nearest = std::ranges::min_element(clearances, {}, [isTrough](const Clearance& clearance) {
        // One that is exactly zero is so all along the family, as on an invariant edge of the domain.
        return clearance.value == 0 || (clearance.place == ClearancePlace::Inside) != isTrough
                   ? HUGE_VAL
                   : std::abs(clearance.value);
    });
    return static_cast<std::size_t>(nearest - clearances.begin());
}

/// The stage after each takes its time, and neighbours in the same motion become one.
MeshedCycle withoutStages(const MeshedCycle& cycle, const std::vector<std::size_t>& dropped) {
    std::vector<std::pair<Sides, double>> ends;
    for (std::size_t stage = 0; stage < cycle.stages().size(); ++stage) {
        const Sides& sides = cycle.stages()[stage].sides;
        if (std::ranges::count(dropped, stage) > 0)
            continue;
        if (!ends.empty() && ends.back().first == sides)
            ends.pop_back();
        ends.emplace_back(sides, cycle.timesOf(stage).hi);
    }
    if (ends.size() > 1 && ends.front().first == ends.back().first)
        ends.pop_back();
    CyclePlan plan;
    double start = ends.back().second - cycle.period();
    for (const auto& [sides, end] : ends)
        plan.push_back({sides, meshBetween(cycle, {std::exchange(start, end), end})});
    return recut(cycle, plan);
}

std::size_t differingSurfaces(const Sides& first, const Sides& second) {
    return std::inner_product(first.begin(), first.end(), second.begin(), std::size_t{0}, std::plus(),
                              std::not_equal_to());
}

} // namespace

const Condition& conditionOf(const CycleEquations& equations, const MeshedCycle& cycle, const Clearance& clearance) {
    return equations.motion(cycle.stages()[clearance.stage].sides, cycle.isBackward())
        .guards[clearance.guard]
        .condition;
}

std::optional<Bifurcation::Kind> kindOfContact(const CycleEquations& equations, const Contact& contact) {
    using Kind = Bifurcation::Kind;
    const MeshedCycle& cycle = contact.sample.cycle;
    const Clearance& clearance = contact.clearance();
    const Condition& condition = conditionOf(equations, cycle, clearance);
    const Sides& sides = cycle.stages()[clearance.stage].sides;
    if (condition.kind == Condition::Kind::Weight) {
        if (clearance.place == ClearancePlace::End)
            return Kind::TwoFold;
        return clearance.place == ClearancePlace::Start ? Kind::SwitchingSliding : Kind::AddingSliding;
    }
    if (condition.kind != Condition::Kind::Side || equations.isKink(condition.surface) ||
        equations.motion(sides, false).rates ==
            equations.motion(withSide(sides, condition.surface, condition.next), false).rates)
        return std::nullopt;
    return clearance.place == ClearancePlace::Inside  ? Kind::Grazing
           : clearance.place == ClearancePlace::Start ? Kind::Corner
                                                      : Kind::CrossingSliding;
}

std::optional<CycleSample> cycleBeyond(CycleSolver& solver, const Contact& contact) {
    MeshedCycle cycle = contact.sample.cycle;
    Clearance clearance = contact.clearance();
    if (needsReversal(solver.equations, cycle, clearance)) {
        const auto slides = [](const Stage& stage) { return boundCount(stage.sides) > 0; };
        if (solver.equations.lagCount() > 0 || std::ranges::any_of(cycle.stages(), slides))
            return std::nullopt;
        cycle = reversed(cycle);
        const std::vector<Clearance> clearances = clearancesOf(solver.equations, cycle);
        clearance = clearances[nearestToZero(clearances, clearance.place == ClearancePlace::Inside)];
    }
    // Where the fields differ much, even a short stage changes the cycle by too much. A longer one is less singular.
    for (const double shortening : {1.0, 0.1, 4.0, 0.01}) {
        if (std::optional<CycleSample> beyond = withStagesFor(solver, cycle, clearance, shortening);
            beyond && isNextTo(*beyond, contact.sample))
            return beyond;
    }
    return std::nullopt;
}

std::vector<std::size_t> vanishingStages(const CycleSample& sample, double step) {
    // Of the logarithm of the duration.
    constexpr double quickFall = -0.1;
    constexpr double shortShare = 0.05;
    const MeshedCycle& cycle = sample.cycle;
    std::vector<std::size_t> stages;
    for (std::size_t stage = 0; stage < cycle.stages().size(); ++stage) {
        const Interval times = cycle.timesOf(stage);
        const double fall = step * (sample.tangent[cycle.firstDuration() + stage] - periodRate(cycle, sample.tangent));
        Vector chord = cycle.interpolate(cycle.unknowns(), times.hi);
        std::ranges::transform(chord, cycle.interpolate(cycle.unknowns(), times.lo), chord.begin(), std::minus());
        if (fall < quickFall && times.width() < shortShare * cycle.period() &&
            shapeLengthOf(chord, cycle) < shortStageLength)
            stages.push_back(stage);
    }
    std::ranges::sort(stages, {}, [&](std::size_t stage) { return cycle.timesOf(stage).width(); });
    return stages;
}

std::optional<Contact> contactWithout(CycleSolver& solver, const CycleSample& sample,
                                      const std::vector<std::size_t>& stages) {
    // The contact's twin on a symmetric cycle is located no better than this.
    constexpr double twinError = 1e-5;
    constexpr double probe = 1e-5;
    const MeshedCycle guess = withoutStages(sample.cycle, stages);
    const std::optional<SolvedCycle> rough = solver.settle(guess, {parameterDirection(guess)});
    if (!rough)
        return std::nullopt;
    const std::vector<Stage>& all = sample.cycle.stages();
    const bool merges =
        all[sample.cycle.previousStage(stages.front())].sides == all[sample.cycle.nextStage(stages.front())].sides;
    const CycleCondition condition{CycleCondition::Kind::Clearance,
                                   nearestToZero(clearancesOf(solver.equations, rough->cycle), merges)};
    std::optional<SolvedCycle> critical = pinDown(solver, condition, *rough);
    if (!critical)
        return std::nullopt;
    Contact contact{solver.sampleOf(std::move(*critical)), condition.index};
    if (!isNextTo(contact.sample, sample) ||
        std::ranges::min(contact.sample.clearances, {}, &Clearance::value).value < -twinError)
        return std::nullopt;
    const MeshedCycle ahead =
        contact.sample.cycle.moved(contact.sample.tangent, probe * std::min(1.0, sample.outline.size));
    if (clearancesOf(solver.equations, ahead)[contact.index].value < contact.clearance().value)
        contact.sample = contact.sample.turnedAround();
    return contact;
}

bool cutsCorner(const MeshedCycle& cycle, std::size_t stage) {
    return differingSurfaces(cycle.stages()[cycle.previousStage(stage)].sides,
                             cycle.stages()[cycle.nextStage(stage)].sides) > 1;
}

bool cutsKink(const CycleEquations& equations, const MeshedCycle& cycle, std::size_t stage) {
    const Sides& before = cycle.stages()[cycle.previousStage(stage)].sides;
    const Sides& after = cycle.stages()[cycle.nextStage(stage)].sides;
    for (std::size_t k = 0; k < before.size(); ++k) {
        if (before[k] != after[k] && equations.isKink(k))
            return true;
    }
    return false;
}

std::optional<CycleSample> aroundCorners(CycleSolver& solver, const CycleSample& sample,
                                         const std::vector<std::size_t>& stages) {
    const MeshedCycle& cycle = sample.cycle;
    std::vector<Stage> swapped = cycle.stages();
    for (const std::size_t stage : stages) {
        const Sides& before = cycle.stages()[cycle.previousStage(stage)].sides;
        const Sides& after = cycle.stages()[cycle.nextStage(stage)].sides;
        Sides& sides = swapped[stage].sides;
        for (std::size_t k = 0; k < sides.size(); ++k)
            sides[k] = sides[k] != before[k] ? before[k] : after[k];
    }
    const MeshedCycle guess(cycle.chart(), cycle.isBackward(), std::move(swapped), cycle.unknowns());
    std::optional<CycleSample> beyond = solver.sampleNear(guess, durationDirection(guess, stages.front()));
    return beyond && isNextTo(*beyond, sample) ? beyond : std::nullopt;
}

} // namespace switchplane
