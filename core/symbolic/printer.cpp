#include "core/symbolic/printer.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

constexpr int costOfSymbol = 2;
/// Of a minus sign, a pair of brackets, an exponent or a fraction's bar.
constexpr int costOfMark = 1;
/// Brackets within brackets, or around the state, hide a formula's structure.
constexpr int costOfNesting = 2;
/// Of having the terms with the same powers of the state together.
constexpr int worthOfCollecting = 3;
/// In a longer sum, only the likeliest grouping is tried.
constexpr std::size_t longestWithChoice = 10;
/// No grouping would make a longer one readable.
constexpr std::size_t longestGrouped = 120;
/// Whole numbers above this come from decimals that were multiplied through, and read better as decimals again.
constexpr double largestPlainInteger = 12;

/// A few halves or quarters stay a fraction, and so do thirds.
bool readsAsDecimal(double numerator, double denominator) {
    const bool ends = std::fmod(1000, denominator) == 0;
    return denominator > largestPlainInteger || (ends && (denominator > 4 || numerator > largestPlainInteger));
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
    constexpr std::size_t longestSearchedInFull = 6;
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

/// Divided by one of its coefficients or by a power of ten, whichever leaves the fewest digits.
Rational withShortDecimals(const Rational& polynomial) {
    constexpr std::size_t mostTried = 6;
    const std::vector<Monomial> monomials = polynomial.monomials();
    Rationals divisors = polynomial.terms();
    divisors.erase(divisors.begin() + std::min<std::ptrdiff_t>(std::ssize(divisors), mostTried), divisors.end());
    for (Rational& divisor : divisors)
        divisor = divisor.factored().constant;
    const double magnitude = std::floor(std::log10(std::abs(monomials.front().coefficient)));
    divisors.push_back(polynomial.ring().number(10).power(static_cast<int>(magnitude)));
    const auto digitsLeftBy = [&](const Rational& divisor) {
        std::size_t digits = 0;
        for (const Monomial& monomial : monomials)
            digits += fmt::format("{:.15g}", std::abs(monomial.coefficient / *divisor.number())).size();
        return digits;
    };
    const Rational& best = *std::ranges::min_element(divisors, {}, digitsLeftBy);
    return *best.number() > 0 ? polynomial / best : -polynomial / best;
}

Rationals byPowersOfState(const ModelAlgebra& algebra, const Rationals& terms) {
    std::map<std::vector<std::pair<SymbolId, int>>, Rationals> classes;
    for (const Rational& term : terms) {
        auto powers = term.monomials().front().powers;
        std::erase_if(powers, [&](const auto& power) { return !algebra.moves(power.first); });
        classes[powers].push_back(term);
    }
    Rationals sums;
    for (const auto& [powers, alike] : classes)
        sums.push_back(sumOfTerms(alike, [](const Rational&) { return true; }));
    return sums;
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

bool FormulaPrinter::Summand::hasBrackets() const {
    return std::ranges::any_of(factors, [](const auto& entry) { return entry.first.size() > 1; });
}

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
        scaled = withShortDecimals(factor);
    if (std::ranges::none_of(monomials, isMinus))
        return scaled;
    // Where the state has a part, its constant terms decide, as in 1 − x/K.
    const Rational constant =
        sumOfTerms(scaled.terms(), [this](const Rational& term) { return !algebra_.dependsOnState(term); });
    if (const double value = algebra_.presentValue(constant); std::abs(value) > 0)
        return value > 0 ? scaled : -scaled;
    if (monomials.size() > longestWithChoice)
        return 2 * std::ranges::count_if(scaled.terms(), hasPlusSign) < std::ssize(monomials) ? -scaled : scaled;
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
            const Sum& inner = grouped(factor);
            const bool nests = algebra_.dependsOnState(factor) || std::ranges::any_of(inner, &Summand::hasBrackets);
            total += costOf(inner) + (fillsItsSide ? 0 : costOfMark + (nests ? costOfNesting : 0));
            continue;
        }
        const AlgebraSymbol& symbol = algebra_[factor.symbols().front()];
        // An abbreviation has to be looked up.
        total +=
            costOfSymbol + (symbol.kind == AlgebraSymbol::Kind::Named && !symbol.operands.empty() ? costOfMark : 0);
        for (const Rational& operand : symbol.operands)
            total += symbol.kind == AlgebraSymbol::Kind::Function ? cost(operand) : 0;
    }
    return total;
}

