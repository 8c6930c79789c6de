#include "core/analysis/cycle_branches/family_follower.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/collocation/mesh_cutting.h"
#include "core/analysis/cycle_branches/family_limits.h"
#include "core/analysis/cycle_branches/slow_changes.h"
#include "core/analysis/cycle_branches/slow_places.h"
#include "core/analysis/cycle_branches/smooth_changes.h"
#include "core/analysis/cycle_branches/stage_change.h"
#include "core/expr/words.h"

#include <numbers>
#include <utility>

namespace switchplane {
namespace {

using EndReason = FamilyEnd::Reason;

// Drifts of the parameter with the period, on the way to a homoclinic loop.
/// From here on the mesh is fine, or its error would hide what drift is left.
constexpr double nearLoopDrift = 3e-3;
/// This cycle stands in for the loop in two parameters.
constexpr double standInDrift = 1e-4;
/// The loop can be vouched for, if the family goes no further.
constexpr double roughDrift = 1e-5;
/// The loop is located, to a tenth of this. The step before must be close too, since a family that winds has no drift
/// at each turn.
constexpr double exactDrift = 3e-7;

class FamilyFollower {
public:
    FamilyFollower(CycleSolver& solver, const CycleSample& start, const FamilySurroundings& surroundings)
        : solver_(solver), equations_(solver.equations), surroundings_(surroundings), first_(start.fingerprint),
          current_(start) {}

    HalfFamily run() {
        // Far more than a family that winds into a homoclinic orbit takes.
        constexpr std::size_t mostSteps = 2000;
        while (!hasEnded_) {
            const double tolerance =
                std::abs(driftWithPeriod(current_)) < nearLoopDrift ? fineMeshTolerance : stepMeshTolerance;
            std::optional<CycleStride> stride =
                result_.steps.size() < mostSteps
                    ? CycleStride::from(solver_, current_, pace_, surroundings_.parameterStep, tolerance)
                    : std::nullopt;
            if (stride)
                take(std::move(*stride));
            else
                giveUp();
        }
        return std::move(result_);
    }

private:
    void take(CycleStride stride) {
        if (const std::optional<MeshedCycle> once = singleTurnWithin(stride)) {
            // From afar, the stride might hold another bifurcation too, or have fallen onto the parent by mistake.
            const std::optional<CycleEvent> doubling =
                halvesAreClosing(current_) ? doublingNear(solver_, *once) : std::nullopt;
            return doubling ? endOnParent(*doubling, doubled(doubling->sample.cycle)) : shorten(stride);
        }
        const std::optional<std::size_t> contact = cutAtContact(stride);
        const bool leavesRange = !Interval{0, 1}.contains(stride.end().cycle.parameterShare());
        const bool isUsable = leavesRange ? cutAtEdge(stride) : contact || areAllClear(stride.end().clearances);
        if (!isUsable)
            return shorten(stride);
        if (const std::optional<CycleEvent> event = smoothChangeWithin(solver_, current_, stride)) {
            report(event->kind, event->sample, event->condition, 0);
            record(event->sample, true);
        }
        const CycleSample previous = std::exchange(current_, stride.end());
        record(current_, contact && !leavesRange);
        noteSlowChanges();
        if (leavesRange)
            end(EndReason::Range);
        else if (contact)
            pass({current_, *contact});
        else
            lookAhead(previous, stride.length());
    }

    void noteSlowChanges() {
        const SlowChanges::Finding finding = slowChanges_.watch(current_, result_.steps.size() - 1);
        if (finding.isUnexplained)
            result_.unexplained.push_back(current_.cycle.parameter());
        if (!finding.fold)
            return;
        FamilyStep& step = result_.steps[*finding.fold];
        step.isCritical = true;
        Bifurcation& fold = result_.bifurcations.emplace_back(
            Bifurcation{Bifurcation::Kind::CycleFold, step.point.value, step.point.cycle.turn.endState});
        fold.cycle = std::make_shared<Cycle>(step.point.cycle);
    }

    /// For a stride that has passed something which could not be located from so far.
    void shorten(const CycleStride& stride) {
        constexpr int mostTries = 24;
        pace_ = {stride.length() / 3};
        if (++shortenings_ > mostTries)
            giveUp();
    }

