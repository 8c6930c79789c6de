#include "core/symbolic/rational.h"

#include <algorithm>
#include <fmt/core.h>
#include <random>
#include <string>

// Last, for the sake of the headers above.
#include "core/symbolic/integer_polynomial.h"

namespace switchplane {
namespace {

/// Within these, one greatest common divisor or factorisation takes a fraction of a second.
constexpr slong mostTerms = 4000;
constexpr slong mostTermsFactored = 1500;
/// So that a double can stand for any of them.
constexpr slong mostCoefficientBits = 1000;
/// What FLINT spends on each term, in products of two terms.
constexpr double workOfDivisor = 15;
constexpr double workOfFactoring = 200;

/// The fraction with a small denominator that rounds to this positive value, if there is one.
std::optional<std::pair<slong, slong>> simpleFraction(double value) {
    // A few roundings, as of 1/3*0.7. With denominators this small, a match by chance is rare.
    constexpr double rounding = 1e-15;
    constexpr double largestProduct = 1e11;
    std::pair<double, double> previous{1, 0};
    std::pair<double, double> convergent{std::floor(value), 1};
    for (double rest = value; std::max(convergent.first, 1.0) * convergent.second < largestProduct;) {
        if (std::abs(convergent.first / convergent.second - value) <= rounding * value)
            return std::pair(static_cast<slong>(convergent.first), static_cast<slong>(convergent.second));
        rest = 1 / (rest - std::floor(rest));
        const double whole = std::floor(rest);
        previous = {whole * convergent.first + previous.first, whole * convergent.second + previous.second};
        std::swap(previous, convergent);
    }
    return std::nullopt;
}

} // namespace

struct Rational::Parts {
    Ring* ring;
    IntegerPolynomial above;
    /// Its leading coefficient is positive.
    IntegerPolynomial below;
    mutable std::optional<std::vector<SymbolId>> symbols{};

    [[nodiscard]] const fmpz_mpoly_ctx_struct* context() const { return ring->context_->get(); }
    [[nodiscard]] IntegerPolynomial one() const { return IntegerPolynomial(context(), 1); }

    [[nodiscard]] IntegerPolynomial product(const IntegerPolynomial& a, const IntegerPolynomial& b) const {
        ring->spend(static_cast<double>(a.length() * b.length()));
        return a.mapped(fmpz_mpoly_mul, b.get());
    }

    /// For two polynomials that have no common factor.
    [[nodiscard]] Rational coprime(IntegerPolynomial top, IntegerPolynomial bottom) const {
        for (const IntegerPolynomial* side : {&top, &bottom}) {
            if (side->length() > mostTerms || std::abs(fmpz_mpoly_max_bits(side->get())) > mostCoefficientBits)
                throw TooLarge();
        }
        if (fmpz_sgn(bottom.get()->coeffs) < 0) {
            top = top.mapped(fmpz_mpoly_neg);
            bottom = bottom.mapped(fmpz_mpoly_neg);
        }
        return Rational(std::make_shared<const Parts>(Parts{ring, std::move(top), std::move(bottom)}));
    }

    /// Divides both by their greatest common divisor.
    void cancel(IntegerPolynomial& a, IntegerPolynomial& b) const {
        if (a.isOne() || b.isOne())
            return;
        weigh(a, mostTerms, workOfDivisor);
        weigh(b, mostTerms, workOfDivisor);
        IntegerPolynomial::cancel(a, b);
    }

    [[nodiscard]] Rational quotient(IntegerPolynomial top, IntegerPolynomial bottom) const {
        cancel(top, bottom);
        return coprime(std::move(top), std::move(bottom));
    }

    void weigh(const IntegerPolynomial& operand, slong longest, double workOfTerm) const {
        if (operand.length() > longest)
            throw TooLarge();
        ring->spend(workOfTerm * static_cast<double>(operand.length()));
    }