FormulaPrinter::PlaceInProduct FormulaPrinter::placeInProduct(const Rational& factor) const {
    const SymbolId first = factor.symbols().front();
    const bool isDelay = std::ranges::count(delays_, first - algebra_.model().firstParameterInput()) > 0;
    return {algebra_.dependsOnState(factor), factor.size(), isDelay, first};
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
    std::ranges::stable_sort(result.factors, {}, [this](const auto& entry) { return placeInProduct(entry.first); });
    result.isNegative = *constant.number() < 0;
    result.numbers = {std::abs(*constant.numerator().number()), *constant.denominator().number()};
    if (readsAsDecimal(result.numbers[0], result.numbers[1]))
        result.numbers = {std::abs(*constant.number()), 1};
    result.cost = costOf(result);
    return products_.emplace(value, std::move(result)).first->second;
}

FormulaPrinter::Summand FormulaPrinter::leadingProduct(const Rational& value) {
    Summand result = product(value);
    for (auto& [factor, exponent] : result.factors) {
        const bool isRest = factor.symbols().size() == 1 && algebra_.isShare(factor.symbols().front());
        if (result.isNegative && exponent % 2 != 0 && !isRest && !std::ranges::all_of(factor.terms(), hasPlusSign)) {
            factor = -factor;
            result.isNegative = false;
            result.cost = costOf(result);
        }
    }
    return result;
}

FormulaPrinter::Sum FormulaPrinter::shortest(const Rational& polynomial) {
    Sum asProduct{product(polynomial)};
    if (polynomial.size() == 1 || (polynomial.size() > longestWithChoice && asProduct.front().factors.size() > 1))
        return asProduct;
    const Sum& asSum = grouped(polynomial);
    const bool hasCommonFactor = asProduct.front().factors.size() > 1;
    const bool isCollected =
        algebra_.dependsOnState(polynomial) && byPowersOfState(algebra_, polynomial.terms()).size() == 1;
    const int worthOfProduct = isCollected ? worthOfCollecting : hasCommonFactor ? costOfMark : 0;
    return costOf(asProduct) < costOf(asSum) + worthOfProduct ? asProduct : asSum;
}

FormulaPrinter::Sum FormulaPrinter::sumOf(const Rationals& parts) {
    Sum sum;
    for (const Rational& part : parts)
        std::ranges::copy(shortest(part), std::back_inserter(sum));
    return sum;
}

const FormulaPrinter::Sum& FormulaPrinter::grouped(const Rational& polynomial) {
    if (const auto known = groupings_.find(polynomial); known != groupings_.end())
        return known->second;
    const Rationals terms = polynomial.terms();
    Sum best;
    for (const Rational& term : terms)
        best.push_back(product(term));
    int bestCost = costOf(best);
    const auto weigh = [&](Sum sum, int bonus) {
        if (costOf(sum) - bonus < bestCost) {
            bestCost = costOf(sum) - bonus;
            best = std::move(sum);
        }
    };
    const auto consider = [&](const Rational& part) {
        if (!part.isZero() && part != polynomial)
            weigh(sumOf({part, polynomial - part}), 0);
    };
    if (terms.size() > 2 && terms.size() <= longestGrouped) {
        if (const Rationals collected = byPowersOfState(algebra_, terms); collected.size() > 1)
            weigh(sumOf(collected), worthOfCollecting);
        if (terms.size() <= longestWithChoice)
            consider(sumOfTerms(terms, hasPlusSign));
        const bool isSettled = terms.size() > longestWithChoice && best.size() < terms.size();
        for (const SymbolId symbol : isSettled ? std::vector<SymbolId>{} : groupingSymbols(terms, polynomial.symbols()))
            consider(sumOfTerms(terms, [&](const Rational& term) { return term.has(symbol); }));
        for (const SymbolId share : polynomial.symbols()) {
            if (algebra_.isShare(share) && polynomial.degree(share) == 1)
                consider(algebra_.symbol(share) * polynomial.with(share, algebra_.number(1)));
        }
    }
    return groupings_[polynomial] = ordered(std::move(best));
}

