// One orbit's time series as a figure: plots one above the other, in which each curve carries its name.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

/// The settings with only what `settings.series` needs. Throws `InputError` if there is no such orbit.
[[nodiscard]] Settings settingsForSeries(Settings settings);

/// For a portrait made with those settings. Throws `InputError` for a quantity that means nothing in the model.
[[nodiscard]] Scene seriesScene(const Portrait& portrait);

/// Says from when the orbit of that portrait is not followed switch by switch. Empty if it always is.
[[nodiscard]] std::string chatterWarning(const Portrait& portrait);

} // namespace switchplane
