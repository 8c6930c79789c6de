#include "core/expr/words.h"
#include "core/import/script/indexing.h"

#include <algorithm>

namespace switchplane::script {
namespace {

const Array* sliceOf(Store& store, Value subscript) {
    const Array* const array = store.arrayOf(subscript);
    return array != nullptr && array->form == Array::Form::Slice ? array : nullptr;
}

std::size_t pythonPosition(Store& store, Value subscript, const Array& array) {
    const long long index = wholeNumber(store, subscript);
    const auto needed = static_cast<std::size_t>(index < 0 ? -index : index + 1);
    if (needed > array.size())
        refuseSizes(store, array.size(), needed, array.followsState);
    return index < 0 ? array.size() - needed : needed - 1;
}

/// For a slice or a list of indices.
std::vector<std::size_t> pythonPositions(Store& store, Value subscript, const Array& array) {
    std::vector<std::size_t> positions;
    const Array* const slice = sliceOf(store, subscript);
    if (slice == nullptr) {
        for (const Value index : itemsOf(store, subscript)) {
            if (store.terms[store.terms.unnamed(scalar(store, index))].isCondition)
                store.work.refuse(worded("a mask cannot choose elements here; use numpy.where"));
            positions.push_back(pythonPosition(store, index, array));
        }
        return positions;
    }
    const auto size = static_cast<long long>(array.size());
    const long long step = store.known(slice->items[2]).isMissing() ? 1 : wholeNumber(store, slice->items[2]);
    const long long lowest = step > 0 ? 0 : -1;
    const auto bound = [&](Value given, bool isLow) {
        if (store.known(given).isMissing())
            return isLow ? lowest : size + lowest;
        const long long index = wholeNumber(store, given);
        if (const long long needed = isLow ? index + 1 : index; array.followsState && needed > size)
            store.shortfall = std::max(store.shortfall, static_cast<std::size_t>(needed - size));
        return std::clamp(index < 0 ? index + size : index, lowest, size + lowest);
    };
    const long long stop = bound(slice->items[1], step < 0);
    if (step == 0)
        store.work.refuse(worded("the index {} is out of range", step));
    for (long long i = bound(slice->items[0], step > 0);
         (step > 0 ? i < stop : i > stop) && positions.size() <= Store::largestArray; i += step)
        positions.push_back(static_cast<std::size_t>(i));
    store.work.spend(positions.size());
    return positions;
}

Value freePythonElements(Store& store, Value whole, Value subscript) {
    const Array* const slice = sliceOf(store, subscript);
    const Value last = slice == nullptr ? subscript : slice->items[1];
    if (last.isMissing() || wholeNumber(store, last) < 0 ||
        (slice != nullptr && !slice->items[0].isMissing() && wholeNumber(store, slice->items[0]) < 0))
        store.work.refuse(worded("the size of '{}' is not known; give it a value", store.freeOf(whole).name));
    if (slice == nullptr)
        return freeElement(store, whole, std::to_string(wholeNumber(store, subscript) + 1));
    const Value head =
        store.array({Array::Form::Tuple, unpacked(store, whole, static_cast<std::size_t>(wholeNumber(store, last)))});
    return pythonElements(store, head, {subscript});
}

const Array& sequenceOf(Store& store, Value whole, const Values& subscripts) {
    const Array* const array = store.arrayOf(whole);
    if (array == nullptr)
        store.work.refuse(worded("expected an array here"));
    if (subscripts.size() > 2 || (subscripts.size() == 2 && subscripts[0].isArray() && subscripts[1].isArray() &&
                                  sliceOf(store, subscripts[0]) == nullptr && sliceOf(store, subscripts[1]) == nullptr))
        store.work.refuse(worded("an array may have one or two subscripts"));
    return *array;
}

bool isLookUp(Store& store, Value whole, Value subscript) {
    const Array* const array = store.arrayOf(whole);
    return subscript.is(Value::Kind::Text) || (array != nullptr && array->form == Array::Form::Dictionary);
}

} // namespace

Value pythonElements(Store& store, Value whole, const Values& subscripts) {
    if (subscripts.empty())
        return whole;
    const Value first = subscripts[0];
    const Values others(subscripts.begin() + 1, subscripts.end());
    const Work::Descent descent(store.work);
    if (isLookUp(store, whole, first))
        return pythonElements(store, fieldOf(store, whole, first), others);
    if (whole.is(Value::Kind::Free))
        return pythonElements(store, freePythonElements(store, whole, first), others);
    const Array& array = sequenceOf(store, whole, subscripts);
    if (!first.isArray())
        return pythonElements(store, itemAt(store, array, pythonPosition(store, first, array)), others);
    Array result{.form = array.form == Array::Form::List || array.form == Array::Form::Tuple ? array.form
                                                                                             : Array::Form::Numeric,
                 .followsState = array.followsState};
    const std::vector<std::size_t> positions = pythonPositions(store, first, array);
    for (const std::size_t position : positions)
        result.items.push_back(pythonElements(store, itemAt(store, array, position), others));
    const Value view = store.array(std::move(result));
    if (array.form == Array::Form::Numeric && sliceOf(store, first) != nullptr) {
        for (const std::size_t position : others.empty() ? std::vector<std::size_t>{} : positions)
            store.share(view, array.items[position]);
        if (others.empty())
            store.share(view, whole);
    }
    return view;
}

Value withPythonElements(Store& store, Value whole, const Values& subscripts, Value part) {
    if (subscripts.empty() || whole.is(Value::Kind::Unset))
        store.work.refuse(worded("expected an array here"));
    const Value first = subscripts[0];
    const Values others(subscripts.begin() + 1, subscripts.end());
    const Work::Descent descent(store.work);
    if (isLookUp(store, whole, first) && others.empty())
        return withField(store, whole, first, part);
    Array array = sequenceOf(store, whole, subscripts);
    if (!whole.is(Value::Kind::Object) || array.hasKeys())
        store.work.refuse(worded("expected an array here"));
    if (const auto masked = first.isArray() && others.empty() ? withMasked(store, whole, first, part) : std::nullopt) {
        store.mutate(whole, *store.arrayOf(*masked));
        return whole;
    }
    const std::vector<std::size_t> positions =
        first.isArray() ? pythonPositions(store, first, array) : std::vector{pythonPosition(store, first, array)};
    // The part is spread over the positions if it has an axis for them, and else repeated.
    const bool takesRows = !array.items.empty() && array.items[0].isArray() && (others.empty() || others[0].isArray());
    const bool isSpread = first.isArray() && part.isArray() && rankOf(store, part) > (takesRows ? 1 : 0);
    const Values parts = isSpread ? itemsOf(store, part) : Values{part};
    if (parts.size() != positions.size() && (parts.size() != 1 || array.form == Array::Form::List))
        refuseSizes(store, std::min(parts.size(), positions.size()), std::max(parts.size(), positions.size()),
                    array.followsState || (isSpread && store.arrayOf(part)->followsState));
    const Value everything = store.array({Array::Form::Slice, Values(3)});
    for (std::size_t k = 0; k < positions.size(); ++k) {
        Value& item = array.items[positions[k]];
        const Value next = parts[k % parts.size()];
        if (!others.empty() || (array.form == Array::Form::Numeric && item.isArray()))
            withPythonElements(store, item, others.empty() ? Values{everything} : others, next);
        else
            item = array.form == Array::Form::Numeric && next.isArray() ? numberValue(scalar(store, next)) : next;
    }
    store.mutate(whole, std::move(array));
    return whole;
}

} // namespace switchplane::script
