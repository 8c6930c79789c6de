// Finds the right-hand side among a script's functions when no solver call points to it.
#pragma once

#include "core/import/script/rates.h"

namespace switchplane::script {

/// Each function that has been defined so far, in the order of the text. A method is bound to an object of its class.
[[nodiscard]] Values definedFunctions(Store& store, Evaluator& evaluator);

/// Whether its first two parameters are time and a state, in either order, and it has a result.
[[nodiscard]] bool takesTimeAndState(Store& store, Value function);

/// Leaves a remark wherever it had to choose. Throws `TextError` if no function fits.
[[nodiscard]] RightHandSide likeliestRightHandSide(Store& store, Evaluator& evaluator);

} // namespace switchplane::script
