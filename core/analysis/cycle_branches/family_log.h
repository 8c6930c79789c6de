// Writes down the cycles along a family, its bifurcations and its end.
#pragma once

#include "core/analysis/bifurcations/branches.h"
#include "core/analysis/cycle_branches/slow_changes.h"
#include "core/analysis/cycle_branches/stage_change.h"

namespace switchplane {

struct FamilyStep {
    CyclePoint point;
    Fingerprint fingerprint;
    /// At a bifurcation, or at a change of stages. It then has the stability and the kind of each of its neighbours.
    bool isCritical = false;
    /// So close to a multiplier of 1 that it cannot be told from a closed orbit of a centre.
    bool isNeutral = false;
};

struct HalfFamily {
    /// After the cycle from which it began.
    std::vector<FamilyStep> steps;
    FamilyEnd end;
    std::vector<Bifurcation> bifurcations;
    /// Values near which the multipliers change with no bifurcation located.
    Vector unexplained{};
    /// The share of the range over which the multipliers near the unit circle were lost in noise.
    double blindShare = 0;
    /// The bifurcation of equilibria at which it ends, if any.
    const Bifurcation* endPoint = nullptr;
    /// The cycle of another family on which it ends: that of half the period, or that without a population.
    std::optional<CycleSample> parent{};
};

[[nodiscard]] FamilyStep familyStepOf(const CycleEquations& equations, const CycleSample& sample,
                                      bool isCritical = false);
/// The cycle of no size at a bifurcation of equilibria. It takes its kind from `next`.
[[nodiscard]] FamilyStep birthStepAt(const CycleEquations& equations, const Bifurcation& point, const Cycle& next);

class FamilyLog {
public:
    explicit FamilyLog(const CycleEquations& equations) : equations_(equations) {}

    /// A cycle that a stride has reached, so that it can be compared with those before.
    void addStep(const CycleSample& sample, bool isCritical);
    /// One with other stages than the last, or at a bifurcation.
    void addFresh(const CycleSample& sample, bool isCritical);

    /// `time` picks the state that stands for it.
    void report(Bifurcation::Kind kind, const CycleSample& sample, const CycleCondition& condition, double time = 0);
    /// `richer` is the cycle next to it that has the further stage, if that is known.
    void reportContact(const Contact& contact, const CycleSample* richer);
    /// One that lies just beyond the last cycle, which stands for it.
    void reportAhead(Bifurcation point);
    void markLastCritical() { half.steps.back().isCritical = true; }

    void end(FamilyEnd where);
    void endAt(const Bifurcation& known);
    /// The cycle shrinks to that point.
    void endInBirth(const Bifurcation& known);
    void endInLoop(Bifurcation loop);
    [[nodiscard]] bool hasEnded() const { return hasEnded_; }

    HalfFamily half;

private:
    void add(const CycleSample& sample, bool isCritical);

    const CycleEquations& equations_;
    SlowChanges slowChanges_;
    bool hasEnded_ = false;
};

} // namespace switchplane
