// Numbers the regions between the switching surfaces as papers do: G₁ lies below every threshold.
#pragma once

#include "core/flow/system/system.h"
#include "core/model/model.h"

namespace switchplane {

/// For each mode, from 1 up. Modes with the same field share a number, and one that exists nowhere comes last. Where
/// the file names a region with a number, that is taken. Empty with no surface, or with too many for one digit.
[[nodiscard]] std::map<Sides, int> regionNumbers(const Model& model, const Vector& parameters, const System& atRest);

} // namespace switchplane
