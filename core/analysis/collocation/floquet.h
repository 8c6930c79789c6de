// The Floquet multipliers of a meshed cycle.
//
// In the plane the one multiplier is Liouville's determinant, which keeps its digits next to a homoclinic orbit.
// Otherwise they are the eigenvalues of the monodromy, on the quotient by the direction of the flow. Removing the
// eigenvalue nearest to 1 instead would halve the digits at a fold.
#pragma once

#include "core/analysis/collocation/cycle_equations.h"
#include "core/analysis/collocation/meshed_cycle.h"

#include <complex>

namespace switchplane {

struct Multipliers {
    /// The noise is only an estimate, so not much of it is put up with.
    static constexpr double largestNoise = 0.1;

    /// In the true direction of time, without the trivial one, by falling size. With delays, or beside a huge one, the
    /// leading ones. Empty if they overflow.
    std::vector<std::complex<double>> values;
    /// How far the logarithm of one near the unit circle may be off; and that of the largest.
    double noise = 0;
    double leadingNoise = 0;

    [[nodiscard]] std::size_t unstableCount() const;
    /// Whether an odd number of real ones lie beyond 1, or beyond −1. That changes only where one passes there.
    [[nodiscard]] bool isOddBeyond(double edge) const;
    /// Whether the noise leaves any digits to all of them; or to the largest.
    [[nodiscard]] bool areSure() const { return isLeadingSure() && noise < largestNoise; }
    [[nodiscard]] bool isLeadingSure() const { return !values.empty() && leadingNoise < largestNoise; }
    /// Whether each is clearly inside or outside the unit circle.
    [[nodiscard]] bool areClear() const;
    [[nodiscard]] bool areStable() const { return !values.empty() && unstableCount() == 0; }
};

[[nodiscard]] Multipliers multipliersOf(const CycleEquations& equations, const MeshedCycle& cycle);

} // namespace switchplane
