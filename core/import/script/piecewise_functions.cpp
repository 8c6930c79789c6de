// The library's functions that are put together from pieces.
#include "core/import/script/arrays.h"
#include "core/import/script/library.h"

#include <cmath>

namespace switchplane::script {
namespace {

Value clipped(Store& store, const Arguments& arguments) {
    Value result = arguments.find(0, "a");
    for (const std::string side : {"min", "max"}) {
        Value bound = arguments.find(side == "min" ? 1 : 2, "a_" + side);
        bound = store.known(bound.is(Value::Kind::Unset) ? arguments.find(3, side) : bound);
        if (bound.isMissing())
            continue;
        result = elementwise(store, {result, bound}, [&](const TermIds& x) {
            return std::isinf(store.terms[x[1]].value.value_or(0))
                       ? x[0]
                       : store.terms.apply(side == "min" ? "max" : "min", x);
        });
    }
    return result;
}

Value chosen(Store& store, Value test, Value then, Value otherwise) {
    return elementwise(store, {test, then, otherwise}, [&](const TermIds& x) {
        return store.terms.select(condition(store, numberValue(x[0])), x[1], x[2]);
    });
}

/// The first condition that holds counts.
Value selected(Store& store, const Arguments& arguments) {
    const Values tests = itemsOf(store, arguments.find(0, "condlist"));
    const Values choices = unpacked(store, arguments.find(1, "choicelist"), tests.size());
    const Value fallback = arguments.find(2, "default");
    Value result = fallback.is(Value::Kind::Unset) ? store.number(0) : fallback;
    for (std::size_t i = tests.size(); i-- > 0;)
        result = chosen(store, tests[i], choices[i], result);
    return result;
}

/// The last condition that holds counts.
Value pieced(Store& store, const Values& given) {
    const Values tests = itemsOf(store, given[1]);
    const bool hasFallback = itemsOf(store, given[2]).size() > tests.size();
    const Values choices = unpacked(store, given[2], tests.size() + (hasFallback ? 1 : 0));
    Value result = hasFallback ? choices.back() : store.number(0);
    for (std::size_t i = 0; i < tests.size(); ++i)
        result = chosen(store, tests[i], choices[i], result);
    return result;
}

/// A sum of ramps, which has corners but no switch. It is level beyond the ends, as NumPy's is.
Value interpolated(Store& store, const LibraryCall& call) {
    Terms& terms = store.terms;
    const Values& given = call.arguments.positional;
    const Values knots = itemsOf(store, given[1]);
    const Values heights = unpacked(store, given[2], knots.size());
    if (knots.empty())
        store.work.refuseWord(call.name);
    return elementwise(store, {given[0]}, [&](const TermIds& x) {
        TermId sum = scalar(store, heights[0]);
        for (std::size_t i = 1; i < knots.size(); ++i) {
            const double left = constant(store, knots[i - 1]);
            const double width = constant(store, knots[i]) - left;
            if (!(width > 0))
                store.work.refuseWord(call.name);
            const TermId share = terms.apply("/", {terms.apply("-", {x[0], terms.number(left)}), terms.number(width)});
            const TermId ramp = terms.apply("min", {terms.apply("max", {share, terms.number(0)}), terms.number(1)});
            const TermId rise = terms.apply("-", {scalar(store, heights[i]), scalar(store, heights[i - 1])});
            sum = terms.apply("+", {sum, terms.apply("*", {rise, ramp})});
        }
        return sum;
    });
}

} // namespace

std::optional<Value> piecewiseResult(Store& store, const LibraryCall& call) {
    const std::string& name = call.name;
    const Values& given = call.arguments.positional;
    if (name == "clip")
        return clipped(store, call.arguments);
    if (store.isMatlab())
        return std::nullopt;
    if (name == "select")
        return selected(store, call.arguments);
    if (name != "where" && name != "piecewise" && name != "interp")
        return std::nullopt;
    requireCount(store, call, 3, 3);
    if (name == "where")
        return chosen(store, given[0], given[1], given[2]);
    return name == "piecewise" ? pieced(store, given) : interpolated(store, call);
}

} // namespace switchplane::script
