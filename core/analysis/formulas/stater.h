// Puts formulas and conditions into the derivation's own words, and writes them out as well.
#pragma once

#include "core/analysis/formulas/alternatives.h"
#include "core/analysis/formulas/derivation.h"
#include "core/symbolic/printer.h"

namespace switchplane {

/// A short way to say that `difference` is positive: `left` > `right`.
struct Comparison {
    std::string left;
    std::string right;
    Rational difference;
    /// It is used only where no plain name will do.
    bool isLastResort = false;
};

/// The names that formulas may use.
struct Vocabulary {
    /// Those that suit the part in hand.
    std::vector<SymbolId> abbreviations{};
    /// In the order of preference.
    std::vector<Comparison> comparisons{};
    std::map<SymbolId, Stated> aliases{};
};

class Stater {
public:
    /// `aliases` add to the vocabulary's.
    Stater(ModelAlgebra& algebra, FormulaPrinter& printer, const Vocabulary& vocabulary,
           std::map<SymbolId, Stated> aliases = {});

    [[nodiscard]] Stated value(const Rational& value) const;
    /// In the printer's units, with abbreviations.
    [[nodiscard]] int cost(const Rational& value) const { return printer_.cost(abbreviated(value)); }
    [[nodiscard]] Stated polynomial(const Rational& value, SymbolId symbol) const;
    /// The facts may be relied on to shorten it.
    [[nodiscard]] Stated condition(const Alternatives& condition, const Facts& facts) const;

private:
    /// Two texts, of which the first is the greater.
    struct Inequality {
        std::string greater;
        std::string lesser;
        /// Whether the lesser is what it is about, and so comes first.
        bool isAboutLesser = false;
    };

    void spell(Spelling spelling) const;
    [[nodiscard]] Rational abbreviated(const Rational& value) const;
    [[nodiscard]] Inequality inequality(const Rational& positive, const Facts& facts, Spelling spelling) const;
    /// Spells out a sign that follows anyway, where that lets a condition be written as R < 1.
    [[nodiscard]] Rationals withDenominators(const Rationals& positives, const Facts& facts) const;
    [[nodiscard]] std::string conjunction(const Rationals& given, const Facts& facts, Spelling spelling) const;

    ModelAlgebra& algebra_;
    FormulaPrinter& printer_;
    const Vocabulary& vocabulary_;
    std::map<SymbolId, Stated> aliases_;
};

} // namespace switchplane
