// Holds time or a variable still as a parameter, and lets it go again, by editing the model's text.
#pragma once

#include "core/model/model.h"

namespace switchplane {

/// Appends the `freeze` statement, which replaces any other for that name. A range of no width is left out.
/// Reading the result tells whether the name can be frozen. Throws `TextError` if the text's grammar is wrong.
[[nodiscard]] std::string withFrozen(const std::string& text, const std::string& name, double value, Interval range);

/// Removes the `freeze` statement, and the values that presets give to that name. Throws as `withFrozen` does.
[[nodiscard]] std::string withThawed(const std::string& text, const std::string& name);

/// While it has, all of the file's claims are outdated.
[[nodiscard]] bool hasFrozen(const Model& model);

} // namespace switchplane
