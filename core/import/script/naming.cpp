#include "core/import/script/naming.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace switchplane::script {
namespace {

using Source = Term::Source;

Source presentSource(const Store& store) {
    return !store.inRates ? Source::SetUp : store.branches > 0 ? Source::Branch : Source::Rates;
}

/// The counters and the passing constants of a loop within the equations are no parameters.
bool inUnrolledLoop(const Store& store) {
    return store.inRates && store.loops > 0;
}

bool mayRename(const Store& store, bool isElement, Naming naming) {
    if (store.branches > 0 || inUnrolledLoop(store) || naming == Naming::Result)
        return false;
    return (isElement && naming != Naming::Argument) ||
           (store.inRates && (naming == Naming::Extraction || naming == Naming::Entry));
}

TermId namedNumber(Store& store, TermId id, const std::string& name, Naming naming) {
    Terms& terms = store.terms;
    Term& term = terms[id];
    const bool assigns = naming == Naming::Assignment || naming == Naming::Extraction;
    const bool namesVariable = naming == Naming::Extraction || (assigns && !store.inHelper);
    if (term.kind == Term::Kind::Variable && namesVariable && store.branches == 0 && store.loops == 0)
        store.aliases.push_back({name, term.variable, store.inHelper});
    if (term.kind == Term::Kind::Variable || term.kind == Term::Kind::Time)
        return id;
    if (term.isLiteral) {
        if (naming == Naming::Result || inUnrolledLoop(store) || !std::isfinite(term.value.value_or(0)))
            return id;
        const TermId parameter = terms.named(name, id, assigns ? presentSource(store) : Source::SetUp);
        terms[parameter].isSwept |= store.loops > 0;
        terms[parameter].isSettled |= store.inRates;
        return parameter;
    }
    const bool hasName = term.kind == Term::Kind::Named || term.kind == Term::Kind::Unvalued;
    if (term.kind == Term::Kind::Named && terms.isParameter(id) && !term.isSettled &&
        mayRename(store, term.source == Source::Element, naming)) {
        term.text = name;
        term.source = Source::SetUp;
        term.isSettled = store.inRates;
        term.isSwept |= store.loops > 0;
        return id;
    }
    if (hasName && term.source == Source::Result && assigns)
        return terms.named(name, term.operands[0], presentSource(store));
    if ((hasName && (term.text == name || !assigns || inUnrolledLoop(store))) ||
        (term.moves && !assigns && naming != Naming::Result))
        return id;
    return terms.named(name, id, naming == Naming::Result ? Source::Result : presentSource(store));
}

/// The constants in `p = [0.3, 0.1]` become p1 and p2.
Value namedElements(Store& store, Value whole, const std::string& name, bool isRow) {
    const Array& old = *store.arrayOf(whole);
    store.work.spend(old.items.size() / 2);
    const auto moves = [&](Value item) { return item.is(Value::Kind::Number) && store.terms[item.id].moves; };
    if (old.hasKeys() || old.form == Array::Form::Progression || old.form == Array::Form::Slice ||
        std::ranges::any_of(old.items, moves))
        return whole;
    Array array = old;
    const bool isMatrix = old.rows > 1 && old.columns() > 1;
    for (std::size_t k = 0; k < array.items.size(); ++k) {
        Value& item = array.items[k];
        const auto label = [&] {
            return isMatrix ? fmt::format("{}_{}", k % old.rows + 1, k / old.rows + 1) : std::to_string(k + 1);
        };
        if (!isRow && item.isArray() && store.contentsOf(item).is(Value::Kind::Array))
            item = namedElements(store, item, elementName(name, label()), true);
        if (!item.is(Value::Kind::Number) || !store.terms[item.id].isLiteral || store.terms[item.id].isCondition)
            continue;
        // Zeros and ones make the pattern of a matrix, and fill arrays that await their values.
        const double size = std::abs(store.terms[item.id].value.value_or(0));
        if (std::isfinite(size) && size != 0 && (size != 1 || !(isMatrix || isRow)))
            item.id = store.terms.named(elementName(name, label()), item.id, Source::Element);
    }
    if (array.items == old.items)
        return whole;
    const Value contents = store.immutable(std::move(array));
    if (!whole.is(Value::Kind::Object))
        return contents;
    // The meaning is the same, so no journal needs to know.
    store.cells[whole.id].value = contents;
    return whole;
}

} // namespace

Value named(Store& store, Value value, const std::string& name, Naming naming) {
    if (name == "~" || name == "_" || (name == "switch" && store.isMatlab()))
        return value;
    if (value.is(Value::Kind::Number))
        return numberValue(namedNumber(store, value.id, name, naming));
    if (value.is(Value::Kind::Closure) && store.closureOf(value).name.empty() && naming == Naming::Assignment)
        store.closureOf(value).name = name;
    if (value.is(Value::Kind::Free)) {
        if (Free& free = store.freeOf(value); !free.isSettled && mayRename(store, free.isElement, naming)) {
            free.name = name;
            free.isElement = false;
            free.isSettled = store.inRates;
        }
        return value;
    }
    if (!store.contentsOf(value).is(Value::Kind::Array) || naming == Naming::Result || store.branches > 0)
        return value;
    if (const Array& array = *store.arrayOf(value); array.followsState) {
        if (array.items.size() != 1 || !array.items[0].is(Value::Kind::Number) || naming == Naming::Entry ||
            naming == Naming::Argument)
            return value;
        // A state of one variable is used as a number.
        Array single = array;
        single.items[0] = named(store, single.items[0], name, naming);
        return single.items[0] == array.items[0] ? value : store.array(std::move(single));
    }
    return inUnrolledLoop(store) ? value : namedElements(store, value, name, false);
}

Value withoutName(Store& store, Value value, const std::string& name, Term::Source source) {
    if (!value.is(Value::Kind::Number))
        return value;
    const Term& term = store.terms[value.id];
    return term.kind == Term::Kind::Named && term.text == name && term.source == source ? numberValue(term.operands[0])
                                                                                        : value;
}

void noteReplaced(Store& store, Value old, const std::string& name) {
    if (old != withoutName(store, old, name, Source::Rates) || old != withoutName(store, old, name, Source::Branch))
        store.terms[old.id].isReplaced = true;
}

std::string elementName(const std::string& whole, const std::string& label) {
    const bool endsInDigit = !whole.empty() && whole.back() >= '0' && whole.back() <= '9';
    return whole + (endsInDigit ? "_" : "") + label;
}

} // namespace switchplane::script
