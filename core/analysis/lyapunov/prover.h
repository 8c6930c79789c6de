// Shows with interval arithmetic that a function is not positive on a part of a box, or finds a point where it is.
// Samples can refute the claim, but only bounds can confirm it.
//
// A function that just reaches zero needs some slack. That is a share of the size of its terms at the same point, so
// neither the box nor the units matter. The box is cut into cells, one about each combination of notable coordinates,
// and in each cell the terms are those of the function multiplied out about its centre.
#pragma once

#include "core/expr/graph.h"
#include "core/expr/interval.h"

#include <stop_token>
#include <string_view>

namespace switchplane {

enum class Verdict { Holds, Undecided, Fails };

/// No proof has more slack than this share of the terms.
constexpr double loosestSlack = 1e-6;
/// What a proof reports that needs any: some thousands of roundings.
constexpr double leastSlack = 1e-12;
/// Bounds stop this near to a cell's centre: a share of the coordinate or, if that is zero, of the box.
constexpr double nearestToCentre = 1e-12;
constexpr double nearestToZero = 1e-30;

/// The claim that `function` ≤ 0 wherever all `equalities` vanish and all `margins` are positive.
struct Inequality {
    NodeId function = Graph::zero;
    Nodes margins{};
    Nodes equalities{};
    /// Must be finite too, or nothing is shown.
    NodeId defined = Graph::zero;
    /// One side for each of the graph's inputs.
    Box box{};
    /// Points near which the function may just reach zero, such as equilibria; the most likely first.
    std::vector<Vector> landmarks{};
    /// Positive. The value at a witness is divided by it.
    NodeId divisor = Graph::one;
};

struct Proof {
    Verdict verdict = Verdict::Holds;
    /// If it holds, the slack that was needed; if it fails, the value at the witness.
    double value = 0;
    /// Where it fails.
    Vector point{};
};

/// `budget` is the number of parts of the box that may be examined after a first look at each cell.
[[nodiscard]] Proof prove(Graph graph, Inequality claim, std::size_t budget, const std::stop_token& stop = {});

[[nodiscard]] std::string_view nameOf(Verdict verdict);

} // namespace switchplane
