// Finds every zero of a square system in a box. Interval arithmetic rules out parts of the box, and Krawczyk's test
// shows that a part holds exactly one zero. What stays undecided down to a tiny size is left to Newton's method.
#pragma once

#include "core/expr/graph.h"
#include "core/numeric/interval.h"

#include <stop_token>

namespace switchplane {

struct ZeroSearch {
    /// One side for each unknown. Its edges count as inside.
    Box box;
    /// The number of parts that may be examined.
    std::size_t budget = 0;
    std::stop_token stop{};
};

struct Zeros {
    std::vector<Vector> points;
    /// Curves of zeros, each as points from end to end.
    std::vector<std::vector<Vector>> continua;
    /// False if the budget ran out, so that zeros may be missing.
    bool complete = true;
};

/// Only zeros at which none of `margins` is negative are found.
[[nodiscard]] Zeros findZeros(Graph& graph, const Nodes& functions, const Nodes& margins, const ZeroSearch& search);

} // namespace switchplane
