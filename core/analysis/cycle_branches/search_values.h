// Searches for cycles at some values of the parameter, for the families that begin at no Hopf point.
#pragma once

#include "core/analysis/bifurcations/branches.h"

namespace switchplane {

/// This many across the range, and some next to each bifurcation at which a cycle may be born with no warning from
/// eigenvalues.
[[nodiscard]] Vector searchValuesFor(const Branches& branches, Interval range, std::size_t count);

/// To either side of a value, and within the range.
[[nodiscard]] Vector valuesBeside(double value, Interval range);

/// The equilibria at this value are read off their branches.
[[nodiscard]] std::vector<Cycle> cyclesAtValue(const Model& model, const BranchOptions& options, double duration,
                                               const Branches& branches, double value);

} // namespace switchplane
