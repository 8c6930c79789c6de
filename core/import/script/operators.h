// The operators of both languages, on values of every kind. Every function here may throw `TextError`.
#pragma once

#include "core/import/script/store.h"

namespace switchplane::script {

[[nodiscard]] Value unaryResult(Store& store, const std::string& sign, Value operand);
/// Not for `and`, `or`, `&&` and `||`, which may leave their right side unread.
[[nodiscard]] Value binaryResult(Store& store, const std::string& sign, Value left, Value right);

/// `then` where `test` holds, and `otherwise` elsewhere. A missing one leaves a gap, with `complaint` unless it has its
/// own.
[[nodiscard]] Value merged(Store& store, Value test, Value then, Value otherwise, const TextError& complaint);
/// `before`, with `unknown` in place of each part that differs in `after`.
[[nodiscard]] Value blotted(Store& store, Value before, Value after, Value unknown);

} // namespace switchplane::script
