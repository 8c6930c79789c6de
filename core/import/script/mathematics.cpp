// The library's functions of numbers, which apply to each element of an array.
#include "core/expr/words.h"
#include "core/import/script/arrays.h"
#include "core/import/script/library.h"
#include "core/import/script/operators.h"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace switchplane::script {
namespace {

/// Each in reverse Polish notation, with the arguments x and y and the operations of `.eqs`.
const std::map<std::string, std::string> formulas{{"exp", "x exp"},
                                                  {"log", "x log"},
                                                  {"log10", "x log10"},
                                                  {"sqrt", "x sqrt"},
                                                  {"sin", "x sin"},
                                                  {"cos", "x cos"},
                                                  {"tan", "x tan"},
                                                  {"asin", "x asin"},
                                                  {"acos", "x acos"},
                                                  {"atan", "x atan"},
                                                  {"atan2", "x y atan2"},
                                                  {"sinh", "x sinh"},
                                                  {"cosh", "x cosh"},
                                                  {"tanh", "x tanh"},
                                                  {"abs", "x abs"},
                                                  {"sign", "x sign"},
                                                  {"maximum", "x y max"},
                                                  {"minimum", "x y min"},
                                                  {"power", "x y ^"},
                                                  {"square", "x 2 ^"},
                                                  {"log2", "x log 2 log /"},
                                                  {"log1p", "1 x + log"},
                                                  {"expm1", "x exp 1 -"},
                                                  {"exp2", "2 x ^"},
                                                  {"hypot", "x 2 ^ y 2 ^ + sqrt"},
                                                  {"sec", "1 x cos /"},
                                                  {"csc", "1 x sin /"},
                                                  {"cot", "1 x tan /"},
                                                  {"sech", "1 x cosh /"},
                                                  {"csch", "1 x sinh /"},
                                                  {"coth", "1 x tanh /"},
                                                  {"asinh", "x x 2 ^ 1 + sqrt + log"},
                                                  {"acosh", "x x 2 ^ 1 - sqrt + log"},
                                                  {"atanh", "1 x + 1 x - / log 2 /"},
                                                  {"deg2rad", "x pi * 180 /"},
                                                  {"rad2deg", "x 180 * pi /"},
                                                  {"sind", "x pi * 180 / sin"},
                                                  {"cosd", "x pi * 180 / cos"},
                                                  {"tand", "x pi * 180 / tan"},
                                                  {"expit", "1 1 x negate exp + /"},
                                                  {"copysign", "x abs y sign *"},
                                                  {"add", "x y +"},
                                                  {"subtract", "x y -"},
                                                  {"multiply", "x y *"},
                                                  {"divide", "x y /"},
                                                  {"negative", "x negate"},
                                                  {"reciprocal", "1 x /"}};

const std::map<std::string, std::string> synonyms{
    {"arcsin", "asin"},       {"arccos", "acos"},     {"arctan", "atan"},     {"arctan2", "atan2"},
    {"arcsinh", "asinh"},     {"arccosh", "acosh"},   {"arctanh", "atanh"},   {"fabs", "abs"},
    {"absolute", "abs"},      {"fmax", "maximum"},    {"fmin", "minimum"},    {"pow", "power"},
    {"float_power", "power"}, {"radians", "deg2rad"}, {"degrees", "rad2deg"}, {"plus", "add"},
    {"minus", "subtract"},    {"times", "multiply"},  {"rdivide", "divide"},  {"true_divide", "divide"},
    {"realsqrt", "sqrt"},     {"reallog", "log"},     {"logical_and", "and"}, {"logical_or", "or"},
    {"logical_not", "not"},   {"fix", "int"},         {"trunc", "int"},       {"logical", "bool"}};

TermId formulaResult(Terms& terms, const std::string& formula, const TermIds& arguments) {
    static const std::set<std::string> binary{"+", "-", "*", "/", "^", "min", "max", "atan2"};
    TermIds stack;
    std::istringstream words(formula);
    for (std::string word; words >> word;) {
        if (word == "x" || word == "y") {
            stack.push_back(arguments[word == "x" ? 0 : 1]);
        } else if (word == "pi" || (word[0] >= '0' && word[0] <= '9')) {
            stack.push_back(word == "pi" ? terms.pi() : terms.number(std::stoi(word)));
        } else {
            const auto first = stack.end() - (binary.contains(word) ? 2 : 1);
            const TermId result = terms.apply(word, {first, stack.end()});
            stack.erase(first, stack.end());
            stack.push_back(result);
        }
    }
    return stack.back();
}

TermId roundedResult(Store& store, const std::string& name, TermId x) {
    if (store.terms[x].isCondition)
        return store.terms.select(x, store.terms.number(1), store.terms.number(0));
    if (store.terms[x].moves)
        store.work.refuse(
            worded("'{}' of the state or of time jumps without end; write the jumps that matter with 'if'", name));
    const double value = constant(store, numberValue(x));
    if (name == "round")
        return store.terms.number(store.isMatlab() ? std::round(value) : std::nearbyint(value));
    return store.terms.number(name == "floor"  ? std::floor(value)
                              : name == "ceil" ? std::ceil(value)
                                               : std::trunc(value));
}

TermId heaviside(Terms& terms, TermId x, TermId atZero) {
    // The value on a switching surface makes no difference to an orbit, but a parameter may well be zero.
    const TermId zero = terms.number(0);
    if (terms.isNumber(atZero, 0))
        return terms.select(terms.apply(">", {x, zero}), terms.number(1), zero);
    if (terms[x].moves || terms.isNumber(atZero, 1))
        return terms.apply("step", {x});
    return terms.select(terms.apply(">", {x, zero}), terms.number(1),
                        terms.select(terms.apply("<", {x, zero}), zero, atZero));
}

} // namespace

