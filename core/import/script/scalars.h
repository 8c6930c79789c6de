// Single numbers and conditions. Every function here throws `TextError` for what is neither.
#pragma once

#include "core/import/script/store.h"

namespace switchplane::script {

/// An array of one element counts as that element.
[[nodiscard]] TermId scalar(Store& store, Value value);
/// For a value that decides the form of the equations. The parameters in it lose their sliders.
[[nodiscard]] double constant(Store& store, Value value);
[[nodiscard]] long long wholeNumber(Store& store, Value value);

/// Whether the value counts as true. In the set-up, the parameters' values decide that.
[[nodiscard]] TermId condition(Store& store, Value value);
[[nodiscard]] TermId equality(Store& store, TermId a, TermId b);
/// `sign` is `<`, `<=`, `>` or `>=`.
[[nodiscard]] TermId comparison(Store& store, const std::string& sign, TermId a, TermId b);

} // namespace switchplane::script
