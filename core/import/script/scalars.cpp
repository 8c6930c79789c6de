#include "core/import/script/scalars.h"

#include "core/expr/words.h"

#include <cmath>

namespace switchplane::script {
namespace {

/// Whether mod(x, period) < width: a cosine is above a level on just that part of each period.
TermId earlyInPeriod(Terms& terms, const Term& remainder, TermId width) {
    const TermId period = remainder.operands[1];
    const TermId zero = terms.number(0);
    if (terms.isNumber(width, 0))
        return Terms::never;
    if (width == period)
        return Terms::always;
    const TermId middle = terms.apply("/", {width, terms.number(2)});
    const TermId offset = terms.apply("-", {remainder.operands[0], middle});
    const TermId turn = terms.apply("*", {terms.number(2), terms.pi()});
    const TermId phase = terms.apply("/", {terms.apply("*", {turn, offset}), period});
    const TermId level = terms.apply("/", {terms.apply("*", {terms.pi(), width}), period});
    const TermId within = terms.apply(">", {terms.apply("cos", {phase}), terms.apply("cos", {level})});
    return terms.either(terms.apply(">=", {width, period}), terms.both(terms.apply(">", {width, zero}), within));
}

bool isPeriodic(const Terms& terms, const Term& term) {
    return term.is("mod") && !terms[term.operands[1]].moves && terms[term.operands[1]].value.value_or(1) > 0;
}

} // namespace

TermId scalar(Store& store, Value value) {
    const Work::Descent descent(store.work);
    if (value.is(Value::Kind::Number))
        return value.id;
    if (value.is(Value::Kind::Free)) {
        Free& free = store.freeOf(value);
        if (free.hasParts)
            store.work.refuse(worded("'{}' is used both as a number and as an array; give it a value", free.name));
        free.isNumber = true;
        return store.terms.unvalued(free.name, value.id);
    }
    if (value.is(Value::Kind::Library))
        store.work.refuseWord(store.textOf(value));
    const Array* const array = store.arrayOf(value);
    if (array == nullptr || array->hasKeys() || array->items.size() != 1)
        store.work.refuse(worded("expected a single number here"));
    return scalar(store, array->items[0]);
}

double constant(Store& store, Value value) {
    const TermId term = scalar(store, value);
    const std::optional<double> number = store.terms[term].value;
    if (!number || std::isnan(*number))
        store.work.refuse(worded("this needs a constant whose value the script gives"));
    if (store.inRates)
        store.terms.fix(term);
    return *number;
}

long long wholeNumber(Store& store, Value value) {
    // Whole numbers are exact up to here.
    constexpr double largest = 1e15;
    const double number = constant(store, value);
    if (number != std::floor(number) || std::abs(number) > largest)
        store.work.refuse(worded("expected a whole number here, but found {}", number));
    return static_cast<long long>(number);
}

TermId condition(Store& store, Value value) {
    if (value.is(Value::Kind::None))
        return Terms::never;
    if (value.is(Value::Kind::Text))
        return store.textOf(value).empty() ? Terms::never : Terms::always;
    if (value.is(Value::Kind::Closure))
        return Terms::always;
    if (const Array* array = store.arrayOf(value);
        array != nullptr && !store.isMatlab() && array->form != Array::Form::Numeric)
        return array->size() == 0 ? Terms::never : Terms::always;
    const TermId id = scalar(store, value);
    const Term& term = store.terms[id];
    if (term.isCondition && (store.inRates || !term.value))
        return id;
    return store.terms.negation(equality(store, id, store.terms.number(0)));
}

TermId equality(Store& store, TermId a, TermId b) {
    const Work::Descent descent(store.work);
    Terms& terms = store.terms;
    if (terms[a].value && terms[b].value)
        return constant(store, numberValue(a)) == constant(store, numberValue(b)) ? Terms::always : Terms::never;
    if (!terms[a].moves && !terms[b].moves)
        return terms.both(terms.apply(">=", {a, b}), terms.apply("<=", {a, b}));
    if (!terms[a].moves)
        std::swap(a, b);
    // A switch takes a few values, so it can be equal to one of them for more than an instant.
    const Term& moving = terms[terms.unnamed(a)];
    const auto choose = [&](TermId test, TermId then, TermId otherwise) {
        const auto side = [&](TermId id) { return terms[id].kind == Term::Kind::Gap ? id : equality(store, id, b); };
        const TermId chosen = terms.select(test, side(then), side(otherwise));
        return terms[chosen].isCondition ? chosen : terms.apply(">", {chosen, terms.number(0.5)});
    };
    if (moving.isCondition)
        return choose(a, terms.number(1), terms.number(0));
    if (moving.is("if"))
        return choose(moving.operands[0], moving.operands[1], moving.operands[2]);
    store.work.refuse(
        worded("a test for equality on the state or on time holds only for an instant; compare with < or >"));
}

TermId comparison(Store& store, const std::string& sign, TermId a, TermId b) {
    Terms& terms = store.terms;
    const bool isLess = sign[0] == '<';
    for (const bool onLeft : {true, false}) {
        const Term& remainder = terms[terms.unnamed(onLeft ? a : b)];
        if (const TermId width = onLeft ? b : a; isPeriodic(terms, remainder) && !terms[width].moves) {
            const TermId early = earlyInPeriod(terms, remainder, width);
            return isLess == onLeft ? early : terms.negation(early);
        }
    }
    return terms.apply(sign, {a, b});
}

} // namespace switchplane::script
