#include "core/import/latex/scale.h"

#include "core/import/latex/vocabulary.h"

#include <algorithm>
#include <array>
#include <regex>

namespace switchplane::latex {
namespace {

/// What may stand between a number and its scale.
constexpr std::string_view padding = "$ \\( \\) ~ \\, \\; \\! \\text \\mbox \\mathrm \\textrm { \n";

/// In a row, as in 千万亿.
constexpr int mostScales = 3;

std::optional<int> exponentOfWord(const std::string& word) {
    static constexpr std::array<std::pair<std::string_view, int>, 10> scales{
        {{"‰ \\permil \\textperthousand permille", -3},
         {"% \\% \\percent percent", -2},
         {"十", 1},
         {"hundred hundreds 百", 2},
         {"thousand thousands Thousand Thousands 千", 3},
         {"万", 4},
         {"million millions Million Millions", 6},
         {"亿", 8},
         {"billion billions Billion Billions", 9},
         {"trillion", 12}}};
    const auto* found = std::ranges::find_if(scales, [&](const auto& scale) { return listed(word, scale.first); });
    return found == scales.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Token> takeScaleWord(Span text, std::size_t& index) {
    const Token& first = at(text, index);
    std::size_t end = index + 1;
    std::string word = first.text;
    if (first.kind == Token::Kind::Letter) {
        end = index;
        word = takeWord(text, end);
    }
    if (word == "per" && textOf(between(text, end, end + 4)) == "cent" && at(text, end + 4).text != "i") {
        word = "percent";
        end += 4;
    }
    const bool isOtherWord = listed(word + at(text, end).text, "千克 千米 千瓦 千卡 千焦 十分 万一 百分");
    if (isOtherWord || !exponentOfWord(word))
        return std::nullopt;
    index = end;
    return Token{Token::Kind::Sign, word == "\\%" ? "%" : word, first.place};
}

/// Only with a short exponent, and without the braces around it.
std::optional<Token> powerOfTenAt(Span text, std::size_t index) {
    constexpr std::size_t longestPower = 10;
    if (!at(text, index).is("1") || !at(text, index + 1).is("0"))
        return std::nullopt;
    static const std::regex power(R"(^10\$?\^\{?(-?\d\d?)(?![\d.]))");
    const std::string ahead = textOf(between(text, index, index + longestPower));
    std::smatch match;
    if (!std::regex_search(ahead, match, power))
        return std::nullopt;
    return Token{Token::Kind::Sign, "10^" + match.str(1), text[index].place};
}

std::size_t afterPadding(Span text, std::size_t index) {
    constexpr std::size_t mostPadding = 6;
    const std::size_t limit = index + mostPadding;
    while (index < limit && at(text, index).isAny(padding))
        ++index;
    return index;
}

/// Whether a number is all that stands between here and an `=`, a `&` or a word.
bool endsInValue(Span text) {
    constexpr std::size_t longestValue = 40;
    std::size_t start = text.size();
    while (text.size() - start < longestValue &&
           (at(text, start - 1).isDigit() || at(text, start - 1).isAny(". $ ~ \\times * / ^ { } - \\frac")))
        --start;
    const Token& before = at(text, start - 1);
    const bool isWord = before.kind == Token::Kind::Letter && at(text, start).spaced && !at(text, start).isOperator();
    return before.isAny("= \\approx &") || before.kind == Token::Kind::Prose || isWord;
}

/// The words after a number that may be its unit, as in "per 1000 people" and "(in millions)".
Span unitAfter(Span text, std::size_t index) {
    constexpr std::size_t longestUnit = 30;
    const std::size_t start = afterPadding(text, index);
    const Span gap = between(text, index, start);
    const bool leavesFormula = std::ranges::any_of(gap, [](const Token& t) { return t.isAny("$ \\) \\text \\mbox"); });
    if (!leavesFormula && textOf(between(text, start, start + 3)) != "per")
        return {};
    if (powerOfTenAt(text, start))
        return between(text, start, start + longestUnit);
    // Otherwise the formula goes on.
    if (at(text, start).isAny("\\times \\cdot * - \\sim ^ .") || at(text, start).isDigit() ||
        (at(text, start).is("/") && at(text, afterPadding(text, start + 1)).isDigit()))
        return {};
    std::size_t end = start;
    while (end < std::min(text.size(), start + longestUnit) && !text[end].isAny(", ; . : = < > & \\\\ ) \n 、")) {
        std::size_t next = end + 1;
        if (text[end].kind == Token::Kind::Letter || text[end].kind == Token::Kind::Prose) {
            next = end;
            const std::string word = takeWord(text, next);
            if (!keywordFor(word).empty() || listed(word, "to is 至 到 为 时"))
                break;
        }
        end = next;
    }
    // A confidence level is no unit.
    return textOf(between(text, start, end)).starts_with("(95") ? Span() : between(text, start, end);
}

/// As in `$K = 5$k` and `$a = 5$e-3`.
bool seesScaleLetter(Span text, std::size_t index) {
    const Token& letter = at(text, index + 1);
    const Token& next = at(text, index + 2);
    const bool standsAlone = next.kind != Token::Kind::Letter || next.spaced;
    return at(text, index).is("$") && letter.kind == Token::Kind::Letter && listed(letter.text, "k K M e E") &&
           standsAlone;
}

} // namespace

Tokens withScalesJoined(Span text) {
    Tokens result;
    for (std::size_t i = 0; i < text.size();) {
        result.push_back(text[i++]);
        if (!result.back().isDigit() || at(text, i).isDigit())
            continue;
        // A tie groups the digits of 10~000, but 10~20 is a range.
        if (at(text, i).is("~") && at(text, i + 1).isDigit() && !listed(textOf(between(text, i + 1, i + 4)), "000 10^"))
            result.push_back({Token::Kind::Command, "\\sim", text[i++].place});
        while (at(text, i).is("}"))
            result.push_back(text[i++]);
        const bool isValue = endsInValue(text.first(i));
        Tokens passed;
        std::size_t next = afterPadding(text, i);
        const std::size_t first = i;
        for (int count = 0; count < mostScales; ++count) {
            const std::size_t word = next;
            const std::optional<Token> scale = takeScaleWord(text, next);
            if (!scale)
                break;
            result.push_back(*scale);
            append(passed, between(text, i, word));
            // The space keeps two dollars apart.
            passed.push_back({Token::Kind::Command, "\\!", scale->place});
            i = next;
        }
        // As in 5万3千.
        const bool goesOn = i > first && at(text, i).isDigit();
        if (isValue && (goesOn || seesScaleLetter(text, i) || mentionsScale(unitAfter(text, i))))
            result.push_back({Token::Kind::Sign, std::string(doubtfulScale), result.back().place});
        if (passed.size() > 1)
            append(result, passed);
    }
    return result;
}

std::optional<int> exponentOf(const Token& scale) {
    if (scale.kind != Token::Kind::Sign && scale.kind != Token::Kind::Command)
        return std::nullopt;
    return scale.text.starts_with("10^") ? std::stoi(scale.text.substr(3)) : exponentOfWord(scale.text);
}

std::optional<Token> leadingScale(Span unit) {
    std::size_t index = 0;
    while (at(unit, index).isAny(padding) || at(unit, index).isAny("\\times * ["))
        ++index;
    const std::optional<Token> power = powerOfTenAt(unit, index);
    std::optional<Token> scale = power ? power : takeScaleWord(unit, index);
    // In 百万 and "% per million" one scale is not all.
    return mentionsScale(between(unit, index + (power ? 1 : 0), unit.size())) ? std::nullopt : scale;
}

bool mentionsScale(Span text) {
    for (std::size_t i = 0; i < text.size(); ++i) {
        const Token& previous = at(text, i - 1);
        if (previous.kind == text[i].kind && !text[i].spaced &&
            (text[i].isDigit() || text[i].kind == Token::Kind::Letter))
            continue;
        std::size_t word = i;
        const bool isRound = listed(textOf(between(text, i, i + 3)), "100 1,0 10,") && at(text, i + 2).text != "1";
        if (takeScaleWord(text, word) || powerOfTenAt(text, i) || (isRound && !previous.is(".")))
            return true;
    }
    return false;
}

} // namespace switchplane::latex
