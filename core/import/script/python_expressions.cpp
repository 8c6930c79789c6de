#include "core/expr/words.h"
#include "core/import/script/python_parser.h"

namespace switchplane::script {
namespace {

/// From the loosest to the tightest binding. `not` and the comparisons sit between `and` and `|`.
const std::vector<std::vector<std::string_view>> pythonLevels{
    {"or"}, {"and"}, {"|"}, {"^"}, {"&"}, {"<<", ">>"}, {"+", "-"}, {"*", "/", "//", "%", "@"}};
constexpr std::size_t bitwiseOr = 2;

} // namespace

Expression PythonExpressions::expression() {
    Nesting nesting(*this);
    nesting.deepen();
    const Token& first = peek();
    if (accept("lambda")) {
        Function function{"", first.place, parameters(":")};
        return lambdaOf(std::move(function), expression());
    }
    if (accept("*") || accept("**"))
        return compound(Expression::Kind::Spread, first.place, first.text, expression());
    Expression value = binary(0);
    if (sees(":="))
        throw TextError(peek().place, worded("':=' cannot be translated; assign on a line of its own"));
    if (!accept("if"))
        return value;
    Expression condition = binary(0);
    expect("else");
    return compound(Expression::Kind::Choice, first.place, "", std::move(condition), std::move(value), expression());
}

Expression PythonExpressions::tupleOf(const std::function<Expression()>& element) {
    Expression first = element();
    if (!sees(","))
        return first;
    const Place place = first.place;
    Expression tuple = compound(Expression::Kind::Tuple, place, "", std::move(first));
    while (accept(",") && !sees(Token::Kind::Newline) && !seesAny({"=", ";", ":", "in"}))
        tuple.operands.push_back(element());
    return tuple;
}

Expression PythonExpressions::expressions() {
    return tupleOf([this] { return expression(); });
}

Expression PythonExpressions::targets() {
    return tupleOf([this] {
        const Place place = peek().place;
        return accept("*") ? compound(Expression::Kind::Spread, place, "*", name()) : postfix();
    });
}

std::vector<Parameter> PythonExpressions::parameters(std::string_view closing) {
    std::vector<Parameter> result;
    for (bool first = true; !accept(closing); first = false) {
        if (!first && !accept(","))
            fail("'" + std::string(closing) + "'");
        const std::size_t stars = accept("**") ? 2 : accept("*") ? 1 : 0;
        if (accept("/") || sees(",") || sees(closing))
            continue;
        const Expression word = name();
        result.push_back({word.text, word.place, {}, stars});
        if (closing == ")" && accept(":"))
            expression();
        if (accept("="))
            result.back().fallback = expression();
    }
    return result;
}

Expression PythonExpressions::binary(std::size_t level) {
    const auto operand = [&] {
        if (level + 1 == pythonLevels.size())
            return unary();
        return level + 1 == bitwiseOr ? negation() : binary(level + 1);
    };
    return chain(operand, [&] { return seesAny(pythonLevels[level]); });
}

Expression PythonExpressions::negation() {
    if (!sees("not"))
        return comparisons();
    Nesting nesting(*this);
    nesting.deepen();
    const Place place = take().place;
    return compound(Expression::Kind::Unary, place, "not", negation());
}

Expression PythonExpressions::comparisons() {
    static const std::vector<std::string_view> signs{"<", "<=", ">", ">=", "==", "!=", "is", "in", "not"};
    Expression first = binary(bitwiseOr);
    if (!seesAny(signs))
        return first;
    const Place place = first.place;
    Expression result = compound(Expression::Kind::Comparisons, place, "", std::move(first));
    while (seesAny(signs)) {
        const Token& sign = take();
        const bool isPair = (sign.text == "is" && sees("not")) || (sign.text == "not" && sees("in"));
        result.operators.push_back({isPair ? sign.text + " " + take().text : sign.text, sign.place});
        result.operands.push_back(binary(bitwiseOr));
    }
    return result;
}

Expression PythonExpressions::unary() {
    Nesting nesting(*this);
    const Token& first = peek();
    if (accept("-") || accept("+") || accept("~")) {
        nesting.deepen();
        return compound(Expression::Kind::Unary, first.place, first.text, unary());
    }
    Expression base = postfix();
    if (!sees("**"))
        return base;
    nesting.deepen();
    const Place place = take().place;
    Expression power = compound(Expression::Kind::Chain, first.place, "", std::move(base), unary());
    power.operators.push_back({"**", place});
    return power;
}

Expression PythonExpressions::postfix() {
    Nesting nesting(*this);
    Expression result = atom();
    while (sees("(") || sees("[") || sees(".")) {
        const Place place = result.place;
        const std::string& sign = take().text;
        if (result.kind != Expression::Kind::Name)
            nesting.deepen();
        if (sign == ".") {
            result = compound(Expression::Kind::Field, place, name().text, std::move(result));
            continue;
        }
        const bool calls = sign == "(";
        const std::string_view closing = calls ? ")" : "]";
        result = compound(calls ? Expression::Kind::Call : Expression::Kind::Index, place, "", std::move(result));
        while (!sees(closing)) {
            result.operands.push_back(calls ? argument() : subscript());
            if (!accept(","))
                break;
        }
        expect(closing);
    }
    return result;
}

Expression PythonExpressions::argument() {
    if (!sees(Token::Kind::Name) || !sees("=", 1))
        return comprehension(expression());
    const Token& keyword = take();
    take();
    return compound(Expression::Kind::Keyword, keyword.place, keyword.text, expression());
}

Expression PythonExpressions::subscript() {
    const Place place = peek().place;
    const auto bound = [this] { return sees(":") || sees(",") || sees("]") ? Expression{} : expression(); };
    Expression start = sees(":") ? Expression{} : expression();
    if (!accept(":"))
        return start;
    Expression stop = bound();
    Expression step = accept(":") ? bound() : Expression{};
    return compound(Expression::Kind::Range, place, "", std::move(start), std::move(stop), std::move(step));
}

Expression PythonExpressions::atom() {
    if (sees("(") || sees("["))
        return sequence();
    if (sees("{"))
        return dictionary();
    if (sees("..."))
        return {Expression::Kind::Foreign, take().place, "..."};
    Expression result = leaf();
    while (result.kind == Expression::Kind::Text && sees(Token::Kind::Text))
        result.text += take().text;
    return result;
}

Expression PythonExpressions::sequence() {
    const Token& opening = take();
    const bool isList = opening.text == "[";
    const std::string_view closing = isList ? "]" : ")";
    Expression result{isList ? Expression::Kind::List : Expression::Kind::Tuple, opening.place};
    bool isCollection = isList;
    while (!sees(closing)) {
        Expression element = expression();
        isCollection = sees(",") || (isCollection && !sees("for"));
        result.operands.push_back(comprehension(std::move(element)));
        if (!accept(","))
            break;
    }
    expect(closing);
    if (result.operands.size() == 1 && !isCollection)
        return std::move(result.operands[0]);
    return result;
}

Expression PythonExpressions::dictionary() {
    Expression result{Expression::Kind::Dictionary, take().place, "{…}"};
    while (!sees("}")) {
        // `**other` is a key without a value.
        const bool spreads = sees("**");
        result.operands.push_back(expression());
        const bool hasValue = accept(":");
        result.operands.push_back(hasValue ? expression() : Expression{});
        if (sees("for") || (!hasValue && !spreads))
            result.kind = Expression::Kind::Foreign;
        comprehension({});
        if (!accept(","))
            break;
    }
    expect("}");
    return result;
}

Expression PythonExpressions::comprehension(Expression element) {
    if (!sees("for"))
        return element;
    Nesting nesting(*this);
    nesting.deepen();
    const Place place = take().place;
    Expression result = compound(Expression::Kind::Comprehension, place, "for", std::move(element), targets());
    expect("in");
    do
        result.operands.push_back(binary(0));
    while (accept("if"));
    if (sees("for")) {
        result.kind = Expression::Kind::Foreign;
        comprehension({});
    }
    return result;
}

} // namespace switchplane::script
