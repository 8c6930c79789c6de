#include "core/import/script/arrays.h"

#include "core/expr/words.h"
#include "core/import/script/indexing.h"

#include <algorithm>
#include <cmath>

namespace switchplane::script {
namespace {

using Rule = std::function<TermId(const TermIds&)>;

/// Null for a number.
const Array* writtenOut(Store& store, Value value) {
    const Array* const array = store.arrayOf(value);
    if (array != nullptr && array->form == Array::Form::Progression)
        store.work.refuse(worded("this range is too long to write out"));
    if (array != nullptr && (array->hasKeys() || array->form == Array::Form::Slice))
        store.work.refuse(worded("expected a number or an array here"));
    return array;
}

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

/// In MATLAB's layout. One of Python's vectors becomes a column.
Array matrixOf(Store& store, Value value) {
    if (store.isMatlab()) {
        const Array* const array = writtenOut(store, value);
        store.work.spend(array == nullptr ? 0 : array->size() / 2);
        return array == nullptr ? Array{.items = {value}} : *array;
    }
    const Values rows = itemsOf(store, value);
    Array matrix{.rows = rows.size(), .followsState = store.arrayOf(value)->followsState};
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Values row = rows[i].isArray() ? itemsOf(store, rows[i]) : Values{rows[i]};
        if (i == 0)
            store.work.spend(row.size() * rows.size());
        else if (row.size() != matrix.columns())
            refuseSizes(store, row.size(), matrix.columns(), false);
        matrix.items.resize(row.size() * rows.size());
        for (std::size_t j = 0; j < row.size(); ++j)
            matrix.items[i + j * rows.size()] = row[j];
    }
    return matrix;
}

Value fromMatrix(Store& store, Array matrix) {
    if (store.isMatlab())
        return simplest(store, std::move(matrix));
    Array result;
    for (std::size_t i = 0; i < matrix.rows; ++i) {
        Array row;
        for (std::size_t j = 0; j < matrix.columns(); ++j)
            row.items.push_back(matrix.items[i + j * matrix.rows]);
        result.items.push_back(store.array(std::move(row)));
    }
    return store.array(std::move(result));
}

Array flipped(const Array& matrix) {
    Array result{matrix.form, {}, matrix.columns(), matrix.followsState};
    for (std::size_t k = 0; k < matrix.items.size(); ++k)
        result.items.push_back(matrix.items[k / result.rows + k % result.rows * matrix.rows]);
    return result;
}

/// Leaves out the zeros and ones of a matrix, which nobody would write in a formula.
TermId plusProduct(Terms& terms, TermId sum, TermId a, TermId b) {
    if (terms.isNumber(a, 0) || terms.isNumber(b, 0))
        return sum;
    const TermId product = terms.isNumber(a, 1)    ? b
                           : terms.isNumber(b, 1)  ? a
                           : terms.isNumber(a, -1) ? terms.apply("negate", {b})
                                                   : terms.apply("*", {a, b});
    return terms.isNumber(sum, 0) ? product : terms.apply("+", {sum, product});
}

} // namespace

void refuseSizes(Store& store, std::size_t size, std::size_t needed, bool followsState) {
    if (followsState && needed > size)
        store.shortfall = std::max(store.shortfall, needed - size);
    store.work.refuse(worded("the sizes do not fit: an array has {} elements where {} are needed", size, needed));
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

Value matrixProduct(Store& store, Value left, Value right) {
    const bool leftIsVector = !store.isMatlab() && rankOf(store, left) == 1;
    const bool rightIsVector = !store.isMatlab() && rankOf(store, right) == 1;
    const Array a = leftIsVector ? flipped(matrixOf(store, left)) : matrixOf(store, left);
    const Array b = matrixOf(store, right);
    if (a.columns() < b.rows)
        refuseSizes(store, a.columns(), b.rows, a.followsState);
    if (a.columns() > b.rows)
        refuseSizes(store, b.rows, a.columns(), b.followsState);
    Array product{.rows = a.rows};
    for (std::size_t k = 0; k < a.rows * b.columns(); ++k) {
        TermId sum = store.terms.number(0);
        for (std::size_t i = 0; i < b.rows; ++i) {
            const TermId factor = scalar(store, a.items[k % a.rows + i * a.rows]);
            sum = plusProduct(store.terms, sum, factor, scalar(store, b.items[i + k / a.rows * b.rows]));
        }
        product.items.push_back(numberValue(sum));
    }
    if (leftIsVector && rightIsVector && product.items.size() == 1)
        return product.items[0];
    return leftIsVector || rightIsVector ? store.array({.items = product.items}) : fromMatrix(store, product);
}

Value transposed(Store& store, Value value) {
    const Array* const array = store.arrayOf(value);
    if (array == nullptr || array->form == Array::Form::Progression || (!store.isMatlab() && rankOf(store, value) == 1))
        return value;
    return fromMatrix(store, flipped(matrixOf(store, value)));
}

Value concatenated(Store& store, const Values& parts, bool downwards) {
    if (parts.size() == 1)
        return parts[0];
    // Side by side, the columns simply follow one another.
    Array result{.rows = 0};
    for (const Value part : parts) {
        const Array plain = part.is(Value::Kind::Unknown) ? Array{.items = {part}} : matrixOf(store, part);
        const Array block = downwards ? flipped(plain) : plain;
        if (block.items.empty())
            continue;
        if (result.rows != 0 && result.rows != block.rows)
            refuseSizes(store, block.rows, result.rows, false);
        result.rows = block.rows;
        result.items.insert(result.items.end(), block.items.begin(), block.items.end());
    }
    return simplest(store, downwards ? flipped(result) : result);
}

} // namespace switchplane::script
