// Builds arrays and works on them as wholes. Every function here may throw `TextError`.
#pragma once

#include "core/import/script/scalars.h"

namespace switchplane::script {

/// The array, if arithmetic can work on it. Null for a number.
[[nodiscard]] const Array* writtenOut(Store& store, Value value);
/// What a loop runs over. In MATLAB, a number is an array of one.
[[nodiscard]] Values itemsOf(Store& store, Value value);
/// The numbers in an array of any shape.
[[nodiscard]] Values flattened(Store& store, Value value);
[[nodiscard]] Value itemAt(Store& store, const Array& array, std::size_t position);
/// Exactly `count` items.
[[nodiscard]] Values unpacked(Store& store, Value value, std::size_t count);
/// 0 for a number, 1 for a vector, 2 for one of Python's matrices.
[[nodiscard]] std::size_t rankOf(Store& store, Value value);
/// In MATLAB, an array of one number is that number.
[[nodiscard]] Value simplest(Store& store, Array array);
[[nodiscard]] Value progression(Store& store, double first, double step, double count);

/// Applies `rule` with the language's broadcasting.
[[nodiscard]] Value elementwise(Store& store, const Values& operands,
                                const std::function<TermId(const TermIds&)>& rule);

/// Refuses, and notes by how much a longer state might have helped.
[[noreturn]] void refuseSizes(Store& store, std::size_t size, std::size_t needed, bool followsState);

} // namespace switchplane::script
