// Shows with interval arithmetic that a function stays below a tolerance on a part of a box, or finds a point where it
// does not. Samples can refute the claim, but only bounds can confirm it.
#pragma once

#include "core/expr/graph.h"
#include "core/numeric/interval.h"

#include <stop_token>
#include <string_view>

namespace switchplane {

enum class Verdict { Holds, Undecided, Fails };

/// The claim that `function` ≤ `tolerance` wherever all `equalities` vanish and no margin is negative.
struct Inequality {
    NodeId function;
    Nodes margins;
    Nodes equalities;
    /// Must be finite too, or nothing is shown.
    NodeId defined;
    /// One side for each of the graph's inputs.
    Box box;
    double tolerance;
};

struct Proof {
    Verdict verdict = Verdict::Holds;
    /// If it holds, an upper bound; if it fails, the value at the witness.
    double value = -HUGE_VAL;
    /// Where it fails, or where it could not be settled.
    Vector point{};
};

/// `budget` is the number of parts of the box that may be examined.
[[nodiscard]] Proof prove(Graph& graph, const Inequality& claim, std::size_t budget, const std::stop_token& stop = {});

[[nodiscard]] std::string_view nameOf(Verdict verdict);

} // namespace switchplane
