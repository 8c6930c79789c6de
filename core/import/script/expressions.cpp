// The evaluator's expressions, but for calls.
#include "core/expr/words.h"
#include "core/import/script/evaluator.h"
#include "core/import/script/indexing.h"
#include "core/import/script/library.h"
#include "core/import/script/matrices.h"
#include "core/import/script/operators.h"

#include <cmath>

namespace switchplane::script {

Value Evaluator::evaluate(const Expression& expression) {
    const Work::Descent descent(store_.work);
    store_.work.place = expression.place;
    Value value = evaluateKind(expression);
    // Where MATLAB wants one value, it takes the first result.
    if (store_.isMatlab() && value.is(Value::Kind::Array) && store_.arrayOf(value)->form == Array::Form::Tuple)
        value = itemAt(store_, *store_.arrayOf(value), 0);
    store_.work.place = expression.place;
    return store_.known(value);
}

Value Evaluator::tolerant(const Expression& expression) {
    return store_.attempt([&] { return evaluate(expression); });
}

Value Evaluator::allResults(const Expression& expression) {
    store_.work.place = expression.place;
    return store_.attempt([&] { return evaluateKind(expression); });
}

Value Evaluator::evaluateKind(const Expression& expression) {
    using enum Expression::Kind;
    switch (expression.kind) {
    case Omitted: return {};
    case Number: return store_.number(expression.number);
    case Text: return store_.text(expression.text);
    case Name: {
        const Value value = valueOfName(expression.text);
        return value.is(Value::Kind::Closure) && store_.closureOf(value).callsItself ? call(value, {}) : value;
    }
    case Handle: {
        const Value value = lookUp(expression.text, frame_);
        if (!value.is(Value::Kind::Closure))
            return store_.text(expression.text, Value::Kind::Library);
        return store_.closure({store_.closureOf(value).function, store_.closureOf(value).scope});
    }
    case Unary: return unaryResult(store_, expression.text, evaluate(expression.operands[0]));
    case Chain: return chain(expression);
    case Comparisons: return comparisons(expression);
    case Choice: return choice(expression);
    case Call: return evaluateCall(expression);
    case Index: return indexed(expression, evaluate(expression.operands[0]));
    case Field: return attribute(evaluate(expression.operands[0]), expression.text);
    case Range: return range(expression);
    case Lambda: return closureFor(*expression.function);
    case Tuple: return store_.array({Array::Form::Tuple, arguments(expression, 0).positional});
    case List: return store_.array({Array::Form::List, arguments(expression, 0).positional});
    case Matrix: return matrix(expression);
    case Dictionary: return dictionary(expression);
    case Comprehension: return comprehension(expression);
    default: store_.work.refuseWord(expression.text);
    }
}

Value Evaluator::attribute(Value whole, const std::string& name) {
    const bool isModule =
        whole.is(Value::Kind::Free) && !store_.freeOf(whole).isDeclared && isLibrary(store_.freeOf(whole).name);
    if (!store_.isMatlab() && (whole.is(Value::Kind::Library) || isModule)) {
        const std::string path = (isModule ? store_.freeOf(whole).name : store_.textOf(whole)) + "." + name;
        return libraryConstant(store_, path).value_or(store_.text(path, Value::Kind::Library));
    }
    if (const Array* const array = store_.arrayOf(whole);
        array != nullptr && !array->hasKeys() && (name == "T" || name == "shape" || name == "size"))
        return libraryResult(store_, name == "T" ? "transpose" : name, {{whole}});
    const Value field = fieldOf(store_, whole, store_.text(name));
    if (!field.is(Value::Kind::Closure) || !store_.closureOf(field).isMethod || !whole.is(Value::Kind::Object))
        return field;
    Closure method = store_.closureOf(field);
    method.bound.positional = {whole};
    method.isMethod = false;
    return method.callsItself ? callClosure(method, {}, Naming::Argument) : store_.closure(std::move(method));
}

Value Evaluator::chain(const Expression& expression) {
    const std::string& first = expression.operators[0].text;
    if (first == "and" || first == "or" || first == "&&" || first == "||")
        return shortCircuit(expression);
    Value result = evaluate(expression.operands[0]);
    for (std::size_t i = 0; i < expression.operators.size(); ++i) {
        const Value right = evaluate(expression.operands[i + 1]);
        store_.work.place = expression.operators[i].place;
        result = binaryResult(store_, expression.operators[i].text, result, right);
    }
    return result;
}

Value Evaluator::shortCircuit(const Expression& expression) {
    const bool needsAll = expression.operators[0].text == "and" || expression.operators[0].text == "&&";
    const Value deciding = numberValue(needsAll ? Terms::never : Terms::always);
    // Python's result is the operand that decides, which need not be a condition.
    const auto operand = [&](std::size_t i) {
        const Value value = evaluate(expression.operands[i]);
        return store_.isMatlab() ? numberValue(condition(store_, value)) : value;
    };
    Value result = operand(0);
    for (std::size_t i = 1; i < expression.operands.size(); ++i) {
        const Value holds = numberValue(condition(store_, result));
        if (holds == deciding)
            break;
        const Value next = operand(i);
        const Value early = result == holds ? deciding : result;
        const TextError complaint(expression.place, worded("expected a single number here"));
        const bool isNeutral = holds.id == Terms::always || holds.id == Terms::never;
        result = isNeutral ? next : merged(store_, holds, needsAll ? next : early, needsAll ? early : next, complaint);
    }
    return result;
}

Value Evaluator::comparisons(const Expression& expression) {
    Value left = evaluate(expression.operands[0]);
    Value result;
    for (std::size_t i = 0; i < expression.operators.size(); ++i) {
        const Value right = evaluate(expression.operands[i + 1]);
        store_.work.place = expression.operators[i].place;
        const Value holds = binaryResult(store_, expression.operators[i].text, std::exchange(left, right), right);
        result = i == 0 ? holds : binaryResult(store_, "&", result, holds);
    }
    return result;
}

Value Evaluator::choice(const Expression& expression) {
    const Value holds = store_.known(test(expression.operands[0]));
    if (holds.id == Terms::always || holds.id == Terms::never)
        return evaluate(expression.operands[holds.id == Terms::always ? 1 : 2]);
    Value then;
    Value otherwise;
    branch(
        holds, expression.place, [&] { then = tolerant(expression.operands[1]); },
        [&] { otherwise = tolerant(expression.operands[2]); });
    return merged(store_, holds, then, otherwise, {expression.place, worded("expected a single number here")});
}

Value Evaluator::range(const Expression& expression) {
    Values bounds;
    for (const Expression& operand : expression.operands)
        bounds.push_back(evaluate(operand));
    store_.work.place = expression.place;
    if (!store_.isMatlab() || bounds[0].is(Value::Kind::Unset))
        return store_.array({Array::Form::Slice, bounds});
    // 0:0.1:0.3 ends in 0.3, although the quotient falls just short of 3.
    constexpr double slack = 1e-10;
    const double first = constant(store_, bounds[0]);
    const double step = bounds[2].is(Value::Kind::Unset) ? 1 : constant(store_, bounds[2]);
    return progression(store_, first, step, std::floor((constant(store_, bounds[1]) - first) / step + slack) + 1);
}

Value Evaluator::matrix(const Expression& expression) {
    const bool isCell = expression.text == "{";
    Values rows;
    for (const Expression& row : expression.operands) {
        const Values items = arguments(row, 0).positional;

        store_.work.place = row.place;
        std::ranges::copy(isCell ? items : Values{concatenated(store_, items, false)}, std::back_inserter(rows));
    }
    return isCell ? store_.array({Array::Form::List, rows}) : concatenated(store_, rows, true);
}

Value Evaluator::dictionary(const Expression& expression) {
    const Value result = store_.array({Array::Form::Dictionary});
    for (std::size_t i = 0; i < expression.operands.size(); i += 2) {
        const Expression& key = expression.operands[i];
        if (key.kind == Expression::Kind::Spread) {
            static_cast<void>(methodResult(store_, {"update", {{result, evaluate(key.operands[0])}}}));
        } else {
            const Value value = tolerant(expression.operands[i + 1]);
            withField(store_, result, evaluate(key), value);
        }
    }
    return result;
}

Value Evaluator::comprehension(const Expression& expression) {
    const Values items = itemsOf(store_, evaluate(expression.operands[2]));
    const Setting inner(frame_, newFrame(nullptr, frame_));
    const Setting loops(store_.loops, store_.loops + 1);
    Array result{Array::Form::List};
    for (const Value item : items) {
        assign(expression.operands[1], item, Naming::Assignment);
        bool isKept = true;
        for (std::size_t i = 3; isKept && i < expression.operands.size(); ++i)
            isKept = constant(store_, test(expression.operands[i])) != 0;
        if (isKept)
            result.items.push_back(tolerant(expression.operands[0]));
    }
    return store_.array(std::move(result));
}

Values Evaluator::subscripts(const Expression& expression, Value whole) {
    Values result;
    const std::size_t count = expression.operands.size() - 1;
    for (std::size_t i = 0; i < count; ++i) {
        const Setting context(indexing_,
                              {{whole.is(Value::Kind::Unset) ? store_.array({.rows = 0}) : whole, i, count}});
        result.push_back(evaluate(expression.operands[i + 1]));
    }
    store_.work.place = expression.place;
    return result;
}

Value Evaluator::indexed(const Expression& expression, Value whole) {
    const Values indices = subscripts(expression, whole);
    if (!store_.isMatlab())
        return pythonElements(store_, whole, indices);
    if (expression.kind == Expression::Kind::Call)
        return matlabElements(store_, whole, indices);
    if (indices.size() == 1 && indices[0].is(Value::Kind::Text))
        return fieldOf(store_, whole, indices[0]);
    // Braces take the contents out of cells.
    const Value cells = matlabElements(store_, whole, indices);
    return cells.isArray() ? store_.array({Array::Form::Tuple, itemsOf(store_, cells)}) : cells;
}

} // namespace switchplane::script
