#include "core/model/scope.h"

#include "core/expr/past.h"
#include "core/expr/words.h"
#include "core/model/builtin.h"
#include "core/model/time_dependence.h"

#include <numbers>
#include <set>

namespace switchplane {
namespace {

/// Both are far above real use; they keep runaway definitions from exhausting the stack or the memory.
constexpr int deepestExpansion = 2000;
constexpr std::size_t mostNodesRead = 500'000;

void requireFree(const Token& name) {
    static const std::set<std::string> reserved{"t", "pi", "if", "and", "or", "not", "in"};
    if (reserved.contains(name.text))
        throw TextError(name.place, worded("'{}' is reserved; choose another name", name.text));
}

void requireArguments(const Syntax& call, std::size_t count, bool takesMore) {
    const std::size_t given = call.operands.size();
    if (given != count && !(takesMore && given > count))
        throw TextError(call.place,
                        argumentCountError(call.text, count, given) +
                            (call.splitsDigits && given > count ? worded("; write decimals with a point") : ""));
}

[[noreturn]] void failUnknown(const Syntax& syntax) {
    const std::string& name = syntax.text;
    if (builtins().contains(name))
        throw TextError(syntax.place, worded("'{0}' is a function; write {0}(...)", name));
    // A function cannot become a parameter.
    if (syntax.kind == Syntax::Kind::Call)
        throw UnknownName(syntax.place, worded("unknown function '{}'", name), "", "");
    throw UnknownName(syntax.place, worded("unknown name '{}'", name), name, "");
}

[[noreturn]] void failNotFunction(const Syntax& call) {
    throw UnknownName(call.place, worded("'{0}' is not a function; to multiply, write {0}*(...)", call.text), "",
                      call.text + "*");
}

bool compares(const Syntax& syntax) {
    return syntax.kind == Syntax::Kind::Chain && (syntax.operators[0][0] == '<' || syntax.operators[0][0] == '>');
}

NodeId margin(Graph& graph, const std::string& comparison, NodeId left, NodeId right) {
    return comparison[0] == '<' ? graph.apply(Op::Subtract, right, left) : graph.apply(Op::Subtract, left, right);
}

} // namespace

void Scope::declare(const Token& name, Meaning meaning) {
    requireFree(name);
    const auto [entry, added] = meanings_.try_emplace(name.text, std::move(meaning));
    if (!added)
        throw TextError(name.place, worded("'{}' is also defined on line {}", name.text, entry->second.line));
}

void Scope::declareVariable(const Token& name, std::size_t index) {
    declare(name, {.line = name.place.line, .input = graph_.input(index), .isVariable = true});
}

void Scope::declareInput(const Token& name, std::size_t index) {
    declareValue(name, graph_.input(index));
}

void Scope::declareValue(const Token& name, NodeId value) {
    declare(name, {name.place.line, value});
}

void Scope::declareTime(std::size_t index) {
    runningTime_ = graph_.input(index);
    meanings_["t"] = {0, runningTime_};
}

void Scope::declareFrozen(const Token& name, std::size_t index) {
    if (name.text == "t")
        meanings_["t"].input = graph_.input(index);
    else
        declareVariable(name, index);
}

void Scope::declareDefinition(const Statement& definition) {
    std::set<std::string> seen;
    for (const Token& argument : definition.arguments) {
        if (argument.text != "t")
            requireFree(argument);
        if (!seen.insert(argument.text).second)
            throw TextError(argument.place, worded("the argument '{}' is named twice", argument.text));
    }
    declare(definition.name, {definition.place.line, Graph::zero, &definition});
}

NodeId Scope::number(const Syntax& syntax) {
    return read(syntax, {}).node;
}

NodeId Scope::condition(const Syntax& syntax) {
    return readCondition(syntax, {});
}

Nodes Scope::margins(const Syntax& syntax) {
    Nodes result;
    if (compares(syntax)) {
        for (std::size_t i = 0; i < syntax.operators.size(); ++i)
            result.push_back(
                margin(graph_, syntax.operators[i], number(syntax.operands[i]), number(syntax.operands[i + 1])));
    } else if (syntax.kind == Syntax::Kind::Brackets || (!syntax.operators.empty() && syntax.operators[0] == "and")) {
        for (const Syntax& part : syntax.operands)
            std::ranges::copy(margins(part), std::back_inserter(result));
    } else {
        throw TextError(syntax.place, worded("expected an inequality, such as x >= 0"));
    }
    return result;
}

NodeId Scope::definition(const Statement& statement) {
    // With time in it, a stand-in also serves as the argument of a delayed value.
    const NodeId standIn = graph_.apply(Op::Add, graph_.input(0), meanings_["t"].input);
    const std::vector<Value> standIns(statement.arguments.size(), {standIn, true});
    return expand(meanings_.at(statement.name.text), standIns, statement.place).node;
}

NodeId Scope::withRunningTime(NodeId node) {
    const NodeId named = meanings_["t"].input;
    return named == runningTime_ ? node : graph_.substitute({node}, {named}, {runningTime_}).front();
}

Scope::Value Scope::read(const Syntax& syntax, const Locals& locals) {
    if (++depth_ > deepestExpansion || ++nodesRead_ > mostNodesRead)
        throw TextError(syntax.place,
                        worded("the definitions are too long or too deeply nested when written out in full"));
    const Value value = readNode(syntax, locals);
    --depth_;
    return value;
}

Scope::Value Scope::readNode(const Syntax& syntax, const Locals& locals) {
    switch (syntax.kind) {
    case Syntax::Kind::Number: return readNumber(syntax);
    case Syntax::Kind::Name: return readName(syntax, locals);
    case Syntax::Kind::Call: return readCall(syntax, locals);
    case Syntax::Kind::Brackets: return readBrackets(syntax, locals);
    case Syntax::Kind::Chain: return readChain(syntax, locals);
    case Syntax::Kind::Power: {
        const NodeId base = read(syntax.operands[0], locals).node;
        return {graph_.apply(Op::Power, base, read(syntax.operands[1], locals).node)};
    }
    case Syntax::Kind::Prefix: break;
    }
    if (syntax.text == "not")
        return {graph_.apply(Op::Select, readCondition(syntax.operands[0], locals), Graph::zero, Graph::one), true};
    const NodeId operand = read(syntax.operands[0], locals).node;
    return {syntax.text == "-" ? graph_.apply(Op::Negate, operand) : operand};
}

NodeId Scope::readCondition(const Syntax& syntax, const Locals& locals) {
    const Value value = read(syntax, locals);
    if (!value.isCondition)
        throw TextError(syntax.place, worded("expected a condition, such as x > 0, but found a number"));
    return value.node;
}

Scope::Value Scope::readNumber(const Syntax& syntax) {
    const std::size_t exponent = syntax.text.find_first_of("eE");
    if (exponent != std::string::npos && meanings_.contains(syntax.text.substr(exponent)))
        throw TextError(syntax.place,
                        worded("'{0}{1}' is ambiguous, because '{1}' is a name; write '{0}*{1}' or '{0}e+{2}'",
                               syntax.text.substr(0, exponent), syntax.text.substr(exponent),
                               syntax.text.substr(exponent + 1)));
    return {graph_.constant(syntax.number)};
}

Scope::Value Scope::readName(const Syntax& syntax, const Locals& locals) {
    if (const auto local = locals.find(syntax.text); local != locals.end())
        return local->second;
    const auto found = meanings_.find(syntax.text);
    if (found == meanings_.end() && (syntax.text == "pi" || syntax.text == "π"))
        return {graph_.constant(std::numbers::pi)};
    if (found == meanings_.end())
        failUnknown(syntax);
    Meaning& meaning = found->second;
    if (meaning.definition == nullptr)
        return {meaning.input};
    requireArguments(syntax, meaning.definition->arguments.size(), false);
    return expand(meaning, {}, syntax.place);
}

Scope::Value Scope::readBrackets(const Syntax& syntax, const Locals& locals) {
    const Value value = read(syntax.operands[0], locals);
    const auto before = meanings_.find(syntax.text);
    if (before != meanings_.end() && before->second.isVariable && !locals.contains(syntax.text) &&
        followsTime(graph_, value.node, meanings_["t"].input))
        throw TextError(syntax.place,
                        worded("'{0} (...)' is ambiguous here; write {0}*(...) for a product, or {0}(...) "
                               "for a delayed value",
                               syntax.text));
    return value;
}

Scope::Value Scope::readCall(const Syntax& syntax, const Locals& locals) {
    const auto own = meanings_.find(syntax.text);
    const bool isOwn = own != meanings_.end();
    if (isOwn && own->second.isVariable && !locals.contains(syntax.text))
        return readDelayed(syntax, own->second.input, locals);
    if (locals.contains(syntax.text) ||
        (isOwn && (own->second.definition == nullptr || own->second.definition->arguments.empty())))
        failNotFunction(syntax);
    if (isOwn) {
        requireArguments(syntax, own->second.definition->arguments.size(), false);
        std::vector<Value> arguments;
        for (const Syntax& argument : syntax.operands)
            arguments.push_back(read(argument, locals));
        return expand(own->second, arguments, syntax.place);
    }
    const auto builtin = builtins().find(syntax.text);
    if (builtin == builtins().end())
        failUnknown(syntax);
    requireArguments(syntax, builtin->second.argumentCount, builtin->second.takesMore);
    Nodes arguments;
    for (const Syntax& argument : syntax.operands) {
        const bool decides = syntax.text == "if" && arguments.empty();
        arguments.push_back(decides ? readCondition(argument, locals) : read(argument, locals).node);
    }
    if (locals.empty() && (syntax.text == "sign" || syntax.text == "step")) {
        for (const Op test : {Op::Positive, Op::NonNegative})
            noteComparison(graph_.apply(test, arguments[0]), syntax.operands[0], ">", {Syntax::Kind::Number, "0", {}});
    }
    return {builtin->second.apply(graph_, arguments)};
}

/// With `t` frozen, a delay that varies with time is held at its value then, and reaches back from the running time.
NodeId Scope::earlierTime(NodeId written) {
    const NodeId named = meanings_["t"].input;
    if (named == runningTime_ || isShiftOf(graph_, written, named))
        return withRunningTime(written);
    return graph_.apply(Op::Subtract, runningTime_, graph_.apply(Op::Subtract, named, written));
}

Scope::Value Scope::readDelayed(const Syntax& call, NodeId variable, const Locals& locals) {
    constexpr std::size_t mostLags = 256;
    requireArguments(call, 1, false);
    const NodeId now = meanings_["t"].input;
    const NodeId written = read(call.operands[0], locals).node;
    const std::size_t timeInput = graph_[now].inputIndex();
    const bool usesState =
        graph_.usesInputs({written}, 0, graph_[runningTime_].inputIndex()) || !pastsIn(graph_, {written}).empty();
    if (!graph_.usesInputs({written}, timeInput, timeInput + 1) || (usesState && !followsTime(graph_, written, now)))
        failNotFunction(call);
    const std::size_t index = graph_[variable].inputIndex();
    const bool isFrozen = index > graph_[runningTime_].inputIndex();
    if (written == now || isFrozen)
        return {variable};
    const NodeId time = earlierTime(written);
    if (std::ranges::count(lags_, time, &Lag::time) == 0)
        lags_.push_back({time, call.place});
    if (lags_.size() > mostLags)
        throw TextError(call.place, worded("a model may have at most {} different delays", mostLags));
    return {graph_.apply(Op::Past, time, graph_.constant(Recall{index}.code()))};
}

Scope::Value Scope::readChain(const Syntax& syntax, const Locals& locals) {
    static const std::map<std::string, Op> operations{{"+", Op::Add},    {"-", Op::Subtract},   {"*", Op::Multiply},
                                                      {"/", Op::Divide}, {"and", Op::Multiply}, {"or", Op::Max}};
    const bool logical = syntax.operators[0] == "and" || syntax.operators[0] == "or";
    Nodes operands;
    for (const Syntax& operand : syntax.operands)
        operands.push_back(logical ? readCondition(operand, locals) : read(operand, locals).node);
    NodeId result = compares(syntax) ? Graph::one : operands[0];
    for (std::size_t i = 0; i < syntax.operators.size(); ++i) {
        const std::string& sign = syntax.operators[i];
        if (compares(syntax)) {
            const Op test = sign.size() == 1 ? Op::Positive : Op::NonNegative;
            const NodeId holds = graph_.apply(test, margin(graph_, sign, operands[i], operands[i + 1]));
            if (locals.empty())
                noteComparison(holds, syntax.operands[i], sign, syntax.operands[i + 1]);
            result = graph_.apply(Op::Multiply, result, holds);
        } else {
            result = graph_.apply(operations.at(sign), result, operands[i + 1]);
        }
    }
    return {result, logical || compares(syntax)};
}

void Scope::noteComparison(NodeId comparison, const Syntax& left, const std::string& sign, const Syntax& right) {
    const auto joined = [&](char middle) { return typeset(left) + upright({' ', middle, ' '}) + typeset(right); };
    comparisons_.try_emplace(comparison, Wording{joined('='),
                                                 prose(worded("share of ")) + joined(sign.front()),
                                                 {joined(sign.front() == '<' ? '>' : '<'), joined(sign.front())}});
}

Scope::Value Scope::expand(Meaning& meaning, const std::vector<Value>& arguments, Place place) {
    if (const auto known = meaning.expansions.find(arguments); known != meaning.expansions.end())
        return known->second;
    const Statement& statement = *meaning.definition;
    if (auto link = std::ranges::find(expanding_, statement.name.text); link != expanding_.end()) {
        std::string circle;
        for (; link != expanding_.end(); ++link)
            circle += worded("'{}' uses ", *link);
        throw TextError(place, worded("circular definition: {}'{}'", circle, statement.name.text));
    }
    Locals locals;
    for (std::size_t i = 0; i < arguments.size(); ++i)
        locals[statement.arguments[i].text] = arguments[i];
    expanding_.push_back(statement.name.text);
    const Value value = read(statement.expressions.front(), locals);
    expanding_.pop_back();
    return meaning.expansions[arguments] = value;
}

} // namespace switchplane
