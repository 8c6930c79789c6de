#include "core/import/script/arrays.h"

#include "core/expr/words.h"
#include "core/import/script/indexing.h"

#include <algorithm>
#include <cmath>

namespace switchplane::script {
namespace {

using Rule = std::function<TermId(const TermIds&)>;

void widen(Store& store, std::size_t& extent, std::size_t other, bool followsState) {
    if (extent != 1 && other != 1 && extent != other)
        refuseSizes(store, std::min(extent, other), std::max(extent, other), followsState);
    extent = extent == 1 ? other : extent;
}

Value matlabElementwise(Store& store, const Values& operands, const Rule& rule) {
    Array result;
    std::size_t columns = 1;
    for (const Value operand : operands) {
        if (const Array* const array = writtenOut(store, operand)) {
            result.followsState |= array->followsState;
            widen(store, result.rows, array->rows, result.followsState);
            widen(store, columns, array->columns(), result.followsState);
        }
    }
    for (std::size_t k = 0; k < result.rows * columns; ++k) {
        TermIds terms;
        for (const Value operand : operands) {
            const Array* const a = store.arrayOf(operand);
            const auto position = [&] { return k % result.rows % a->rows + k / result.rows % a->columns() * a->rows; };
            terms.push_back(scalar(store, a == nullptr ? operand : a->items[position()]));
        }
        result.items.push_back(numberValue(rule(terms)));
    }
    return simplest(store, std::move(result));
}

Value numpyElementwise(Store& store, const Values& operands, const Rule& rule) {
    const Work::Descent descent(store.work);
    std::vector<std::size_t> ranks;
    for (const Value operand : operands)
        ranks.push_back(rankOf(store, operand));
    const std::size_t rank = std::ranges::max(ranks);
    if (rank == 0) {
        TermIds terms;
        for (const Value operand : operands)
            terms.push_back(scalar(store, operand));
        return numberValue(rule(terms));
    }
    Array result;
    std::size_t size = 1;
    for (std::size_t i = 0; i < operands.size(); ++i) {
        if (ranks[i] == rank) {
            result.followsState |= store.arrayOf(operands[i])->followsState;
            widen(store, size, store.arrayOf(operands[i])->size(), result.followsState);
        }
    }
    for (std::size_t k = 0; k < size; ++k) {
        Values parts = operands;
        for (std::size_t i = 0; i < parts.size(); ++i) {
            if (const Array* const array = store.arrayOf(parts[i]); ranks[i] == rank)
                parts[i] = array->items[k % array->size()];
        }
        result.items.push_back(numpyElementwise(store, parts, rule));
    }
    return store.array(std::move(result));
}

} // namespace

void refuseSizes(Store& store, std::size_t size, std::size_t needed, bool followsState) {
    if (followsState && needed > size)
        store.shortfall = std::max(store.shortfall, needed - size);
    store.work.refuse(worded("the sizes do not fit: an array has {} elements where {} are needed", size, needed));
}

const Array* writtenOut(Store& store, Value value) {
    const Array* const array = store.arrayOf(value);
    if (array != nullptr && array->form == Array::Form::Progression)
        store.work.refuse(worded("this range is too long to write out"));
    if (array != nullptr && (array->hasKeys() || array->form == Array::Form::Slice))
        store.work.refuse(worded("expected a number or an array here"));
    return array;
}

Values itemsOf(Store& store, Value value) {
    const Array* const array = store.arrayOf(value);
    if (value.is(Value::Kind::Free))
        store.work.refuse(worded("the size of '{}' is not known; give it a value", store.freeOf(value).name));
    if (array == nullptr && !store.isMatlab())
        store.work.refuse(worded("expected an array here"));
    if (array == nullptr)
        return {value};
    store.work.spend(1 + array->items.size() / 2);
    if (array->form == Array::Form::Dictionary)
        return array->keys;
    return array->form == Array::Form::Record && !store.isMatlab() ? array->items : writtenOut(store, value)->items;
}

Values flattened(Store& store, Value value) {
    const Work::Descent descent(store.work);
    if (!value.isArray())
        return {value};
    Values result;
    for (const Value item : itemsOf(store, value))
        std::ranges::copy(flattened(store, item), std::back_inserter(result));
    return result;
}

Value itemAt(Store& store, const Array& array, std::size_t position) {
    if (position >= array.size())
        refuseSizes(store, array.size(), position + 1, array.followsState);
    if (array.form != Array::Form::Progression)
        return array.items[position];
    return store.number(constant(store, array.items[0]) +
                        static_cast<double>(position) * constant(store, array.items[1]));
}

Values unpacked(Store& store, Value value, std::size_t count) {
    Values items;
    for (std::size_t i = 0; value.is(Value::Kind::Free) && i < count; ++i)
        items.push_back(freeElement(store, value, std::to_string(i + 1)));
    if (!value.is(Value::Kind::Free))
        items = itemsOf(store, value);
    if (items.size() < count || (items.size() > count && !store.isMatlab()))
        refuseSizes(store, items.size(), count, value.isArray() && store.arrayOf(value)->followsState);
    items.resize(count);
    return items;
}

std::size_t rankOf(Store& store, Value value) {
    const Work::Descent descent(store.work);
    const Array* const array = writtenOut(store, value);
    if (array == nullptr)
        return 0;
    return array->items.empty() || !array->items[0].isArray() ? 1 : 1 + rankOf(store, array->items[0]);
}

Value simplest(Store& store, Array array) {
    if (store.isMatlab() && array.form == Array::Form::Numeric && array.items.size() == 1 && !array.followsState)
        return array.items[0];
    return store.array(std::move(array));
}

Value progression(Store& store, double first, double step, double count) {
    // As many as a model may have variables. Longer ones are grids of times, of which only the ends matter.
    constexpr double longestWrittenOut = 500;
    constexpr double longest = 1e15;
    if (!std::isfinite(first) || !std::isfinite(step) || !(count < longest))
        store.work.refuse(worded("this range is too long to write out"));
    const auto size = static_cast<std::size_t>(std::max(count, 0.0));
    if (count > longestWrittenOut)
        return store.array({Array::Form::Progression, {store.number(first), store.number(step)}, size});
    Array result;
    for (std::size_t i = 0; i < size; ++i)
        result.items.push_back(store.number(first + static_cast<double>(i) * step));
    return simplest(store, std::move(result));
}

Value elementwise(Store& store, const Values& operands, const Rule& rule) {
    return store.isMatlab() ? matlabElementwise(store, operands, rule) : numpyElementwise(store, operands, rule);
}

} // namespace switchplane::script