    /// Returns the index of the clearance that fails first, if one does.
    std::optional<std::size_t> cutAtContact(CycleStride& stride) {
        std::optional<CycleStride::Crossing> first;
        CycleCondition condition{CycleCondition::Kind::Clearance};
        for (std::size_t k = 0; k < current_.clearances.size(); ++k) {
            const auto room = [&](const SolvedCycle& solved) {
                return clearancesOf(equations_, solved.cycle)[k].value + clearanceSlack;
            };
            const double atEnd = stride.end().clearances[k].value + clearanceSlack;
            std::optional<CycleStride::Crossing> crossing =
                atEnd < 0 ? stride.locate(room, current_.clearances[k].value + clearanceSlack, atEnd) : std::nullopt;
            if (crossing && (!first || crossing->position < first->position)) {
                first = std::move(crossing);
                condition.index = k;
            }
        }
        std::optional<SolvedCycle> critical = first ? pinDown(solver_, condition, first->solved) : std::nullopt;
        if (!first || !critical)
            return std::nullopt;
        stride.cutAt(first->position, solver_.sampleOf(std::move(*critical)));
        return condition.index;
    }

    bool cutAtEdge(CycleStride& stride) {
        const double from = current_.cycle.parameterShare();
        const double to = stride.end().cycle.parameterShare();
        const double edge = to < 0 ? 0 : 1;
        const double position = stride.length() * (edge - from) / (to - from);
        MeshedCycle guess = stride.guessAt(position);
        guess = guess.moved(parameterDirection(guess), edge - guess.parameterShare());
        const Vector outward = to < 0 ? opposite(parameterDirection(guess)) : parameterDirection(guess);
        std::optional<CycleSample> last = solver_.sampleNear(guess, outward);
        if (last)
            stride.cutAt(position, std::move(*last));
        return last.has_value();
    }

    void pass(const Contact& contact) {
        std::optional<CycleSample> beyond = cycleBeyond(solver_, contact);
        const std::optional<Bifurcation::Kind> kind = kindOfContact(equations_, contact);
        if (beyond) {
            reportContact(contact, *beyond);
            return goOnFrom(std::move(*beyond), false);
        }
        if (conditionOf(equations_, contact.sample.cycle, contact.clearance()).kind == Condition::Kind::Domain)
            return end(EndReason::Domain);
        if (const Bifurcation* const point = pointOnCycle(equations_, current_, surroundings_.known))
            return endAt(*point);
        reportContact(contact, contact.sample);
        // At these the cycle may well be destroyed. After the others one should go on.
        if (kind == Bifurcation::Kind::Corner || kind == Bifurcation::Kind::TwoFold)
            return end(EndReason::Point, *kind);
        end(EndReason::Lost);
    }

    void goOnFrom(CycleSample sample, bool isCritical) {
        current_ = std::move(sample);
        record(current_, isCritical);
        pace_ = {};
        shortenings_ = 0;
        slowChanges_.forget();
        standIn_.reset();
    }

    void lookAhead(const CycleSample& previous, double length) {
        if (isAtEdge(1e-6))
            return end(EndReason::Range);
        if (const Bifurcation* const birth = birthAhead(current_, surroundings_.known)) {
            result_.steps.push_back(birthStepAt(equations_, *birth, result_.steps.back().point.cycle));
            return endAt(*birth);
        }
        if (!cycleSizes.contains(current_.outline.size))
            return end(current_.outline.size > cycleSizes.hi ? EndReason::Unbounded : EndReason::Lost);
        if (retraces(previous))
            return end(EndReason::Closed);
        if (const std::optional<CycleEvent> extinction = extinctionAhead(solver_, current_))
            return endOnParent(*extinction, extinction->sample.cycle);
        if (!endsInLoop(std::abs(driftWithPeriod(previous)) < standInDrift &&
                        std::abs(driftWithPeriod(current_)) < exactDrift))
            dropStages(vanishingStages(current_, length));
    }

    [[nodiscard]] bool isAtEdge(double reach) const {
        const double share = current_.cycle.parameterShare();
        return std::min(share, 1 - share) < reach && (share - 0.5) * current_.rise() > 0;
    }

