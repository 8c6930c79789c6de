// Groups differential equations as a reader would, and finds the region in which each holds.
#pragma once

#include "core/import/latex/dynamics.h"

namespace switchplane::latex {

/// Equations that follow each other in one passage, with no variable twice.
using Run = std::vector<Equation>;

/// Each equation has the condition on its row, or else the one beside its run.
[[nodiscard]] std::vector<Run> runsOf(const Clauses& clauses);

/// Gives conditions to consecutive systems from the prose: "If I < σ, … If I > σ, …", or "… for I < σ, and … for
/// I > σ". Does nothing unless the first two runs have the same variables and both get one.
void takeConditionsFromProse(std::span<Run> runs, const Clauses& clauses, const Dynamics& dynamics,
                             RemarkList& remarks);

/// Whether the condition only says where the model has meaning, as `x > 0`, `t \in [0, T]` and `0 < a < 1` do.
[[nodiscard]] bool isDomain(Span condition, const Dynamics& dynamics);

} // namespace switchplane::latex
