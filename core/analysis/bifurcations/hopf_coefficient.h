// The first Lyapunov coefficient of a Hopf point, which tells whether the small cycle is stable.
//
// This is Kuznetsov's formula (Elements of Applied Bifurcation Theory, section 5.4) with the characteristic matrix in
// place of λ − A, which makes it hold with delays (Bosschaert, Janssens and Kuznetsov, SIAM J. Appl. Dyn. Syst. 19,
// 2020) and, with `RestExpansion`'s unknowns, on a sliding surface. With Δ(iω)q = 0, pΔ(iω) = 0 and pΔ′(iω)q = 1,
//
//     l₁ = Re p·[C(q, q, q̄) + B(q̄, Δ(2iω)⁻¹B(q, q)) + 2B(q, Δ(0)⁻¹B(q, q̄))] / 2ω.
#pragma once

#include "core/analysis/bifurcations/bifurcation.h"
#include "core/analysis/bifurcations/rest_expansion.h"

namespace switchplane {

struct LyapunovCoefficient {
    /// For an eigenvector of length 1 in the model's units. Along a curve of Hopf points it is continuous, but for
    /// poles where another root passes through 0 or 2iω.
    double value;
    /// The sum of its terms' sizes. The ratio of the two has no unit, and lies between −1 and 1.
    double size;
};

/// Immutable, so any number of threads may use one.
class HopfCoefficient {
public:
    /// `sides` are those of the surfaces of `numbering`, which is any form of the model's equations.
    HopfCoefficient(const Model& model, const Vector& parameters, const std::vector<std::size_t>& varied,
                    const Equations& numbering, const Sides& sides)
        : expansion_(model, parameters, varied, numbering, sides) {}

    /// `values` are those of the varied parameters. Nothing where the derivatives do not exist.
    [[nodiscard]] std::optional<LyapunovCoefficient> at(const Vector& state, const Vector& values,
                                                        double frequency) const;

    /// Degenerate if the errors of a located point could change the sign; nothing on a kink or a switch. `sizes` are
    /// the typical ones of the variables, and then the widths of the varied parameters' ranges.
    [[nodiscard]] std::optional<Criticality> criticalityAt(const Vector& state, const Vector& values, double frequency,
                                                           const Vector& sizes) const;

private:
    [[nodiscard]] std::optional<LyapunovCoefficient> at(const RestExpansion::Rest& rest, double frequency) const;

    RestExpansion expansion_;
};

} // namespace switchplane