FormulaPrinter::Sum FormulaPrinter::whole(const Rational& value) {
    // No reader would follow a longer one.
    constexpr std::size_t mostTermsPrinted = 400;
    const auto& factors = value.factored().factors;
    if (std::ranges::any_of(factors, [](const auto& entry) { return entry.first.size() > mostTermsPrinted; }))
        throw TooLarge();
    Sum asProduct{leadingProduct(value)};
    const bool isLongProduct = value.size() > longestGrouped && factors.size() > 1;
    if (value.numerator().size() <= 1 || isLongProduct)
        return asProduct;
    const Summand& only = asProduct.front();
    if (only.factors.size() == 1 && only.factors[0].second == 1 && only.numbers == std::array{1.0, 1.0} &&
        !only.isNegative)
        return grouped(value);
    // A fraction may be shorter in pieces, as A/η − μ/β is. A common factor is given up less readily.
    Sum asSum;
    for (const Summand& summand : grouped(value.numerator())) {
        const Rational piece = summand.value / value.denominator();
        std::ranges::copy(piece.denominator().number() ? shortest(piece) : Sum{product(piece)},
                          std::back_inserter(asSum));
    }
    const bool hasCommonFactor = value.numerator().factored().factors.size() > 1;
    return costOf(asSum) + (hasCommonFactor ? 2 * costOfSymbol : costOfMark) < costOf(asProduct) ? ordered(asSum)
                                                                                                 : asProduct;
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

int FormulaPrinter::appealOf(const Rational& value, SymbolId abbreviation) {
    // A factor R − 1 shows where the value changes its sign, which is worth more than its length.
    constexpr int worthOfThreshold = 5;
    constexpr int costOfDividing = 4;
    const bool showsThreshold =
        algebra_[abbreviation].name.starts_with('R') && value.isMultipleOf(algebra_.symbol(abbreviation) - 1);
    const bool isOnBothSides = value.numerator().has(abbreviation) && value.denominator().has(abbreviation);
    return (showsThreshold ? worthOfThreshold : 0) - (isOnBothSides ? costOfDividing : 0) - cost(value);
}

Rational FormulaPrinter::abbreviated(const Rational& value, const std::vector<SymbolId>& abbreviations) {
    const std::pair key(value, abbreviations);
    if (const auto known = abbreviated_.find(key); known != abbreviated_.end())
        return known->second;
    return abbreviated_.emplace(key, bestAbbreviated(value, abbreviations)).first->second;
}

Rational FormulaPrinter::bestAbbreviated(const Rational& value, const std::vector<SymbolId>& abbreviations) {
    // Only the likeliest are grouped and weighed.
    constexpr std::size_t mostWeighed = 3;
    // An abbreviation comes in when it is solved for one of its own symbols, which then goes.
    std::multimap<std::size_t, std::pair<Rational, SymbolId>> candidates;
    for (const SymbolId name : abbreviations) {
        const Rational& meaning = algebra_[name].operands.front();
        const Rational equation = (meaning - algebra_.symbol(name)).numerator();
        for (const SymbolId own : meaning.symbols()) {
            if (!value.has(own) || value.has(name) || equation.degree(own) != 1)
                continue;
            const Rationals parts = equation.coefficients(own);
            const Rational candidate = value.with(own, -parts[0] / parts[1]);
            if (candidate.size() <= 2 * value.size() + 4 && roughLength(candidate) <= roughLength(value) + 1)
                candidates.emplace(roughLength(candidate), std::pair(candidate, name));
        }
    }
    if (candidates.empty())
        return value;
    // It must save more than one symbol.
    int bestAppeal = costOfSymbol - cost(value);
    Rational best = value;
    std::size_t weighed = 0;
    for (auto entry = candidates.begin(); entry != candidates.end() && weighed++ < mostWeighed; ++entry) {
        const auto& [candidate, name] = entry->second;
        if (const int appeal = appealOf(candidate, name); appeal > bestAppeal)
            std::tie(best, bestAppeal) = std::pair(candidate, appeal);
    }
    std::vector<SymbolId> unused = abbreviations;
    std::erase_if(unused, [&](SymbolId name) { return best.has(name); });
    return best == value ? value : abbreviated(best, unused);
}

} // namespace switchplane
