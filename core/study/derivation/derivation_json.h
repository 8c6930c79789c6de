// A derivation for scripts. Every formula is written out.
#pragma once

#include "core/analysis/formulas/derivation.h"
#include "core/study/common/json.h"

namespace switchplane {

[[nodiscard]] Json derivationJson(const Model& model, const Derivation& derivation);

} // namespace switchplane
