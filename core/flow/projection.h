// Moves a point onto the set where some functions vanish.
#pragma once

#include "core/expr/tape.h"

namespace switchplane {

class Projection {
public:
    Projection() = default;
    /// Only the variables that `scale` covers move, and distance is measured in its units.
    Projection(Graph& graph, const Nodes& functions, Vector scale);

    /// Leaves the point alone and returns false if the set is not within `reach`.
    bool apply(Vector& point, double reach) const;

private:
    /// Replaces the functions' values and gradients by the shortest step that cancels the values.
    void toStep(Vector& values) const;

    std::size_t count_ = 0;
    Vector scale_;
    Tape valuesAndGradients_;
};

} // namespace switchplane
