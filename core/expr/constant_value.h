// The value of an expression that has no variable or parameter in it, such as 1/3 or 2*pi.
#pragma once

#include "core/expr/parser.h"

namespace switchplane {

/// NaN if any part of it is not finite. Throws `InputError` for an unknown name, and for a condition.
[[nodiscard]] double valueOfConstant(const Syntax& syntax);

} // namespace switchplane
