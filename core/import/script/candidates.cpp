#include "core/import/script/candidates.h"

#include "core/expr/words.h"
#include "core/import/script/scalars.h"

#include <boost/algorithm/string/predicate.hpp>

#include <algorithm>
#include <span>

namespace switchplane::script {
namespace {

std::span<const Parameter> openParameters(Store& store, Value function) {
    const Closure& closure = store.closureOf(function);
    const std::span all(closure.function->parameters);
    return all.subspan(std::min(all.size(), closure.bound.positional.size()));
}

bool namesTime(const Parameter& parameter) {
    static const std::set<std::string> names{"t", "time", "Time", "tt", "~", "_", "_t", "t_", "times", "tspan"};
    return names.contains(parameter.name);
}

bool hasResult(const Function& function) {
    return function.usage.returnsValue || !function.outputs.empty();
}

/// With no name for time, the state is the first parameter that is taken apart.
std::optional<RightHandSide::Order> orderByUse(Store& store, Value function) {
    static const std::set<std::string> parameterVectors{"p",     "P",      "par",        "pars", "para",
                                                        "param", "params", "parameters", "args", "k"};
    const Function& code = *store.closureOf(function).function;
    const auto parameters = openParameters(store, function);
    const auto isState = [&](std::size_t i) {
        return i < parameters.size() && code.indexes(parameters[i].name, store.language) &&
               !parameterVectors.contains(parameters[i].name);
    };
    if (!hasResult(code) || (!isState(0) && !isState(1)))
        return std::nullopt;
    return isState(0) ? RightHandSide::Order::StateAlone : RightHandSide::Order::TimeFirst;
}

/// Solvers written by hand, Jacobians and events have the same parameters as a right-hand side.
bool seemsAuxiliary(Store& store, Value function) {
    static const std::vector<std::string> hints{"jac",  "event", "euler", "rk2",     "rk4",   "runge", "kutta",
                                                "heun", "step",  "solve", "integra", "simul", "plot"};
    const Closure& closure = store.closureOf(function);
    const auto isCalled = [&](const Parameter& parameter) {
        return closure.function->usage.called.contains(parameter.name);
    };
    return std::ranges::any_of(
               hints,
               [&](const std::string& hint) { return boost::icontains(closure.name, hint, std::locale::classic()); }) ||
           (!store.isMatlab() && std::ranges::any_of(closure.function->parameters, isCalled));
}

Value chosenAmong(Store& store, const Values& candidates) {
    std::set<std::string> helpers;
    for (const Value function : candidates) {
        if (const Usage& usage = store.closureOf(function).function->usage; !seemsAuxiliary(store, function))
            helpers.insert(usage.called.begin(), usage.called.end());
    }
    const auto isHelper = [&](Value function) { return helpers.contains(store.closureOf(function).name); };
    std::vector<std::pair<bool, bool>> doubts;
    for (const Value function : candidates)
        doubts.emplace_back(seemsAuxiliary(store, function), isHelper(function));
    const Value chosen = candidates[static_cast<std::size_t>(std::ranges::min_element(doubts) - doubts.begin())];
    const Closure& closure = store.closureOf(chosen);
    const bool wrapsTheRest =
        closure.function->name.empty() && std::ranges::count_if(candidates, isHelper) + 1 == std::ssize(candidates);
    if (candidates.size() > 1 && !wrapsTheRest)
        store.remark(closure.function->place,
                     worded("no solver call says which function is the right-hand side; this one is taken"));
    return chosen;
}

/// `dy = f(t, y, Z)` with `Z(:, 2)` in it has two lags.
TermIds lagsOf(Store& store, Value function) {
    const auto parameters = openParameters(store, function);
    if (!store.isMatlab() || parameters.size() < 3)
        return {};
    const std::string& name = parameters[2].name;
    const Usage& usage = store.closureOf(function).function->usage;
    const auto has = [&](std::string_view hint) { return boost::icontains(name, hint, std::locale::classic()); };
    const bool isIndexed = usage.called.contains(name);
    if (name != "Z" && !(has("lag") && !has("flag") && isIndexed) && !(has("del") && usage.columns.contains(name)))
        return {};
    constexpr double mostLags = 256;
    const auto count =
        static_cast<std::size_t>(std::clamp(usage.columns.contains(name) ? usage.columns.at(name) : 1, 1.0, mostLags));
    store.remark(parameters[2].place, worded("'{}' is taken for the delayed state, as dde23 passes it", name));
    TermIds lags;
    for (std::size_t i = 1; i <= count; ++i)
        lags.push_back(
            scalar(store, store.free(fmt::format("lag {}", i), {count == 1 ? "tau" : fmt::format("tau{}", i)})));
    return lags;
}

/// A script that solves by other means most likely passes the values that it has under the parameters' names.
Arguments parametersFromScript(Store& store, Evaluator& evaluator, Value function, std::size_t first) {
    const Closure& closure = store.closureOf(function);
    const auto parameters = openParameters(store, function);
    Arguments arguments;
    std::vector<std::string> taken;
    for (const Parameter& parameter : parameters.subspan(std::min(first, parameters.size()))) {
        store.work.spend(1 + closure.bound.keywords.size());
        const Value value = evaluator.scriptValue(parameter.name);
        const bool hasOwn =
            parameter.fallback || closure.bound.find(closure.bound.positional.size(), parameter.name) != Value{};
        if (hasOwn || value.isMissing() || value.is(Value::Kind::Free) || value.is(Value::Kind::Library))
            continue;
        arguments.keywords.emplace_back(parameter.name, value);
        taken.push_back(parameter.name);
    }
    if (!taken.empty())
        store.remark(
            closure.function->place,
            worded("no solver call passes {}; the script's values under these names are taken", quotedList(taken)));
    return arguments;
}

} // namespace

Values definedFunctions(Store& store, Evaluator& evaluator) {
    // Binding a method may make an object, and so add to both lists.
    const auto bindMethods = [&](Value object) {
        store.attempt([&] {
            const Array& fields = *store.arrayOf(object);
            store.work.spend(fields.items.size());
            for (std::size_t k = 0; k < fields.items.size(); ++k) {
                if (fields.items[k].is(Value::Kind::Closure) && fields.keys[k].is(Value::Kind::Text))
                    evaluator.attribute(object, store.textOf(fields.keys[k]));
            }
            return object;
        });
    };
    const Values instances = evaluator.instances();
    for (const Value type : Values(evaluator.classes()))
        bindMethods(store.attempt([&] { return evaluator.call(type, {}); }));
    std::ranges::for_each(instances, bindMethods);
    std::map<std::pair<int, int>, Value> latest;
    for (Value function{Value::Kind::Closure, 0}; function.id < store.closureCount(); ++function.id) {
        if (const Closure& closure = store.closureOf(function); !closure.isMethod)
            latest[{closure.function->place.line, closure.function->place.column}] = function;
    }
    Values functions;
    for (const auto& [place, function] : latest)
        functions.push_back(function);
    return functions;
}

bool takesTimeAndState(Store& store, Value function) {
    const auto parameters = openParameters(store, function);
    return parameters.size() >= 2 && (namesTime(parameters[0]) || namesTime(parameters[1])) &&
           hasResult(*store.closureOf(function).function);
}

RightHandSide likeliestRightHandSide(Store& store, Evaluator& evaluator) {
    const Values functions = definedFunctions(store, evaluator);
    Values candidates;
    std::ranges::copy_if(functions, std::back_inserter(candidates),
                         [&](Value function) { return takesTimeAndState(store, function); });
    const bool namesItsTime = !candidates.empty();
    if (!namesItsTime)
        std::ranges::copy_if(functions, std::back_inserter(candidates),
                             [&](Value function) { return orderByUse(store, function).has_value(); });
    if (candidates.empty()) {
        const std::string example = store.isMatlab() ? "function dy = f(t, y)" : "def f(t, y):";
        throw TextError(functions.empty() ? Place{} : store.closureOf(functions[0]).function->place,
                        worded("there is no function of time and the state; begin one with: {}", example));
    }
    RightHandSide side{chosenAmong(store, candidates), RightHandSide::Order::TimeFirst, {}};
    store.work.place = side.place = store.closureOf(side.function).function->place;
    const auto parameters = openParameters(store, side.function);
    if (!namesItsTime) {
        side.order = orderByUse(store, side.function).value_or(side.order);
        store.remark(side.place, side.order == RightHandSide::Order::StateAlone
                                     ? worded("'{}' is taken for the state", parameters[0].name)
                                     : worded("'{}' is taken for time, and '{}' for the state", parameters[0].name,
                                              parameters[1].name));
    } else if (!namesTime(parameters[0])) {
        side.order = RightHandSide::Order::StateFirst;
    }
    side.lags = lagsOf(store, side.function);
    const std::size_t leading = side.order == RightHandSide::Order::StateAlone ? 1 : side.lags.empty() ? 2 : 3;
    side.parameters = parametersFromScript(store, evaluator, side.function, leading);
    return side;
}

} // namespace switchplane::script
