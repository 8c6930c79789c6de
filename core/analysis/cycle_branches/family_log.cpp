#include "core/analysis/cycle_branches/family_log.h"

#include "core/expr/words.h"

#include <numbers>

namespace switchplane {
namespace {

std::ptrdiff_t slidingStagesOf(const CycleSample& sample) {
    return std::ranges::count_if(sample.cycle.stages(), [](const Stage& stage) { return boundCount(stage.sides) > 0; });
}

} // namespace

FamilyStep familyStepOf(const CycleEquations& equations, const CycleSample& sample, bool isCritical) {
    const Multipliers& multipliers = sample.multipliers;
    const bool isNeutral = multipliers.areSure() && !multipliers.areClear();
    const Interval range = sample.cycle.chart().ranges.front();
    return {{std::clamp(sample.cycle.parameter(), range.lo, range.hi),
             plainCycle(equations, sample.cycle, sample.outline.extent, multipliers)},
            sample.fingerprint,
            isCritical,
            isNeutral && !isCritical};
}

FamilyStep birthStepAt(const CycleEquations& equations, const Bifurcation& point, const Cycle& next) {
    Cycle cycle{next.kind, next.stable,
                point.kind == Bifurcation::Kind::Hopf ? 2 * std::numbers::pi / point.frequency : next.period};
    for (const double value : point.state)
        cycle.extent.push_back({value, value});
    cycle.turn.endState = point.state;
    const Interval range = equations.scope.ranges.front();
    Fingerprint fingerprint =
        fingerprintOf(equations, {(point.value - range.lo) / range.width()}, cycle.period, cycle.extent);
    // The loops around a pseudo-Hopf point take no time as they vanish.
    cycle.period = point.kind == Bifurcation::Kind::PseudoHopf && next.kind != Cycle::Kind::Smooth ? 0 : cycle.period;
    return {{point.value, std::move(cycle)}, std::move(fingerprint), true};
}

void FamilyLog::add(const CycleSample& sample, bool isCritical) {
    FamilyStep step = familyStepOf(equations_, sample, isCritical);
    if (!sample.multipliers.isLeadingSure())
        step.point.cycle.multipliers.clear();
    if (!half.steps.empty()) {
        const FamilyStep& last = half.steps.back();
        // Multipliers that are noise are no reason to change the verdict.
        if (!sample.multipliers.isLeadingSure())
            step.point.cycle.stable = last.point.cycle.stable;
        if (!sample.multipliers.areSure())
            half.blindShare += std::abs(step.fingerprint.front() - last.fingerprint.front());
    }
    half.steps.push_back(std::move(step));
}

void FamilyLog::addFresh(const CycleSample& sample, bool isCritical) {
    add(sample, isCritical);
    slowChanges_.forget();
}

void FamilyLog::addStep(const CycleSample& sample, bool isCritical) {
    if (isCritical)
        return addFresh(sample, true);
    add(sample, false);
    const SlowChanges::Finding finding = slowChanges_.watch(sample, half.steps.size() - 1);
    if (finding.isUnexplained)
        half.unexplained.push_back(sample.cycle.parameter());
    if (!finding.fold)
        return;
    FamilyStep& step = half.steps[*finding.fold];
    step.isCritical = true;
    half.bifurcations.push_back({Bifurcation::Kind::CycleFold, step.point.value, step.point.cycle.turn.endState});
    half.bifurcations.back().cycle = std::make_shared<Cycle>(step.point.cycle);
}

void FamilyLog::report(Bifurcation::Kind kind, const CycleSample& sample, const CycleCondition& condition,
                       double time) {
    Bifurcation point{kind, sample.cycle.parameter(), sample.cycle.stateAt(time)};
    point.cycle = std::make_shared<Cycle>(familyStepOf(equations_, sample).point.cycle);
    point.critical = std::make_shared<CriticalCycle>(CriticalCycle{sample.cycle, condition});
    half.bifurcations.push_back(std::move(point));
}

void FamilyLog::reportContact(const Contact& contact, const CycleSample* richer) {
    const std::optional<Bifurcation::Kind> kind = kindOfContact(equations_, contact);
    if (!kind)
        return;
    report(*kind, contact.sample, {CycleCondition::Kind::Clearance, contact.index}, contact.clearance().time);
    if (kind == Bifurcation::Kind::Grazing && richer != nullptr)
        half.bifurcations.back().detail = slidingStagesOf(*richer) > slidingStagesOf(contact.sample)
                                              ? phrase("into sliding")
                                              : phrase("into crossing");
}

void FamilyLog::reportAhead(Bifurcation point) {
    point.cycle = std::make_shared<Cycle>(half.steps.back().point.cycle);
    half.bifurcations.push_back(std::move(point));
}

void FamilyLog::end(FamilyEnd where) {
    half.end = where;
    hasEnded_ = true;
}

void FamilyLog::endAt(const Bifurcation& known) {
    end({FamilyEnd::Reason::Point, known.value, known.kind});
    half.endPoint = &known;
}

void FamilyLog::endInBirth(const Bifurcation& known) {
    half.steps.push_back(birthStepAt(equations_, known, half.steps.back().point.cycle));
    endAt(known);
}

void FamilyLog::endInLoop(Bifurcation loop) {
    end({FamilyEnd::Reason::Point, loop.value, loop.kind});
    reportAhead(std::move(loop));
}

} // namespace switchplane
