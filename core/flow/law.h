// One motion compiled: its vector field, and the guards that end it.
#pragma once

#include "core/flow/filippov.h"
#include "core/flow/projection.h"

#include <mutex>

namespace switchplane {

struct Guard {
    Condition condition;
    Tape margin;
    /// The margin's rate of change along the field.
    Tape rate;
    /// The margin and its rate of change; the inputs are a point followed by any velocity.
    Tape marginAndSlope;
};

/// Safe to share between threads.
class Law {
public:
    Law(Equations equations, Sides onSides, bool backward, const Vector& scale);

    /// The guard's Lie derivative of this order; order 0 is the margin itself.
    [[nodiscard]] const Tape& lieDerivative(std::size_t guard, int order) const;
    /// The exact Jacobian of `field`, row by row.
    [[nodiscard]] const Tape& jacobian() const;

    Sides sides;
    Tape field;
    Tape controls;
    Tape weightError;
    Tape constraints;
    Projection ontoConstraints;
    std::vector<Guard> guards;
    Tape allMargins;
    /// Variables whose rate is a multiple of themselves, like a population. They keep their digits however small.
    std::vector<bool> proportional;

private:
    Nodes rates_;
    // What few orbits need is compiled on first use.
    mutable std::mutex mutex_;
    mutable Graph graph_;
    mutable std::map<std::pair<std::size_t, int>, Tape> higherDerivatives_;
    mutable Tape jacobian_;
};

} // namespace switchplane
