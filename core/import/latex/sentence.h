// Follows the prose between formulas for what it says of conditions: "once the density exceeds the threshold".
#pragma once

#include "core/import/latex/token.h"

#include <optional>

namespace switchplane::latex {

/// Stands for what a comparison in words speaks of, where the text gives no symbol.
inline constexpr std::string_view unnamedSubject = "?";

class Sentence {
public:
    void readWord(const std::string& word, Place place);
    void readSign(const Token& sign);
    /// Tells that a formula or a number has been passed.
    void readFormula(Span formula);

    /// Counts full stops and semicolons.
    [[nodiscard]] int number() const { return number_; }
    /// Whether this part of the sentence began with a word such as "if", and has no "not" before here.
    [[nodiscard]] bool isConditional() const;
    /// Whether a symbol here is not what the verb speaks of, as in "the unit of r is 1".
    [[nodiscard]] bool isAttribute() const;
    /// Whether the words since the last formula are all in this list, and whether the last one is.
    [[nodiscard]] bool holdsOnly(std::string_view list) const;
    [[nodiscard]] bool endsIn(std::string_view list) const { return !words_.empty() && listed(words_.back(), list); }
    /// For "above the threshold" with no symbol after it, an inequality without sides; otherwise nothing.
    [[nodiscard]] Tokens openComparison() const;
    /// The inequality that the words so far make with this bound; empty if they compare nothing.
    [[nodiscard]] Tokens comparisonWith(Span bound) const;

private:
    void endPhrase();

    int number_ = 0;
    bool isConditional_ = false;
    bool namesThreshold_ = false;
    /// Since the last formula or punctuation.
    std::vector<std::string> words_;
    /// The last formula, if it stated nothing.
    Tokens subject_;
    /// The sign for a word such as "exceeds", and how many words there were up to it.
    std::optional<Token> sign_;
    std::size_t wordsToSign_ = 0;
};

} // namespace switchplane::latex
