// The printer's last step: from sums and products, once they are chosen, to text.
#include "core/model/builtin.h"
#include "core/symbolic/printer.h"

#include <fmt/format.h>

namespace switchplane {
namespace {

std::string functionName(Op op) {
    Graph graph;
    const Nodes operands{graph.input(0), graph.input(1), graph.input(2)};
    for (const auto& [name, builtin] : builtins()) {
        const Nodes own(operands.begin(), operands.begin() + static_cast<std::ptrdiff_t>(builtin.argumentCount));
        if (graph[builtin.apply(graph, own)].op == op)
            return name;
    }
    throw std::domain_error("a function without a name");
}

} // namespace

void FormulaPrinter::spell(Spelling spelling, std::map<SymbolId, std::string> aliases) {
    spelling_ = spelling;
    aliases_ = std::move(aliases);
}

std::string FormulaPrinter::operandText(const Rational& value) {
    const bool isSymbol = value.symbols().size() == 1 && value == algebra_.symbol(value.symbols().front());
    const bool isBare = isSymbol && algebra_[value.symbols().front()].op != Op::Power;
    return isBare ? text(value) : "(" + text(value) + ")";
}

std::string FormulaPrinter::symbolText(SymbolId symbol) {
    const AlgebraSymbol& own = algebra_[symbol];
    const Rationals& operands = own.operands;
    if (const auto alias = aliases_.find(symbol); alias != aliases_.end())
        return alias->second;
    if (own.kind == AlgebraSymbol::Kind::Delayed)
        return fmt::format("{}(t - {})", algebra_[operands[0].symbols().front()].name, operandText(operands[1]));
    if (own.kind != AlgebraSymbol::Kind::Function)
        return operands.empty() || spelling_ == Spelling::Named ? own.name : "(" + text(operands[0]) + ")";
    if (own.op == Op::Power)
        return fmt::format("{}^{}", operandText(operands[0]), operandText(operands[1]));
    if (isComparison(own.op))
        return fmt::format("if({} {} 0, 1, 0)", text(operands[0]), own.op == Op::Positive ? ">" : ">=");
    return fmt::format("{}({}{})", functionName(own.op), text(operands[0]),
                       operands.size() > 1 ? ", " + text(operands[1]) : "");
}

std::string FormulaPrinter::factorText(const Rational& factor, int exponent) {
    const bool isPower = factor.size() == 1 && algebra_[factor.symbols().front()].op == Op::Power;
    std::string base = factor.size() == 1 ? symbolText(factor.symbols().front()) : sumText(grouped(factor));
    if (factor.size() > 1 || (isPower && exponent > 1))
        base = "(" + base + ")";
    return exponent > 1 ? fmt::format("{}^{}", base, exponent) : base;
}

std::string FormulaPrinter::productText(const Summand& summand) {
    std::array<std::vector<std::string>, 2> sides;
    for (std::size_t side = 0; side < 2; ++side) {
        if (summand.numbers.at(side) != 1)
            sides.at(side).push_back(fmt::format("{:.15g}", summand.numbers.at(side)));
    }
    for (const auto& [factor, exponent] : summand.factors)
        sides.at(exponent > 0 ? 0 : 1).push_back(factorText(factor, std::abs(exponent)));
    const std::string above = sides[0].empty() ? "1" : fmt::format("{}", fmt::join(sides[0], "*"));
    const std::string below = fmt::format("{}", fmt::join(sides[1], "*"));
    return above + (sides[1].empty() ? "" : sides[1].size() == 1 ? "/" + below : "/(" + below + ")");
}

std::string FormulaPrinter::sumText(const Sum& sum) {
    std::string text;
    for (const Summand& summand : sum) {
        const char* const firstSign = summand.isNegative ? "-" : "";
        text += text.empty() ? firstSign : summand.isNegative ? " - " : " + ";
        text += productText(summand);
    }
    return text;
}

std::string FormulaPrinter::text(const Rational& value) {
    return value.isZero() ? "0" : sumText(whole(value));
}

std::string FormulaPrinter::factoredText(const Rational& value) {
    return value.factored().factors.size() > 1 ? sumText({leadingProduct(value)}) : text(value);
}

std::string FormulaPrinter::inPowersOf(const Rational& value, SymbolId symbol) {
    const Rationals coefficients = value.coefficients(symbol);
    Sum sum;
    for (std::size_t k = coefficients.size(); k-- > 1;) {
        if (coefficients[k].isZero())
            continue;
        sum.push_back(leadingProduct(coefficients[k]));
        sum.back().factors.emplace_back(algebra_.symbol(symbol), static_cast<int>(k));
    }
    if (!coefficients[0].isZero())
        std::ranges::copy(whole(coefficients[0]), std::back_inserter(sum));
    return sumText(sum);
}

} // namespace switchplane
