// The evaluator's calls.
#include "core/expr/words.h"
#include "core/import/script/evaluator.h"
#include "core/import/script/indexing.h"
#include "core/import/script/library.h"

#include <algorithm>

namespace switchplane::script {

Arguments Evaluator::arguments(const Expression& expression, std::size_t first) {
    Arguments result;
    for (std::size_t i = first; i < expression.operands.size(); ++i) {
        const Expression& operand = expression.operands[i];
        if (operand.kind == Expression::Kind::Keyword) {
            result.keywords.emplace_back(operand.text, tolerant(operand.operands[0]));
        } else if (operand.kind == Expression::Kind::Spread) {
            const Value whole = evaluate(operand.operands[0]);
            // The parameters that it would have filled are left free.
            if (whole.is(Value::Kind::Free) && expression.kind == Expression::Kind::Call &&
                i + 1 == expression.operands.size())
                continue;
            for (const Value item : itemsOf(store_, whole)) {
                if (operand.text == "*")
                    result.positional.push_back(item);
                else if (item.is(Value::Kind::Text))
                    result.keywords.emplace_back(store_.textOf(item), fieldOf(store_, whole, item));
            }
        } else if (store_.isMatlab() && operand.kind == Expression::Kind::Index) {
            const Value cells = store_.attempt([&] { return indexed(operand, evaluate(operand.operands[0])); });
            const bool isList = cells.isArray() && store_.arrayOf(cells)->form == Array::Form::Tuple;
            std::ranges::copy(isList ? itemsOf(store_, cells) : Values{cells}, std::back_inserter(result.positional));
        } else {
            result.positional.push_back(tolerant(operand));
        }
    }
    store_.work.place = expression.place;
    return result;
}

Value Evaluator::evaluateCall(const Expression& expression) {
    const Expression& head = expression.operands[0];
    Value callee;
    if (head.kind == Expression::Kind::Field && !store_.isMatlab()) {
        const Value receiver = tolerant(head.operands[0]);
        if (!receiver.is(Value::Kind::Library))
            return callMethod(expression, receiver);
        callee = attribute(receiver, head.text);
    } else if (head.kind == Expression::Kind::Name) {
        callee = lookUp(head.text, frame_);
        if (callee.is(Value::Kind::Unset))
            callee = store_.text(head.text, Value::Kind::Library);
    } else {
        callee = evaluate(head);
    }
    if (store_.isMatlab() && callee.is(Value::Kind::Free)) {
        const Value element = store_.attempt([&] { return indexed(expression, callee); });
        if (!element.is(Value::Kind::Unknown))
            return element;
        store_.work.place = expression.place;
        store_.work.refuse(
            worded("'{}' is an array or a function that the text does not give; paste its definition too",
                   store_.freeOf(callee).name));
    }
    if (store_.isMatlab() && !callee.is(Value::Kind::Closure) && !callee.is(Value::Kind::Library))
        return indexed(expression, store_.known(callee));
    // A lambda around the right-hand side only hands the parameters on.
    const Function* const caller = frames_[frame_].function;
    const bool handsOn = store_.inRates && caller != nullptr && caller->name.empty() && !store_.inHelper;
    return call(callee, arguments(expression, 1), handsOn ? Naming::Entry : Naming::Argument);
}

Value Evaluator::callMethod(const Expression& expression, Value receiver) {
    static const std::set<std::string> mutators{"append",  "extend", "update", "insert",    "pop",
                                                "popitem", "remove", "clear",  "sort",      "reverse",
                                                "fill",    "put",    "resize", "setdefault"};
    const std::string& name = expression.operands[0].text;
    Arguments given = arguments(expression, 1);
    const Array* const array = store_.arrayOf(receiver);
    const bool isOwn = array != nullptr && array->hasKeys() && array->form != Array::Form::Dictionary;
    const bool isModule = receiver.is(Value::Kind::Free) && !store_.freeOf(receiver).isDeclared &&
                          isLibrary(store_.freeOf(receiver).name);
    if (isOwn || isModule)
        return call(attribute(receiver, name), given);
    given.positional.insert(given.positional.begin(), receiver);
    const Value result = store_.attempt([&] {
        if (const auto known = methodResult(store_, {name, given}))
            return *known;
        if (receiver.is(Value::Kind::Free) || mutators.contains(name))
            store_.work.refuse(worded("unknown function '{}'; paste its definition too, or write it out", name));
        return libraryResult(store_, "numpy." + name, given);
    });
    if (result.is(Value::Kind::Unknown) && receiver.is(Value::Kind::Object) && mutators.contains(name))
        store_.write(receiver.id, result);
    return result;
}

Value Evaluator::call(Value callee, Arguments arguments, Naming naming) {
    const Work::Descent descent(store_.work);
    if (callee.is(Value::Kind::Closure))
        return callClosure(store_.closureOf(callee), std::move(arguments), naming);
    if (callee.is(Value::Kind::Library))
        return callLibrary(store_.textOf(callee), arguments);
    if (callee.is(Value::Kind::Free) && !store_.freeOf(callee).isDeclared)
        return callLibrary(store_.freeOf(callee).name, arguments);
    if (callee.is(Value::Kind::Free))
        store_.work.refuse(
            worded("unknown function '{}'; paste its definition too, or write it out", store_.freeOf(callee).name));
    const Array* const array = store_.arrayOf(callee);
    if (array != nullptr && array->form == Array::Form::Class)
        return instantiate(callee, arguments);
    if (array == nullptr || array->form != Array::Form::Record)
        store_.work.refuse(worded("this is not a function; to multiply, write '*' before the bracket"));
    return call(attribute(callee, "__call__"), std::move(arguments), naming);
}

Value Evaluator::callLibrary(const std::string& path, const Arguments& arguments) {
    static const std::set<std::string> setNames{"load", "run",      "eval",    "evalin", "assignin",
                                                "exec", "execfile", "globals", "locals"};
    const Place place = store_.work.place;
    if (hook_(path, arguments))
        return store_.unknown({place, worded("the equations cannot use what a solver computes")});
    if (setNames.contains(path))
        store_.remark(place, worded("'{}' is passed over, with any values that it would set", path));
    if (path == "feval" && !arguments.positional.empty()) {
        const Value callee = arguments.positional[0];
        return call(callee.is(Value::Kind::Text) ? scriptValue(store_.textOf(callee)) : callee,
                    {{arguments.positional.begin() + 1, arguments.positional.end()}});
    }
    const Value result = store_.attempt([&] { return libraryResult(store_, path, arguments); });
    // A function that we do not know may write into what it is given. In the set-up it only prints or plots, but for
    // these.
    const bool writes =
        path == "setattr" || path.ends_with("shuffle") || path.ends_with("copyto") || path.ends_with("fill_diagonal");
    if (result.is(Value::Kind::Unknown) && (writes || (store_.inRates && path != "print" && path != "isinstance"))) {
        Values given = arguments.positional;
        given.push_back(arguments.find(given.size(), "out"));
        for (const Value argument : given) {
            if (argument.is(Value::Kind::Object))
                store_.write(argument.id, result);
        }
    }
    return result;
}

Value Evaluator::callClosure(const Closure& closure, Arguments arguments, Naming naming) {
    const Function& function = *closure.function;
    const Place place = store_.work.place;
    if (active_.contains(&function))
        store_.work.refuse(worded("'{}' calls itself, so it cannot be written out", closure.name));
    arguments.positional.insert(arguments.positional.begin(), closure.bound.positional.begin(),
                                closure.bound.positional.end());
    std::ranges::copy(closure.bound.keywords, std::back_inserter(arguments.keywords));
    const Setting inner(frame_, newFrame(&function, closure.scope));
    const Setting helper(store_.inHelper, naming != Naming::Entry);
    const Setting jump(jump_, Jump::None);
    const Setting context(indexing_, {});
    bindParameters(closure, arguments, naming);
    if (store_.isMatlab() && !function.name.empty())
        shareWithParents(function);
    hoistFunctions(function.body, frame_);
    active_.insert(&function);
    run(function.body);
    unlessReturned([&] { finish(outputs()); });
    active_.erase(&function);
    store_.work.place = place;
    const Value result = store_.cells[frames_[frame_].result].value;
    return closure.name.empty() || naming == Naming::Entry ? result
                                                           : named(store_, result, closure.name, Naming::Result);
}

void Evaluator::bindParameters(const Closure& closure, const Arguments& arguments, Naming naming) {
    const Function& function = *closure.function;
    const Values& given = arguments.positional;
    const auto isState = [&](Value value) {
        return store_.contentsOf(value).is(Value::Kind::Array) && store_.arrayOf(value)->followsState;
    };
    // The 2 of `hill(x, 2)` is part of a formula, but the constants that go along with the state are parameters.
    const bool names = !store_.inRates || std::ranges::any_of(given, isState);
    const bool takesRest =
        std::ranges::count(function.parameters, 0U, &Parameter::stars) < std::ssize(function.parameters);
    if (given.size() > function.parameters.size() && !takesRest)
        store_.work.refuse(argumentCountError(closure.name, function.parameters.size(), given.size()));
    frames_[frame_].argumentCount = given.size() - static_cast<std::size_t>(std::ranges::count(given, Value{}));
    std::size_t position = 0;
    for (std::size_t i = 0; i < function.parameters.size(); ++i) {
        const Parameter& parameter = function.parameters[i];
        store_.work.spend(1 + arguments.keywords.size() + given.size() / 16);
        store_.work.place = parameter.place;
        Value value = arguments.find(position++, parameter.name);
        if (parameter.stars == 1) {
            const auto rest = given.begin() + static_cast<std::ptrdiff_t>(std::min(position - 1, given.size()));
            value = store_.array({store_.isMatlab() ? Array::Form::List : Array::Form::Tuple, {rest, given.end()}});
            position = given.size();
        } else if (parameter.stars == 2) {
            Arguments others;
            store_.work.spend(arguments.keywords.size() * function.parameters.size());
            std::ranges::copy_if(arguments.keywords, std::back_inserter(others.keywords), [&](const auto& keyword) {
                return std::ranges::count(function.parameters, keyword.first, &Parameter::name) == 0;
            });
            value = libraryResult(store_, "dict", others);
        }
        if (value.is(Value::Kind::Unset) && i < closure.defaults.size())
            value = closure.defaults[i];
        if (value.is(Value::Kind::Unset))
            value = store_.free(parameter.name, {parameter.name, true});

        store_.write(cellOf(frame_, parameter.name), names ? named(store_, value, parameter.name, naming) : value);
    }
}

Value Evaluator::instantiate(Value type, const Arguments& arguments) {
    Array fields = *store_.arrayOf(type);
    fields.form = Array::Form::Record;
    const Value object = store_.array(fields);
    instances_.push_back(object);
    const auto has = [&](const std::string& method) {
        return findField(store_, object, store_.text(method)).is(Value::Kind::Closure);
    };
    if (has("__init__")) {
        call(attribute(object, "__init__"), arguments);
        return object;
    }
    std::size_t position = 0;
    for (std::size_t k = 0; k < fields.keys.size(); ++k) {
        if (fields.items[k].is(Value::Kind::Closure) || !fields.keys[k].is(Value::Kind::Text))
            continue;
        const std::string& name = store_.textOf(fields.keys[k]);
        store_.work.spend(arguments.keywords.size());
        if (const Value given = arguments.find(position++, name); !given.is(Value::Kind::Unset))
            withField(store_, object, fields.keys[k], given);
        else if (fields.items[k].is(Value::Kind::Unset))
            withField(store_, object, fields.keys[k], store_.free(name, {name, true}));
    }
    if (has("__post_init__"))
        call(attribute(object, "__post_init__"), {});
    return object;
}

} // namespace switchplane::script
