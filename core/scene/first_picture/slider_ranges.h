// Ranges for the sliders of parameters that have none, from the part that each plays in the equations.
#pragma once

#include "core/model/model.h"

namespace switchplane {

/// One for each parameter, which holds its value. `view` has a side for each variable and then for time.
[[nodiscard]] Box sliderRanges(const Model& model, const Vector& values, const Box& view);

} // namespace switchplane
