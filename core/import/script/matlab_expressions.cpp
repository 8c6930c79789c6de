#include "core/expr/words.h"
#include "core/import/script/matlab_parser.h"

#include <utility>

namespace switchplane::script {
namespace {

/// From the loosest to the tightest binding. The colon sits between the comparisons and the sums.
const std::vector<std::vector<std::string_view>> matlabLevels{{"||"},
                                                              {"&&"},
                                                              {"|"},
                                                              {"&"},
                                                              {"<", "<=", ">", ">=", "==", "~=", "!="},
                                                              {"+", "-"},
                                                              {"*", "/", "\\", ".*", "./", ".\\"}};
constexpr std::size_t matlabSums = 5;

} // namespace

Expression MatlabExpressions::expression() {
    Nesting nesting(*this);
    nesting.deepen();
    return binary(0);
}

Expression MatlabExpressions::binary(std::size_t level) {
    const auto operand = [&] {
        if (level + 1 == matlabLevels.size())
            return signedBefore(&MatlabExpressions::power);
        return level + 1 == matlabSums ? range() : binary(level + 1);
    };
    // [a -b] has two elements, and [a - b] has one.
    const auto startsElement = [&] { return level == matlabSums && inMatrix_ && peek().spaced && !peek(1).spaced; };
    return chain(operand, [&] { return seesAny(matlabLevels[level]) && !startsElement(); });
}

Expression MatlabExpressions::range() {
    Expression start = binary(matlabSums);
    if (!accept(":"))
        return start;
    Expression stop = binary(matlabSums);
    Expression step;
    if (accept(":"))
        step = std::exchange(stop, binary(matlabSums));
    const Place place = start.place;
    return compound(Expression::Kind::Range, place, "", std::move(start), std::move(stop), std::move(step));
}

Expression MatlabExpressions::signedBefore(Expression (MatlabExpressions::*operand)()) {
    if (!sees("-") && !sees("+") && !sees("~") && !sees("!"))
        return (this->*operand)();
    Nesting nesting(*this);
    nesting.deepen();
    const Token& sign = take();
    return compound(Expression::Kind::Unary, sign.place, sign.text == "!" ? "~" : sign.text, signedBefore(operand));
}

Expression MatlabExpressions::power() {
    // Powers and transposes have one precedence and apply from the left: 2^3^2 is 64.
    Nesting nesting(*this);
    Expression result = postfix();
    while (sees("^") || sees(".^") || sees("**") || sees("'") || sees(".'")) {
        nesting.deepen();
        const Token& sign = take();
        const Place place = result.place;
        if (sign.text.ends_with('\'')) {
            result = compound(Expression::Kind::Unary, place, "'", std::move(result));
            continue;
        }
        result =
            compound(Expression::Kind::Chain, place, "", std::move(result), signedBefore(&MatlabExpressions::postfix));
        result.operators.push_back({sign.text == ".^" ? ".^" : "^", sign.place});
    }
    return result;
}

Expression MatlabExpressions::postfix() {
    Nesting nesting(*this);
    Expression result = atom();
    while ((sees("(") || sees("{") || sees(".")) && !(inMatrix_ && peek().spaced)) {
        const Place place = result.place;
        const std::string& sign = take().text;
        if (result.kind != Expression::Kind::Name)
            nesting.deepen();
        if (sign == "." && !accept("(")) {
            result = compound(Expression::Kind::Field, place, name().text, std::move(result));
            continue;
        }
        // s.('name') is an index too.
        result = compound(sign == "(" ? Expression::Kind::Call : Expression::Kind::Index, place, "", std::move(result));
        readArguments(result, sign == "{" ? "}" : ")");
    }
    return result;
}

void MatlabExpressions::readArguments(Expression& call, std::string_view closing) {
    const bool outer = std::exchange(inMatrix_, false);
    while (!accept(closing)) {
        if (call.operands.size() > 1 && !accept(","))
            fail(fmt::format("'{}'", closing));
        if (sees(":")) {
            call.operands.push_back(
                compound(Expression::Kind::Range, take().place, "", Expression{}, Expression{}, Expression{}));
        } else if (sees(Token::Kind::Name) && sees("=", 1)) {
            // f(Name=value) means f('Name', value).
            call.operands.push_back(leaf());
            call.operands.back().kind = Expression::Kind::Text;
            take();
            call.operands.push_back(expression());
        } else {
            call.operands.push_back(expression());
        }
    }
    inMatrix_ = outer;
}

Expression MatlabExpressions::atom() {
    if (sees("[") || sees("{"))
        return matrix();
    if (sees("@"))
        return handle();
    if (!accept("("))
        return leaf();
    const bool outer = std::exchange(inMatrix_, false);
    Expression inside = expression();
    expect(")");
    inMatrix_ = outer;
    return inside;
}

Expression MatlabExpressions::handle() {
    Function function{"", take().place};
    if (sees("(")) {
        function.parameters = parameters();
        return lambdaOf(std::move(function), expression());
    }
    Expression result = name();
    result.kind = Expression::Kind::Handle;
    while (accept("."))
        result.text += "." + name().text;
    return result;
}

std::vector<Parameter> MatlabExpressions::parameters() {
    std::vector<Parameter> result;
    expect("(");
    while (!accept(")")) {
        if (!result.empty() && !accept(","))
            fail("')'");
        const Place place = peek().place;
        result.push_back({accept("~") ? "~" : name().text, place});
        result.back().stars = result.back().name == "varargin" ? 1 : 0;
    }
    return result;
}

Expression MatlabExpressions::matrix() {
    const Token& opening = take();
    const std::string_view closing = opening.text == "[" ? "]" : "}";
    const bool outer = std::exchange(inMatrix_, true);
    Expression result{Expression::Kind::Matrix, opening.place, opening.text};
    bool startsRow = true;
    bool isSeparated = true;
    while (!accept(closing)) {
        if (accept(";") || accept(Token::Kind::Newline)) {
            startsRow = isSeparated = true;
        } else if (accept(",")) {
            isSeparated = true;
        } else {
            if (!std::exchange(isSeparated, false) && !peek().spaced)
                fail(worded("an operator such as '*'"));
            if (std::exchange(startsRow, false))
                result.operands.push_back({Expression::Kind::List, peek().place});
            const bool isIgnored = sees("~") && (sees(",", 1) || sees("]", 1));
            result.operands.back().operands.push_back(isIgnored ? Expression{Expression::Kind::Omitted, take().place}
                                                                : expression());
        }
    }
    inMatrix_ = outer;
    return result;
}

} // namespace switchplane::script