    /// Whether the family has come back to its first cycle, or has run along another for some way.
    bool retraces(const CycleSample& previous) {
        constexpr double someWay = 5 * largestStray;
        const Vector units(first_.size(), 1);
        const bool returns = hasLeftStart_ && liesOnChord(first_, previous.fingerprint, current_.fingerprint);
        hasLeftStart_ = hasLeftStart_ || scaledDistance(first_, previous.fingerprint, units) > someWay;
        const bool isKnown = surroundings_.tracks.passThrough(current_.fingerprint);
        sharedWay_ = isKnown ? sharedWay_ + scaledDistance(previous.fingerprint, current_.fingerprint, units) : 0;
        sharedSteps_ = isKnown ? sharedSteps_ + 1 : 0;
        return returns || (sharedSteps_ > 2 && sharedWay_ > someWay);
    }

    bool endsInLoop(bool hasSettled) {
        if (const Bifurcation* const fold = foldAhead(equations_, current_, surroundings_.known)) {
            endInLoop({Bifurcation::Kind::Homoclinic, fold->value, fold->state, 0, 0, phrase("at a saddle-node")});
            return true;
        }
        if (!standIn_ && std::abs(driftWithPeriod(current_)) < standInDrift) {
            const double speed = slowPlacesOf(equations_, current_.cycle).front().speed;
            standIn_ = std::make_shared<CriticalCycle>(
                CriticalCycle{current_.cycle, {CycleCondition::Kind::Slowness, 0, speed}});
        }
        if (!hasSettled)
            return false;
        if (const Bifurcation* const point = pointOnCycle(equations_, current_, surroundings_.known);
            point != nullptr && point->kind == Bifurcation::Kind::Boundary) {
            endAt(*point);
        } else if (std::optional<Bifurcation> loop = loopNear(equations_, current_)) {
            loop->critical = standIn_;
            endInLoop(std::move(*loop));
        }
        return hasEnded_;
    }

    void endInLoop(Bifurcation loop) {
        loop.cycle = std::make_shared<Cycle>(result_.steps.back().point.cycle);
        result_.end = {EndReason::Point, loop.value, loop.kind};
        result_.bifurcations.push_back(std::move(loop));
        hasEnded_ = true;
    }

    void dropStages(const std::vector<std::size_t>& stages) {
        if (stages.empty())
            return;
        if (cutsCorner(current_.cycle, stages.front()))
            return turnCorners(stages);
        if (std::optional<Contact> contact = contactWithout(solver_, current_, stages)) {
            reportContact(*contact, current_);
            goOnFrom(std::move(contact->sample), true);
        }
    }

    /// The parameter is linear in the stage's duration, so the corner itself is one unit of its logarithm ahead.
    void turnCorners(const std::vector<std::size_t>& stages) {
        // As a share of the period. The error of the value is about its square.
        constexpr double briefEnough = 2e-4;
        const MeshedCycle& cycle = current_.cycle;
        const Interval times = cycle.timesOf(stages.front());
        if (times.width() > briefEnough * cycle.period())
            return;
        const double ahead = -current_.rise() / current_.tangent[cycle.firstDuration() + stages.front()];
        const bool isSwitch =
            result_.steps.back().point.cycle.kind != Cycle::Kind::Smooth && !passesKink(stages.front());
        if (isSwitch) {
            result_.bifurcations.push_back({Bifurcation::Kind::Corner,
                                            cycle.chart().ranges.front().at(cycle.parameterShare() + ahead),
                                            cycle.stateAt(times.middle())});
            result_.bifurcations.back().cycle = std::make_shared<Cycle>(result_.steps.back().point.cycle);
        }
        result_.steps.back().isCritical = true;
        if (std::optional<CycleSample> beyond = aroundCorners(solver_, current_, stages))
            goOnFrom(std::move(*beyond), false);
        else
            end(isSwitch ? EndReason::Point : EndReason::Lost, Bifurcation::Kind::Corner);
    }

    [[nodiscard]] bool passesKink(std::size_t stage) const {
        const MeshedCycle& cycle = current_.cycle;
        for (std::size_t k = 0; k < equations_.surfaceCount(); ++k) {
            if (equations_.isKink(k) &&
                cycle.stages()[cycle.previousStage(stage)].sides[k] != cycle.stages()[cycle.nextStage(stage)].sides[k])
                return true;
        }
        return false;
    }

