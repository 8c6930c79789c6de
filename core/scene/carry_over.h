// Keeps what the user has set up when the equations are edited or another preset is chosen.
#pragma once

#include "core/scene/settings.h"

namespace switchplane {

/// A model and the settings that it opens with. Those take a search to find, so a caller finds them once.
struct Opening {
    /// Falls back on the file's own values if the model has no such preset.
    Opening(ModelPtr opened, const std::string& preset);

    ModelPtr model;
    Settings settings;
};

/// Whatever the edit changed follows the new text; the rest stays as in `settings`. The user's own orbits stay while
/// any variable does.
[[nodiscard]] Settings carriedOver(const Opening& original, const Settings& settings, const Opening& edited);

/// Gives `result` the view, axes, orbits and slider ranges of `settings`, as far as the edited model has variables of
/// the same names.
void keepFrame(const Model& original, const Settings& settings, const Model& edited, Settings& result);

/// The chosen preset's values, view and orbits, with the user's own orbits, layers, axes and style.
[[nodiscard]] Settings withPreset(const Opening& present, const Settings& settings, const Opening& chosen);

} // namespace switchplane
