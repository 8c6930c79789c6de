// Formulas as `.eqs` text, with no more brackets than they need.
#pragma once

#include <string>
#include <vector>

namespace switchplane::script {

struct Formula {
    /// From the loosest to the tightest.
    enum class Binding { Or, And, Not, Comparison, Sum, Product, Sign, Power, Atom };

    std::string text;
    Binding binding = Binding::Atom;
    int nesting = 0;
};

/// The shortest text that reads back as the same number.
[[nodiscard]] Formula numberFormula(double value);
/// `operation` is that of a `Term`.
[[nodiscard]] Formula appliedFormula(const std::string& operation, std::vector<Formula> operands);

} // namespace switchplane::script
