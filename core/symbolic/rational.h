// Exact rational functions of numbered symbols. FLINT does the arithmetic and the factoring.
//
// FLINT cannot be interrupted, so no single operation may be large: each is weighed before it begins. That bounds the
// wait after Cancel without a second process, and makes the result independent of the machine's speed.
#pragma once

#include <chrono>
#include <cmath>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <stop_token>
#include <vector>

namespace switchplane {

/// A formula has outgrown what is worth computing or reading. Other formulas may still be had.
class TooLarge : public std::runtime_error {
public:
    TooLarge() : std::runtime_error("the formula is too large") {}
};

/// The work was cancelled, or its time is up.
class Interrupted : public std::runtime_error {
public:
    Interrupted() : std::runtime_error("the algebra was interrupted") {}
};

struct AlgebraLimits {
    std::stop_token stop{};
    std::chrono::steady_clock::time_point deadline = std::chrono::steady_clock::time_point::max();
};

using SymbolId = std::size_t;
class PolynomialContext;
class Ring;
struct Factorisation;

/// A term of a polynomial, for reading off signs and values.
struct Monomial {
    double coefficient = 0;
    std::vector<std::pair<SymbolId, int>> powers{};
};

/// Immutable, in lowest terms, and cheap to copy. Its ring must outlive it. All arithmetic may throw `TooLarge` or
/// `Interrupted`, and division by zero throws `std::domain_error`.
class Rational {
public:
    [[nodiscard]] Ring& ring() const;
    [[nodiscard]] bool isZero() const;
    /// Nothing if it has a symbol.
    [[nodiscard]] std::optional<double> number() const;
    [[nodiscard]] Rational numerator() const;
    [[nodiscard]] Rational denominator() const;
    /// The terms above and below the bar; a denominator that is a number does not count.
    [[nodiscard]] std::size_t size() const;
    /// In rising order.
    [[nodiscard]] const std::vector<SymbolId>& symbols() const;
    [[nodiscard]] bool has(SymbolId symbol) const;
    /// Of the numerator.
    [[nodiscard]] int degree(SymbolId symbol) const;
    /// Of the powers of a symbol that the denominator lacks, from the constant one up.
    [[nodiscard]] std::vector<Rational> coefficients(SymbolId symbol) const;
    /// The terms of the numerator, each over the denominator.
    [[nodiscard]] std::vector<Rational> terms() const;
    /// Those of the numerator, in the order of `terms`.
    [[nodiscard]] std::vector<Monomial> monomials() const;
    [[nodiscard]] const Factorisation& factored() const;
    /// Of the two numerators, apart from a number. It is much quicker than dividing.
    [[nodiscard]] bool isMultipleOf(const Rational& divisor) const;

    /// These two take all other symbols to be independent of this one.
    [[nodiscard]] Rational partial(SymbolId symbol) const;
    [[nodiscard]] Rational with(SymbolId symbol, const Rational& value) const;
    /// With an arbitrary large number, which is the same each time, for each of these symbols.
    [[nodiscard]] Rational specialised(const std::vector<SymbolId>& symbols) const;
    [[nodiscard]] Rational power(int exponent) const;

    friend Rational operator+(const Rational& a, const Rational& b);
    friend Rational operator*(const Rational& a, const Rational& b);
    friend Rational operator-(const Rational& a);
    /// Any fixed order, for sets and maps.
    friend bool operator<(const Rational& a, const Rational& b);
    friend bool operator==(const Rational& a, const Rational& b);

private:
    friend class Ring;
    struct Parts;

    explicit Rational(std::shared_ptr<const Parts> parts) : parts_(std::move(parts)) {}

    std::shared_ptr<const Parts> parts_;
};

using Rationals = std::vector<Rational>;

struct Factorisation {
    Rational constant;
    /// Irreducible polynomials with their exponents, which are negative in the denominator.
    std::vector<std::pair<Rational, int>> factors;
};

/// For one thread at a time.
class Ring {
public:
    Ring(std::size_t symbolCount, AlgebraLimits limits);
    Ring(const Ring&) = delete;
    Ring& operator=(const Ring&) = delete;
    ~Ring();

    [[nodiscard]] std::size_t symbolCount() const { return symbolCount_; }
    [[nodiscard]] Rational symbol(SymbolId symbol);
    /// The decimal or the simple fraction that was most likely meant: 0.1 is 1/10.
    [[nodiscard]] Rational number(double value);

    /// From here on, `TooLarge` is thrown after this much work, counted in products of two terms.
    void allow(double work) { workLeft_ = work; }
    /// Does the task within this much of what is allowed. False if it was too large for that.
    bool tryWithin(double work, const std::function<void()>& task);
    void spend(double work);

private:
    friend class Rational;

    std::size_t symbolCount_;
    AlgebraLimits limits_;
    double workLeft_ = HUGE_VAL;
    std::unique_ptr<PolynomialContext> context_;
    std::map<Rational, Factorisation> factorisations_;
};

[[nodiscard]] inline Rational operator-(const Rational& a, const Rational& b) {
    return a + -b;
}
[[nodiscard]] inline Rational operator/(const Rational& a, const Rational& b) {
    return a * b.power(-1);
}
[[nodiscard]] inline Rational operator*(double a, const Rational& b) {
    return b.ring().number(a) * b;
}
[[nodiscard]] inline Rational operator-(double a, const Rational& b) {
    return b.ring().number(a) - b;
}
[[nodiscard]] inline Rational operator-(const Rational& a, double b) {
    return a - a.ring().number(b);
}

} // namespace switchplane
