// The evaluator's conditions and loops. None of them lets a `TextError` out.
#include "core/expr/words.h"
#include "core/import/script/arrays.h"
#include "core/import/script/evaluator.h"
#include "core/import/script/operators.h"

#include <algorithm>

namespace switchplane::script {
namespace {

/// In the set-up, longer loops are solvers or plots, whose results no equation needs.
constexpr std::size_t mostSetUpLoopSteps = 60'000;
constexpr std::size_t mostRounds = 500;
/// Enough of a long sweep to see its first value, and that it has others.
constexpr std::size_t roundsOfLongLoop = 2;

bool onlyRaises(const Block& block) {
    const auto isMessage = [](const Statement& step) {
        return step.kind == Statement::Kind::Evaluate || step.kind == Statement::Kind::Assign;
    };
    const auto first = std::ranges::find_if_not(block, isMessage);
    return first != block.end() && first->kind == Statement::Kind::Raise;
}

} // namespace

Value Evaluator::test(const Expression& expression) {
    return store_.attempt([&] {
        const Value value = evaluate(expression);
        if (!store_.isMatlab() || !value.isArray())
            return numberValue(condition(store_, value));
        const Values items = itemsOf(store_, value);
        TermId all = items.empty() ? Terms::never : Terms::always;
        for (const Value item : items)
            all = store_.terms.both(all, condition(store_, item));
        return numberValue(all);
    });
}

void Evaluator::runIf(const Statement& statement, std::size_t first) {
    for (std::size_t i = first; i < statement.blocks.size(); ++i) {
        const bool isElse = i == statement.expressions.size();
        store_.work.spend(1 + statement.blocks[i].size() / 8);
        // A check of the arguments changes no rate.
        if (!isElse && onlyRaises(statement.blocks[i]))
            continue;
        const Value holds = isElse ? numberValue(Terms::always) : test(statement.expressions[i]);
        if (holds == numberValue(Terms::never))
            continue;
        if (holds == numberValue(Terms::always)) {
            run(statement.blocks[i]);
            return;
        }
        const auto within = [&](const Action& action) {
            return [&, action] {
                const Setting branches(store_.branches, store_.branches + 1);
                action();
            };
        };
        branch(holds, statement.place, within([&] { run(statement.blocks[i]); }),
               within([&] { runIf(statement, i + 1); }));
        return;
    }
}

void Evaluator::branch(Value test, Place place, const Action& then, const Action& otherwise) {
    const Work::Descent descent(store_.work);
    const Frame& frame = frames_[frame_];
    const auto follow = [&](const Action& action) {
        Changes changes = store_.rehearse(action);
        jumpsSometimes_ |= std::exchange(jump_, Jump::None) != Jump::None;
        return changes;
    };
    const Changes first = follow(then);
    const Changes second = follow(otherwise);
    const auto valueIn = [&](const Changes& changes, CellId cell) {
        return changes.contains(cell) ? changes.at(cell) : store_.cells[cell].value;
    };
    const bool firstReturns = valueIn(first, frame.returned) == numberValue(Terms::always);
    const bool secondReturns = valueIn(second, frame.returned) == numberValue(Terms::always);
    Changes all = first;
    all.insert(second.begin(), second.end());
    // Objects go first, since merging two names that hold them reads their contents.
    for (const bool objects : {true, false}) {
        for (const auto& [id, ignored] : all) {
            const Cell& cell = store_.cells[id];
            if (objects != (cell.name.empty() && id != frame.result))
                continue;
            Value a = valueIn(first, id);
            Value b = valueIn(second, id);
            // What a side leaves in its variables does not matter once it has returned, nor its result until then.
            if (id == frame.result ? a.is(Value::Kind::Unset)
                                   : cell.frame == frame_ && frame.function != nullptr && firstReturns)
                a = b;
            else if (id == frame.result ? b.is(Value::Kind::Unset)
                                        : cell.frame == frame_ && frame.function != nullptr && secondReturns)
                b = a;
            store_.write(id, a == b ? a : mergedCell(cell, test, place, a, b));
        }
    }
}

Value Evaluator::mergedCell(const Cell& cell, Value test, Place place, Value then, Value otherwise) {
    store_.work.place = place;
    const TextError complaint(place, cell.name.empty()
                                         ? worded("the function does not return a value in every case; add an 'else'")
                                         : worded("'{}' is not given a value in every case", cell.name) +
                                               worded("; add an 'else'"));
    for (Value* side : {&then, &otherwise}) {
        noteReplaced(store_, *side, cell.name);
        *side = withoutName(store_, *side, cell.name, Term::Source::Branch);
    }
    const Value value = store_.attempt([&] { return merged(store_, test, then, otherwise, complaint); });
    return cell.name.empty() || !value.is(Value::Kind::Number) ? value
                                                               : named(store_, value, cell.name, Naming::Assignment);
}

void Evaluator::unlessReturned(const Action& action) {
    const Frame& frame = frames_[frame_];
    const Value returned = store_.cells[frame.returned].value;
    if (returned == numberValue(Terms::never)) {
        action();
    } else if (returned != numberValue(Terms::always)) {
        const auto goOn = [&] {
            store_.write(frame.returned, numberValue(Terms::never));
            store_.write(frame.result, {});
            action();
        };
        const Place place = frame.function != nullptr ? frame.function->place : store_.work.place;
        branch(
            returned, place, [&] { store_.write(frame.returned, numberValue(Terms::always)); }, goOn);
    }
}

void Evaluator::runLoop(const Statement& loop) {
    const std::size_t allowance = store_.inRates                              ? Work::mostSteps
                                  : store_.work.spent() < Work::mostSteps / 2 ? mostSetUpLoopSteps
                                                                              : 0;
    const Setting limit(loopLimit_,
                        store_.loops == 0 || loopLimit_ == 0 ? store_.work.spent() + allowance : loopLimit_);
    bool breaks = false;
    {
        const Setting loops(store_.loops, store_.loops + 1);
        const Setting jumps(jumpsSometimes_, false);
        if (!unroll(loop))
            abandon(loop);
        breaks = std::exchange(jump_, Jump::None) == Jump::Break;
    }
    if (loop.blocks.size() > 1 && !breaks)
        run(loop.blocks[1]);
}

bool Evaluator::unroll(const Statement& loop) {
    const bool counts = loop.kind == Statement::Kind::For;
    Array items;
    const auto listItems = [&] {
        const Value whole = evaluate(loop.expressions[1]);
        const Array* const array = store_.arrayOf(whole);
        // MATLAB runs over the columns of a matrix.
        if (array != nullptr && array->form != Array::Form::Progression && array->rows > 1)
            store_.work.refuseWord(loop.text);
        items = array != nullptr && array->form == Array::Form::Progression ? *array
                                                                            : Array{.items = itemsOf(store_, whole)};
        return Value{};
    };
    if (counts && store_.attempt(listItems).is(Value::Kind::Unknown))
        return false;
    for (std::size_t round = 0; !counts || round < items.size(); ++round) {
        if (round == (items.size() > mostRounds ? roundsOfLongLoop : mostRounds) ||
            (round > 0 && store_.work.spent() > loopLimit_))
            return false;
        if (counts) {
            assign(loop.expressions[0], itemAt(store_, items, round), Naming::Assignment);
        } else {
            const Value goesOn =
                store_.attempt([&] { return store_.number(constant(store_, test(loop.expressions[0]))); });
            if (goesOn.is(Value::Kind::Unknown) || store_.terms.isNumber(goesOn.id, 0))
                return !goesOn.is(Value::Kind::Unknown);
        }
        run(loop.blocks[0]);
        const Value returned = store_.cells[frames_[frame_].returned].value;
        if (jumpsSometimes_ || (returned != numberValue(Terms::never) && returned != numberValue(Terms::always)))
            return false;
        if (jump_ == Jump::Break || returned == numberValue(Terms::always))
            return true;
        jump_ = Jump::None;
    }
    return true;
}

/// Makes unknown whatever the loop may change.
void Evaluator::abandon(const Statement& loop) {
    const Value unknown =
        store_.unknown({loop.place, worded("this '{}' loop cannot be written out, since it is long or its end is not "
                                           "known in advance; give its result as a formula",
                                           loop.text)});
    if (store_.cells[frames_[frame_].returned].value != numberValue(Terms::never)) {
        finish(unknown);
        return;
    }
    if (loop.kind == Statement::Kind::For)
        forget(loop.expressions[0], unknown);
    for (const Block& block : loop.blocks)
        forget(block, unknown);
    // One more round finds what is changed through calls and methods.
    jump_ = Jump::None;
    for (const auto& [cell, value] : store_.rehearse([&] { run(loop.blocks[0]); }))
        store_.write(cell, store_.attempt([&, cell = cell, value = value] {
            return blotted(store_, store_.cells[cell].value, value, unknown);
        }));
    jump_ = Jump::Break;
}

void Evaluator::forget(const Block& block, Value unknown) {
    using enum Statement::Kind;
    for (const Statement& statement : block) {
        store_.work.spend(1);
        const bool assigns = statement.kind == Assign || statement.kind == Update || statement.kind == For;
        for (std::size_t i = 0; assigns && i + 1 < statement.expressions.size(); ++i)
            forget(statement.expressions[i], unknown);
        for (const Block& inner : statement.blocks)
            forget(inner, unknown);
    }
}

void Evaluator::forget(const Expression& target, Value unknown) {
    using enum Expression::Kind;
    if (target.kind == Tuple || target.kind == List) {
        for (const Expression& part : target.operands)
            forget(part, unknown);
    } else if (target.kind != Call && (target.kind != Index || target.operands.back().kind == Text)) {
        assign(target, unknown, Naming::Assignment);
    } else if (const Value whole = store_.isMatlab() ? Value{} : tolerant(target.operands[0]);
               whole.is(Value::Kind::Object)) {
        store_.write(whole.id, unknown);
    } else {
        forget(target.operands[0], unknown);
    }
}

} // namespace switchplane::script
