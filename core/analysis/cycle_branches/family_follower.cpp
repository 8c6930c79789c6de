#include "core/analysis/cycle_branches/family_follower.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/collocation/mesh_cutting.h"
#include "core/analysis/cycle_branches/family_limits.h"
#include "core/analysis/cycle_branches/smooth_changes.h"
#include "core/expr/words.h"

#include <utility>

namespace switchplane {
namespace {

using EndReason = FamilyEnd::Reason;

// Drifts of the parameter with the period, on the way to a homoclinic loop.
/// From here on the mesh is fine, or its error would hide what drift is left.
constexpr double nearLoopDrift = 3e-3;
/// The loop can be vouched for, if the family goes no further.
constexpr double roughDrift = 1e-5;
/// The loop is located, to a tenth of this. The step before must be close too, since a family that winds has no drift
/// at each turn.
constexpr double exactDrift = 3e-7;

class FamilyFollower {
public:
    FamilyFollower(CycleSolver& solver, const CycleSample& start, const FamilySurroundings& surroundings)
        : solver_(solver), equations_(solver.equations), surroundings_(surroundings), first_(start.fingerprint),
          current_(start), log_(equations_) {}

    HalfFamily run() {
        // Far more than a family that winds into a homoclinic orbit takes.
        constexpr std::size_t mostSteps = 2000;
        while (!log_.hasEnded()) {
            const double tolerance =
                std::abs(driftWithPeriod(current_)) < nearLoopDrift ? fineMeshTolerance : stepMeshTolerance;
            std::optional<CycleStride> stride =
                log_.half.steps.size() < mostSteps
                    ? CycleStride::from(solver_, current_, pace_, surroundings_.parameterStep, tolerance)
                    : std::nullopt;
            if (stride)
                take(std::move(*stride));
            else
                giveUp();
        }
        return std::move(log_.half);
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
        // Beyond the plane, what seems to happen that close to a loop is mostly the error of the mesh.
        const bool isBlurred = !equations_.isPlanar() && std::abs(driftWithPeriod(stride.end())) < loopDrift &&
                               !(current_.multipliers.areSure() && stride.end().multipliers.areSure());
        if (const std::optional<CycleEvent> event =
                isBlurred ? std::nullopt : smoothChangeWithin(solver_, current_, stride)) {
            log_.report(event->kind, event->sample, event->condition);
            log_.addFresh(event->sample, true);
        }
        const CycleSample previous = std::exchange(current_, stride.end());
        if (isBlurred && !contact)
            log_.addFresh(current_, false);
        else
            log_.addStep(current_, contact && !leavesRange);
        if (leavesRange)
            end(EndReason::Range);
        else if (contact)
            pass({current_, *contact});
        else
            lookAhead(previous, stride.length());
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
            log_.reportContact(contact, &*beyond);
            return goOnFrom(std::move(*beyond), false);
        }
        if (conditionOf(equations_, contact.sample.cycle, contact.clearance()).kind == Condition::Kind::Domain)
            return end(EndReason::Domain);
        if (const Bifurcation* const point = pointOnCycle(equations_, current_, surroundings_.known))
            return log_.endAt(*point);
        log_.reportContact(contact, nullptr);
        // At these the cycle may well be destroyed. After the others one should go on.
        if (kind == Bifurcation::Kind::Corner || kind == Bifurcation::Kind::TwoFold)
            return end(EndReason::Point, *kind);
        end(EndReason::Lost);
    }

    void goOnFrom(CycleSample sample, bool isCritical) {
        current_ = std::move(sample);
        log_.addFresh(current_, isCritical);
        pace_ = {};
        shortenings_ = 0;
        standIn_.reset();
    }

