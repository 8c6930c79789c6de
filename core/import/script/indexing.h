// Reads and writes the elements and fields of values. Every function here may throw `TextError`.
#pragma once

#include "core/import/script/arrays.h"

namespace switchplane::script {

/// `label` counts from 1 in both languages.
[[nodiscard]] Value freeElement(Store& store, Value whole, const std::string& label);

/// `Unset` if there is none.
[[nodiscard]] Value findField(Store& store, Value whole, Value key);
[[nodiscard]] Value fieldOf(Store& store, Value whole, Value key);
[[nodiscard]] Value matlabElements(Store& store, Value whole, const Values& subscripts);
[[nodiscard]] Value pythonElements(Store& store, Value whole, const Values& subscripts);

/// These return the changed whole. One of Python's objects is changed in place.
Value withField(Store& store, Value whole, Value key, Value part);
Value withMatlabElements(Store& store, Value whole, const Values& subscripts, Value part);
Value withPythonElements(Store& store, Value whole, const Values& subscripts, Value part);

/// For `y(y < 0) = 0`, the array with a switch in each element. Nothing unless `mask` is an array of conditions.
[[nodiscard]] std::optional<Value> withMasked(Store& store, Value whole, Value mask, Value part);

} // namespace switchplane::script
