// Bifurcations in the user's language.
#pragma once

#include "core/analysis/bifurcations/branches.h"

namespace switchplane {

[[nodiscard]] std::string titleOf(Bifurcation::Kind kind);

/// Such as "subcritical Hopf, ω = 0.39, roots move right" or "boundary focus, persistence".
[[nodiscard]] std::string describe(const Bifurcation& bifurcation);

} // namespace switchplane
