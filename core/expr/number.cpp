#include "core/expr/number.h"

#include "core/expr/lexer.h"
#include "core/expr/unicode.h"
#include "core/expr/words.h"

#include <fmt/core.h>

#include <cmath>

namespace switchplane {

double parseNumber(std::string_view text) {
    const std::vector<Token> tokens = tokenize(toCodePoints(text), 1);
    const std::size_t signs = tokens[0].text == "-" || tokens[0].text == "+" ? 1 : 0;
    if (tokens.size() == signs + 2 && tokens[signs].kind == Token::Kind::Number)
        return tokens[0].text == "-" ? -tokens[signs].number : tokens[signs].number;
    const bool comma = tokens.size() == signs + 4 && tokens[signs + 1].text == ",";
    throw InputError(
        worded("'{}' is not a finite number{}", text, comma ? worded("; write decimals with a point") : ""));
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