std::optional<Value> mathematicalResult(Store& store, const LibraryCall& call) {
    Terms& terms = store.terms;
    const auto synonym = synonyms.find(call.name);
    const std::string& name = synonym == synonyms.end() ? call.name : synonym->second;
    Values given = call.arguments.positional;
    const auto each = [&](std::size_t count, const std::function<TermId(const TermIds&)>& rule) {
        if (!call.arguments.keywords.empty())
            store.work.refuseWord(call.arguments.keywords[0].first + "=");
        if (given.size() != count)
            store.work.refuse(argumentCountError(call.name, count, given.size()));
        return elementwise(store, given, rule);
    };
    const auto test = [&](TermId x) { return condition(store, numberValue(x)); };
    // MATLAB's `square` is a wave.
    if (name == "square" && store.isMatlab())
        return each(1, [&](const TermIds& x) { return formulaResult(terms, "x sin sign", x); });
    if (name == "log" && given.size() == 2 && !store.isMatlab())
        return each(2, [&](const TermIds& x) { return formulaResult(terms, "x log y log /", x); });
    if (const auto formula = formulas.find(name); formula != formulas.end())
        return each(formula->second.find('y') == std::string::npos ? 1 : 2,
                    [&](const TermIds& x) { return formulaResult(terms, formula->second, x); });
    if (name == "floor" || name == "ceil" || name == "round" || name == "int")
        return each(1, [&](const TermIds& x) { return roundedResult(store, name == "int" ? call.name : name, x[0]); });
    if (name == "float" || name == "double" || name == "float64")
        return each(
            1, [&](const TermIds& x) { return terms[x[0]].isCondition ? roundedResult(store, name, x[0]) : x[0]; });
    // The kinds of remainder agree where nothing is negative.
    const bool isOfTime = !given.empty() && given[0] == numberValue(terms.time());
    if (name == "mod" || ((name == "rem" || name == "fmod") && isOfTime))
        return each(
            2, [&](const TermIds& x) { return binaryResult(store, "%", numberValue(x[0]), numberValue(x[1])).id; });
    if (name == "heaviside" && store.isMatlab())
        return each(1, [&](const TermIds& x) { return heaviside(terms, x[0], terms.number(0.5)); });
    if (name == "heaviside")
        return each(2, [&](const TermIds& x) { return heaviside(terms, x[0], x[1]); });

    if (name == "and")
        return each(2, [&](const TermIds& x) { return terms.both(test(x[0]), test(x[1])); });
    if (name == "or")
        return each(2, [&](const TermIds& x) { return terms.either(test(x[0]), test(x[1])); });
    if (name == "xor")
        return each(2,
                    [&](const TermIds& x) { return terms.select(test(x[0]), terms.negation(test(x[1])), test(x[1])); });
    if (name == "not" || name == "bool")
        return each(1, [&](const TermIds& x) { return name == "not" ? terms.negation(test(x[0])) : test(x[0]); });
    return std::nullopt;
}

} // namespace switchplane::script
