#include "core/import/script/formula.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace switchplane::script {
namespace {

using Binding = Formula::Binding;

Formula bracketedIf(bool isNeeded, Formula formula) {
    if (!isNeeded)
        return formula;
    return {"(" + formula.text + ")", Binding::Atom, formula.nesting + 1};
}

Formula infixFormula(const std::string& sign, Binding binding, Formula left, Formula right) {
    // The start of a sum that the script builds up term by term.
    if (sign == "+" && left.text == "0")
        return right;
    const bool chainsLeft = binding != Binding::Power && binding != Binding::Comparison;
    const bool chainsRight = sign == "+" || sign == "and" || sign == "or";
    const bool leftIsLoose = left.binding < binding || (left.binding == binding && !chainsLeft);
    // a + (-b*c) is written a - b*c.
    const bool isNegative = binding >= Binding::Sum && right.binding >= Binding::Sum && right.text[0] == '-';
    const bool subtracts = isNegative && sign == "+";
    const bool rightIsLoose =
        right.binding < binding || (right.binding == binding && !chainsRight) || (isNegative && !subtracts);
    left = bracketedIf(leftIsLoose, std::move(left));
    right = bracketedIf(rightIsLoose, std::move(right));
    left.text +=
        subtracts ? " - " + right.text.substr(1) : (binding >= Binding::Product ? sign : " " + sign + " ") + right.text;
    return {std::move(left.text), binding, std::max(left.nesting, right.nesting + (binding == Binding::Power ? 1 : 0))};
}

} // namespace

Formula numberFormula(double value) {
    return {fmt::format("{}", value + 0.0), value < 0 ? Binding::Sign : Binding::Atom};
}

Formula appliedFormula(const std::string& operation, std::vector<Formula> operands) {
    static const std::map<std::string, Binding> infixes{
        {"or", Binding::Or},         {"and", Binding::And},      {"<", Binding::Comparison},
        {"<=", Binding::Comparison}, {">", Binding::Comparison}, {">=", Binding::Comparison},
        {"+", Binding::Sum},         {"-", Binding::Sum},        {"*", Binding::Product},
        {"/", Binding::Product},     {"^", Binding::Power}};
    if (const auto infix = infixes.find(operation); infix != infixes.end())
        return infixFormula(operation, infix->second, std::move(operands[0]), std::move(operands[1]));
    if (operation == "negate" || operation == "not") {
        const bool isLoose = operands[0].binding < Binding::Power;
        const Formula operand = bracketedIf(isLoose, std::move(operands[0]));
        return {(operation == "not" ? "not " : "-") + operand.text, operation == "not" ? Binding::Not : Binding::Sign,
                operand.nesting + 1};
    }
    if (operation == "if" && operands[1].text == operands[2].text)
        return std::move(operands[1]);
    Formula call{operation};
    for (const Formula& operand : operands) {
        call.text += (&operand == operands.data() ? "(" : ", ") + operand.text;
        call.nesting = std::max(call.nesting, operand.nesting + 1);
    }
    call.text += ')';
    return call;
}

} // namespace switchplane::script
