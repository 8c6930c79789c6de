// The evaluator's statements, but for conditions and loops. None of them lets a `TextError` out.
#include "core/import/script/evaluator.h"

#include "core/expr/words.h"
#include "core/import/script/indexing.h"
#include "core/import/script/operators.h"

#include <algorithm>

namespace switchplane::script {

void Evaluator::run(const Block& block, std::size_t first) {
    const Work::Descent descent(store_.work);
    for (std::size_t i = first; i < block.size() && jump_ == Jump::None; ++i) {
        if (store_.cells[frames_[frame_].returned].value != numberValue(Terms::never)) {
            unlessReturned([&] { run(block, i); });
            return;
        }
        run(block[i]);
    }
}

void Evaluator::run(const Statement& statement) {
    using enum Statement::Kind;
    store_.work.place = statement.place;
    store_.work.spend(1);
    switch (statement.kind) {
    case Evaluate: tolerant(statement.expressions[0]); break;
    case Assign: runAssignment(statement); break;
    case Update: runUpdate(statement); break;
    case If: runIf(statement, 0); break;
    case For:
    case While: runLoop(statement); break;
    case Break: jump_ = Jump::Break; break;
    case Continue: jump_ = Jump::Continue; break;
    case Return: finish(statement.expressions.empty() ? outputs() : allResults(statement.expressions[0])); break;
    case Raise:
        finish(store_.unknown(
            {statement.place, worded("the function can stop here with an error; give it a value for this case")}));
        break;
    case Define:
        if (!store_.isMatlab())
            define(statement);
        break;
    case Class:
        store_.attempt([&] {
            defineClass(statement);
            return Value{};
        });
        break;
    default: declare(statement);
    }
}

void Evaluator::finish(Value result) {
    store_.write(frames_[frame_].result, result);
    store_.write(frames_[frame_].returned, numberValue(Terms::always));
}

Value Evaluator::outputs() {
    const Function* const function = frames_[frame_].function;
    if (function == nullptr || function->outputs.empty())
        return {Value::Kind::None};
    Array results{Array::Form::Tuple};
    for (const std::string& name : function->outputs) {
        Value value = store_.cells[cellOf(frame_, name)].value;
        if (value.is(Value::Kind::Unset))
            value = store_.unknown({function->place, worded("'{}' is not given a value in every case", name)});
        // The function's name says more than that of its one result.
        const bool isFormula =
            function->outputs.size() == 1 && value.is(Value::Kind::Number) && !store_.terms.isParameter(value.id);
        results.items.push_back(isFormula ? withoutName(store_, withoutName(store_, value, name, Term::Source::Rates),
                                                        name, Term::Source::Branch)
                                          : value);
    }
    return results.items.size() == 1 ? results.items[0] : store_.attempt([&] { return store_.array(results); });
}

void Evaluator::runAssignment(const Statement& statement) {
    using enum Expression::Kind;
    const Expression& source = statement.expressions.back();
    const bool takesAllResults = store_.isMatlab() && statement.expressions[0].kind == List;
    const Value value = takesAllResults ? allResults(source) : tolerant(source);
    const bool extracts =
        source.kind == (store_.isMatlab() ? Call : Index) &&
        (source.operands.back().kind == Number || (!store_.isMatlab() && source.operands.back().kind == Name));
    for (std::size_t i = 0; i + 1 < statement.expressions.size(); ++i)
        assign(statement.expressions[i], value, extracts ? Naming::Extraction : Naming::Assignment);
}

void Evaluator::runUpdate(const Statement& statement) {
    const Expression& target = statement.expressions[0];
    const Value old = tolerant(target);
    const Value value = store_.attempt([&] {
        const Value change = evaluate(statement.expressions[1]);
        store_.work.place = statement.place;
        return binaryResult(store_, statement.text, store_.known(old), change);
    });
    if (!old.is(Value::Kind::Object) || target.kind == Expression::Kind::Index) {
        assign(target, value, Naming::Assignment);
    } else if (const Value contents = store_.contentsOf(value); contents.is(Value::Kind::Array)) {
        // Python changes an array in place, under all its names.
        store_.mutate(old, *store_.arrayOf(contents));
    } else {
        store_.write(old.id, contents);
    }
}

void Evaluator::assign(const Expression& target, Value value, Naming naming) {
    using enum Expression::Kind;
    const Work::Descent descent(store_.work);
    store_.work.place = target.place;
    if (target.kind == Name)
        assignName(target.text, value, naming);
    else if (target.kind == Tuple || target.kind == List)
        unpack(target, value);
    else if (target.kind == Spread)
        assign(target.operands[0], value, naming);
    else if (target.kind == Call || target.kind == Index || target.kind == Field)
        assignPart(target, value);
    else if (target.kind != Omitted)
        throw Exhausted(target.place, worded("expected one name before this '='"));
}

void Evaluator::assignName(const std::string& name, Value value, Naming naming) {
    const CellId cell = cellOf(frame_, name);
    const Value next = named(store_, value, name, naming);
    if (next != store_.cells[cell].value)
        noteReplaced(store_, store_.cells[cell].value, name);
    store_.write(cell, next);
}

void Evaluator::assignPart(const Expression& target, Value value) {
    const Expression& holder = target.operands[0];
    Value whole;
    if (holder.kind == Expression::Kind::Name && store_.isMatlab())
        whole = store_.cells[cellOf(frame_, holder.text)].value;
    else if (!store_.isMatlab() || isAssigned(holder))
        whole = tolerant(holder);
    if (whole.is(Value::Kind::Library))
        return;
    const Value changed = store_.attempt([&] {
        if (target.kind == Expression::Kind::Field) {
            store_.work.place = target.place;
            return withField(store_, whole, store_.text(target.text), value);
        }
        const Values indices = subscripts(target, store_.known(whole));
        if (!store_.isMatlab())
            return withPythonElements(store_, whole, indices, value);
        if (target.kind == Expression::Kind::Index && indices.size() == 1 && indices[0].is(Value::Kind::Text))
            return withField(store_, whole, indices[0], value);
        if (target.kind == Expression::Kind::Index)
            store_.work.refuseWord("{…} =");
        return withMatlabElements(store_, whole, indices, value);
    });
    if (whole.is(Value::Kind::Object) && changed.is(Value::Kind::Unknown))
        store_.write(whole.id, changed);
    else if (holder.kind == Expression::Kind::Name && (store_.inRates || store_.loops > 0) && changed != whole)
        store_.write(cellOf(frame_, holder.text), changed);
    else if (changed != whole && (holder.kind != Expression::Kind::Call || store_.isMatlab()))
        assign(holder, changed, Naming::Assignment);
}

/// False for the `p.a` of a first `p.a.b = 1`, which MATLAB makes on the spot.
bool Evaluator::isAssigned(const Expression& holder) {
    if (holder.kind == Expression::Kind::Name)
        return !lookUp(holder.text, frame_).is(Value::Kind::Unset);
    if (holder.operands.empty() || !isAssigned(holder.operands[0]))
        return false;
    const auto field = [&] { return findField(store_, evaluate(holder.operands[0]), store_.text(holder.text)); };
    return holder.kind != Expression::Kind::Field || !store_.attempt(field).is(Value::Kind::Unset);
}

void Evaluator::unpack(const Expression& targets, Value value) {
    const std::vector<Expression>& names = targets.operands;
    const auto star = std::ranges::find(names, Expression::Kind::Spread, &Expression::kind);
    Values items;
    const Value failure = store_.attempt([&] {
        const Array* const array = store_.arrayOf(value);
        if (store_.isMatlab() && array != nullptr && array->form == Array::Form::Tuple && array->size() == 1) {
            items.assign(names.size(), array->items[0]);
        } else if (star == names.end()) {
            items = unpacked(store_, value, names.size());
        } else {
            items = unpacked(store_, value, std::max(itemsOf(store_, value).size(), names.size() - 1));
            const auto first = items.begin() + (star - names.begin());
            const auto last = items.end() - (names.end() - star - 1);
            const Value rest = store_.array({Array::Form::List, {first, last}, 1, array->followsState});
            items.insert(items.erase(first, last), rest);
        }
        return Value{};
    });
    for (std::size_t i = 0; i < names.size(); ++i)
        assign(names[i], failure.is(Value::Kind::Unknown) ? failure : items[i], Naming::Extraction);
}

} // namespace switchplane::script
