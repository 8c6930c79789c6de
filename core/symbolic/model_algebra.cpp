#include "core/symbolic/model_algebra.h"

#include "core/expr/derivative.h"
#include "core/expr/past.h"
#include "core/model/builtin.h"
#include "core/model/statement.h"

namespace switchplane {
namespace {

/// For functions, abbreviations and unknowns. Every symbol lengthens every term, used or not.
constexpr std::size_t spareSymbols = 112;

int signOfNumber(double value) {
    return value > 0 ? 1 : value < 0 ? -1 : 0;
}

} // namespace

ModelAlgebra::ModelAlgebra(const Model& model, Vector parameters, const AlgebraLimits& limits)
    : model_(model), parameters_(std::move(parameters)), graph_(model.graph),
      ring_(model.firstParameterInput() + parameters_.size() + spareSymbols, limits), takenNames_{"t",   "pi", "if",
                                                                                                  "and", "or", "not",
                                                                                                  "in"} {
    const auto addInput = [this](const std::string& name, int sign) {
        symbols_.push_back({.name = name, .sign = sign, .node = graph_.input(symbols_.size())});
        takenNames_.insert(name);
    };
    for (const std::string& name : model.variables)
        addInput(name, 0);
    addInput("t", 0);
    for (std::size_t k = 0; k < parameters_.size(); ++k)
        addInput(model.parameters[k].name, signOfNumber(parameters_[k]));
    for (const auto& builtin : builtins())
        takenNames_.insert(builtin.first);
    for (const Statement& statement : parseStatements(model.source)) {
        if (statement.kind == Statement::Kind::Definition)
            takenNames_.insert(statement.name.text);
    }
}

Rational ModelAlgebra::of(NodeId node) {
    for (const NodeId id : graph_.reachable({node})) {
        if (converted_.contains(id))
            continue;
        Rationals operands;
        for (std::size_t k = 0; k < operandCount(graph_[id].op); ++k)
            operands.push_back(converted_.at(graph_[id].operands.at(k)));
        converted_.emplace(id, convert(id, operands));
    }
    return converted_.at(node);
}

Rationals ModelAlgebra::of(const Nodes& nodes) {
    Rationals values;
    for (const NodeId node : nodes)
        values.push_back(of(node));
    return values;
}

Rational ModelAlgebra::convert(NodeId id, const Rationals& operands) {
    const Node node = graph_[id];
    switch (node.op) {
    case Op::Constant: return number(node.value);
    case Op::Input: return symbol(node.inputIndex());
    case Op::Negate: return -operands[0];
    case Op::Square: return operands[0].power(2);
    case Op::Add: return operands[0] + operands[1];
    case Op::Subtract: return operands[0] - operands[1];
    case Op::Multiply: return operands[0] * operands[1];
    case Op::Divide: return operands[0] / operands[1];
    case Op::Select: return operands[0] * operands[1] + (1 - operands[0]) * operands[2];
    case Op::Past: {
        Rational variable = symbol(Recall::from(graph_[node.operands[1]].value).variable);
        const Rational delay = symbol(model_.dimension()) - operands[0];
        if (delay.isZero())
            return variable;
        return intern(
            {.kind = AlgebraSymbol::Kind::Delayed, .op = Op::Past, .operands = {variable, delay}, .node = id});
    }
    default: return apply(node.op, operands);
    }
}

Rational ModelAlgebra::apply(Op op, Rationals operands) {
    const std::optional<double> first = operands.front().number();
    const std::optional<double> last = operands.back().number();
    if (first && last) {
        // Only a whole result is surely exact, as of exp(0).
        const double value = compute(op, *first, *last, 0);
        if (value == std::round(value))
            return number(value);
    }
    const int sign = evidentSign(operands.front());
    if (op == Op::Power && (first == 1 || (first == 0 && evidentSign(operands.back()) > 0)))
        return operands.front();
    if (op == Op::Abs && sign != 0)
        return sign * operands.front();
    if (isComparison(op) && sign != 0)
        return number(sign > 0 ? 1 : 0);
    const NodeId node =
        graph_.apply(op, nodeOf(operands.front()), operands.size() > 1 ? nodeOf(operands[1]) : Graph::zero);
    const int ownSign = signOfFunction(op, operands);
    return intern({AlgebraSymbol::Kind::Function, "", ownSign, op, std::move(operands), node});
}

int ModelAlgebra::signOfFunction(Op op, const Rationals& operands) const {
    const int first = evidentSign(operands.front());
    switch (op) {
    case Op::Exp:
    case Op::Cosh:
    case Op::Sqrt:
    case Op::Abs: return 1;
    case Op::Power: return std::max(first, 0);
    case Op::Atan:
    case Op::Sinh:
    case Op::Tanh: return first;
    case Op::Min:
    case Op::Max: return first == evidentSign(operands.back()) ? first : 0;
    default: return 0;
    }
}

Rational ModelAlgebra::intern(AlgebraSymbol added) {
    const auto twin = std::ranges::find_if(symbols_, [&](const AlgebraSymbol& known) {
        return known.kind == added.kind && known.op == added.op && known.name == added.name &&
               known.operands == added.operands;
    });
    const bool isNew = twin == symbols_.end();
    Rational result = symbol(static_cast<SymbolId>(twin - symbols_.begin()));
    if (isNew)
        symbols_.push_back(std::move(added));
    return result;
}

NodeId ModelAlgebra::nodeOf(const Rational& value) {
    const auto polynomial = [this](const Rational& side) {
        Expr sum{&graph_, Graph::zero};
        for (const Monomial& monomial : side.monomials()) {
            Expr term = sum.number(monomial.coefficient);
            for (const auto& [id, exponent] : monomial.powers)
                term = term * Expr{&graph_, symbols_[id].node}.with(Op::Power, sum.number(exponent));
            sum = sum + term;
        }
        return sum;
    };
    return (polynomial(value.numerator()) / polynomial(value.denominator())).id;
}

std::string ModelAlgebra::freeName(const std::string& wanted) {
    const char* const joint =
        wanted.find('_') == std::string::npos && std::isdigit(static_cast<unsigned char>(wanted.back())) == 0 ? "_"
                                                                                                              : "";
    std::string name = wanted;
    for (int count = 1; !takenNames_.insert(name).second; ++count)
        name = wanted + joint + std::to_string(count);
    return name;
}

std::string ModelAlgebra::firstFreeName(const std::vector<std::string>& wanted) {
    const auto free = std::ranges::find_if(wanted, [this](const std::string& name) { return !isTaken(name); });
    return freeName(free == wanted.end() ? wanted.back() : *free);
}

SymbolId ModelAlgebra::addUnknown(const std::string& name, int sign) {
    const NodeId node = graph_.input(symbols_.size());
    return intern({.kind = AlgebraSymbol::Kind::Named, .name = name, .sign = sign, .node = node}).symbols().front();
}

SymbolId ModelAlgebra::addAbbreviation(const std::string& name, const Rational& meaning) {
    const AlgebraSymbol added{
        AlgebraSymbol::Kind::Named, name, evidentSign(meaning), Op::Input, {meaning}, nodeOf(meaning)};
    return intern(added).symbols().front();
}

bool ModelAlgebra::dependsOn(const Rational& value, SymbolId symbol) const {
    return value.has(symbol) || hides(value, symbol);
}

bool ModelAlgebra::hides(const Rational& value, SymbolId symbol) const {
    return std::ranges::any_of(value.symbols(), [&](SymbolId id) {
        return std::ranges::any_of(symbols_[id].operands,
                                   [&](const Rational& operand) { return dependsOn(operand, symbol); });
    });
}

bool ModelAlgebra::isShare(SymbolId symbol) {
    return symbols_[symbol].kind == AlgebraSymbol::Kind::Input && symbol > model_.dimension() &&
           graph_.apply(Op::Subtract, Graph::one, symbols_[symbol].node) < model_.graph.size();
}

bool ModelAlgebra::moves(SymbolId symbol) const {
    return symbol <= model_.dimension() ||
           std::ranges::any_of(symbols_[symbol].operands,
                               [this](const Rational& operand) { return dependsOnState(operand); });
}

bool ModelAlgebra::dependsOnState(const Rational& value) const {
    return std::ranges::any_of(value.symbols(), [this](SymbolId symbol) { return moves(symbol); });
}

Rational ModelAlgebra::derivative(const Rational& value, SymbolId by) {
    Rational slope = value.partial(by);
    for (const SymbolId id : value.symbols()) {
        if (symbols_[id].kind != AlgebraSymbol::Kind::Function)
            continue;
        const Rationals operands = symbols_[id].operands;
        for (std::size_t k = 0; k < operands.size(); ++k) {
            const Rational inner = derivative(operands[k], by);
            if (inner.isZero())
                continue;
            // The graph knows every function's derivative. The first two inputs stand in for the operands.
            const Nodes standIns{graph_.input(0), graph_.input(1)};
            const NodeId function =
                graph_.apply(symbols_[id].op, standIns[0], operands.size() > 1 ? standIns[1] : Graph::zero);
            const NodeId outer = jacobian(graph_, {function}, operands.size())[k];
            const Nodes placed =
                graph_.substitute({outer}, standIns, {nodeOf(operands.front()), nodeOf(operands.back())});
            slope = slope + value.partial(id) * of(placed.front()) * inner;
        }
    }
    return slope;
}

Rational ModelAlgebra::lieDerivative(const Rational& value, const Rationals& field) {
    Rational sum = number(0);
    for (SymbolId variable = 0; variable < field.size(); ++variable)
        sum = sum + derivative(value, variable) * field[variable];
    return sum;
}

Rational ModelAlgebra::substituted(const Rational& value, const Substitution& values) {
    Rational result = value;
    for (const SymbolId id : value.symbols()) {
        if (symbols_[id].kind != AlgebraSymbol::Kind::Function || values.contains(id))
            continue;
        Rationals operands;
        for (const Rational& operand : symbols_[id].operands)
            operands.push_back(substituted(operand, values));
        if (operands != symbols_[id].operands)
            result = result.with(id, apply(symbols_[id].op, operands));
    }
    for (const auto& [id, replacement] : values)
        result = result.with(id, replacement);
    return result;
}

Rationals ModelAlgebra::knownPositives() {
    Rationals positives;
    for (SymbolId id = 0; id < symbols_.size(); ++id) {
        if (const int sign = symbols_[id].op == Op::Exp ? evidentSign(symbols_[id].operands.front()) : 0; sign != 0)
            positives.push_back(sign * (symbol(id) - 1));
    }
    return positives;
}

std::vector<SymbolId> ModelAlgebra::delayedSymbols() const {
    std::vector<SymbolId> found;
    for (SymbolId id = 0; id < symbols_.size(); ++id) {
        if (symbols_[id].kind == AlgebraSymbol::Kind::Delayed)
            found.push_back(id);
    }
    return found;
}

Rational ModelAlgebra::atRest(const Rational& value) {
    Substitution present;
    for (const SymbolId id : delayedSymbols())
        present.emplace(id, symbols_[id].operands.front());
    return substituted(value, present);
}

int ModelAlgebra::evidentSign(const Rational& value, const std::map<SymbolId, int>& signs) const {
    const auto commonSign = [&](const Rational& polynomial) {
        int common = 0;
        for (const Monomial& monomial : polynomial.monomials()) {
            int sign = signOfNumber(monomial.coefficient);
            for (const auto& [id, exponent] : monomial.powers)
                sign *= exponent % 2 == 0 ? 1 : signs.contains(id) ? signs.at(id) : symbols_[id].sign;
            if (sign == 0 || sign == -common)
                return 0;
            common = sign;
        }
        return common;
    };
    const int above = commonSign(value.numerator());
    return above == 0 ? 0 : above * commonSign(value.denominator());
}

} // namespace switchplane
