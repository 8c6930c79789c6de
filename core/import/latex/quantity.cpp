#include "core/import/latex/quantity.h"

#include "core/import/latex/scale.h"
#include "core/import/latex/vocabulary.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace switchplane::latex {
namespace {

std::string takeDigits(Span tokens, std::size_t& i) {
    std::string digits;
    // Spaces group digits, except before the power of ten in `2\,10^{-3}`.
    while (at(tokens, i).isDigit() &&
           (digits.empty() || !tokens[i].spaced || textOf(between(tokens, i, i + 3)) != "10^"))
        digits += tokens[i++].text;
    return digits;
}

std::string takeSignedDigits(Span tokens, std::size_t& i) {
    const std::string sign = at(tokens, i).isAny("+ -") ? tokens[i++].text : "";
    const std::string digits = takeDigits(tokens, i);
    return digits.empty() ? "" : sign + digits;
}

/// Takes `10^{-5}` and gives "-5"; otherwise takes and gives nothing.
std::string takePowerOfTen(Span tokens, std::size_t& i) {
    const bool isBraced = at(tokens, i).is("{");
    if (textOf(between(tokens, i, i + (isBraced ? 6 : 4))) != (isBraced ? "{10}^{" : "10^{"))
        return "";
    std::size_t end = i + (isBraced ? 6 : 4);
    std::string exponent = takeSignedDigits(tokens, end);
    if (exponent.empty() || !at(tokens, end).is("}"))
        return "";
    i = end + 1;
    return exponent;
}

std::string takeExponent(Span tokens, std::size_t& i) {
    const Token& mark = at(tokens, i);
    std::size_t end = mark.isDigit() ? i : i + 1;
    std::string exponent;
    const bool isTight = !mark.spaced && !at(tokens, end).spaced;
    if (mark.is("*") || mark.isDigit())
        exponent = takePowerOfTen(tokens, end);
    else if ((mark.isName("e") || mark.isName("E")) && isTight)
        exponent = takeSignedDigits(tokens, end);
    i = exponent.empty() ? i : end;
    return exponent;
}

/// Reads products and quotients of numbers.
class Arithmetic {
public:
    explicit Arithmetic(Span tokens, int depth = 0) : tokens_(tokens), depth_(depth) {}

    std::optional<double> product() {
        const bool isNegative = at(tokens_, end).is("-");
        end += at(tokens_, end).isAny("+ -") ? 1 : 0;
        text = isNegative ? "-" : "";
        std::optional<double> value = factor();
        while (value && at(tokens_, end).isAny("* /")) {
            const std::size_t sign = end++;
            const std::size_t length = text.size();
            text += tokens_[sign].text;
            const std::optional<double> next = factor();
            if (!next) {
                end = sign;
                text.resize(length);
                break;
            }
            value = tokens_[sign].is("*") ? *value * *next : *value / *next;
        }
        return value && isNegative ? -*value : value;
    }

    std::size_t end = 0;
    std::string text;

private:
    std::optional<double> factor() {
        if (const auto number = takeNumber(tokens_, end)) {
            text += numberText(*number);
            return number;
        }
        if (!at(tokens_, end).is("\\frac"))
            return group();
        const bool isDivisor = text.ends_with('/');
        text += isDivisor ? "(" : "";
        ++end;
        const std::optional<double> numerator = group();
        text += '/';
        const std::optional<double> denominator = numerator ? group() : std::nullopt;
        text += isDivisor ? ")" : "";
        return numerator && denominator ? std::optional(*numerator / *denominator) : std::nullopt;
    }

    std::optional<double> group() {
        if (!at(tokens_, end).isAny("( {") || depth_ == deepestNesting)
            return std::nullopt;
        const std::size_t close = closing(tokens_, end);
        const Span inside = between(tokens_, end + 1, close);
        Arithmetic inner(inside, depth_ + 1);
        const std::optional<double> value = inner.product();
        end = close + 1;
        text += inner.text.find_first_of("*/") == std::string::npos ? inner.text : "(" + inner.text + ")";
        return inner.end == inside.size() && close < tokens_.size() ? value : std::nullopt;
    }

    Span tokens_;
    int depth_;
};

bool isScaleSign(const Token& token) {
    return exponentOf(token).has_value();
}

/// Rounded to the digits that a double holds, so that 0.07万 is 700 and not 700.0000000000001.
double scaled(double value, int exponent) {
    double result = value * std::pow(10.0, exponent);
    const std::string text = fmt::format("{:.15g}", result);
    std::from_chars(text.data(), text.data() + text.size(), result);
    return result;
}

bool isUnitText(Span tokens) {
    std::size_t start = 0;
    while (at(tokens, start).isAny("/ ( [ {") || at(tokens, start).isName("mu"))
        ++start;
    const auto namesUnit = [](Span part) { return isUnit(textOf(split(part, "^").front())); };
    const Token& first = at(tokens, start);
    const bool isUpright = first.upright && first.text != "e" && builtinFor(first.text).empty();
    const bool isRate = listed(textOf(tokens), "d^{-1} h^{-1} s^{-1} min^{-1} min sec") && tokens[0].spaced;
    return isUpright || isRate || first.kind == Token::Kind::Prose ||
           std::ranges::any_of(split(tokens.subspan(start), "/ * ) ]"), namesUnit);
}

std::string unitText(Span tokens) {
    std::string text;
    for (const Token& token : tokens) {
        if (token.kind != Token::Kind::Command && !token.isAny("{ } \" #") && !token.is(doubtfulScale))
            text += (token.spaced && !text.empty() ? " " : "") + (token.isName("mu") ? "μ" : token.text);
    }
    return text;
}

} // namespace

