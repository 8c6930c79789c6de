// Solves rational equations for almost all values of the other symbols.
//
// The system is split at every factor, and whatever appears linearly is eliminated. Only then are degrees lowered by
// pseudo-remainders, as in Wu's method of characteristic sets. Each case excludes the earlier ones, so no solution
// appears twice.
#pragma once

#include "core/symbolic/model_algebra.h"

namespace switchplane {

/// An irreducible equation that fixes an unknown, and has no solution by arithmetic alone.
struct RootEquation {
    SymbolId unknown;
    Rational equation;
};

/// The solutions that one case gives.
struct SolutionFamily {
    /// In terms of the unknowns of `roots` and the free ones.
    Substitution values{};
    /// Each may hold the unknowns of those before it.
    std::vector<RootEquation> roots{};
    std::vector<SymbolId> free{};
};

/// Where every function vanishes and no denominator does. If there is a choice, what remains is an equation in `kept`.
[[nodiscard]] std::vector<SolutionFamily> solveExactly(ModelAlgebra& algebra, const Rationals& functions,
                                                       const std::vector<SymbolId>& unknowns,
                                                       std::optional<SymbolId> kept = {});

/// The remainder of a multiple of the polynomial, on division by one in this symbol.
[[nodiscard]] Rational pseudoRemainder(Rational dividend, const Rational& divisor, SymbolId symbol);

/// Whether it is zero at every solution of these equations.
[[nodiscard]] bool vanishesAt(const ModelAlgebra& algebra, const Rational& value,
                              const std::vector<RootEquation>& roots);

} // namespace switchplane
