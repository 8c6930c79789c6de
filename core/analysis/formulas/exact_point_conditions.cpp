// Conditions on a point, and how the equation of its root shortens them.
#include "core/analysis/formulas/exact_point.h"

#include <utility>

namespace switchplane {
namespace {

Rational remainderOf(Rational dividend, const Rational& monic, SymbolId symbol) {
    for (int excess = 0; (excess = dividend.degree(symbol) - monic.degree(symbol)) >= 0;)
        dividend =
            dividend - dividend.coefficients(symbol).back() * dividend.ring().symbol(symbol).power(excess) * monic;
    return dividend;
}

} // namespace

std::optional<Rational> ExactPoint::definingQuadratic(const Facts& known) const {
    const auto signOf = [&](std::size_t k) { return known.signOf(quadratic_->coefficients[k]); };
    return branch_ > 0 && signOf(2) > 0 && signOf(0) < 0 ? std::optional(family_.roots[0].equation) : std::nullopt;
}

Rational ExactPoint::reducedOne(const Rational& positive, const Facts& known) const {
    // Longer ones seldom collapse, and are slow to try.
    constexpr std::size_t longestTried = 60;
    if (family_.roots.size() != 1 || !positive.has(family_.roots[0].unknown) || positive.size() > longestTried)
        return positive;
    const auto& [unknown, equation] = family_.roots[0];
    Rational best = known.essence(positive);
    if (!context_->algebra.hides(equation, unknown) && equation.size() <= longestTried) {
        const Rational monic = equation / equation.coefficients(unknown).back();
        const Rational rest = known.essence(remainderOf(best, monic, unknown));
        best = !rest.isZero() && rest.size() <= best.size() && !rest.has(unknown) ? rest : best;
    }
    for (const SymbolId symbol : equation.symbols()) {
        if (!positive.has(symbol) || equation.degree(symbol) != 1 || context_->algebra.hides(equation, symbol))
            continue;
        const Rationals parts = equation.coefficients(symbol);
        const Rational without = positive.with(symbol, -parts[0] / parts[1]);
        const auto isShorter = [&](const auto& factor) { return factor.first.size() < best.size(); };
        if (without.isZero() || without.size() > longestTried ||
            !std::ranges::all_of(without.factored().factors, isShorter))
            continue;
        const Rational candidate = known.essence(without);
        best = candidate.size() < best.size() ? candidate : best;
    }
    // The one positive root is above a positive number exactly if the quadratic is negative there.
    if (best.degree(unknown) != 1 || context_->algebra.hides(best, unknown) || !definingQuadratic(known))
        return best;
    const Rationals parts = best.coefficients(unknown);
    const Rational bound = -parts[0] / parts[1];
    const bool isPlain = bound.size() == 1 && bound.symbols().size() <= 1;
    return isPlain || known.signOf(bound) <= 0 ? best : -parts[1] * equation.with(unknown, bound);
}

Alternatives ExactPoint::reduced(Alternatives condition, const Facts& known) const {
    for (Rationals& alternative : condition) {
        for (Rational& positive : alternative)
            context_->algebra.ring().tryWithin(workOfReducing, [&] { positive = reducedOne(positive, known); });
    }
    return simplified(condition, known);
}

Facts ExactPoint::facts(Facts known) const {
    for (const RootEquation& root : family_.roots)
        known = known.withZero(root.equation);
    return quadratic_ ? known.withPositive({branch_ * family_.roots[0].equation.partial(family_.roots[0].unknown)})
                      : known;
}

Rationals ExactPoint::marginsAt(const Nodes& margins) const {
    Rationals values;
    for (const Rational& written : context_->algebra.of(margins)) {
        // On the edge of the domain, y/x > k is taken as its limit from inside.
        const Rational margin = vanishes(written.denominator()) ? context_->withoutPole(written) : written;
        if (!vanishes(margin))
            values.push_back(at(margin));
    }
    return values;
}

Alternatives ExactPoint::withRealRoot(Rationals positives, const Facts& assumed) const {
    const Rationals& parts = quadratic_->coefficients;
    const Rational root = context_->algebra.symbol(family_.roots[0].unknown);
    // Roots of opposite signs are real, though the discriminant may not show it.
    Alternatives real{assumed.signOf(parts[0] * parts[2]) < 0 ? Rationals{} : Rationals{quadratic_->discriminant}};
    if (assumed.signOf(parts[2]) > 0 && std::erase(positives, root) > 0) {
        real = {{-parts[1], quadratic_->discriminant, parts[0]}};
        if (branch_ > 0)
            real.insert(real.begin(), {-parts[0]});
    }
    // The parameters' conditions come first, so that no complex root is ever evaluated.
    const auto holdsRoot = [&](const Rational& value) {
        return context_->algebra.dependsOnState(value) || value.has(family_.roots[0].unknown);
    };
    Rationals ofRoot;
    std::ranges::copy_if(positives, std::back_inserter(ofRoot), holdsRoot);
    std::erase_if(positives, holdsRoot);
    return both(simplified(both(real, Alternatives{positives}), assumed), Alternatives{ofRoot});
}

Stated ExactPoint::whenExistsWith(const Alternatives& condition, const Facts& assumed) const {
    Alternatives result = simplified(condition, facts(assumed));
    if (quadratic_) {
        for (const Rationals& alternative : std::exchange(result, {}))
            std::ranges::copy(withRealRoot(alternative, assumed), std::back_inserter(result));
    }
    return stater().condition(result, assumed);
}

Stated ExactPoint::given(const Facts& known, const Alternatives& condition) const {
    return stater().condition(simplified(condition, known), known);
}

} // namespace switchplane
