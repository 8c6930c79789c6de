// A derivation in the order and the words of a paper.
#pragma once

#include "core/analysis/formulas/derivation.h"
#include "core/study/common/article.h"

namespace switchplane {

[[nodiscard]] Article articleOf(const Model& model, const Vector& parameters, const Derivation& derivation);

} // namespace switchplane