    void addFactors(const IntegerPolynomial& side, int direction, Factorisation& result) const {
        weigh(side, mostTermsFactored, workOfFactoring);
        for (auto& [factor, exponent] : side.factors()) {
            const Rational part = coprime(std::move(factor), one());
            if (part.number())
                result.constant = result.constant * part.power(direction);
            else
                result.factors.emplace_back(part, direction * exponent);
        }
    }
};

Ring::Ring(std::size_t symbolCount, AlgebraLimits limits)
    : symbolCount_(symbolCount), limits_(std::move(limits)),
      context_(std::make_unique<PolynomialContext>(symbolCount)) {}

Ring::~Ring() {
    factorisations_.clear();
    // FLINT keeps a pool of integers for each thread, and ours come and go.
    flint_cleanup();
}

void Ring::spend(double work) {
    // Every call has its overhead, however small the operands.
    constexpr double leastWork = 10;
    if (limits_.stop.stop_requested() || std::chrono::steady_clock::now() > limits_.deadline)
        throw Interrupted();
    workLeft_ -= leastWork + work;
    if (workLeft_ < 0)
        throw TooLarge();
}

bool Ring::tryWithin(double work, const std::function<void()>& task) {
    const double reserve = std::max(0.0, workLeft_ - work);
    workLeft_ = std::min(workLeft_, work);
    const auto giveBack = [reserve](double* left) { *left += reserve; };
    const std::unique_ptr<double, decltype(giveBack)> restorer(&workLeft_, giveBack);
    try {
        task();
        return true;
    } catch (const TooLarge&) {
        return false;
    }
}

Rational Ring::symbol(SymbolId symbol) {
    if (symbol >= symbolCount_)
        throw TooLarge();
    Rational::Parts parts{this, IntegerPolynomial(context_->get()), IntegerPolynomial(context_->get(), 1)};
    fmpz_mpoly_gen(parts.above.get(), static_cast<slong>(symbol), context_->get());
    return Rational(std::make_shared<const Rational::Parts>(std::move(parts)));
}

Rational Ring::number(double value) {
    if (!std::isfinite(value))
        throw std::domain_error("not a finite number");
    const auto fraction = [this](slong above, slong below) {
        return Rational(std::make_shared<const Rational::Parts>(Rational::Parts{
            this, IntegerPolynomial(context_->get(), above), IntegerPolynomial(context_->get(), below)}));
    };
    if (const auto simple = simpleFraction(std::abs(value)))
        return fraction(value < 0 ? -simple->first : simple->first, simple->second);
    // Fifteen digits survive the way from a decimal to a double and back.
    constexpr int decimals = 14;
    std::string digits = fmt::format("{:.{}e}", value, decimals);
    std::erase(digits, '.');
    const int exponent = std::stoi(digits.substr(digits.find('e') + 1)) - decimals;
    return fraction(std::stoll(digits), 1) * fraction(10, 1).power(exponent);
}

Ring& Rational::ring() const {
    return *parts_->ring;
}

bool Rational::isZero() const {
    return parts_->above.length() == 0;
}

std::optional<double> Rational::number() const {
    if (!parts_->above.isNumber() || !parts_->below.isNumber())
        return std::nullopt;
    if (isZero())
        return 0;
    // Either side alone may be beyond the range of a double.
    slong aboveExponent = 0;
    slong belowExponent = 0;
    const double above = fmpz_get_d_2exp(&aboveExponent, parts_->above.get()->coeffs);
    const double below = fmpz_get_d_2exp(&belowExponent, parts_->below.get()->coeffs);
    return std::ldexp(above / below, static_cast<int>(aboveExponent - belowExponent));
}

Rational Rational::numerator() const {
    return parts_->below.isOne() ? *this : parts_->coprime(parts_->above, parts_->one());
}

Rational Rational::denominator() const {
    return parts_->coprime(parts_->below, parts_->one());
}

std::size_t Rational::size() const {
    return static_cast<std::size_t>(parts_->above.length() + (parts_->below.isNumber() ? 0 : parts_->below.length()));
}

const std::vector<SymbolId>& Rational::symbols() const {
    if (!parts_->symbols)
        parts_->symbols = parts_->above.symbolsWith(parts_->below);
    return *parts_->symbols;
}

bool Rational::has(SymbolId symbol) const {
    return std::ranges::binary_search(symbols(), symbol);
}

int Rational::degree(SymbolId symbol) const {
    const slong found = fmpz_mpoly_degree_si(parts_->above.get(), static_cast<slong>(symbol), parts_->context());
    return std::max(0, static_cast<int>(found));
}

Rationals Rational::coefficients(SymbolId symbol) const {
    const auto variable = static_cast<slong>(symbol);
    const auto highest = static_cast<ulong>(degree(symbol));
    Rationals result;
    for (ulong exponent = 0; exponent <= highest; ++exponent) {
        ring().spend(static_cast<double>(size()));
        IntegerPolynomial above = parts_->above.mapped(fmpz_mpoly_get_coeff_vars_ui, &variable, &exponent, 1);
        result.push_back(parts_->quotient(std::move(above), parts_->below));
    }
    return result;
}

Rationals Rational::terms() const {
    Rationals result;
    for (slong i = 0; i < parts_->above.length(); ++i)
        result.push_back(parts_->quotient(parts_->above.mapped(fmpz_mpoly_get_term, i), parts_->below));
    return result;
}

std::vector<Monomial> Rational::monomials() const {
    std::vector<Monomial> result;
    std::vector<ulong> exponents(ring().symbolCount());
    for (slong i = 0; i < parts_->above.length(); ++i) {
        fmpz_mpoly_get_term_exp_ui(exponents.data(), parts_->above.get(), i, parts_->context());
        Monomial& monomial = result.emplace_back(Monomial{fmpz_get_d(parts_->above.get()->coeffs + i)});
        for (const SymbolId symbol : symbols()) {
            if (exponents[symbol] > 0)
                monomial.powers.emplace_back(symbol, static_cast<int>(exponents[symbol]));
        }
    }
    return result;
}

const Factorisation& Rational::factored() const {
    std::map<Rational, Factorisation>& known = ring().factorisations_;
    if (const auto found = known.find(*this); found != known.end())
        return found->second;
    Factorisation result{ring().number(1), {}};
    parts_->addFactors(parts_->above, 1, result);
    parts_->addFactors(parts_->below, -1, result);
    return known.emplace(*this, std::move(result)).first->second;
}

bool Rational::isMultipleOf(const Rational& divisor) const {
    ring().spend(static_cast<double>(size() * divisor.size()));
    if (divisor.isZero())
        return isZero();
    // A number is no obstacle, so the dividend is given any that the divisor's coefficients share.
    const IntegerPolynomial dividend =
        parts_->above.mapped(fmpz_mpoly_scalar_mul_fmpz, divisor.parts_->above.get()->coeffs);
    IntegerPolynomial quotient(parts_->context());
    return fmpz_mpoly_divides(quotient.get(), dividend.get(), divisor.parts_->above.get(), parts_->context()) != 0;
}

Rational Rational::partial(SymbolId symbol) const {
    if (!has(symbol))
        return ring().number(0);
    const auto slopeOf = [&](const IntegerPolynomial& side) {
        return parts_->quotient(side.mapped(fmpz_mpoly_derivative, static_cast<slong>(symbol)), parts_->below);
    };
    return slopeOf(parts_->above) - *this * slopeOf(parts_->below);
}

Rational Rational::with(SymbolId symbol, const Rational& value) const {
    if (!has(symbol))
        return *this;
    // Horner's scheme on p/q, multiplied through by a power of q, so that nothing is cancelled until the end.
    const Rational p = value.numerator();
    const Rational q = value.denominator();
    const auto homogeneous = [&](const Rational& side) {
        const Rationals parts = side.coefficients(symbol);
        Rational sum = parts.back();
        Rational scale = q;
        for (std::size_t k = parts.size() - 1; k-- > 0;) {
            sum = sum * p + parts[k] * scale;
            scale = k > 0 ? scale * q : scale;
        }
        return sum;
    };
    const Rational below = denominator();
    return homogeneous(numerator()) / homogeneous(below) * q.power(below.degree(symbol) - degree(symbol));
}

Rational Rational::specialised(const std::vector<SymbolId>& symbols) const {
    IntegerPolynomial above = parts_->above;
    IntegerPolynomial below = parts_->below;
    for (const SymbolId symbol : symbols) {
        if (!has(symbol))
            continue;
        ring().spend(static_cast<double>(above.length() + below.length()));
        // It is below 2³¹, and FLINT keeps so small an integer in place.
        std::minstd_rand random(static_cast<unsigned>(symbol + 1));
        random.discard(symbol + 1);
        const auto value = static_cast<fmpz>(random());
        for (IntegerPolynomial* side : {&above, &below})
            *side = side->mapped(fmpz_mpoly_evaluate_one_fmpz, static_cast<slong>(symbol), &value);
    }
    if (below.length() == 0)
        throw std::domain_error("division by zero");
    return parts_->quotient(std::move(above), std::move(below));
}

Rational Rational::power(int exponent) const {
    if (exponent < 0 && isZero())
        throw std::domain_error("division by zero");
    if (exponent < 0)
        return parts_->coprime(parts_->below, parts_->above).power(-exponent);
    if (exponent <= 1)
        return exponent == 0 ? ring().number(1) : *this;
    const Rational half = power(exponent / 2);
    return exponent % 2 == 0 ? half * half : half * half * *this;
}

Rational operator+(const Rational& a, const Rational& b) {
    if (a.isZero() || b.isZero())
        return a.isZero() ? b : a;
    const auto& parts = *a.parts_;
    if (parts.below.compare(b.parts_->below) == 0) {
        a.ring().spend(static_cast<double>(a.size() + b.size()));
        return parts.quotient(parts.above.mapped(fmpz_mpoly_add, b.parts_->above.get()), parts.below);
    }
    auto ownShare = parts.below;
    auto otherShare = b.parts_->below;
    parts.cancel(ownShare, otherShare);
    const auto left = parts.product(parts.above, otherShare);
    const auto right = parts.product(b.parts_->above, ownShare);
    return parts.quotient(left.mapped(fmpz_mpoly_add, right.get()), parts.product(parts.below, otherShare));
}

Rational operator*(const Rational& a, const Rational& b) {
    if (a.isZero() || b.isZero())
        return a.isZero() ? a : b;
    if (const auto& parts = *a.parts_; parts.below.isOne() && b.parts_->below.isOne())
        return parts.coprime(parts.product(parts.above, b.parts_->above), parts.one());
    auto left = *a.parts_;
    auto right = *b.parts_;
    left.cancel(left.above, right.below);
    left.cancel(right.above, left.below);
    return left.coprime(left.product(left.above, right.above), left.product(left.below, right.below));
}

Rational operator-(const Rational& a) {
    return a.parts_->coprime(a.parts_->above.mapped(fmpz_mpoly_neg), a.parts_->below);
}

bool operator<(const Rational& a, const Rational& b) {
    const int order = a.parts_->above.compare(b.parts_->above);
    return (order != 0 ? order : a.parts_->below.compare(b.parts_->below)) < 0;
}

bool operator==(const Rational& a, const Rational& b) {
    return a.parts_->above.compare(b.parts_->above) == 0 && a.parts_->below.compare(b.parts_->below) == 0;
}

} // namespace switchplane
