// Writes the summands of a candidate, and their sum, as `.eqs` text in the form that papers give them.
#pragma once

#include "core/analysis/lyapunov_formulas/starred_state.h"

namespace switchplane {

/// Such as "I > sigma", with the variables on the left.
[[nodiscard]] std::string positivityText(ModelAlgebra& algebra, FormulaPrinter& printer, const Rational& margin);

class SummandWriter {
public:
    /// A star without a spelling goes by its name.
    SummandWriter(const StarredState& state, const std::map<SymbolId, std::string>& spellings);

    [[nodiscard]] std::string textOf(const Rational& value) { return printer_.text(value); }
    /// `weight` is the text of a positive number.
    void add(const Summand& summand, bool isNegative, const std::string& weight);
    /// The hinges on each surface are gathered into one `if`.
    [[nodiscard]] std::string sumText();

private:
    using Variables = std::vector<std::size_t>;

    /// Without its sign, unless that belongs inside it. Of a hinge, on the side where it is not zero.
    [[nodiscard]] std::string textOf(const Summand& summand);
    [[nodiscard]] std::string printed(Summand summand);
    /// Of u, u*, ln(u/u*) and u − u*, where u is the sum of the variables.
    [[nodiscard]] std::string totalText(const Variables& variables) const;
    [[nodiscard]] std::string restText(const Variables& variables) const;
    [[nodiscard]] std::string logarithmText(const Variables& variables) const;
    [[nodiscard]] std::string offsetText(const Variables& variables) const;

    const StarredState& state_;
    ModelAlgebra& algebra_;
    FormulaPrinter printer_;
    std::vector<std::string> coordinates_;
    std::string smooth_;
    /// Where the switching function is positive, and where it is not.
    std::map<NodeId, std::array<std::string, 2>> hinges_;
};

} // namespace switchplane
