#include "core/import/script/indexing.h"

#include "core/expr/words.h"
#include "core/import/script/naming.h"

#include <algorithm>

namespace switchplane::script {
namespace {

Value freePart(Store& store, Value whole, const std::string& label, Free part) {
    Free& free = store.freeOf(whole);
    if (free.isNumber)
        store.work.refuse(worded("'{}' is used both as a number and as an array; give it a value", free.name));
    free.hasParts = true;
    return store.free(fmt::format("{} {}", whole.id, label), std::move(part));
}

/// A number among keys counts by its value.
Value plainKey(Store& store, Value key) {
    if (!key.is(Value::Kind::Text) && !key.is(Value::Kind::Number))
        store.work.refuse(worded("this needs a constant whose value the script gives"));
    return key.is(Value::Kind::Number) ? store.number(constant(store, key)) : key;
}

} // namespace

Value freeElement(Store& store, Value whole, const std::string& label) {
    return freePart(store, whole, label, {elementName(store.freeOf(whole).name, label), true, true});
}

Value findField(Store& store, Value whole, Value key) {
    if (whole.is(Value::Kind::Free) && key.is(Value::Kind::Text))
        return freePart(store, whole, "." + store.textOf(key), {store.textOf(key), true});
    const Array* const record = store.arrayOf(whole);
    if (record == nullptr || !record->hasKeys())
        return {};
    store.work.spend(record->keys.size() / 16);
    const auto found = std::ranges::find(record->keys, plainKey(store, key));
    if (found == record->keys.end())
        return findField(store, record->rest, key);
    return record->items[static_cast<std::size_t>(found - record->keys.begin())];
}

Value fieldOf(Store& store, Value whole, Value key) {
    const Value field = findField(store, whole, key);
    if (field.is(Value::Kind::Unset))
        store.work.refuse(worded("there is no field '{}' here", key.is(Value::Kind::Text)
                                                                    ? store.textOf(key)
                                                                    : fmt::format("{}", constant(store, key))));
    return field;
}

Value withField(Store& store, Value whole, Value key, Value part) {
    const Array* const old = store.arrayOf(whole);
    const bool isNew = old == nullptr || (store.isMatlab() && old->items.empty());
    if (!isNew && !old->hasKeys())
        store.work.refuse(worded("expected a structure or a dictionary here"));
    Array record =
        isNew ? Array{.form = Array::Form::Record, .rest = whole.is(Value::Kind::Free) ? whole : Value{}} : *old;
    if (key.is(Value::Kind::Text))
        part = named(store, part, store.textOf(key), Naming::Assignment);
    key = plainKey(store, key);
    const auto position = static_cast<std::size_t>(std::ranges::find(record.keys, key) - record.keys.begin());
    if (position == record.keys.size()) {
        record.keys.push_back(key);
        record.items.emplace_back();
    }
    record.items[position] = part;
    if (!whole.is(Value::Kind::Object))
        return store.array(std::move(record));
    store.mutate(whole, std::move(record));
    return whole;
}

std::optional<Value> withMasked(Store& store, Value whole, Value mask, Value part) {
    const Values tests =
        mask.isArray() && store.arrayOf(mask)->form == Array::Form::Slice ? Values{} : flattened(store, mask);
    if (tests.empty() || !tests[0].is(Value::Kind::Number) || !store.terms[tests[0].id].isCondition)
        return std::nullopt;
    if (tests.size() != flattened(store, whole).size())
        refuseSizes(store, tests.size(), flattened(store, whole).size(), false);
    return elementwise(store, {mask, numberValue(scalar(store, part)), whole}, [&](const TermIds& x) {
        return store.terms.select(condition(store, numberValue(x[0])), x[1], x[2]);
    });
}

} // namespace switchplane::script
