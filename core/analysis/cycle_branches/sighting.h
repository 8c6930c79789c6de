// Sends test orbits to look for cycles at one value of the parameter.
//
// Most of what they see is on a family that is known already. So, unlike the search of a portrait, they are coarse and
// short, and close no cycle: collocation does that for the few that are new.
#pragma once

#include "core/analysis/bifurcations/branches.h"

namespace switchplane {

/// The last turn of a test orbit that nearly closes.
struct Sighting {
    double value;
    double period;
    Box extent;
    Path turn;
    /// The whole orbit, if it has all but settled. Otherwise it may well be a slow spiral.
    std::shared_ptr<const Orbit> settled;
};

/// Orbits start next to each equilibrium, and at places in the box that differ with the `number` of the search.
[[nodiscard]] std::vector<Sighting> sightingsAt(const Model& model, const BranchOptions& options, double duration,
                                                const std::vector<Equilibrium>& equilibria, double value,
                                                std::size_t number);

} // namespace switchplane
