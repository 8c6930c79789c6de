#include "core/expr/words.h"
#include "core/import/script/indexing.h"

#include <algorithm>

namespace switchplane::script {
namespace {

bool isColon(Store& store, Value subscript) {
    return subscript.isArray() && store.arrayOf(subscript)->form == Array::Form::Slice;
}

/// Counted from 0.
std::vector<std::size_t> matlabPositions(Store& store, Value subscript, std::size_t extent) {
    std::vector<std::size_t> positions;
    if (isColon(store, subscript)) {
        for (std::size_t i = 0; i < extent; ++i)
            positions.push_back(i);
        return positions;
    }
    const Values indices = flattened(store, subscript);
    for (std::size_t i = 0; i < indices.size(); ++i) {
        const long long index = wholeNumber(store, indices[i]);
        const bool isMask = store.terms[store.terms.unnamed(scalar(store, indices[i]))].isCondition;
        if (!isMask && index < 1)
            store.work.refuse(worded("the index {} is out of range", index));
        if (index > 0)
            positions.push_back(isMask ? i : static_cast<std::size_t>(index - 1));
    }
    return positions;
}

void requireSubscripts(Store& store, const Values& subscripts) {
    if (subscripts.empty() || subscripts.size() > 2)
        store.work.refuse(worded("an array may have one or two subscripts"));
}

Value freeElements(Store& store, Value whole, const Values& subscripts) {
    if (subscripts.size() == 2)
        return freeElement(store, whole,
                           fmt::format("{}_{}", wholeNumber(store, subscripts[0]), wholeNumber(store, subscripts[1])));
    if (isColon(store, subscripts[0]))
        return whole;
    Array result;
    for (const std::size_t position : matlabPositions(store, subscripts[0], 0))
        result.items.push_back(freeElement(store, whole, std::to_string(position + 1)));
    result.rows = result.items.size();
    return simplest(store, std::move(result));
}

/// New elements are zero.
void grow(Store& store, Array& matrix, std::size_t rows, std::size_t columns) {
    if (rows == matrix.rows && columns == matrix.columns())
        return;
    if (rows > Store::largestArray || columns > Store::largestArray || rows * columns > Store::largestArray)
        store.work.refuse(worded("an array may have at most {} elements", Store::largestArray));
    Values items(rows * columns, store.number(0));
    for (std::size_t k = 0; k < matrix.items.size(); ++k)
        items[k % matrix.rows + k / matrix.rows * rows] = matrix.items[k];
    matrix.items = std::move(items);
    matrix.rows = rows;
}

std::size_t extentFor(const std::vector<std::size_t>& positions, std::size_t extent) {
    return positions.empty() ? extent : std::max(extent, std::ranges::max(positions) + 1);
}

} // namespace

Value matlabElements(Store& store, Value whole, const Values& subscripts) {
    requireSubscripts(store, subscripts);
    if (whole.is(Value::Kind::Free))
        return freeElements(store, whole, subscripts);
    const Array* const given = store.arrayOf(whole);
    if (given != nullptr && given->form == Array::Form::Dictionary)
        return fieldOf(store, whole, subscripts[0]);
    const Array single{.items = {whole}};
    const Array& matrix = given == nullptr || given->hasKeys() ? single : *given;
    Array result{matrix.form == Array::Form::List ? matrix.form : Array::Form::Numeric};
    if (subscripts.size() == 1) {
        for (const std::size_t position :
             matlabPositions(store, subscripts[0], std::min(matrix.size(), Store::largestArray + 1)))
            result.items.push_back(itemAt(store, matrix, position));
        const bool isVector = matrix.rows == 1 || matrix.columns() <= 1;
        const Array* const shape = store.arrayOf(subscripts[0]);
        if (isColon(store, subscripts[0]) ||
            (isVector && matrix.columns() == 1 && (matrix.rows > 1 || matrix.followsState)))
            result.rows = result.items.size();
        else if ((!isVector || matrix.size() == 1) && shape != nullptr && shape->size() == result.items.size())
            result.rows = shape->rows;
        result.followsState = matrix.followsState && shape != nullptr;
        return simplest(store, std::move(result));
    }
    const std::vector<std::size_t> rows =
        matlabPositions(store, subscripts[0], std::min(matrix.rows, Store::largestArray));
    result.rows = rows.size();
    result.followsState = matrix.followsState && isColon(store, subscripts[0]);
    for (const std::size_t column : matlabPositions(store, subscripts[1], matrix.columns())) {
        store.work.spend(rows.size());
        if (column >= matrix.columns())
            refuseSizes(store, matrix.columns(), column + 1, false);
        for (const std::size_t row : rows) {
            if (row >= matrix.rows)
                refuseSizes(store, matrix.rows, row + 1, matrix.followsState);
            result.items.push_back(matrix.items[row + column * matrix.rows]);
        }
    }
    return simplest(store, std::move(result));
}

Value withMatlabElements(Store& store, Value whole, const Values& subscripts, Value part) {
    requireSubscripts(store, subscripts);
    Array matrix{.rows = 0};
    if (!whole.is(Value::Kind::Unset)) {
        matrix = whole.isArray() ? *store.arrayOf(whole) : Array{};
        matrix.items = itemsOf(store, whole);
        if (const auto masked = subscripts.size() == 1 ? withMasked(store, whole, subscripts[0], part) : std::nullopt)
            return *masked;
    }
    const Values parts = part.isArray() ? itemsOf(store, part) : Values{part};
    const auto extent = [&](std::size_t present) { return matrix.items.empty() ? parts.size() : present; };
    std::vector<std::size_t> positions;
    if (subscripts.size() == 1) {
        positions = matlabPositions(store, subscripts[0], extent(matrix.items.size()));
        if (const std::size_t size = extentFor(positions, matrix.items.size()); size > matrix.items.size()) {
            if (matrix.rows > 1 && matrix.columns() > 1)
                refuseSizes(store, matrix.items.size(), size, false);
            const bool isColumn = matrix.rows > 1 || matrix.followsState;
            grow(store, matrix, isColumn ? size : 1, isColumn ? 1 : size);
        }
    } else {
        const std::vector<std::size_t> rows = matlabPositions(store, subscripts[0], extent(matrix.rows));
        const std::vector<std::size_t> columns = matlabPositions(store, subscripts[1], extent(matrix.columns()));
        grow(store, matrix, extentFor(rows, matrix.rows), extentFor(columns, matrix.columns()));
        store.work.spend(rows.size() * columns.size());
        for (std::size_t k = 0; k < rows.size() * columns.size(); ++k)
            positions.push_back(rows[k % rows.size()] + columns[k / rows.size()] * matrix.rows);
    }
    if (parts.size() > positions.size() && parts.size() > 1)
        refuseSizes(store, positions.size(), parts.size(), matrix.followsState);
    if (parts.size() != 1 && parts.size() != positions.size())
        refuseSizes(store, parts.size(), positions.size(), store.arrayOf(part)->followsState);
    for (std::size_t k = 0; k < positions.size(); ++k)
        matrix.items[positions[k]] = parts[k % parts.size()];
    return store.array(std::move(matrix));
}

} // namespace switchplane::script
