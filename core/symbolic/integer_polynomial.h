// FLINT's polynomials with integer coefficients, with their memory owned. Only `rational.cpp` uses them.
#pragma once

#include "core/symbolic/rational.h"

// FLINT's macros break standard headers that come after it.
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

namespace switchplane {

/// How many symbols its polynomials have. It must outlive them.
class PolynomialContext {
public:
    explicit PolynomialContext(std::size_t symbolCount) {
        fmpz_mpoly_ctx_init(&value_, static_cast<slong>(symbolCount), ORD_LEX);
    }
    PolynomialContext(const PolynomialContext&) = delete;
    PolynomialContext& operator=(const PolynomialContext&) = delete;
    ~PolynomialContext() { fmpz_mpoly_ctx_clear(&value_); }

    [[nodiscard]] const fmpz_mpoly_ctx_struct* get() const { return &value_; }

private:
    fmpz_mpoly_ctx_struct value_{};
};

class IntegerPolynomial {
public:
    explicit IntegerPolynomial(const fmpz_mpoly_ctx_struct* context, slong constant = 0) : context_(context) {
        fmpz_mpoly_init(&value_, context_);
        if (constant != 0)
            fmpz_mpoly_set_si(&value_, constant, context_);
    }
    IntegerPolynomial(const IntegerPolynomial& other) : IntegerPolynomial(other.context_) {
        fmpz_mpoly_set(&value_, &other.value_, context_);
    }
    IntegerPolynomial(IntegerPolynomial&& other) noexcept : IntegerPolynomial(other.context_) {
        std::swap(value_, other.value_);
    }
    IntegerPolynomial& operator=(IntegerPolynomial other) noexcept {
        std::swap(context_, other.context_);
        std::swap(value_, other.value_);
        return *this;
    }
    ~IntegerPolynomial() { fmpz_mpoly_clear(&value_, context_); }

    [[nodiscard]] fmpz_mpoly_struct* get() { return &value_; }
    [[nodiscard]] const fmpz_mpoly_struct* get() const { return &value_; }
    [[nodiscard]] slong length() const { return value_.length; }
    [[nodiscard]] bool isNumber() const { return fmpz_mpoly_is_fmpz(&value_, context_) != 0; }
    [[nodiscard]] bool isOne() const { return fmpz_mpoly_is_one(&value_, context_) != 0; }
    [[nodiscard]] int compare(const IntegerPolynomial& other) const {
        return fmpz_mpoly_cmp(&value_, &other.value_, context_);
    }

    /// The result of one of FLINT's functions of this polynomial and further arguments.
    template <class Function, class... Arguments>
    [[nodiscard]] IntegerPolynomial mapped(Function function, Arguments... arguments) const {
        IntegerPolynomial result(context_);
        function(result.get(), &value_, arguments..., context_);
        return result;
    }

    /// Divides both by their greatest common divisor. These two throw `TooLarge`.
    static void cancel(IntegerPolynomial& a, IntegerPolynomial& b);
    /// The number first, and then the irreducible factors with their exponents.
    [[nodiscard]] std::vector<std::pair<IntegerPolynomial, int>> factors() const;
    /// The symbols that either has, in rising order.
    [[nodiscard]] std::vector<SymbolId> symbolsWith(const IntegerPolynomial& other) const;

private:
    class Subring;

    const fmpz_mpoly_ctx_struct* context_;
    fmpz_mpoly_struct value_{};
};

} // namespace switchplane
