// The library's functions that make, measure and reduce arrays.
#include "core/expr/words.h"
#include "core/import/script/indexing.h"
#include "core/import/script/library.h"
#include "core/import/script/operators.h"

#include <algorithm>
#include <cmath>

namespace switchplane::script {
namespace {

using Shape = std::vector<std::size_t>;

Shape shapeOf(Store& store, Value value) {
    const Array* const array = store.arrayOf(value);
    if (array == nullptr && value.is(Value::Kind::Free))
        static_cast<void>(itemsOf(store, value));
    if (array == nullptr)
        return store.isMatlab() ? Shape{1, 1} : Shape{};
    store.askedStateLength |= array->followsState;
    if (store.isMatlab())
        return array->form == Array::Form::Progression ? Shape{1, array->size()} : Shape{array->rows, array->columns()};
    const Array* const row =
        array->items.empty() || !array->items[0].isArray() ? nullptr : store.arrayOf(array->items[0]);
    return row == nullptr ? Shape{array->size()} : Shape{array->size(), row->size()};
}

Shape shapeFrom(Store& store, const Values& extents) {
    Shape shape;
    for (const Value extent : extents) {
        for (const Value number : flattened(store, extent))
            shape.push_back(static_cast<std::size_t>(
                std::clamp<long long>(wholeNumber(store, number), 0, Store::largestArray + 1)));
    }
    if (store.isMatlab() && shape.size() == 1)
        shape.push_back(shape[0]);
    if (shape.empty() || shape.size() > 2)
        store.work.refuse(worded("an array may have one or two subscripts"));
    if (shape[0] * (shape.size() == 2 ? shape[1] : 1) > Store::largestArray)
        store.work.refuse(worded("an array may have at most {} elements", Store::largestArray));
    return shape;
}

/// `item` is asked for each position, in the language's own order.
Value shaped(Store& store, const Shape& shape, const std::function<Value(std::size_t)>& item,
             bool followsState = false) {
    if (shape.empty())
        return item(0);
    Array result{.rows = store.isMatlab() ? shape[0] : 1, .followsState = followsState};
    const bool nests = !store.isMatlab() && shape.size() == 2;
    for (std::size_t i = 0; i < (store.isMatlab() ? shape[0] * shape[1] : shape[0]) && i <= Store::largestArray; ++i)
        result.items.push_back(nests ? shaped(store, {shape[1]}, [&](std::size_t j) { return item(i * shape[1] + j); })
                                     : item(i));
    return simplest(store, std::move(result));
}

std::optional<Value> filled(Store& store, const LibraryCall& call) {
    static const std::set<std::string> names{"zeros", "ones", "empty", "nan", "NaN", "full", "eye"};
    const bool isLike = call.name.ends_with("_like");
    const std::string name = call.name.substr(0, call.name.size() - (isLike ? 5 : 0));
    if (!names.contains(name))
        return std::nullopt;
    const Values& given = call.arguments.positional;
    requireCount(store, call, name == "full" ? 2 : 1, name == "eye" && !store.isMatlab() ? 1 : 2);
    Shape shape = isLike ? shapeOf(store, given[0]) : shapeFrom(store, store.isMatlab() ? given : Values{given[0]});
    if (name == "eye" && shape.size() == 1)
        shape = shapeFrom(store, {given[0], given[0]});

    const Value unset = store.unknown({store.work.place, worded("an element of this array is never given a value")});
    const auto item = [&](std::size_t k) {
        const std::size_t run = shape.empty() ? 1 : store.isMatlab() ? shape.front() : shape.back();
        if (name == "zeros" || name == "ones" || name == "eye")
            return store.number(name == "ones" || (name == "eye" && k % run == k / run) ? 1 : 0);
        return name == "full" ? given[1] : unset;
    };
    return shaped(store, shape, item, store.inRates && store.askedStateLength);
}

std::optional<Value> measured(Store& store, const LibraryCall& call) {
    static const std::set<std::string> names{"len", "length", "numel", "size", "shape", "isempty"};
    const std::string& name = call.name;
    if (!names.contains(name))
        return std::nullopt;
    const Values& given = call.arguments.positional;
    requireCount(store, call, 1, name == "size" ? 2 : 1);
    const Shape shape = shapeOf(store, given[0]);
    const auto count = [&](std::size_t extent) { return store.number(static_cast<double>(extent)); };
    const std::size_t size = shape.empty() ? 1 : shape[0] * (shape.size() == 2 ? shape[1] : 1);
    Array extents{store.isMatlab() ? Array::Form::Numeric : Array::Form::Tuple};
    std::ranges::transform(shape, std::back_inserter(extents.items), count);
    if (given.size() == 2)
        return (store.isMatlab() ? matlabElements : pythonElements)(store, store.array(extents), {given[1]});
    if (name == "shape" || (name == "size" && store.isMatlab()))
        return store.array(extents);
    if (name == "isempty")
        return numberValue(size == 0 ? Terms::always : Terms::never);
    return name == "len" ? itemAt(store, extents, 0)
                         : count(name == "length" && size > 1 ? std::ranges::max(shape) : size);
}

std::optional<Value> spaced(Store& store, const LibraryCall& call) {
    const Arguments& arguments = call.arguments;
    const auto number = [&](std::size_t position, std::string_view keyword, std::optional<double> fallback) {
        const Value given = arguments.find(position, keyword);
        return given.is(Value::Kind::Unset) && fallback ? *fallback : constant(store, given);
    };
    if (call.name == "linspace") {
        const double first = number(0, "start", {});
        const double count = std::floor(number(2, "num", store.isMatlab() ? 100 : 50));
        const double steps = std::max(1.0, count - number(3, "endpoint", 1));
        return progression(store, first, (number(1, "stop", {}) - first) / steps, count);
    }
    if (store.isMatlab() || (call.name != "range" && call.name != "arange" && call.name != "xrange"))
        return std::nullopt;
    const bool hasStart = !arguments.find(1, "stop").is(Value::Kind::Unset);
    const double first = hasStart ? number(0, "start", 0) : 0;
    const double step = number(2, "step", 1);
    return progression(store, first, step, std::ceil((number(hasStart ? 1 : 0, "stop", {}) - first) / step));
}

TermId reducedPair(Store& store, const std::string& name, TermId a, TermId b) {
    if (name == "any" || name == "all") {
        const TermId test = condition(store, numberValue(b));
        return name == "any" ? store.terms.either(a, test) : store.terms.both(a, test);
    }
    return store.terms.apply(name.ends_with("max")   ? "max"
                             : name.ends_with("min") ? "min"
                             : name == "prod"        ? "*"
                                                     : "+",
                             {a, b});
}

std::optional<Value> reduced(Store& store, const LibraryCall& call) {
    static const std::set<std::string> names{"sum", "fsum", "prod", "mean", "norm", "max",
                                             "min", "amax", "amin", "any",  "all"};
    const std::string& name = call.name;
    if (!names.contains(name))
        return std::nullopt;
    Terms& terms = store.terms;
    const Values& given = call.arguments.positional;
    // The second argument of `np.max` is an axis.
    const bool comparesArguments = (name == "max" || name == "min") && !call.isQualified && given.size() > 1;
    requireCount(store, call, 1, !comparesArguments ? 1 : store.isMatlab() ? 2 : given.size());
    if (comparesArguments && store.isMatlab())
        return elementwise(store, given, [&](const TermIds& x) { return terms.apply(name, x); });
    Values items = given;
    if (const Array* const array = store.arrayOf(given[0]); !comparesArguments) {
        const Shape shape = shapeOf(store, given[0]);
        if (shape.size() == 2 && (store.isMatlab() ? std::ranges::min(shape) > 1 : !call.isQualified || name == "norm"))
            store.work.refuseWord(name);
        if (array != nullptr && array->form == Array::Form::Progression && (name == "max" || name == "min"))
            items = {itemAt(store, *array, 0), itemAt(store, *array, array->size() - 1)};
        else
            items = flattened(store, given[0]);
    }
    std::optional<TermId> result;
    if (name == "any" || name == "all")
        result = name == "any" ? Terms::never : Terms::always;
    for (const Value item : items) {
        const TermId term =
            name == "norm" ? terms.apply("^", {scalar(store, item), terms.number(2)}) : scalar(store, item);
        result = result ? reducedPair(store, name, *result, term) : term;
    }
    if (!result && name != "sum" && name != "prod")
        store.work.refuseWord(name);
    const TermId total = result.value_or(terms.number(name == "sum" ? 0 : 1));
    if (name == "mean")
        return numberValue(terms.apply("/", {total, terms.number(static_cast<double>(items.size()))}));
    return numberValue(name == "norm" ? terms.apply("sqrt", {total}) : total);
}

Value numericCopy(Store& store, Value value) {
    const Work::Descent descent(store.work);
    if (!value.isArray() || store.arrayOf(value)->form == Array::Form::Progression)
        return value;
    Array result{.items = itemsOf(store, value), .followsState = store.arrayOf(value)->followsState};
    for (Value& item : result.items)
        item = numericCopy(store, item);
    return store.array(std::move(result));
}

Value reshaped(Store& store, const Values& given) {
    const Values items = flattened(store, given[0]);
    Values extents;
    for (std::size_t i = 1; i < given.size(); ++i) {
        const Values part = flattened(store, given[i]);
        std::ranges::copy(part.empty() ? Values{store.number(-1)} : part, std::back_inserter(extents));
    }
    for (std::size_t i = 0; i < extents.size(); ++i) {
        const double other = extents.size() == 2 ? constant(store, extents[1 - i]) : 1;
        if (constant(store, extents[i]) == -1)
            extents[i] = store.number(std::ceil(static_cast<double>(items.size()) / other));
    }
    const Shape shape = shapeFrom(store, extents);
    const bool followsState = given[0].isArray() && store.arrayOf(given[0])->followsState;
    if (const std::size_t size = shape[0] * (shape.size() == 2 ? shape[1] : 1); size != items.size())
        refuseSizes(store, items.size(), size, followsState);
    const Value result = shaped(
        store, shape, [&](std::size_t k) { return items[k]; }, followsState);
    store.share(result, given[0]);
    return result;
}

} // namespace

std::optional<Value> arrayResult(Store& store, const LibraryCall& call) {
    static const std::set<std::string> copies{"array", "asarray", "tensor", "stack", "atleast_1d", "vstack"};
    static const std::set<std::string> joins{"concatenate", "hstack", "ravel", "flatten", "squeeze", "append"};
    for (const auto family : {filled, measured, spaced, reduced}) {
        if (const std::optional<Value> result = family(store, call))
            return result;
    }
    const std::string& name = call.name;
    const Values& given = call.arguments.positional;
    if (name == "reshape") {
        requireCount(store, call, 2, 3);
        return reshaped(store, given);
    }
    if (store.isMatlab() || (!copies.contains(name) && !joins.contains(name)))
        return std::nullopt;
    requireCount(store, call, 1, name == "append" || name == "array" ? 2 : 1);
    const Array* const array = store.arrayOf(given[0]);
    if (name == "asarray" && array != nullptr && array->form == Array::Form::Numeric)
        return given[0];
    if (copies.contains(name))
        return numericCopy(store, given[0]);
    return store.array({.items = flattened(store, store.array({Array::Form::Tuple, given})),
                        .followsState = array != nullptr && array->followsState});
}

} // namespace switchplane::script
