// The equations by which a paper fixes its weights: the coefficient of some monomial in V′ is to vanish.
//
// Often only one ray of weights will do. Samples place it to a few digits, and these equations give the rest.
#pragma once

#include "core/analysis/lyapunov_search/search_setting.h"

namespace switchplane {

/// Σ weight·coefficient = 0.
struct Cancellation {
    /// In the order in which they are tried.
    enum class Kind {
        /// A product with its denominator, such as SI/(1 + αI).
        Quotient,
        /// A product of several variables, such as SI.
        Product,
        /// Two terms in xy that cannot cancel are made equal, which makes a quadratic form the most definite.
        Balance,
        /// A power of one variable.
        Power,
        /// x − x*, or (x − x*)(y − y*).
        Offset,
        /// Any other. It is used only where the samples point to it.
        Other
    };

    Kind kind = Kind::Other;
    Vector coefficients;
};

/// The roots with `standIn(divisor)` in place of each divisor that is a sum and depends on the first `size` inputs.
[[nodiscard]] Nodes withPlainDivisors(Graph& graph, const Nodes& roots, std::size_t size,
                                      const std::function<NodeId(NodeId)>& standIn);

/// From every mode, sorted by kind.
[[nodiscard]] std::vector<Cancellation> cancellationsOf(const SearchSetting& setting,
                                                        const std::vector<Summand>& summands);

} // namespace switchplane