    void lookAhead(const CycleSample& previous, double length) {
        // As a share of the range. Closer to a degenerate edge the steps would only creep.
        constexpr double onEdge = 1e-6;
        if (isAtEdge(onEdge))
            return end(EndReason::Range);
        if (const Bifurcation* const birth = birthAhead(current_, surroundings_.known))
            return log_.endInBirth(*birth);
        if (!cycleSizes.contains(current_.outline.size))
            return end(current_.outline.size > cycleSizes.hi ? EndReason::Unbounded : EndReason::Lost);
        if (retraces(previous))
            return end(EndReason::Closed);
        if (const std::optional<CycleEvent> extinction = extinctionAhead(solver_, current_))
            return endOnParent(*extinction, extinction->sample.cycle);
        if (!endsInLoop(std::abs(driftWithPeriod(previous)) < loopDrift &&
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

    bool endsInLoop(bool hasSettled, bool isLast = false) {
        if (const Bifurcation* const fold = foldAhead(equations_, current_, surroundings_.known)) {
            log_.endInLoop({Bifurcation::Kind::Homoclinic, fold->value, fold->state, 0, 0, phrase("at a saddle-node")});
            return true;
        }
        if (std::abs(driftWithPeriod(current_)) > nearLoopDrift)
            standIn_.reset();
        else if (std::abs(driftWithPeriod(current_)) < loopDrift &&
                 !(standIn_ && haveOneShape(equations_, current_.cycle, *standIn_)))
            standIn_ = current_.cycle;
        if (!hasSettled || !standIn_ || standIn_->period() >= current_.cycle.period())
            return false;
        if (const Bifurcation* const point = pointOnCycle(equations_, current_, surroundings_.known);
            point != nullptr && point->kind == Bifurcation::Kind::Boundary) {
            log_.endAt(*point);
        } else if (std::optional<Bifurcation> loop = loopNear(equations_, current_.cycle, *standIn_, isLast)) {
            log_.endInLoop(std::move(*loop));
        }
        return log_.hasEnded();
    }

    void dropStages(const std::vector<std::size_t>& stages) {
        if (stages.empty())
            return;
        if (cutsCorner(current_.cycle, stages.front()))
            return turnCorners(stages);
        if (std::optional<Contact> contact = contactWithout(solver_, current_, stages)) {
            log_.reportContact(*contact, &current_);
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
        const bool isSwitch = !cutsKink(equations_, cycle, stages.front());
        if (isSwitch)
            log_.reportAhead({Bifurcation::Kind::Corner,
                              cycle.chart().ranges.front().at(cycle.parameterShare() + ahead),
                              cycle.stateAt(times.middle())});
        log_.markLastCritical();
        if (std::optional<CycleSample> beyond = aroundCorners(solver_, current_, stages))
            goOnFrom(std::move(*beyond), false);
        else
            end(isSwitch ? EndReason::Point : EndReason::Lost, Bifurcation::Kind::Corner);
    }

    /// There is no next step, which may yet have a reason.
    void giveUp() {
        // The edge of a range is often a degenerate case, such as a rate of zero.
        constexpr double nearEdge = 3e-3;
        if (isAtEdge(nearEdge))
            return end(EndReason::Range);
        if (!log_.half.steps.empty() && endsInLoop(std::abs(driftWithPeriod(current_)) < roughDrift, true))
            return;
        if (const Bifurcation* const point = pointOnCycle(equations_, current_, surroundings_.known))
            return log_.endAt(*point);
        end(EndReason::Lost);
    }

    void endOnParent(const CycleEvent& event, const MeshedCycle& last) {
        log_.report(event.kind, event.sample, event.condition);
        CycleSample sample = solver_.sampleOf({last, {parameterDirection(last)}});
        goOnFrom(std::move(sample), true);
        log_.half.parent = event.sample;
        end(EndReason::Point, event.kind);
    }

    void end(EndReason reason, Bifurcation::Kind kind = {}) {
        const Interval range = current_.cycle.chart().ranges.front();
        const double value = reason == EndReason::Range ? (current_.cycle.parameterShare() < 0.5 ? range.lo : range.hi)
                                                        : current_.cycle.parameter();
        log_.end({reason, value, kind});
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
    std::optional<MeshedCycle> standIn_;
    FamilyLog log_;
};

} // namespace

HalfFamily followFamily(CycleSolver& solver, const CycleSample& start, const FamilySurroundings& surroundings) {
    return FamilyFollower(solver, start, surroundings).run();
}

} // namespace switchplane
