#include "core/import/latex/sentence.h"

#include "core/import/latex/inline_formula.h"
#include "core/import/latex/vocabulary.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

/// In words, of which each Chinese character is one: "x is not greater than", and "exceeds the economic threshold T".
constexpr std::size_t longestVerbPhrase = 4;
constexpr std::size_t longestApposition = 5;

bool negates(const std::string& word) {
    return listed(word, "not no never unless until except 不 未 没 非");
}

/// The sign for a word of comparison, or nothing.
std::string signFor(const std::string& previous, const std::string& word) {
    const std::string pair = previous + word;
    if (listed(word, "exceeds exceed exceeding surpasses above beyond") ||
        listed(pair, "greaterthan largerthan higherthan morethan 超过 超出 大于 高于 多于"))
        return ">";
    if (word == "below" || listed(pair, "lessthan smallerthan lowerthan fewerthan 小于 低于 少于"))
        return "<";
    return listed(word, "reaches reach") || pair == "达到" ? ">=" : "";
}

} // namespace

void Sentence::readWord(const std::string& word, Place place) {
    const std::string sign = signFor(words_.empty() ? "" : words_.back(), word);
    words_.push_back(word);
    if (keywordFor(word) == "if" || listed(word, "once Once Whenever While provided until 旦")) {
        isConditional_ = true;
        words_.assign(word == "until" ? 1 : 0, word);
        subject_.clear();
        sign_.reset();
    } else if (listed(word, "then 则 时")) {
        endPhrase();
    } else if (listed(keywordFor(word), "and or")) {
        subject_.clear();
    } else if (!sign.empty()) {
        const std::size_t reach = std::min(words_.size(), longestVerbPhrase);
        const bool isNegated = std::ranges::any_of(std::span(words_).last(reach), negates);
        sign_ = {Token::Kind::Sign, !isNegated ? sign : sign == "<" ? ">=" : sign == ">" ? "<=" : "<", place};
        wordsToSign_ = words_.size();
    }
    namesThreshold_ |= listed(word, "threshold 阈");
}

void Sentence::readSign(const Token& sign) {
    if (sign.is(".") && endsIn("i e g Fig Eq resp cf al"))
        return;
    number_ += sign.isAny(". ;") ? 1 : 0;
    if (sign.isAny(". ; , :"))
        endPhrase();
}

void Sentence::readFormula(Span formula) {
    // Longer ones are no subject of a sentence, and would be copied.
    constexpr std::size_t longestSubject = 40;
    isConditional_ &= std::ranges::none_of(formula, [](const Token& token) { return token.is("="); });
    subject_.clear();
    if (formula.size() <= longestSubject && !statesRelation(formula) && !isAttribute())
        append(subject_, formula);
    words_.clear();
    sign_.reset();
    namesThreshold_ = false;
}

void Sentence::endPhrase() {
    readFormula({});
    isConditional_ = false;
}

bool Sentence::isConditional() const {
    // A comparison in words takes in its own "not".
    return isConditional_ && (sign_ || std::ranges::none_of(words_, negates));
}

bool Sentence::isAttribute() const {
    const bool isOfValue = words_.size() > 1 && listed(words_[words_.size() - 2], "value values");
    return endsIn("of to in on by at 对 于") && !isOfValue;
}

bool Sentence::holdsOnly(std::string_view list) const {
    return std::ranges::all_of(words_, [&](const std::string& word) { return listed(word, list); });
}

Tokens Sentence::openComparison() const {
    if (!sign_ || !namesThreshold_)
        return {};
    return {{Token::Kind::Sign, std::string(unnamedSubject), sign_->place}, *sign_};
}

Tokens Sentence::comparisonWith(Span bound) const {
    if (!sign_ || words_.size() > wordsToSign_ + longestApposition || bound.empty() || statesRelation(bound))
        return {};
    // In "exceeds twice T" the bound is not T.
    const auto isArithmetic = [](const std::string& word) { return listed(word, "twice half times double 倍 半"); };
    const bool isPlain = std::ranges::none_of(words_, isArithmetic);
    const bool hasSubject = !subject_.empty() && isPlain && wordsToSign_ <= longestVerbPhrase;
    // "The above system F" and "if the ratio exceeds 1" compare no state.
    if (!namesThreshold_ && !(isConditional_ && (hasSubject || !bound[0].isDigit())))
        return {};
    Tokens comparison = hasSubject ? subject_ : Tokens{{Token::Kind::Sign, std::string(unnamedSubject), sign_->place}};
    comparison.push_back(*sign_);
    append(comparison, isPlain ? bound : Span());
    return comparison;
}

} // namespace switchplane::latex
