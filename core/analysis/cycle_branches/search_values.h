// The values of the parameter at which test orbits look for the families of cycles that begin at no Hopf point.
#pragma once

#include "core/analysis/bifurcations/branches.h"

namespace switchplane {

/// This many across the range, and some next to each bifurcation at which a cycle may be born with no warning from
/// eigenvalues.
[[nodiscard]] Vector searchValuesFor(const Branches& branches, Interval range, std::size_t count);

/// To either side of a value, and within the range.
[[nodiscard]] Vector valuesBeside(double value, Interval range);

/// Read off their branches.
[[nodiscard]] std::vector<Equilibrium> equilibriaAtValue(const std::vector<Branch>& branches, double value);

/// Whether the diagram has a stable equilibrium or cycle there.
[[nodiscard]] bool hasAttractorAt(const Branches& branches, double value);

} // namespace switchplane
