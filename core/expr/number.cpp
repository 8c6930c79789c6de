#include "core/expr/number.h"

#include "core/expr/constant_value.h"
#include "core/expr/unicode.h"
#include "core/expr/words.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace switchplane {
namespace {

/// Refuses what is likelier a slip than an expression: 0,5 and 1 000 and --1.
void refuseSlips(const std::vector<Token>& tokens, std::string_view text) {
    const auto isNumber = [](const Token& token) { return token.kind == Token::Kind::Number; };
    const bool hasBrackets = std::ranges::count(tokens, "(", &Token::text) > 0;
    for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
        const Token& before = tokens[i - 1];
        if (!hasBrackets && isNumber(before) && tokens[i].text == "," && isNumber(tokens[i + 1]))
            throw InputError(worded("'{}' is not a finite number{}", text, worded("; write decimals with a point")));
        if (isNumber(before) && isNumber(tokens[i]))
            throw InputError(
                worded("'{}' is not a number: write its digits with no space, or a product with '*'", text));
    }
    if (tokens.size() == 1 || (tokens[0].text == "-" && tokens[1].text == "-"))
        throw InputError(worded("'{}' is not a finite number{}", text, ""));
}

} // namespace

double parseNumber(std::string_view text) {
    std::vector<Token> tokens = tokenize(toCodePoints(text), 1);
    refuseSlips(tokens, text);
    double value = NAN;
    try {
        Parser parser(std::move(tokens));
        const Syntax syntax = parser.expression();
        parser.expectEnd();
        value = valueOfConstant(syntax);
    } catch (const InputError& error) {
        throw InputError(worded("'{}' is not a number: {}", text, error.what()));
    }
    if (std::isnan(value))
        throw InputError(worded("'{}' is not a finite number{}", text, ""));
    return value;
}

std::string shownNumber(double value, int digits) {
    if (std::isnan(value))
        return worded("undefined");
    std::string result;
    for (const char c : std::isinf(value) ? (value > 0 ? "∞" : "-∞") : fmt::format("{:.{}g}", value + 0.0, digits))
        result += c == '-' ? "−" : std::string(1, c);
    return result;
}

double rounded(double value, double resolution) {
    const double exponent = std::floor(std::log10(resolution));
    // Dividing by an exact power of ten gives the double nearest to the decimal; multiplying by 0.01 does not.
    const double power = std::pow(10.0, std::abs(exponent));
    const double result = exponent < 0 ? std::round(value * power) / power : std::round(value / power) * power;
    return std::isfinite(result) ? result + 0.0 : value;
}

} // namespace switchplane
