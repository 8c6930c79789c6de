#include "core/symbolic/integer_polynomial.h"

namespace switchplane {
namespace {

/// Up to this degree, one divisor or factorisation of the largest polynomial allowed takes a fraction of a second.
constexpr ulong highestDegree = 60;

} // namespace

/// Only the symbols that are used. FLINT's divisors and factors take time with the square of their number.
class IntegerPolynomial::Subring {
public:
    Subring(const IntegerPolynomial& a, const IntegerPolynomial& b)
        : whole_(a.context_), symbols_(a.symbolsWith(b)), context_(symbols_.size()),
          wide_(static_cast<std::size_t>(fmpz_mpoly_ctx_nvars(whole_))), narrow_(symbols_.size()) {}

    [[nodiscard]] const fmpz_mpoly_ctx_struct* context() const { return context_.get(); }

    // The symbols keep their order, and so the terms keep theirs.
    [[nodiscard]] IntegerPolynomial narrowed(const IntegerPolynomial& polynomial) {
        IntegerPolynomial result(context());
        for (slong i = 0; i < polynomial.length(); ++i) {
            fmpz_mpoly_get_term_exp_ui(wide_.data(), polynomial.get(), i, whole_);
            ulong degree = 0;
            for (std::size_t k = 0; k < symbols_.size(); ++k)
                degree += narrow_[k] = wide_[symbols_[k]];
            if (degree > highestDegree)
                throw TooLarge();
            fmpz_mpoly_push_term_fmpz_ui(result.get(), polynomial.get()->coeffs + i, narrow_.data(), context());
        }
        return result;
    }

    [[nodiscard]] IntegerPolynomial widened(const fmpz_mpoly_struct* polynomial) {
        IntegerPolynomial result(whole_);
        for (slong i = 0; i < polynomial->length; ++i) {
            fmpz_mpoly_get_term_exp_ui(narrow_.data(), polynomial, i, context());
            for (std::size_t k = 0; k < symbols_.size(); ++k)
                wide_[symbols_[k]] = narrow_[k];
            fmpz_mpoly_push_term_fmpz_ui(result.get(), polynomial->coeffs + i, wide_.data(), whole_);
        }
        return result;
    }

private:
    const fmpz_mpoly_ctx_struct* whole_;
    std::vector<SymbolId> symbols_;
    PolynomialContext context_;
    std::vector<ulong> wide_;
    std::vector<ulong> narrow_;
};

std::vector<SymbolId> IntegerPolynomial::symbolsWith(const IntegerPolynomial& other) const {
    std::vector<int> own(static_cast<std::size_t>(fmpz_mpoly_ctx_nvars(context_)));
    std::vector<int> others(own.size());
    fmpz_mpoly_used_vars(own.data(), get(), context_);
    fmpz_mpoly_used_vars(others.data(), other.get(), context_);
    std::vector<SymbolId> symbols;
    for (SymbolId symbol = 0; symbol < own.size(); ++symbol) {
        if (own[symbol] != 0 || others[symbol] != 0)
            symbols.push_back(symbol);
    }
    return symbols;
}

void IntegerPolynomial::cancel(IntegerPolynomial& a, IntegerPolynomial& b) {
    const auto divide = [](IntegerPolynomial& x, IntegerPolynomial& y) {
        IntegerPolynomial divisor(x.context_);
        if (fmpz_mpoly_gcd_cofactors(divisor.get(), x.get(), y.get(), x.get(), y.get(), x.context_) == 0)
            throw TooLarge();
        return !divisor.isOne();
    };
    // With a single term there is no search.
    if (a.length() <= 1 || b.length() <= 1) {
        divide(a, b);
        return;
    }
    Subring subring(a, b);
    IntegerPolynomial left = subring.narrowed(a);
    IntegerPolynomial right = subring.narrowed(b);
    if (divide(left, right)) {
        a = subring.widened(left.get());
        b = subring.widened(right.get());
    }
}

std::vector<std::pair<IntegerPolynomial, int>> IntegerPolynomial::factors() const {
    if (isNumber())
        return {{*this, 1}};
    Subring subring(*this, *this);
    fmpz_mpoly_factor_struct found{};
    fmpz_mpoly_factor_init(&found, subring.context());
    const auto clear = [&](fmpz_mpoly_factor_struct* owned) { fmpz_mpoly_factor_clear(owned, subring.context()); };
    const std::unique_ptr<fmpz_mpoly_factor_struct, decltype(clear)> owner(&found, clear);
    if (fmpz_mpoly_factor(&found, subring.narrowed(*this).get(), subring.context()) == 0)
        throw TooLarge();
    fmpz_mpoly_factor_sort(&found, subring.context());
    std::vector<std::pair<IntegerPolynomial, int>> result{{IntegerPolynomial(context_), 1}};
    fmpz_mpoly_set_fmpz(result.front().first.get(), found.constant, context_);
    for (slong i = 0; i < found.num; ++i)
        result.emplace_back(subring.widened(found.poly + i), static_cast<int>(fmpz_get_si(found.exp + i)));
    return result;
}

} // namespace switchplane
