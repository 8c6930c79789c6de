#include "core/model/name_split.h"

#include "core/expr/unicode.h"
#include "core/model/notation.h"

#include <algorithm>
#include <array>
#include <functional>
#include <optional>

namespace switchplane {
namespace {

using Factors = std::vector<std::string>;

/// No term of a model has so many letters, and the search is quadratic in them.
constexpr std::size_t longestProduct = 40;
/// Terms such as `eaxy` are common. With more coefficients, a word is as likely.
constexpr std::size_t usualCoefficients = 2;

/// One Latin, Greek or Cyrillic letter, or the name of a Greek one.
bool isLetterOrGreek(const std::string& text) {
    static const std::set<std::string> variants{"eps", "lam", "sig", "gam", "varepsilon", "varphi", "vartheta"};
    const std::u32string shown = toCodePoints(plainText(typesetName(text)));
    return variants.contains(text) || (shown.size() == 1 && U'A' <= shown[0] && shown[0] <= U'ԯ' && shown[0] != U'_');
}

/// A letter with its index or mark, if it has one. `next` is the character after it.
bool isSymbol(std::u32string_view text, char32_t next) {
    for (const std::u32string_view mark : {U"star", U"max", U"min", U"bar", U"hat", U"ext", U"app", U"tot", U"inf"}) {
        if (text.size() > mark.size() && text.ends_with(mark))
            return isSymbol(text.substr(0, text.size() - mark.size()), U'\0');
    }
    std::u32string_view letter = text.substr(0, text.find_last_not_of(U"0123456789₀₁₂₃₄₅₆₇₈₉") + 1);
    // In beta_hSI, the change of case shows where the index ends.
    const bool endsIndex = U'a' <= text.back() && text.back() <= U'z' && U'A' <= next && next <= U'Z';
    if (endsIndex && text.size() > 2 && text[text.size() - 2] == U'_')
        letter.remove_suffix(2);
    else if (letter.size() < text.size() && letter.ends_with(U'_'))
        letter.remove_suffix(1);
    return !letter.empty() && isLetterOrGreek(toUtf8(letter));
}

/// Whether it is a Greek name of two letters, such as `mu`, whose second letter is a variable.
bool hidesVariable(const std::string& factor, const DefinedNames& known) {
    return factor.size() == 2 && !known.values.contains(factor) && known.variables.contains(factor.substr(1));
}

/// The fewest factors and, among those, the fewest undefined ones.
Factors fewestFactors(std::u32string_view text, const DefinedNames& known, const std::set<std::string>& functions,
                      bool mayHideVariable) {
    struct Attempt {
        Factors factors;
        std::pair<std::size_t, std::size_t> cost;
    };
    std::vector<std::optional<Attempt>> best(text.size() + 1);
    best[0].emplace();
    for (std::size_t end = 1; end <= text.size(); ++end) {
        const bool isLast = end == text.size();
        for (std::size_t from = 0; from < end; ++from) {
            const std::optional<Attempt>& before = best[from];
            if (!before)
                continue;
            const std::u32string_view piece = text.substr(from, end - from);
            const std::string factor = toUtf8(piece);
            const bool isKnown = known.values.contains(factor) || (isLast && functions.contains(factor));
            const bool isAllowed = mayHideVariable || !hidesVariable(factor, known);
            if (!isKnown && !(isAllowed && isSymbol(piece, isLast ? U'\0' : text[end])))
                continue;
            Attempt attempt{before->factors, {before->cost.first + 1, before->cost.second + (isKnown ? 0 : 1)}};
            attempt.factors.push_back(factor);
            if (std::optional<Attempt>& rival = best[end]; !rival || attempt.cost < rival->cost)
                rival = std::move(attempt);
        }
    }
    return best.back().value_or(Attempt{}).factors;
}

/// Small letters after the first, with no long run of consonants.
bool isPronounceable(const std::string& name) {
    constexpr int longestRun = 3;
    int run = 0;
    for (const char letter : name.substr(1, name.find_last_not_of("0123456789"))) {
        run = std::string_view("aeiouy").find(letter) == std::string_view::npos ? run + 1 : 0;
        if (letter < 'a' || letter > 'z' || run > longestRun)
            return false;
    }
    return true;
}

NameSplit judged(const std::string& name, const Factors& factors, const DefinedNames& known,
                 const std::set<std::string>& functions) {
    if (factors.size() < 2)
        return {factors};
    const auto isVariable = [&](const std::string& factor) { return known.variables.contains(factor); };
    const auto isKnown = [&](const std::string& factor) { return known.values.contains(factor); };
    const bool endsInFunction = functions.contains(factors.back());
    const auto end = factors.end() - (endsInFunction ? 1 : 0);
    const auto coefficients = static_cast<std::size_t>(std::count_if(factors.begin(), end, std::not_fn(isVariable)));
    const bool hasVariable = std::any_of(factors.begin(), end, isVariable);
    if (std::all_of(factors.begin(), end, isKnown))
        return {factors, hasVariable || endsInFunction};
    const bool endsInVariables = hasVariable && std::is_partitioned(factors.begin(), end, std::not_fn(isVariable));
    const bool hasFew = coefficients <= usualCoefficients;
    const bool isSpeltOut = std::any_of(factors.begin(), end, [](const auto& factor) { return factor.size() > 3; });
    if (coefficients > usualCoefficients + (endsInVariables ? 1 : 0) && !isSpeltOut && isPronounceable(name))
        return {};
    if (hasVariable) {
        const bool repeats = std::adjacent_find(factors.begin(), end) != end;
        return {factors, endsInVariables && hasFew && !repeats};
    }
    if (endsInFunction)
        return {factors, coefficients == 1};
    // As in omegat, wt and betaK.
    const bool isTimed = factors.back() == "t" && coefficients <= usualCoefficients + 1;
    const bool isScaled = factors.front().size() > 1 && std::all_of(factors.begin() + 1, end, isKnown);
    return {isTimed || isScaled ? factors : Factors{}};
}

} // namespace

NameSplit splitName(const std::string& name, const DefinedNames& known, const std::set<std::string>& functions) {
    const std::u32string text = toCodePoints(name);
    if (text.size() > longestProduct)
        return {};
    const Factors factors = fewestFactors(text, known, functions, true);
    NameSplit split = judged(name, factors, known, functions);
    if (factors.size() < 2 ||
        std::ranges::none_of(factors, [&](const auto& each) { return hidesVariable(each, known); }))
        return split;
    // With a variable u, muv may be mu*v or m*u*v.
    if (split.factors.empty())
        split = judged(name, fewestFactors(text, known, functions, false), known, functions);
    return {split.factors};
}

} // namespace switchplane
