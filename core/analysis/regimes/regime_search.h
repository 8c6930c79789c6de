// Finds the attractors at given parameter values: stable equilibria, and the cycles that test orbits reach.
#pragma once

#include "core/analysis/regimes/equilibrium_roll.h"
#include "core/numeric/progress.h"

#include <stop_token>

namespace switchplane {

struct RegimeSearch {
    /// The only parameters in which the sets differ.
    std::vector<std::size_t> varied;
    /// Where test orbits start. Equilibria are sought in the whole domain.
    Box box;
    /// The typical size of each variable.
    Vector scale;
    /// The time that a test orbit gets to settle.
    double duration = 0;
    std::stop_token stop{};
    /// Gets two units of work for each set.
    Progress* progress = nullptr;
    /// If there is one, a regime lists all equilibria, real or virtual, in place of the attractors.
    const EquilibriumRoll* roll = nullptr;
};

[[nodiscard]] Regime regimeAt(const Model& model, const Vector& parameters, const RegimeSearch& search);

/// `regimeAt` for many sets of parameters, whose test orbits share vector lanes. No regime depends on the other sets.
/// One is missing if the work was stopped before it.
[[nodiscard]] std::vector<std::optional<Regime>> regimesAt(const Model& model, const std::vector<Vector>& sets,
                                                           const RegimeSearch& search);

} // namespace switchplane
