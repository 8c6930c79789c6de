// Fits a drawing into TeX's memory, which has a fixed size and holds a whole page until it is shipped out.
#pragma once

#include "app/paint/recorder.h"

namespace switchplane {

/// With like lines joined, long ones cut into pieces, and as few points left out as will do.
/// Throws `InputError` with advice if the curves would have to change visibly. Lengths are in points.
[[nodiscard]] Drawing withinTexCapacity(const Drawing& drawing);

} // namespace switchplane
