#include "core/symbolic/printer.h"

namespace switchplane {
namespace {

constexpr int costOfSymbol = 2;
/// Of a minus sign, a pair of brackets, an exponent or a fraction's bar.
constexpr int costOfMark = 1;
/// Whole numbers above this come from decimals that were multiplied through, and read better as decimals again.
constexpr double largestPlainInteger = 12;

/// Halves, thirds and quarters stay fractions.
bool isDecimalDenominator(double denominator) {
    return denominator > largestPlainInteger || denominator == 5 || denominator == 10;
}

Rational sumOfTerms(const Rationals& terms, const std::function<bool(const Rational&)>& belongs) {
    Rational sum = terms.front().ring().number(0);
    for (const Rational& term : terms)
        sum = belongs(term) ? sum + term : sum;
    return sum;
}

bool hasPlusSign(const Rational& term) {
    return term.monomials().front().coefficient > 0;
}

/// The symbols by which it is worth trying to group the terms, the commonest first.
std::vector<SymbolId> groupingSymbols(const Rationals& terms, const std::vector<SymbolId>& symbols) {
    // The search is exponential, so a long sum gets a narrow one.
    constexpr std::size_t longestSearchedInFull = 7;
    constexpr std::size_t longestWithChoice = 14;
    const auto uses = [&](SymbolId symbol) {
        return std::ranges::count_if(terms, [&](const Rational& term) { return term.has(symbol); });
    };
    std::vector<SymbolId> shared = symbols;
    std::erase_if(shared, [&](SymbolId symbol) { return uses(symbol) == std::ssize(terms); });
    std::ranges::stable_sort(shared, std::greater(), uses);
    if (terms.size() > longestSearchedInFull)
        shared.resize(std::min<std::size_t>(shared.size(), terms.size() > longestWithChoice ? 1 : 2));
    return shared;
}

/// Counts symbols without grouping, which is quick.
std::size_t roughLength(const Rational& value) {
    std::size_t length = 0;
    for (const auto& [factor, exponent] : value.factored().factors) {
        for (const Monomial& monomial : factor.monomials())
            length += std::max<std::size_t>(1, monomial.powers.size());
    }
    return length;
}

} // namespace

int FormulaPrinter::costOf(const Sum& sum) {
    int total = std::ranges::all_of(sum, &Summand::isNegative) ? costOfMark : 0;
    for (const Summand& summand : sum)
        total += summand.cost + (summand.isNegative ? costOfMark : 0);
    return total;
}

FormulaPrinter::Sum FormulaPrinter::ordered(Sum sum) const {
    std::ranges::stable_sort(sum, {}, [this](const Summand& summand) {
        return std::tuple(summand.isNegative, algebra_.dependsOnState(summand.value), summand.cost,
                          summand.value.symbols());
    });
    return sum;
}

Rational FormulaPrinter::oriented(const Rational& factor) {
    const std::vector<Monomial> monomials = factor.monomials();
    const auto size = [](const Monomial& monomial) { return std::abs(monomial.coefficient); };
    const auto isMinus = [](const Monomial& monomial) { return monomial.coefficient < 0; };
    if (monomials.size() == 1)
        return factor;
    Rational scaled = factor;
    if (size(std::ranges::max(monomials, {}, size)) > largestPlainInteger)
        scaled = factor / factor.terms().front().factored().constant;
    if (std::ranges::none_of(monomials, isMinus))
        return scaled;
    if (const double value = algebra_.presentValue(scaled); std::abs(value) > 0)
        return value > 0 ? scaled : -scaled;
    return costOf(grouped(-scaled)) < costOf(grouped(scaled)) ? -scaled : scaled;
}

int FormulaPrinter::costOf(const Summand& summand) {
    const auto countAbove = std::ranges::count_if(summand.factors, [](const auto& entry) { return entry.second > 0; });
    const auto countBelow = std::ssize(summand.factors) - countAbove;
    int total = summand.numbers[0] != 1 || countAbove == 0 ? costOfSymbol : 0;
    total += summand.numbers[1] != 1 ? costOfSymbol : 0;
    total += summand.numbers[1] != 1 || countBelow > 0 ? costOfMark : 0;
    for (const auto& [factor, exponent] : summand.factors) {
        total += std::abs(exponent) > 1 ? costOfMark : 0;
        if (factor.size() > 1) {
            // A fraction's bar does the work of the brackets.
            const bool fillsItsSide = countBelow > 0 && (exponent > 0 ? countAbove : countBelow) == 1;
            total += costOf(grouped(factor)) + (fillsItsSide ? 0 : costOfMark);
            continue;
        }
        const AlgebraSymbol& symbol = algebra_[factor.symbols().front()];
        total += costOfSymbol;
        for (const Rational& operand : symbol.operands)
            total += symbol.kind == AlgebraSymbol::Kind::Function ? cost(operand) : 0;
    }
    return total;
}

const FormulaPrinter::Summand& FormulaPrinter::product(const Rational& value) {
    if (const auto known = products_.find(value); known != products_.end())
        return known->second;
    Rational constant = value.factored().constant;
    Summand result{.value = value, .factors = value.factored().factors};
    for (auto& [factor, exponent] : result.factors) {
        if (const Rational turned = oriented(factor); turned != factor) {
            constant = constant * (factor.terms().front() / turned.terms().front()).power(exponent);
            factor = turned;
        }
    }
    // Parameters, their functions and their sums, and then the same of the state.
    std::ranges::stable_sort(result.factors, {}, [this](const auto& entry) {
        return std::tuple<bool, bool, std::size_t, const std::vector<SymbolId>&>(
            entry.second < 0, algebra_.dependsOnState(entry.first), entry.first.size(), entry.first.symbols());
    });
    result.isNegative = *constant.number() < 0;
    result.numbers = {std::abs(*constant.numerator().number()), *constant.denominator().number()};
    if (isDecimalDenominator(result.numbers[1]))
        result.numbers = {std::abs(*constant.number()), 1};
    result.cost = costOf(result);
    return products_.emplace(value, std::move(result)).first->second;
}

FormulaPrinter::Summand FormulaPrinter::leadingProduct(const Rational& value) {
    Summand result = product(value);
    for (auto& [factor, exponent] : result.factors) {
        if (result.isNegative && exponent % 2 != 0 && !std::ranges::all_of(factor.terms(), hasPlusSign)) {
            factor = -factor;
            result.isNegative = false;
            result.cost = costOf(result);
        }
    }
    return result;
}

FormulaPrinter::Sum FormulaPrinter::shortest(const Rational& polynomial) {
    const Sum asProduct{product(polynomial)};
    if (polynomial.size() == 1)
        return asProduct;
    const Sum& asSum = grouped(polynomial);
    return costOf(asProduct) < costOf(asSum) ? asProduct : asSum;
}

const FormulaPrinter::Sum& FormulaPrinter::grouped(const Rational& polynomial) {
    if (const auto known = groupings_.find(polynomial); known != groupings_.end())
        return known->second;
    const Rationals terms = polynomial.terms();
    Sum best;
    for (const Rational& term : terms)
        best.push_back(product(term));
    const auto consider = [&](const Rational& part) {
        if (part.isZero() || part == polynomial)
            return;
        Sum sum = shortest(part);
        std::ranges::copy(shortest(polynomial - part), std::back_inserter(sum));
        if (costOf(sum) < costOf(best))
            best = std::move(sum);
    };
    if (terms.size() > 2) {
        consider(sumOfTerms(terms, hasPlusSign));
        for (const SymbolId symbol : groupingSymbols(terms, polynomial.symbols()))
            consider(sumOfTerms(terms, [&](const Rational& term) { return term.has(symbol); }));
    }
    return groupings_[polynomial] = ordered(std::move(best));
}

FormulaPrinter::Sum FormulaPrinter::whole(const Rational& value) {
    // No reader would follow a longer one.
    constexpr std::size_t mostTermsPrinted = 400;
    if (value.size() > mostTermsPrinted)
        throw TooLarge();
    const Sum asProduct{leadingProduct(value)};
    if (value.numerator().size() <= 1)
        return asProduct;
    Sum asSum;
    for (const Summand& summand : grouped(value.numerator()))
        asSum.push_back(product(summand.value / value.denominator()));
    const bool isPlainSum = asProduct[0].factors.size() == 1 && asProduct[0].factors[0].second == 1 &&
                            asProduct[0].numbers[1] == 1 && asProduct[0].numbers[0] == 1;
    return isPlainSum || costOf(asSum) < costOf(asProduct) ? ordered(asSum) : asProduct;
}

int FormulaPrinter::cost(const Rational& value) {
    return value.isZero() ? costOfSymbol : costOf(whole(value));
}

std::pair<Rational, Rational> FormulaPrinter::sidesOf(const Rational& polynomial) {
    Rational left = algebra_.number(0);
    for (const Summand& summand : grouped(polynomial))
        left = summand.isNegative ? left : left + summand.value;
    return {left, left - polynomial};
}

Rational FormulaPrinter::abbreviated(Rational value, const std::vector<SymbolId>& abbreviations) {
    for (bool isShorter = !value.number(); isShorter;) {
        // An abbreviation comes in when it is solved for one of its own symbols, which then goes.
        std::multimap<std::size_t, Rational> candidates;
        for (const SymbolId name : abbreviations) {
            const Rational& meaning = algebra_[name].operands.front();
            const Rational equation = (meaning - algebra_.symbol(name)).numerator();
            for (const SymbolId own : meaning.symbols()) {
                if (!value.has(own) || value.has(name) || equation.degree(own) != 1)
                    continue;
                const Rationals parts = equation.coefficients(own);
                const Rational candidate = value.with(own, -parts[0] / parts[1]);
                if (candidate.size() <= value.size())
                    candidates.emplace(roughLength(candidate), candidate);
            }
        }
        // An abbreviation has to be looked up, so it must save more than one symbol.
        isShorter = !candidates.empty() && cost(candidates.begin()->second) + costOfSymbol < cost(value);
        value = isShorter ? candidates.begin()->second : value;
    }
    return value;
}

} // namespace switchplane
