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

/// An equation that remains is in `kept`, if there is a choice.
[[nodiscard]] std::vector<FoundPoint> solveForEquilibria(DerivationContext& context, std::optional<SymbolId> kept);

/// `present` is what the engine finds at the present values.
void nameFoundPoints(DerivationContext& context, const System& system, const Survey& present,
                     std::vector<FoundPoint>& points);

/// Such as "The equilibria in G₁", to begin a gap with.
[[nodiscard]] std::string equilibriaTitle(const Subsystem& subsystem);
/// Whether two states agree to the digits that the engine finds.
[[nodiscard]] bool isSameState(const Vector& a, const Vector& b, const Vector& scale);

} // namespace switchplane
