// Chooses from the cone of weights as a paper would: as few terms as will do, weights that cancel what can be
// cancelled, and short numbers for any that are still free.
#pragma once

#include "core/analysis/lyapunov_search/repertoire.h"
#include "core/analysis/lyapunov_search/weight_conditions.h"

#include <stop_token>

namespace switchplane {

/// A weight for each summand of the repertoire, not scaled, and exact to rounding. The first that confines a variable
/// is
/// 1. Nothing if no weights of the selection meet the conditions.
[[nodiscard]] std::optional<Vector> chooseWeights(const SearchSetting& setting, const std::vector<Summand>& summands,
                                                  const WeightConditions& conditions, const Selection& selection,
                                                  const std::stop_token& stop);

} // namespace switchplane
