// Calls a right-hand side with the variables and time as its arguments, and gathers the rates.
#pragma once

#include "core/import/script/evaluator.h"

namespace switchplane::script {

struct RightHandSide {
    enum class Order { TimeFirst, StateFirst, StateAlone };

    Value function;
    Order order = Order::TimeFirst;
    /// Where it is handed to the solver, or else defined.
    Place place;
    /// Those after time, the state and the delayed states.
    Arguments parameters{};
    /// For `dde23`. There is a delayed state for each.
    TermIds lags{};
    /// If no start gives it, it is the least that fits the function.
    std::optional<std::size_t> dimension{};
};

struct Equations {
    TermIds rates;
    /// As the script has them, whether or not `.eqs` can take them.
    std::vector<std::string> variables;
    Place place;
};

/// Throws `TextError` with the first thing that the rates need and that is not understood.
[[nodiscard]] Equations readRates(Store& store, Evaluator& evaluator, const RightHandSide& side);

} // namespace switchplane::script
