// Searches a box for limit cycles with test orbits: forward for stable ones and, in the plane, backward for unstable
// ones. A cycle that no test orbit comes near is missed.
#pragma once

#include "core/analysis/cycle.h"
#include "core/analysis/equilibrium.h"
#include "core/analysis/progress.h"

namespace switchplane {

struct CycleSearch {
    Box box;
    /// The time that a test orbit gets to settle. One that is still moving gets up to 21 times as long.
    double duration = 0;
    std::size_t probes = 32;
    bool withUnstable = true;
    /// Further starts.
    std::vector<Vector> hints{};
    std::stop_token stop{};
    Progress* progress = nullptr;
};

struct Cycles {
    /// By rising period.
    std::vector<Cycle> list;
    std::size_t probes = 0;
    /// The test orbits that run forward and neither came to rest, nor escaped, nor reached a cycle.
    std::size_t unsettled = 0;
};

[[nodiscard]] Cycles findCycles(const System& system, const std::vector<Equilibrium>& equilibria,
                                const CycleSearch& search);

/// Why no cycle is sought; empty if they are.
[[nodiscard]] std::string reasonAgainstCycles(const System& system);
/// Says what was searched, so that an empty list is not read as a proof.
[[nodiscard]] std::string summaryOf(const Cycles& cycles);

} // namespace switchplane
