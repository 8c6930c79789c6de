// Lists which equilibria are real and which virtual, as papers on Filippov models do in their maps.
#pragma once

#include "core/analysis/regimes/regime.h"
#include "core/flow/system/invariance.h"

namespace switchplane {

class EquilibriumRoll {
public:
    /// The regions are numbered once, at the `usual` parameters, so that a name means the same all over a map.
    EquilibriumRoll(const Model& model, const Vector& usual, const Vector& scale);

    /// Of the system's equilibria. Those with a negative population are left out.
    [[nodiscard]] Regime of(const Vector& parameters, const System& system,
                            const std::vector<Equilibrium>& equilibria) const;

private:
    const Model& model_;
    std::map<Sides, int> regions_;
    VariableSet nonNegative_;
};

} // namespace switchplane
