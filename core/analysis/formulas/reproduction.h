// The basic reproduction number, as the spectral radius of FV⁻¹ (van den Driessche and Watmough, Mathematical
// Biosciences 180, 2002). A delay changes when an infection comes, not whether, so delayed values are taken as the
// present ones.
#pragma once

#include "core/analysis/formulas/found_points.h"

namespace switchplane {

/// For `context.result.infected`, in each mode and at each disease-free state. `newInfections` counts the gains from 1,
/// and is guessed if it is empty. The numbers join the vocabulary.
void deriveReproduction(DerivationContext& context, const std::vector<std::size_t>& newInfections,
                        std::vector<FoundPoint>& points);

} // namespace switchplane
