#include "core/analysis/formulas/stater.h"

#include <fmt/format.h>

namespace switchplane {
namespace {

/// Around a number, only two of a kind are chained, as in R₂ < 1 < R₁.
bool readsAsChain(const std::string& least, const std::string& middle, const std::string& greatest) {
    return (middle != "0" && middle != "1") || least.front() == greatest.front();
}

bool isFactorOf(const Rational& part, const Rational& whole) {
    const auto& factors = whole.factored().factors;
    return std::ranges::all_of(part.factored().factors, [&](const auto& own) {
        return std::ranges::count(factors, own.first, &std::pair<Rational, int>::first) > 0;
    });
}

} // namespace

Stater::Stater(ModelAlgebra& algebra, FormulaPrinter& printer, const Vocabulary& vocabulary,
               std::map<SymbolId, Stated> aliases)
    : algebra_(algebra), printer_(printer), vocabulary_(vocabulary), aliases_(std::move(aliases)) {
    aliases_.insert(vocabulary.aliases.begin(), vocabulary.aliases.end());
}

void Stater::spell(Spelling spelling) const {
    std::map<SymbolId, std::string> texts;
    for (const auto& [symbol, alias] : aliases_)
        texts[symbol] = spelling == Spelling::Named ? alias.named : "(" + alias.writtenOut + ")";
    printer_.spell(spelling, std::move(texts));
}

Rational Stater::abbreviated(const Rational& value) const {
    // A formula for a name must not be that name.
    std::vector<SymbolId> others = vocabulary_.abbreviations;
    std::erase_if(others, [&](SymbolId name) { return algebra_[name].operands.front() == value; });
    // A factor R − 1 is taken out first, since it may be most of a long formula.
    constexpr std::size_t shortestTakenOut = 8;
    for (const SymbolId name : others) {
        const Rational excess = algebra_[name].operands.front() - 1;
        if (excess.numerator().size() >= shortestTakenOut && !value.isZero() && value.isMultipleOf(excess))
            return abbreviated(value / excess) * (algebra_.symbol(name) - 1);
    }
    // Trying takes long, and a long formula stays long.
    constexpr std::size_t longestTried = 30;
    return value.size() > longestTried ? value : printer_.abbreviated(value, others);
}

Stated Stater::value(const Rational& value) const {
    spell(Spelling::Named);
    std::string named = printer_.text(abbreviated(value));
    spell(Spelling::WrittenOut);
    return {std::move(named), printer_.text(value)};
}

Stated Stater::polynomial(const Rational& value, SymbolId symbol) const {
    Rational shorter = algebra_.number(0);
    int exponent = 0;
    for (const Rational& coefficient : value.coefficients(symbol))
        shorter = shorter + abbreviated(coefficient) * algebra_.symbol(symbol).power(exponent++);
    spell(Spelling::Named);
    std::string named = printer_.inPowersOf(shorter, symbol);
    spell(Spelling::WrittenOut);
    return {std::move(named), printer_.inPowersOf(value, symbol)};
}

Stater::Inequality Stater::inequality(const Rational& positive, const Facts& facts, Spelling spelling) const {
    // Three symbols need no name, unless it is that of a reproduction number.
    constexpr int longestPlain = 7;
    const bool isShort = positive.size() <= 2 && printer_.cost(positive) <= longestPlain;
    std::vector<Comparison> comparisons = vocabulary_.comparisons;
    std::ranges::stable_sort(comparisons, {}, &Comparison::isLastResort);
    for (const Comparison& known : comparisons) {
        if (spelling == Spelling::WrittenOut || (isShort && !(known.right == "1" && known.left.starts_with('R'))) ||
            !isFactorOf(positive, known.difference))
            continue;
        if (const int sign = facts.signOf(known.difference / positive); sign != 0)
            return sign > 0 ? Inequality{known.left, known.right} : Inequality{known.right, known.left, true};
    }
    std::vector<SymbolId> moving = positive.symbols();
    std::erase_if(moving, [&](SymbolId symbol) { return !algebra_.moves(symbol); });
    const auto textOf = [&](const Rational& side) {
        return printer_.text(spelling == Spelling::Named ? abbreviated(side) : side);
    };
    // A threshold such as I = kS is solved for its last variable.
    const bool isSolvable = moving.size() == 1 || (moving.size() > 1 && positive.size() == 2);
    if (isSolvable && positive.degree(moving.back()) == 1 &&
        !algebra_.dependsOnState(positive.partial(moving.back()))) {
        const Rationals parts = positive.coefficients(moving.back());
        const std::string variable = textOf(algebra_.symbol(moving.back()));
        if (const int sign = facts.signOf(parts[1]); sign != 0) {
            const std::string bound = textOf(-parts[0] / parts[1]);
            return sign > 0 ? Inequality{variable, bound} : Inequality{bound, variable, true};
        }
    }
    const auto& factors = positive.factored().factors;
    if (factors.size() > 1)
        return {textOf(positive), "0"};
    const Rational shown = spelling == Spelling::Named ? abbreviated(positive) : positive;
    const auto [greater, lesser] =
        printer_.sidesOf(facts.signOf(shown.denominator()) > 0 ? shown.numerator() : positive);
    return {printer_.text(greater), printer_.text(lesser), greater.number().has_value()};
}

Rationals Stater::withDenominators(const Rationals& positives, const Facts& facts) const {
    Rationals first;
    Rationals last;
    // A root must come after the conditions that make it real.
    const bool holdsRoot =
        std::ranges::any_of(positives, [this](const Rational& own) { return algebra_.dependsOnState(own); });
    for (std::size_t i = 0; i < positives.size(); ++i) {
        bool goesLast = false;
        for (const Comparison& known : vocabulary_.comparisons) {
            if (known.right != "1" || !isFactorOf(positives[i], known.difference))
                continue;
            const Rational denominator = facts.essence(known.difference / positives[i]);
            if (denominator.number())
                continue;
            goesLast = true;
            const int sign = facts.withPositive(positives).signOf(denominator);
            const bool isKnown = facts.withPositive(both(withoutEntry(positives, i), first)).signOf(denominator) != 0;
            if (sign != 0 && !isKnown && denominator.size() <= 2)
                first.push_back(sign * denominator);
        }
        (goesLast && !holdsRoot ? last : first).push_back(positives[i]);
    }
    return both(first, last);
}

std::string Stater::conjunction(const Rationals& given, const Facts& facts, Spelling spelling) const {
    const Rationals positives = spelling == Spelling::Named ? withDenominators(given, facts) : given;
    // Each chain runs from the least to the greatest.
    std::vector<std::pair<std::vector<std::string>, bool>> chains;
    for (std::size_t i = 0; i < positives.size(); ++i) {
        // Only earlier ones, or two could each be rewritten on the strength of the other.
        const Rationals earlier(positives.begin(), positives.begin() + static_cast<std::ptrdiff_t>(i));
        const Inequality next = inequality(positives[i], facts.withPositive(earlier), spelling);
        const auto joins = [&](const auto& chain) {
            const std::vector<std::string>& links = chain.first;
            return spelling == Spelling::Named && links.size() == 2 &&
                   ((links[1] == next.lesser && readsAsChain(links[0], links[1], next.greater)) ||
                    (links[0] == next.greater && readsAsChain(next.lesser, links[0], links[1])));
        };
        const auto chain = std::ranges::find_if(chains, joins);
        if (chain == chains.end()) {
            chains.push_back({{next.lesser, next.greater}, next.isAboutLesser});
            continue;
        }
        std::vector<std::string>& links = chain->first;
        const bool goesLast = links.back() == next.lesser;
        links.insert(goesLast ? links.end() : links.begin(), goesLast ? next.greater : next.lesser);
        chain->second = true;
    }
    std::vector<std::string> texts;
    texts.reserve(chains.size());
    for (const auto& [links, rises] : chains)
        texts.push_back(rises ? fmt::format("{}", fmt::join(links, " < ")) : links[1] + " > " + links[0]);
    return fmt::format("{}", fmt::join(texts, " and "));
}

Stated Stater::condition(const Alternatives& condition, const Facts& facts) const {
    if (condition.empty() || condition.front().empty())
        return condition.empty() ? neverTrue : alwaysTrue;
    const Rationals shared = sharedPart(condition);
    const auto textOf = [&](Spelling spelling) {
        spell(spelling);
        if (condition.size() == 1)
            return conjunction(condition.front(), facts, spelling);
        std::vector<std::string> texts;
        for (Rationals own : condition) {
            std::erase_if(own, [&](const Rational& value) { return containsAll(shared, {value}); });
            const std::string text = own.empty() ? alwaysTrue.named : conjunction(own, facts, spelling);
            texts.push_back(text.find(" and ") != std::string::npos ? "(" + text + ")" : text);
        }
        // The shared part comes last, as it may hold a root that only the others make real.
        const std::string any = fmt::format("{}", fmt::join(texts, " or "));
        return shared.empty() ? any : "(" + any + ") and " + conjunction(shared, facts, spelling);
    };
    return {textOf(Spelling::Named), textOf(Spelling::WrittenOut)};
}

} // namespace switchplane
