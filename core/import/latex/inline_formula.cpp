#include "core/import/latex/inline_formula.h"

#include "core/import/latex/markup.h"
#include "core/import/latex/quantity.h"
#include "core/import/latex/scale.h"
#include "core/import/latex/symbol_reader.h"
#include "core/import/latex/vocabulary.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

constexpr std::string_view linkingSigns = "* / - ^ \\times \\cdot \\div \\sim";

bool isScale(const Token& token) {
    return exponentOf(token) || token.is(doubtfulScale);
}

/// The word at this index, or the sign; `index` goes past it.
std::string takeWordOrSign(Span text, std::size_t& index) {
    while (at(text, index).isAny("~ \n \\!"))
        ++index;
    const Token& first = at(text, index);
    return first.kind == Token::Kind::Letter || first.kind == Token::Kind::Prose ? takeWord(text, index)
                                                                                 : at(text, index++).text;
}

bool seesNumber(Span text, std::size_t index) {
    while (at(text, index).isAny("$ \\( ( { -"))
        ++index;
    return at(text, index).isDigit() || at(text, index).isAny("\\frac \\dfrac \\tfrac");
}

bool isWithinNumber(Span text, std::size_t i, bool inList) {
    const Token& token = at(text, i);
    const Token& next = at(text, i + 1);
    const bool isMark = token.is(".") || (token.is(",") && (!inList || textOf(between(text, i, i + 4)) == ",000"));
    const bool marksExponent = (token.is("e") || token.is("E")) && at(text, i - 1).isDigit() && !token.spaced;
    const bool signsExponent = token.is("-") && (at(text, i - 1).is("e") || at(text, i - 1).is("E"));
    return token.isDigit() || isScale(token) || (token.is("\\,") && next.isDigit()) ||
           ((isMark || signsExponent) && next.isDigit() && !next.spaced) ||
           (marksExponent && (next.isDigit() || next.is("-")));
}

/// Takes a formula in dollars, or a number or a bracket of numbers without them.
Tokens takeOperand(Span text, std::size_t& index, bool inList) {
    while (at(text, index).isAny("~ \\,"))
        ++index;
    Tokens operand;
    if (at(text, index).is("-"))
        operand.push_back(text[index++]);
    const std::size_t start = index;
    if (at(text, index).isAny("$ \\(")) {
        ++index;
        append(operand, takeUntil(text, index, text[start].is("$") ? "$" : "\\)"));
        return operand;
    }
    if (at(text, index).is("{")) {
        takeArgument(text, index);
    } else if (at(text, index).is("(") && seesNumber(text, index)) {
        ++index;
        while (isWithinNumber(text, index, false) || at(text, index).isAny(linkingSigns) || at(text, index).is("+"))
            ++index;
        index += at(text, index).is(")") ? 1 : 0;
    }
    while (isWithinNumber(text, index, inList))
        ++index;
    append(operand, between(text, start, index));
    return operand;
}

/// Takes what joins a number to a further one: an operator, or the dash or word of a range.
Tokens takeLink(Span text, std::size_t& index) {
    std::size_t end = index;
    const bool isTied = at(text, index).is("~");
    const std::string word = takeWordOrSign(text, end);
    const Token& sign = at(text, end - 1);
    if (word == "$" && at(text, end).isAny(linkingSigns) && !at(text, end).is("-"))
        return takeOperand(text, index, false);
    const bool isDash = word == "-" && (at(text, end).is("-") || !sign.spaced || at(text, end).spaced);
    while (isDash && at(text, end).is("-"))
        ++end;
    const bool isRange = isDash || listed(word, "to 至 到 \\sim") || (isTied && sign.isDigit());
    end -= isTied && sign.isDigit() ? 1 : 0;
    std::size_t after = end;
    const bool goesOn = seesNumber(text, end) || (!isRange && at(text, end).is("$"));
    if (!(isRange || listed(word, linkingSigns)) || !goesOn || statesRelation(takeOperand(text, after, false)))
        return {};
    index = end;
    return {isRange ? Token{Token::Kind::Command, "\\sim", sign.place} : sign};
}

void extend(Tokens& formula, Span text, std::size_t& index, bool inList) {
    while (!formula.empty()) {
        const Token& last = formula.back();
        Tokens more;
        if (last.is("=") || last.isAny(linkingSigns))
            more = takeOperand(text, index, inList);
        else if (last.isDigit() || last.isAny("} )") || isScale(last))
            more = takeLink(text, index);
        if (more.empty())
            return;
        append(formula, more);
    }
}

