#include "core/expr/constant_value.h"

#include "core/expr/op.h"
#include "core/expr/words.h"

#include <functional>
#include <map>
#include <numbers>

namespace switchplane {
namespace {

struct NumericFunction {
    std::function<double(double, double)> apply;
    std::size_t argumentCount = 1;
    /// It is then applied to each further argument in turn.
    bool takesMore = false;
};

NumericFunction numericFunction(Op op) {
    return {[op](double a, double b) { return compute(op, a, b, 0); }, operandCount(op),
            op == Op::Min || op == Op::Max};
}

/// The built-in functions of models, apart from `if`. A test holds the two lists together.
const std::map<std::string, NumericFunction>& numericFunctions() {
    static const std::map<std::string, NumericFunction> table{
        {"exp", numericFunction(Op::Exp)},
        {"ln", numericFunction(Op::Ln)},
        {"log", numericFunction(Op::Ln)},
        {"sqrt", numericFunction(Op::Sqrt)},
        {"sin", numericFunction(Op::Sin)},
        {"cos", numericFunction(Op::Cos)},
        {"tan", numericFunction(Op::Tan)},
        {"asin", numericFunction(Op::Asin)},
        {"acos", numericFunction(Op::Acos)},
        {"atan", numericFunction(Op::Atan)},
        {"sinh", numericFunction(Op::Sinh)},
        {"cosh", numericFunction(Op::Cosh)},
        {"tanh", numericFunction(Op::Tanh)},
        {"abs", numericFunction(Op::Abs)},
        {"step", numericFunction(Op::NonNegative)},
        {"min", numericFunction(Op::Min)},
        {"max", numericFunction(Op::Max)},
        {"atan2", numericFunction(Op::Atan2)},
        {"sign", {[](double a, double) { return a == 0 ? 0 : std::copysign(1.0, a); }}},
        {"log10", {[](double a, double) { return std::log10(a); }}}};
    return table;
}

[[noreturn]] void refuseCondition() {
    throw InputError(worded("a condition has no place here"));
}

double valueOfName(const std::string& name) {
    if (name == "pi" || name == "π")
        return std::numbers::pi;
    if (name == "e")
        throw InputError(worded("write Euler's number as exp(1), and a power of ten as 1e-3"));
    if (numericFunctions().contains(name))
        throw InputError(worded("'{0}' is a function; write {0}(...)", name));
    throw InputError(worded("'{}' has no value here; write numbers, pi and functions, as in 2*pi or sqrt(2)", name));
}

double valueOfCall(const Syntax& call) {
    if (call.text == "if")
        refuseCondition();
    const auto found = numericFunctions().find(call.text);
    if (found == numericFunctions().end()) {
        std::vector<std::string> known;
        for (const auto& entry : numericFunctions())
            known.push_back(entry.first);
        throw InputError(worded("'{}' is not a function", call.text) + suggestion(call.text, known));
    }
    const NumericFunction& function = found->second;
    const std::size_t given = call.operands.size();
    if (given != function.argumentCount && !(function.takesMore && given > function.argumentCount))
        throw InputError(argumentCountError(call.text, function.argumentCount, given) +
                         (call.splitsDigits ? worded("; write decimals with a point") : ""));
    double result = valueOfConstant(call.operands.front());
    if (given == 1)
        return std::isnan(result) ? result : function.apply(result, 0);
    for (std::size_t i = 1; i < given; ++i)
        result = function.apply(result, valueOfConstant(call.operands[i]));
    return result;
}

double valueOfChain(const Syntax& chain) {
    static const std::map<std::string, Op> operations{
        {"+", Op::Add}, {"-", Op::Subtract}, {"*", Op::Multiply}, {"/", Op::Divide}};
    double result = valueOfConstant(chain.operands.front());
    for (std::size_t i = 0; i < chain.operators.size(); ++i) {
        const auto found = operations.find(chain.operators[i]);
        if (found == operations.end())
            refuseCondition();
        result = compute(found->second, result, valueOfConstant(chain.operands[i + 1]), 0);
    }
    return result;
}

double valueOfPower(const Syntax& power) {
    const double base = valueOfConstant(power.operands[0]);
    const double exponent = valueOfConstant(power.operands[1]);
    // pow(NaN, 0) is 1.
    return std::isnan(base) || std::isnan(exponent) ? NAN : std::pow(base, exponent);
}

double valueOfNode(const Syntax& syntax) {
    switch (syntax.kind) {
    case Syntax::Kind::Number: return syntax.number;
    case Syntax::Kind::Name: return valueOfName(syntax.text);
    case Syntax::Kind::Call: return valueOfCall(syntax);
    case Syntax::Kind::Brackets: return valueOfConstant(syntax.operands.front());
    case Syntax::Kind::Chain: return valueOfChain(syntax);
    case Syntax::Kind::Power: return valueOfPower(syntax);
    case Syntax::Kind::Prefix: break;
    }
    if (syntax.text == "not")
        refuseCondition();
    const double operand = valueOfConstant(syntax.operands.front());
    return syntax.text == "-" ? -operand : operand;
}

} // namespace

double valueOfConstant(const Syntax& syntax) {
    const double value = valueOfNode(syntax);
    return std::isfinite(value) ? value : NAN;
}

} // namespace switchplane
