#include "core/analysis/formulas/linearisation.h"

namespace switchplane {

Linearisation::Linearisation(DerivationContext& context, const Subsystem& subsystem, const ExactPoint& point)
    : context_(context), subsystem_(subsystem), point_(point) {
    ModelAlgebra& algebra = context.algebra;
    const auto atPoint = [&](const Rational& entry) {
        return point.vanishes(entry) ? algebra.number(0) : algebra.atRest(entry);
    };
    plain_ = present_ = mapEntries(jacobianOf(algebra, subsystem.field), atPoint);
    Facts populations(algebra);
    for (const SymbolId variable : context.variables())
        populations = populations.withPositive({algebra.symbol(variable)});
    for (std::size_t i = 0; i < present_.size(); ++i) {
        // The rate vanishes, so it may be taken off: for x′ = x·g this leaves x·∂g/∂x, whose sign is plain.
        const Rational own = algebra.symbol(i);
        const Rational perCapita = algebra.atRest(subsystem.field[i]) / own;
        if (!point.vanishes(own) && populations.signOf(present_[i][i]) == 0) {
            const Rational shorter = atPoint(present_[i][i] - perCapita);
            present_[i][i] = shorter.numerator().size() < present_[i][i].numerator().size() ? shorter : present_[i][i];
        }
    }
    for (const SymbolId symbol : algebra.delayedSymbols()) {
        const Rationals operands = algebra[symbol].operands;
        for (std::size_t i = 0; i < present_.size(); ++i) {
            const Rational entry = atPoint(algebra.derivative(subsystem.field[i], symbol));
            if (entry.isZero())
                continue;
            const ExactMatrix zeros(present_.size(), Rationals(present_.size(), algebra.number(0)));
            delayed_.try_emplace(operands[1], zeros).first->second[i][operands[0].symbols().front()] = entry;
        }
    }
}

ExactMatrix Linearisation::weighted(const std::function<Rational(const Rational&)>& weightOfDelay) const {
    ExactMatrix sum = present_;
    for (const auto& [delay, matrix] : delayed_)
        sum =
            sum + mapEntries(matrix, [weight = weightOfDelay(delay)](const Rational& entry) { return weight * entry; });
    return sum;
}

ExactMatrix Linearisation::partlyAt(const ExactMatrix& matrix) const {
    return mapEntries(matrix, [this](const Rational& entry) { return point_.partlyAt(entry); });
}

ExactMatrix Linearisation::withoutDelays() const {
    return partlyAt(weighted([this](const Rational&) { return context_.algebra.number(1); }));
}

std::vector<Indices> Linearisation::blocks() const {
    // Weights that let no delayed term cancel another.
    return irreducibleBlocks(
        weighted([this](const Rational& delay) { return context_.algebra.symbol(context_.eigenvalue) * delay; }));
}

StabilityTest Linearisation::rootsOf(const Rational& polynomial) const {
    StabilityTest test;
    const Rational numerator = polynomial.numerator();
    for (const auto& [factor, exponent] : numerator.factored().factors) {
        Rationals a = factor.coefficients(context_.eigenvalue);
        std::ranges::reverse(a);
        for (Rational& coefficient : a)
            coefficient = point_.vanishes(coefficient) ? context_.algebra.number(0) : coefficient;
        a.erase(a.begin(), std::ranges::find_if_not(a, &Rational::isZero));
        if (a.empty())
            throw std::domain_error("every number is an eigenvalue");
        for (; a.back().isZero(); a.pop_back())
            test.zeroRoots += static_cast<std::size_t>(exponent);
        std::ranges::transform(a, a.begin(), [leading = a.front()](const Rational& own) { return own / leading; });
        if (a.size() > 1)
            test.polynomials.push_back({std::move(a)});
    }
    return test;
}

StabilityTest Linearisation::eigenvaluesOf(const Indices& block, const Facts& facts) const {
    const ExactMatrix matrix = principalPart(withoutDelays(), block);
    if (isCooperative(matrix, facts)) {
        const Rationals minors = nestedMinors(mapEntries(matrix, std::negate()), facts);
        if (!point_.vanishes(minors.back()))
            return {minors};
    }
    const Rational lambda = context_.algebra.symbol(context_.eigenvalue);
    StabilityTest test = rootsOf(characteristicPolynomial(matrix, lambda));
    if (test.polynomials.size() == 1 && test.zeroRoots == 0 &&
        test.polynomials[0].coefficients.size() == block.size() + 1)
        test.polynomials[0].block = matrix;
    if (hasDelay() || block.size() <= 2)
        return test;
    // The plain matrix may show a factor that the other hides, such as the λ + μ of a total population.
    StabilityTest other = rootsOf(characteristicPolynomial(partlyAt(principalPart(plain_, block)), lambda));
    return other.polynomials.size() > test.polynomials.size() ? other : test;
}

std::optional<Rationals> Linearisation::pureFeedback(const Indices& block) const {
    const std::size_t i = block.front();
    const auto acts = [i](const auto& entry) { return !entry.second[i][i].isZero(); };
    if (block.size() > 1 || !present_[i][i].isZero() || std::ranges::count_if(delayed_, acts) != 1)
        return std::nullopt;
    const auto& [delay, terms] = *std::ranges::find_if(delayed_, acts);
    const Rational pi = context_.algebra.symbol(context_.algebra.addUnknown("pi", 1));
    return Rationals{-terms[i][i], pi + 2 * terms[i][i] * delay};
}

std::optional<StabilityTest> Linearisation::stability(const Facts& facts) const {
    if (!subsystem_.bound.empty())
        return stabilityOnSurface();
    StabilityTest test;
    for (const Indices& block : blocks()) {
        if (const std::optional<Rationals> lagged = pureFeedback(block)) {
            test.positives = both(test.positives, *lagged);
            continue;
        }
        for (const auto& [delay, terms] : delayed_) {
            const ExactMatrix own = partlyAt(principalPart(terms, block));
            const bool isGain =
                isCooperative(own, facts, true) && isCooperative(partlyAt(principalPart(present_, block)), facts);
            if (!isZero(own) && !isGain)
                return std::nullopt;
        }
        const StabilityTest part = eigenvaluesOf(block, facts);
        test.positives = both(test.positives, part.positives);
        std::ranges::copy(part.polynomials, std::back_inserter(test.polynomials));
        test.zeroRoots += part.zeroRoots;
    }
    return test;
}

std::optional<StabilityTest> Linearisation::stabilityOnSurface() const {
    if (hasDelay() || subsystem_.bound.size() > 1)
        return std::nullopt;
    ModelAlgebra& algebra = context_.algebra;
    // The control is one more unknown, and H = 0 one more equation:  | λI − J  −∂F/∂γ |
    //                                                                |   ∇H       0   |
    const std::size_t surface = subsystem_.bound.front();
    ExactMatrix bordered = mapEntries(partlyAt(plain_), std::negate());
    for (std::size_t i = 0; i < bordered.size(); ++i) {
        bordered[i][i] = bordered[i][i] + algebra.symbol(context_.eigenvalue);
        bordered[i].push_back(-point_.partlyAt(subsystem_.field[i].partial(context_.subsystems.controls()[surface])));
    }
    const ExactMatrix gradient = jacobianOf(algebra, {algebra.of(context_.subsystems.surfaces()[surface])});
    bordered.push_back(partlyAt(gradient).front());
    bordered.back().push_back(algebra.number(0));
    const Rational polynomial = determinant(bordered);
    return polynomial.isZero() ? std::nullopt : std::optional(rootsOf(polynomial));
}

Rationals Linearisation::necessary() const {
    // Otherwise the characteristic function changes sign along the positive axis.
    Rationals positives;
    for (const Indices& block : subsystem_.bound.empty() ? blocks() : std::vector<Indices>{})
        positives.push_back(determinant(mapEntries(principalPart(withoutDelays(), block), std::negate())));
    std::erase_if(positives, [this](const Rational& value) { return point_.vanishes(value); });
    return positives;
}

} // namespace switchplane
