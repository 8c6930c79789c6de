// The equilibria of every subsystem, before anything is said of them, under the names that the window gives them.
#pragma once

#include "core/analysis/equilibria/survey.h"
#include "core/analysis/formulas/exact_point.h"

namespace switchplane {

struct FoundPoint {
    const Subsystem* subsystem;
    ExactPoint point;
    std::string name{};
};

/// If all of them are too much, those at which the infected are zero may still be had.
[[nodiscard]] std::vector<FoundPoint> solveForEquilibria(DerivationContext& context,
                                                         const std::vector<std::size_t>& infected);

/// `present` is what the engine finds at the present values.
void nameFoundPoints(DerivationContext& context, const System& system, const Survey& present,
                     std::vector<FoundPoint>& points);

/// Whether two states agree to the digits that the engine finds.
[[nodiscard]] bool isSameState(const Vector& a, const Vector& b, const Vector& scale);

} // namespace switchplane
