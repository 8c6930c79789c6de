#include "core/import/latex/compound.h"

#include "core/import/latex/quantity.h"
#include "core/import/latex/vocabulary.h"

#include <algorithm>
#include <set>

namespace switchplane::latex {
namespace {

constexpr std::size_t longestCompound = 12;

bool isPlainLetter(const Token& token) {
    return token.isName() && token.text.size() == 1 && token.order == 0 && !token.upright;
}

/// How many letters stand side by side here. The last may have an index.
std::size_t letterCount(Span tokens) {
    std::size_t count = 0;
    while (count < longestCompound && isPlainLetter(at(tokens, count)) && (count == 0 || !tokens[count].spaced))
        ++count;
    const Token& next = at(tokens, count);
    const bool endsInIndex = next.isName() && !next.spaced && next.order == 0 && next.text.find_first_of("_^") == 1;
    return count + (count > 0 && endsInIndex ? 1 : 0);
}

/// For `\beta^{h}`, where a letter above may be a label; otherwise nothing.
std::string raisedName(Span tokens) {
    const bool fits =
        at(tokens, 0).isName() && at(tokens, 1).is("^") && at(tokens, 3).isName() && at(tokens, 4).is("}");
    return fits && tokens[0].text != "e" ? tokens[0].text + "^" + tokens[3].text : "";
}

class CompoundNames {
public:
    explicit CompoundNames(const Clauses& clauses) {
        for (const Clause& clause : clauses)
            noteSingles(clause);
        for (const Clause& clause : clauses) {
            noteCompound(clause);
            for (const Token& token : clause.tokens)
                noteUpright(token);
        }
    }

    [[nodiscard]] Tokens joined(Span tokens) const {
        Tokens result;
        for (std::size_t i = 0; i < tokens.size();) {
            const Span ahead = tokens.subspan(i);
            const bool startsWord = !isPlainLetter(at(tokens, i - 1)) || tokens[i].spaced;
            std::size_t length = letterCount(ahead);
            const std::size_t whole = length;
            while (length > 1 && !isName(textOf(ahead.first(length)), length == whole, startsWord, at(ahead, length)))
                --length;
            result.push_back(tokens[i]);
            if (length > 1) {
                result.back().text = textOf(ahead.first(length));
            } else if (names_.contains(raisedName(ahead))) {
                result.back().text = raisedName(ahead);
                length = 5;
            } else if (isIncrement(ahead)) {
                result.back().text += ahead[1].text;
                length = 2;
            }
            i += std::max<std::size_t>(length, 1);
        }
        return result;
    }

private:
    [[nodiscard]] bool isName(const std::string& letters, bool endsWord, bool startsWord, const Token& next) const {
        // Short names of Greek letters, such as mu and eta, are as likely to be products.
        constexpr std::size_t shortestGreek = 4;
        const bool isFunction = !builtinFor(letters).empty() && !listed(letters, "tg lg asin acos atan");
        if (endsWord && isFunction && (next.isAny("( [ \\{") || (startsWord && letters.size() > 2 && next.spaced)))
            return true;
        return names_.contains(letters) ||
               (startsWord && endsWord && letters.size() >= shortestGreek && isGreek(letters));
    }

    /// As in ΔT, unless Δ has a meaning of its own or the other letter is a variable.
    [[nodiscard]] bool isIncrement(Span tokens) const {
        const Token& next = at(tokens, 1);
        return tokens[0].isName("Delta") && !singles_.contains("Delta") && next.isName() &&
               !variables_.contains(next.text) && !singles_.contains(next.text);
    }

    void noteSingles(const Clause& clause) {
        const std::vector<Span> sides = clause.sides();
        if (sides.size() > 1 && sides[0].size() == 1 && sides[0][0].isName())
            singles_.insert(sides[0][0].text);
        for (const Token& token : clause.tokens) {
            if (token.order > 0)
                variables_.insert(token.text);
            if (token.order > 0 && !clause.setting.isAside && !isGreek(token.text))
                names_.insert(token.text);
        }
    }

    /// An upright SI in "the SI model" does not make βSI a name.
    void noteUpright(const Token& token) {
        const auto isVariable = [&](char letter) { return variables_.contains({letter}); };
        if (token.upright && token.text[0] <= 'Z' && !std::ranges::all_of(token.text, isVariable))
            names_.insert(token.text);
    }

    /// `SI = 0` and `bc = ad` in an argument are products, and so is `rK = 1` if the text gives r and K too.
    void noteCompound(const Clause& clause) {
        const std::vector<Span> sides = clause.sides();
        const std::size_t count = letterCount(sides[0]);
        const Span letters = sides[0].first(count);
        const auto quantity = quantityOf(sides.back());
        const bool hasValue = sides.size() > 1 && quantity && quantity->value != 0;
        if (clause.setting.isAside)
            return;
        if (hasValue && sides[0].size() == 5 && !raisedName(sides[0]).empty() && !variables_.contains(sides[0][0].text))
            names_.insert(raisedName(sides[0]));
        if (count < 2 || count < sides[0].size())
            return;
        const auto isVariable = [&](const Token& letter) { return variables_.contains(letter.text); };
        const auto isKnown = [&](const Token& letter) { return isVariable(letter) || singles_.contains(letter.text); };
        const auto isCapital = [](const Token& letter) { return letter.text[0] <= 'Z'; };
        const bool isAbbreviation = std::ranges::all_of(letters, isCapital) && clause.relation().empty();
        const bool isDefined = sides.size() > 1 && !clause.setting.isSupposed && letters[0].text != "d";
        if (hasValue ? !std::ranges::all_of(letters, isKnown)
                     : (isDefined || isAbbreviation) && std::ranges::none_of(letters, isKnown))
            names_.insert(textOf(letters));
    }

    std::set<std::string> names_;
    std::set<std::string> variables_;
    /// The names of one symbol that the text defines.
    std::set<std::string> singles_;
};

} // namespace

void joinCompoundNames(Clauses& clauses) {
    const CompoundNames names(clauses);
    for (Clause& clause : clauses)
        clause.tokens = names.joined(clause.tokens);
}

} // namespace switchplane::latex
