// Writes a set of parameter values into a model's text, as a preset.
#pragma once

#include "core/model/model.h"

namespace switchplane {

struct PresetEdit {
    std::string text;
    /// What `--preset` takes.
    std::string name;
};

/// The preset that has these words as its caption or its name; null if there is none.
[[nodiscard]] const Preset* presetCalled(const Model& model, const std::string& words);

/// The model's text with a preset of all these values, in place of any that is so called. A new one is named after
/// the words, and shares the view, starts and time span that are given for `parent`.
[[nodiscard]] PresetEdit withPresetSaved(const Model& model, const std::string& words, const Vector& values,
                                         const std::string& parent = "");

} // namespace switchplane
