#include "core/import/script/operators.h"

#include "core/expr/words.h"
#include "core/import/script/indexing.h"
#include "core/import/script/matrices.h"

#include <algorithm>
#include <cmath>

namespace switchplane::script {
namespace {

bool isSingle(Store& store, Value value) {
    const Array* const array = store.arrayOf(value);
    return array == nullptr || array->size() == 1;
}

bool isPythonSequence(Store& store, Value value) {
    const Array* const array = store.arrayOf(value);
    return !store.isMatlab() && array != nullptr &&
           (array->form == Array::Form::List || array->form == Array::Form::Tuple);
}

/// Python's `&`, `|` and `~` work on the bits of anything but a condition.
TermId logicalOperand(Store& store, const std::string& sign, TermId operand) {
    if (!store.isMatlab() && !store.terms[store.terms.unnamed(operand)].isCondition)
        store.work.refuseWord(sign);
    return condition(store, numberValue(operand));
}

TermId scalarResult(Store& store, const std::string& sign, TermId a, TermId b) {
    static const std::map<std::string, std::string> arithmetic{{"+", "+"},  {"-", "-"},  {"*", "*"}, {".*", "*"},
                                                               {"/", "/"},  {"./", "/"}, {"^", "^"}, {".^", "^"},
                                                               {"**", "^"}, {"%", "mod"}};
    Terms& terms = store.terms;
    if (sign == "+" && !store.isMatlab() && terms[a].isCondition && terms[b].isCondition &&
        (terms[a].moves || terms[b].moves))
        store.work.refuse(
            worded("NumPy adds two comparisons as 'or', and Python as numbers; write 'or', or multiply one by 1"));
    if (sign == "%" && terms[a].value && terms[b].value)
        return terms.number(constant(store, numberValue(terms.apply("mod", {a, b}))));
    if (const auto operation = arithmetic.find(sign); operation != arithmetic.end())
        return terms.apply(operation->second, {a, b});
    if (sign == "\\" || sign == ".\\")
        return terms.apply("/", {b, a});
    if (sign == "//" && !terms[a].moves && !terms[b].moves)
        return terms.number(std::floor(constant(store, numberValue(a)) / constant(store, numberValue(b))));
    if (sign == "<" || sign == "<=" || sign == ">" || sign == ">=")
        return comparison(store, sign, a, b);
    if (sign == "==")
        return equality(store, a, b);
    if (sign != "&" && sign != "|")
        store.work.refuseWord(sign);
    const TermId left = logicalOperand(store, sign, a);
    const TermId right = logicalOperand(store, sign, b);
    return sign == "&" ? terms.both(left, right) : terms.either(left, right);
}

/// The zeros of a vector such as `[0; 1]*u` are no part of any formula.
std::optional<TermId> withoutZero(Terms& terms, const std::string& sign, TermId a, TermId b) {
    if (!terms.isNumber(a, 0) && !terms.isNumber(b, 0))
        return std::nullopt;
    if (sign == "*" || sign == ".*")
        return terms.number(0);
    return terms.isNumber(b, 0) && (sign == "+" || sign == "-") && !terms[a].isCondition ? std::optional(a)
                                                                                         : std::nullopt;
}

/// Joins or repeats Python's lists. Nothing for any other operation.
std::optional<Value> sequenceResult(Store& store, const std::string& sign, Value left, Value right) {
    if (sign == "*" && isPythonSequence(store, right) && !left.isArray())
        std::swap(left, right);
    if (!isPythonSequence(store, left))
        return std::nullopt;
    Array result{store.arrayOf(left)->form};
    Values parts{left, right};
    if (sign == "*" && !right.isArray()) {
        const long long count = std::clamp<long long>(wholeNumber(store, right), 0, Store::largestArray + 1);
        parts.assign(static_cast<std::size_t>(count), left);
    } else if (sign != "+" || !isPythonSequence(store, right)) {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < parts.size() && result.items.size() <= Store::largestArray; ++i)
        std::ranges::copy(itemsOf(store, parts[i]), std::back_inserter(result.items));
    return store.array(std::move(result));
}

Value membership(Store& store, Value item, Value whole) {
    TermId found = Terms::never;
    for (const Value candidate : itemsOf(store, whole))
        found = store.terms.either(found, condition(store, binaryResult(store, "==", item, candidate)));
    return numberValue(found);
}

/// Each side's value for a key, or for a position.
Value sideOf(Store& store, Value side, const Array& shape, std::size_t k) {
    return side.isMissing()  ? side
           : shape.hasKeys() ? findField(store, side, shape.keys[k])
                             : store.arrayOf(side)->items[k];
}

} // namespace

Value unaryResult(Store& store, const std::string& sign, Value operand) {
    if (sign == "'")
        return transposed(store, operand);
    if (sign == "not")
        return numberValue(store.terms.negation(condition(store, operand)));
    return elementwise(store, {operand}, [&](const TermIds& x) {
        return sign == "+"   ? x[0]
               : sign == "-" ? store.terms.apply("negate", x)
                             : store.terms.negation(logicalOperand(store, sign, x[0]));
    });
}

Value binaryResult(Store& store, const std::string& sign, Value left, Value right) {
    static const std::map<std::string, std::string> opposites{
        {"!=", "=="}, {"~=", "=="}, {"is not", "is"}, {"not in", "in"}};
    if (const auto opposite = opposites.find(sign); opposite != opposites.end())
        return unaryResult(store, "~", binaryResult(store, opposite->second, left, right));
    if (sign == "in")
        return membership(store, left, right);
    const auto isWord = [&](Value value) {
        return store.known(value).is(Value::Kind::Text) || value.is(Value::Kind::None);
    };
    if ((sign == "==" || sign == "is") && (isWord(left) || isWord(right))) {
        if ((left.is(Value::Kind::Free) || right.is(Value::Kind::Free)) &&
            (left.is(Value::Kind::Text) || right.is(Value::Kind::Text)))
            store.work.refuse(worded("this needs a constant whose value the script gives"));
        return numberValue(store.known(left) == store.known(right) ? Terms::always : Terms::never);
    }
    if (sign == "^" && !store.isMatlab())
        store.work.refuse(worded("in Python, '^' is not a power; write '**'"));
    if (const auto sequence = sequenceResult(store, sign, left, right))
        return *sequence;
    if (store.isMatlab()) {
        const bool leftIsMatrix = !isSingle(store, left);
        const bool rightIsMatrix = !isSingle(store, right);
        // A state that seems to be one number may only have been taken too short.
        const bool awaitsState =
            leftIsMatrix && store.arrayOf(left)->columns() > 1 && right.isArray() && store.arrayOf(right)->followsState;
        if (sign == "*" && leftIsMatrix && (rightIsMatrix || awaitsState))
            return matrixProduct(store, left, right);
        if (sign == "\\" && leftIsMatrix)
            return matrixProduct(store, inverted(store, left), right);
        if ((sign == "/" && rightIsMatrix) || (sign == "^" && (leftIsMatrix || rightIsMatrix)))
            store.work.refuse(worded("'{0}' on a matrix cannot be translated; for each element, write '.{0}'", sign));
    } else if (sign == "@") {
        return matrixProduct(store, left, right);
    }
    return elementwise(store, {left, right}, [&](const TermIds& x) {
        const auto plain =
            left.isArray() || right.isArray() ? withoutZero(store.terms, sign, x[0], x[1]) : std::nullopt;
        return plain ? *plain : scalarResult(store, sign == "is" ? "==" : sign, x[0], x[1]);
    });
}

Value merged(Store& store, Value test, Value then, Value otherwise, const TextError& complaint) {
    const Work::Descent descent(store.work);
    if (then == otherwise)
        return then;
    if (test.is(Value::Kind::Unknown))
        return test;
    if (then.isMissing() && otherwise.isMissing())
        return then.is(Value::Kind::Unknown)        ? then
               : otherwise.is(Value::Kind::Unknown) ? otherwise
                                                    : store.unknown(complaint);
    const Array* const a = then.isArray() ? store.arrayOf(then) : nullptr;
    const Array* const b = otherwise.isArray() ? store.arrayOf(otherwise) : nullptr;
    if ((a == nullptr && !then.isMissing()) || (b == nullptr && !otherwise.isMissing())) {
        const auto side = [&](Value value) {
            return value.isMissing()
                       ? store.terms.gap(value.is(Value::Kind::Unknown) ? store.reasonOf(value) : complaint)
                       : scalar(store, value);
        };
        const TermId first = side(then);
        return numberValue(store.terms.select(test.id, first, side(otherwise)));
    }
    Array result = a != nullptr ? *a : *b;
    if (a != nullptr && b != nullptr) {
        if (a->hasKeys() != b->hasKeys() || (!a->hasKeys() && (a->size() != b->size() || a->rows != b->rows)))
            refuseSizes(store, std::min(a->size(), b->size()), std::max(a->size(), b->size()),
                        a->followsState || b->followsState);
        store.work.spend(a->keys.size() * b->keys.size() / 16);
        std::ranges::copy_if(b->keys, std::back_inserter(result.keys),
                             [&](Value key) { return std::ranges::count(a->keys, key) == 0; });
        result.items.resize(std::max(result.items.size(), result.keys.size()));
    }
    for (std::size_t k = 0; k < result.items.size(); ++k)
        result.items[k] = store.attempt([&] {
            return merged(store, test, sideOf(store, then, result, k), sideOf(store, otherwise, result, k), complaint);
        });
    const bool isObject = then.is(Value::Kind::Object) || otherwise.is(Value::Kind::Object);
    const Value whole = isObject ? store.array(std::move(result)) : store.immutable(std::move(result));
    store.share(whole, then);
    store.share(whole, otherwise);
    return whole;
}

Value blotted(Store& store, Value before, Value after, Value unknown) {
    const Work::Descent descent(store.work);
    if (before == after || before.is(Value::Kind::Unknown))
        return before;
    if (!before.is(Value::Kind::Array) || !after.is(Value::Kind::Array))
        return unknown;
    const Array& old = *store.arrayOf(before);
    Array result = *store.arrayOf(after);
    if (result.form != old.form || (!old.hasKeys() && (result.size() != old.size() || result.rows != old.rows)))
        return unknown;
    for (std::size_t k = 0; k < result.items.size(); ++k)
        result.items[k] = blotted(store, sideOf(store, before, result, k), result.items[k], unknown);
    return result.items == old.items ? before : store.immutable(std::move(result));
}

} // namespace switchplane::script