/// Takes words such as "is set to", and tells whether they speak of several values.
std::optional<bool> takeVerb(Span text, std::size_t& index, bool hasVerb) {
    constexpr int longestVerb = 6;
    bool isPlural = false;
    for (int count = 0; count < longestVerb; ++count) {
        std::size_t next = index;
        const std::string word = takeWordOrSign(text, next);
        const bool isVerb = listed(word, "is are be equals equal takes 为 是 取 等");
        if (!isVerb && !listed(word, "set to as at taken fixed chosen assumed estimated about approximately the value "
                                     "values respectively 的 值 设 定 约 于 分 别 依 次 固"))
            break;
        hasVerb |= isVerb;
        isPlural |= listed(word, "are values respectively 别 次");
        index = next;
    }
    return hasVerb ? std::optional(isPlural) : std::nullopt;
}

/// Whether what comes next leaves a number as it is, unlike "times as large", "minus" or 年的出生率.
bool endsValue(Span text, std::size_t index) {
    const std::string word = takeWordOrSign(text, index);
    if (isUnit(word))
        return !listed(wordAt(text, index), "的 longer shorter more less");
    const std::string keyword = keywordFor(word);
    return word.empty() || (!keyword.empty() && keyword != "or") ||
           listed(word, ", . ; : ( ) / $ \\( \\[ \\\\ \\cite \\citep \\begin \\end \\item 、 per respectively in as "
                        "throughout here "
                        "below above once until unless 每 个 时 左");
}

} // namespace

Span takeUntil(Span text, std::size_t& index, std::string_view end, bool isDisplayed) {
    const std::size_t start = index;
    while (index < text.size() && !text[index].is(end) &&
           (isDisplayed || !text[index].is("\n") || !at(text, index + 1).is("\n"))) {
        if (text[index].is("{"))
            takeArgument(text, index);
        else
            ++index;
    }
    return between(text, start, index++);
}

void takeContinuation(Tokens& formula, Span text, std::size_t& index) {
    const std::size_t sign = index + (at(text, index).is("~") ? 1 : 0);
    if (at(text, sign).is("=")) {
        formula.push_back(text[sign]);
        index = sign + 1;
    }
    if (!statesRelation(formula))
        return;
    extend(formula, text, index, false);
    // A second value, as in "$a = 1$ or 2", is kept so that the choice can be told.
    std::size_t end = index;
    const bool isValue = std::ranges::any_of(formula, [](const Token& token) { return token.is("="); });
    if (!isValue || !formula.back().isDigit() || !listed(takeWordOrSign(text, end), ", or 或 、"))
        return;
    const Tokens other = takeValue(text, end, true);
    if (!other.empty() && (wordAt(text, end).empty() || listed(wordAt(text, end), ", . ; ) and or 和 或 、"))) {
        formula.push_back({Token::Kind::Sign, ",", other[0].place, true});
        append(formula, other);
        index = end;
    }
}

Tokens takeValue(Span text, std::size_t& index, bool inList) {
    // In tokens. Without a limit, each number of an endless row would be followed to its end.
    constexpr std::size_t longestValue = 80;
    text = between(text, 0, index + longestValue);
    std::size_t end = index;
    while (at(text, end).isAny("~ \n"))
        ++end;
    if (!seesNumber(text, end))
        return {};
    Tokens value = takeOperand(text, end, inList);
    extend(value, text, end, inList);
    const Tokens named = withSymbols(withoutMarkup(value));
    if (end >= index + longestValue || (!quantityOf(split(named, ",").front()) && !isRange(named)))
        return {};
    index = end;
    return value;
}

std::vector<Tokens> takeValuesInWords(Span text, std::size_t& index, bool followsVerb) {
    std::size_t end = index;
    const std::optional<bool> isPlural = takeVerb(text, end, followsVerb);
    if (!isPlural)
        return {};
    std::vector<Tokens> values;
    for (std::size_t next = end; values.empty() || *isPlural;) {
        Tokens value = takeValue(text, next, *isPlural);
        if (value.empty())
            break;
        values.push_back(std::move(value));
        end = next;
        for (std::size_t ahead = next; listed(takeWordOrSign(text, ahead), ", and 、 和 与 及");)
            next = ahead;
    }
    if (!endsValue(text, end) || values.size() < (*isPlural ? 2U : 1U))
        return {};
    index = end;
    return values;
}

std::string wordAt(Span text, std::size_t index) {
    return takeWordOrSign(text, index);
}

bool seesDenial(Span text, std::size_t index) {
    const std::string first = takeWordOrSign(text, index);
    return first == "fails" || listed(first + wordAt(text, index), "doesnot isnot isfalse isviolated 不成 不满");
}

bool statesRelation(Span formula) {
    return std::ranges::any_of(formula, [](const Token& token) { return standardized(token).isRelation(); });
}

} // namespace switchplane::latex
