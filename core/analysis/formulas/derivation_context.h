// What every part of a derivation works with, and how a part that fails is left out.
#pragma once

#include "core/analysis/formulas/referee.h"
#include "core/analysis/formulas/subsystems.h"
#include "core/symbolic/exact_matrix.h"

namespace switchplane {

/// A conserved total, which is given a symbol for its level.
struct ExactTotal {
    Rational sum;
    SymbolId level;
};

struct DerivationContext {
    DerivationContext(ModelAlgebra& ownAlgebra, Derivation& ownResult);

    [[nodiscard]] const Model& model() const { return algebra.model(); }
    [[nodiscard]] Stater stater(std::map<SymbolId, Stated> aliases = {}) {
        return {algebra, printer, vocabulary, std::move(aliases)};
    }
    [[nodiscard]] std::vector<SymbolId> variables() const;
    [[nodiscard]] Facts assumed() { return Facts(algebra).withPositive(algebra.of(hypotheses)); }
    /// What is known of the variables where the model has meaning.
    [[nodiscard]] Facts inDomain() { return Facts(algebra).withPositive(algebra.of(meaningful)); }
    /// With the same sign in the domain, and no denominator of the state if that has a sign there: y − kx for y/x − k.
    [[nodiscard]] Rational withoutPole(const Rational& margin);
    [[nodiscard]] Probes whereAssumed(const Probes& probes) {
        return where(referee.truthOf(nodeOfCondition({hypotheses})), probes);
    }
    /// With the equations that hold each total at its level.
    [[nodiscard]] Rationals onLevels(Rationals functions);

    /// From here on, formulas use the shorthands and the reproduction numbers of this mode, if it is one.
    void speakOf(const Subsystem* subsystem);
    /// Makes a name known to the reader of formulas.
    void define(const NamedFormula& formula);
    /// With a name such as a₂ or a₁₂ for each entry that is long, by its place. The new names are added to `defined`.
    [[nodiscard]] Rationals withNames(Rationals values, const Stater& stater, std::vector<NamedFormula>& defined,
                                      std::size_t columns = 0);
    [[nodiscard]] ExactMatrix withNames(ExactMatrix matrix, const Stater& stater, std::vector<NamedFormula>& defined);
    [[nodiscard]] Rational named(const std::string& name, const Rational& value, const Stater& stater,
                                 std::vector<NamedFormula>& defined);
    /// The file's name for this very value, or nothing.
    [[nodiscard]] std::string nameInFile(const Rational& value) const;
    /// Lets conditions compare a named value with zero, and with each threshold.
    void addComparisons(const std::string& name, const Rational& value);

    /// A node that is 1 where all the margins of any one alternative are positive or, with `Op::NonNegative`, zero.
    [[nodiscard]] NodeId nodeOfCondition(const std::vector<Nodes>& alternatives, Op test = Op::Positive);

    /// Does the work within this share of an allowance. If it fails, a gap that begins with `subject` says why.
    bool attempt(const std::string& subject, const std::function<void()>& work, double share = 1);

    ModelAlgebra& algebra;
    Derivation& result;
    FormulaPrinter printer;
    Subsystems subsystems;
    Referee referee;
    Vocabulary vocabulary;
    /// What the file defines. Only those that its equations use shorten other formulas: the rest belong to some point
    /// or theorem, and would mislead elsewhere.
    std::vector<SymbolId> definitions;
    std::vector<SymbolId> shorthands;
    /// By the variable and the value, so that points which share a coordinate share its name.
    std::map<std::pair<SymbolId, Rational>, std::string> coordinateNames;
    std::vector<std::pair<SymbolId, const Subsystem*>> reproductionNumbers;
    /// What is not negative in the file's domain and, with the invariant orthant, where the model has meaning.
    Nodes domain;
    Nodes meaningful;
    /// What is positive by `Derivation::hypotheses`.
    Nodes hypotheses;
    std::vector<ExactTotal> totals;
    SymbolId eigenvalue;
};

} // namespace switchplane
