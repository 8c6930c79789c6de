// Guesses what was meant by a name that a model does not define.
#pragma once

#include "core/expr/error.h"

namespace switchplane {

/// The error for the name: it may be known names run together, like `betaSI`, or one of them misspelt.
[[nodiscard]] UnknownName unknownName(const std::string& name, Place place, bool isCalled,
                                      const std::vector<std::string>& known);

} // namespace switchplane
