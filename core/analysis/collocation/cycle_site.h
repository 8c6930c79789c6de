// Evaluates the equations at one place on a cycle, with delayed values from the cycle itself.
#pragma once

#include "core/analysis/collocation/cycle_equations.h"
#include "core/analysis/collocation/meshed_cycle.h"
#include "core/numeric/linear.h"

namespace switchplane {

struct Linearised {
    Vector values;
    /// By the coordinates of the state and of each delayed state, by the parameters' shares, and then by each earlier
    /// time. What the state and the parameters do by way of a delay is counted with them.
    Matrix slopes{0, 0};
};

/// It keeps its buffers from place to place, so a result lasts only until the next is asked for.
class CycleSite {
public:
    struct Earlier {
        /// Negative if it lies in an earlier turn.
        double time = 0;
        MeshPlace place;
    };

    CycleSite(const CycleEquations& equations, const MeshedCycle& cycle);

    void moveTo(MeshPlace place) { moveTo(place, valueWeights(place.share)); }
    /// The same, if the weights of that share are at hand.
    void moveTo(MeshPlace place, const NodeWeights& weights);

    [[nodiscard]] const Vector& inputs() const { return inputs_; }
    [[nodiscard]] const std::vector<Earlier>& lags() const { return lags_; }
    [[nodiscard]] const Motion& motionOf(std::size_t stage) const { return *motions_[stage]; }
    /// The guard that ends a stage; null if there is only one stage.
    [[nodiscard]] const MotionGuard* exitOf(std::size_t stage) const;

    /// The rates of the coordinates.
    [[nodiscard]] Vector velocity(const Motion& motion) const;
    const Linearised& linearised(const Motion& motion);
    const Linearised& linearised(const Differentiated& functions);
    /// Of a single function, if the coordinates move with this velocity.
    [[nodiscard]] double rateOf(const Linearised& function, const Vector& velocity) const;

private:
    void evaluate(const Differentiated& functions, Linearised& result);
    void lookBack(double now);

    const CycleEquations& equations_;
    const MeshedCycle& cycle_;
    std::vector<const Motion*> motions_;
    Vector inputs_;
    /// For each input, its change for a unit of its coordinate.
    Vector stretches_;
    std::vector<Earlier> lags_;
    Vector outputs_;
    Linearised delays_;
    Linearised result_;
};

} // namespace switchplane
