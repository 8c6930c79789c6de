#include "core/import/script/matrices.h"

#include "core/expr/words.h"

namespace switchplane::script {
namespace {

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

/// Without one row and one column.
TermIds minorOf(const TermIds& matrix, std::size_t size, std::size_t row, std::size_t column) {
    TermIds minor;
    for (std::size_t k = 0; k < matrix.size(); ++k) {
        if (k % size != row && k / size != column)
            minor.push_back(matrix[k]);
    }
    return minor;
}

TermId determinant(Terms& terms, const TermIds& matrix, std::size_t size) {
    if (size <= 1)
        return size == 0 ? terms.number(1) : matrix[0];
    TermId sum = terms.number(0);
    for (std::size_t row = 0; row < size; ++row) {
        const TermId part = plusProduct(terms, terms.number(0), matrix[row],
                                        determinant(terms, minorOf(matrix, size, row, 0), size - 1));
        if (!terms.isNumber(part, 0))
            sum = terms.apply(row % 2 == 0 ? "+" : "-", {sum, part});
    }
    return sum;
}

} // namespace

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
        const Array block = downwards ? flipped(matrixOf(store, part)) : matrixOf(store, part);
        if (block.items.empty())
            continue;
        if (result.rows != 0 && result.rows != block.rows)
            refuseSizes(store, block.rows, result.rows, false);
        result.rows = block.rows;
        result.items.insert(result.items.end(), block.items.begin(), block.items.end());
    }
    return simplest(store, downwards ? flipped(result) : result);
}

Value inverted(Store& store, Value value) {
    // Beyond this, the formulas fill pages.
    constexpr std::size_t largestInverse = 4;
    Terms& terms = store.terms;
    Array matrix = matrixOf(store, value);
    const std::size_t size = matrix.rows;
    if (size != matrix.columns() || size > largestInverse)
        store.work.refuse(worded("only a square matrix of up to {} rows can be inverted", largestInverse));
    TermIds entries;
    for (const Value item : matrix.items)
        entries.push_back(scalar(store, item));
    TermId divisor = determinant(terms, entries, size);
    if (!terms[divisor].isLiteral)
        divisor = terms.named("det", divisor, Term::Source::Result);
    for (std::size_t k = 0; k < entries.size(); ++k) {
        const TermId minor = determinant(terms, minorOf(entries, size, k / size, k % size), size - 1);
        const TermId cofactor = (k / size + k % size) % 2 == 0 ? minor : terms.apply("negate", {minor});
        matrix.items[k] = numberValue(terms.isNumber(minor, 0) ? minor : terms.apply("/", {cofactor, divisor}));
    }
    return fromMatrix(store, std::move(matrix));
}

Value diagonal(Store& store, Value value) {
    const Array matrix = matrixOf(store, value);
    const std::size_t size = matrix.size();
    Array result;
    if (store.isMatlab() ? matrix.rows > 1 && matrix.columns() > 1 : rankOf(store, value) == 2) {
        for (std::size_t i = 0; i < std::min(matrix.rows, matrix.columns()); ++i)
            result.items.push_back(matrix.items[i + i * matrix.rows]);
        result.rows = store.isMatlab() ? result.items.size() : 1;
        return store.array(std::move(result));
    }
    if (size * size > Store::largestArray)
        store.work.refuse(worded("an array may have at most {} elements", Store::largestArray));
    result.rows = size;
    result.items.assign(size * size, store.number(0));
    for (std::size_t i = 0; i < size; ++i)
        result.items[i + i * size] = matrix.items[i];
    return fromMatrix(store, std::move(result));
}

} // namespace switchplane::script
