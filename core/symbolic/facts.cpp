#include "core/symbolic/facts.h"

namespace switchplane {
namespace {

/// Proofs that papers give by inspection take one or two substitutions.
constexpr int deepestProof = 3;
constexpr int mostSubstitutions = 120;
constexpr double workOfProof = 4e5;
/// A longer polynomial swells too much when a symbol is replaced.
constexpr std::size_t longestSearched = 150;

} // namespace

Facts Facts::withPositive(const Rationals& values) const {
    Facts more = *this;
    for (const Rational& value : values) {
        Rational fact = value.factored().constant.number() > 0 ? algebra_->number(1) : algebra_->number(-1);
        for (const auto& [factor, exponent] : value.factored().factors) {
            const int sign = exponent % 2 == 0 ? 1 : algebra_->evidentSign(factor, more.signs_);
            fact = sign != 0 ? sign * fact : fact * factor;
        }
        if (fact.size() == 1 && fact.symbols().size() == 1)
            more.signs_[fact.symbols().front()] = fact.monomials().front().coefficient > 0 ? 1 : -1;
        else if (!fact.number())
            more.positive_.push_back(fact);
    }
    return more;
}

Facts Facts::withZero(const Rational& value) const {
    Facts more = *this;
    more.addZero(value);
    return more;
}

void Facts::addZero(const Rational& value) {
    // Solving a product for a symbol would follow one factor, though it may be another that vanishes.
    Rationals candidates;
    for (const auto& [factor, exponent] : value.factored().factors) {
        if (exponent > 0 && algebra_->evidentSign(factor, signs_) == 0)
            candidates.push_back(factor);
    }
    if (candidates.size() == 1)
        zero_.push_back(candidates.front());
}

int Facts::signOf(const Rational& value) const {
    const double left = essence(value).number().value_or(0);
    return static_cast<int>(left);
}

Rational Facts::essence(const Rational& value) const {
    if (value.isZero())
        return value;
    if (const int sign = algebra_->evidentSign(value, signs_); sign != 0)
        return algebra_->number(sign);
    Rational rest = algebra_->number(value.factored().constant.number() > 0 ? 1 : -1);
    for (const auto& [factor, exponent] : value.factored().factors) {
        const int sign = exponent % 2 == 0 ? 1 : signOfFactor(factor);
        rest = sign != 0 ? sign * rest : rest * factor;
    }
    // A fact may be a product of which no factor has a sign by itself.
    for (const Rational& fact : positive_) {
        if (rest.isMultipleOf(fact))
            rest = rest / fact;
    }
    return rest;
}

std::optional<Rationals> Facts::simplified(Rationals values) const {
    if (std::ranges::any_of(values, &Rational::isZero))
        return std::nullopt;
    for (Rational& value : values)
        value = essence(value);
    // Each step keeps the whole equivalent, so no two conditions can be dropped for each other's sake.
    for (Rationals before; before != values;) {
        std::ranges::stable_sort(values, std::greater(), &Rational::size);
        before = values;
        for (std::size_t i = 0; i < values.size();) {
            Rationals others = values;
            others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
            values[i] = withPositive(others).essence(values[i]);
            if (values[i].number() == -1)
                return std::nullopt;
            if (values[i].number())
                values = others;
            else
                ++i;
        }
    }
    std::ranges::stable_sort(values, {}, &Rational::size);
    return values;
}

int Facts::signOfFactor(const Rational& factor) const {
    if (const int sign = plainSign(factor); sign != 0)
        return sign;
    if ((positive_.empty() && zero_.empty()) || factor.size() > longestSearched)
        return 0;
    Rationals signs;
    for (const auto& [symbol, sign] : signs_)
        signs.push_back(sign * algebra_->symbol(symbol));
    const auto [known, isNew] = algebra_->provedSigns().try_emplace({{factor}, signs, positive_, zero_}, 0);
    if (isNew)
        algebra_->ring().tryWithin(workOfProof, [&, &sign = known->second] { sign = prove(factor); });
    return known->second;
}

int Facts::prove(const Rational& factor) const {
    if (isSeenToChange(factor))
        return 0;
    int triesLeft = mostSubstitutions;
    int sign = 0;
    for (int depth = 1; depth <= deepestProof && sign == 0; ++depth)
        sign = searchSign(factor, depth, triesLeft);
    return sign;
}

int Facts::plainSign(const Rational& value) const {
    if (const int sign = algebra_->evidentSign(value, signs_); sign != 0 || value.isZero())
        return sign;
    for (const Rational& fact : positive_) {
        if (const int sign = value.isMultipleOf(fact) ? algebra_->evidentSign(value / fact, signs_) : 0; sign != 0)
            return sign;
    }
    return 0;
}

bool Facts::isSeenToChange(const Rational& factor) const {
    // No sample satisfies an equation, so that is solved first.
    if (!zero_.empty()) {
        const Rational& fact = zero_.front();
        for (const SymbolId symbol : fact.symbols()) {
            if (fact.degree(symbol) != 1 || algebra_->hides(fact, symbol))
                continue;
            const Rationals parts = fact.coefficients(symbol);
            const Rational solved = -parts[0] / parts[1];
            return eliminating(fact, symbol, solved).isSeenToChange(factor.with(symbol, solved));
        }
        return false;
    }
    Vector values = algebra_->samples(factor);
    const auto keepWherePositive = [&](const Rational& fact) {
        std::ranges::transform(values, algebra_->samples(fact), values.begin(),
                               [](double own, double given) { return given > 0 ? own : NAN; });
    };
    for (const auto& [symbol, sign] : signs_)
        keepWherePositive(sign * algebra_->symbol(symbol));
    std::ranges::for_each(positive_, keepWherePositive);
    return std::ranges::any_of(values, [](double value) { return value > 0; }) &&
           std::ranges::any_of(values, [](double value) { return value < 0; });
}

Facts Facts::eliminating(const Rational& fact, SymbolId symbol, const Rational& solved) const {
    Facts rest(*algebra_);
    rest.positive_.clear();
    rest.signs_ = signs_;
    rest.signs_[symbol] = 1;
    for (const Rational& other : positive_) {
        if (other != fact)
            rest.positive_.push_back(other.with(symbol, solved));
    }
    for (const Rational& other : zero_) {
        if (other != fact)
            rest.addZero(other.with(symbol, solved));
    }
    if (const int sign = algebra_->evidentSign(algebra_->symbol(symbol), signs_); sign != 0)
        rest.positive_.push_back(sign * solved);
    std::erase_if(rest.positive_, &Rational::isZero);
    return rest;
}

int Facts::searchSign(const Rational& value, int depth, int& triesLeft) const {
    if (depth == 0 || value.size() > longestSearched)
        return plainSign(value);
    for (const Rationals* list : {&zero_, &positive_}) {
        for (const Rational& fact : *list) {
            for (const SymbolId symbol : fact.symbols()) {
                if (!value.has(symbol) || fact.degree(symbol) != 1 || fact.denominator().has(symbol))
                    continue;
                if (--triesLeft < 0)
                    return 0;
                // The symbol is used again, for the value of the fact.
                const Rationals parts = fact.coefficients(symbol);
                const Rational slack = list == &zero_ ? algebra_->number(0) : algebra_->symbol(symbol);
                // Between zero and an upper bound b, it is b/(1 + u) for some positive u.
                const bool isBetween = list == &positive_ && plainSign(slack) > 0 && plainSign(parts[1]) < 0;
                const Rational solved =
                    isBetween ? parts[0] / (parts[1] * (-1 - slack)) : (slack - parts[0]) / parts[1];
                try {
                    const Facts rest = eliminating(fact, symbol, solved);
                    if (const int sign = rest.searchSign(value.with(symbol, solved), depth - 1, triesLeft); sign != 0)
                        return sign;
                } catch (const std::domain_error&) {
                    // The fact puts a pole there, and proves nothing in this way.
                }
            }
        }
    }
    return 0;
}

} // namespace switchplane