std::optional<double> takeNumber(Span tokens, std::size_t& index) {
    std::size_t end = index;
    std::string exponent = takePowerOfTen(tokens, end);
    std::string digits = exponent.empty() ? takeDigits(tokens, end) : "1";
    if (exponent.empty()) {
        if (at(tokens, end).is(".") && at(tokens, end + 1).isDigit())
            digits += "." + takeDigits(tokens, ++end);
        // In 1/2 × 10³ the power of ten is no part of the divisor.
        if (!digits.empty() && !(at(tokens, index - 1).is("/") && at(tokens, end).is("*")))
            exponent = takeExponent(tokens, end);
    }
    const std::string text = exponent.empty() ? digits : digits + "e" + exponent;
    double value = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc())
        return std::nullopt;
    index = end;
    return value;
}

std::optional<Quantity> quantityOf(Span tokens, bool inTable) {
    const std::vector<Span> parts = split(tokens, "\\pm");
    const Span central = trimmed(parts[0]);
    const Span spread = tokens.subspan(parts[0].size());
    Arithmetic arithmetic(central);
    const std::optional<double> value = arithmetic.product();
    if (!value)
        return std::nullopt;
    Quantity quantity{*value, arithmetic.text.find_first_of("*/") == std::string::npos ? "" : arithmetic.text};
    const auto isDoubt = [](const Token& token) { return token.is(doubtfulScale); };
    quantity.mayBeScaled = std::ranges::any_of(tokens, isDoubt) || std::ranges::any_of(spread, isScaleSign) ||
                           textOf(spread).find("10^") != std::string::npos;
    Span rest = between(central, arithmetic.end, central.size());
    for (; !rest.empty() && (isScaleSign(rest[0]) || isDoubt(rest[0])); rest = rest.subspan(1)) {
        if (const std::optional<int> exponent = exponentOf(rest[0])) {
            // 5/10万 is five in 100000, and so may 1/2 million be one in two million.
            const bool isOfDivisor = *exponent > 0 && !rest[0].text.starts_with("10^") &&
                                     split(between(central, 0, arithmetic.end), "/").size() > 1;
            if (isOfDivisor && std::isalpha(static_cast<unsigned char>(rest[0].text[0])) != 0) {
                quantity.mayBeScaled = true;
                continue;
            }
            quantity.value = scaled(quantity.value, isOfDivisor ? -*exponent : *exponent);
            arithmetic.text += (rest[0].text.starts_with("10^") ? "*" : rest[0].is("%") ? "" : " ") + rest[0].text;
            quantity.quotient = arithmetic.text;
        }
    }
    rest = trimmed(rest);
    if (!rest.empty() && !isUnitText(rest) &&
        !(inTable && rest[0].spaced && (rest[0].isName() || rest[0].isAny("( ["))))
        return std::nullopt;
    quantity.unit = unitText(rest);
    return std::isfinite(quantity.value) ? std::optional(quantity) : std::nullopt;
}

bool isRange(Span tokens, bool inTable) {
    const std::vector<Span> ends = split(tokens, "- \\sim");
    const auto low = quantityOf(ends.front(), inTable);
    const auto high = quantityOf(ends.back(), inTable);
    const bool mayBeDifference = split(tokens, "\\sim").size() == 1 && !(ends.size() == 3 && ends[1].empty());
    return ends.size() > 1 && low && high && (low->value < high->value || !mayBeDifference);
}

Quantity reciprocal(const Quantity& quantity) {
    const bool isPlain = quantity.quotient.empty() && quantity.unit.empty();
    std::string divisor = quantity.quotient.empty() ? numberText(quantity.value) : quantity.quotient;
    divisor += quantity.unit.empty() ? "" : " " + quantity.unit;
    return {1 / quantity.value, isPlain ? "1/" + divisor : "1/(" + divisor + ")", "", quantity.mayBeScaled};
}

std::string numberText(double value) {
    std::string text = fmt::format("{}", value);
    if (const std::size_t mark = text.find('e'); mark != std::string::npos && text[mark + 2] == '0')
        text.erase(mark + 2, 1);
    return text;
}

} // namespace switchplane::latex