    /// There is no next step, which may yet have a reason.
    void giveUp() {
        // The edge of a range is often a degenerate case, such as a rate of zero.
        constexpr double nearEdge = 3e-3;
        if (isAtEdge(nearEdge))
            return end(EndReason::Range);
        if (!result_.steps.empty() && endsInLoop(std::abs(driftWithPeriod(current_)) < roughDrift))
            return;
        if (const Bifurcation* const point = pointOnCycle(equations_, current_, surroundings_.known))
            return endAt(*point);
        end(EndReason::Lost);
    }

    void endOnParent(const CycleEvent& event, const MeshedCycle& last) {
        report(event.kind, event.sample, event.condition, 0);
        CycleSample sample = solver_.sampleOf({last, {parameterDirection(last)}});
        goOnFrom(std::move(sample), true);
        result_.parent = event.sample;
        end(EndReason::Point, event.kind);
    }

    void endAt(const Bifurcation& point) {
        result_.end = {EndReason::Point, point.value, point.kind};
        result_.endPoint = &point;
        hasEnded_ = true;
    }

    void end(EndReason reason, Bifurcation::Kind kind = {}) {
        const Interval range = current_.cycle.chart().ranges.front();
        const double value = reason == EndReason::Range ? (current_.cycle.parameterShare() < 0.5 ? range.lo : range.hi)
                                                        : current_.cycle.parameter();
        result_.end = {reason, value, kind};
        hasEnded_ = true;
    }

    void record(const CycleSample& sample, bool isCritical) {
        FamilyStep step = familyStepOf(equations_, sample, isCritical);
        if (!result_.steps.empty()) {
            const FamilyStep& last = result_.steps.back();
            // Multipliers that are noise are no reason to change the verdict.
            step.point.cycle.stable =
                sample.multipliers.isLeadingSure() ? step.point.cycle.stable : last.point.cycle.stable;
            result_.blindShare +=
                sample.multipliers.areSure() ? 0 : std::abs(step.fingerprint.front() - last.fingerprint.front());
        }
        result_.steps.push_back(std::move(step));
        if (isCritical)
            slowChanges_.forget();
    }

    /// `richer` is the cycle next to it that has the further stage.
    void reportContact(const Contact& contact, const CycleSample& richer) {
        const std::optional<Bifurcation::Kind> kind = kindOfContact(equations_, contact);
        if (!kind)
            return;
        report(*kind, contact.sample, {CycleCondition::Kind::Clearance, contact.index}, contact.clearance().time);
        const auto slidingStages = [](const CycleSample& sample) {
            return std::ranges::count_if(sample.cycle.stages(),
                                         [](const Stage& stage) { return boundCount(stage.sides) > 0; });
        };
        if (kind == Bifurcation::Kind::Grazing && &richer != &contact.sample)
            result_.bifurcations.back().detail = slidingStages(richer) > slidingStages(contact.sample)
                                                     ? phrase("into sliding")
                                                     : phrase("into crossing");
    }

    void report(Bifurcation::Kind kind, const CycleSample& sample, const CycleCondition& condition, double time) {
        Bifurcation point{kind, sample.cycle.parameter(), sample.cycle.stateAt(time)};
        point.cycle = std::make_shared<Cycle>(familyStepOf(equations_, sample).point.cycle);
        point.critical = std::make_shared<CriticalCycle>(CriticalCycle{sample.cycle, condition});
        result_.bifurcations.push_back(std::move(point));
    }

    CycleSolver& solver_;
    const CycleEquations& equations_;
    const FamilySurroundings& surroundings_;
    Fingerprint first_;
    CycleSample current_;
    CyclePace pace_;
    int shortenings_ = 0;
    bool hasLeftStart_ = false;
    /// For how long the family has run along another.
    double sharedWay_ = 0;
    int sharedSteps_ = 0;
    std::shared_ptr<const CriticalCycle> standIn_;
    SlowChanges slowChanges_;
    bool hasEnded_ = false;
    HalfFamily result_;
};

} // namespace

HalfFamily followFamily(CycleSolver& solver, const CycleSample& start, const FamilySurroundings& surroundings) {
    return FamilyFollower(solver, start, surroundings).run();
}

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

} // namespace switchplane
