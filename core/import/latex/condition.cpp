// Conditions, and values that are given by cases.
#include "core/expr/words.h"
#include "core/import/latex/formula_reader.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

constexpr std::string_view conditionSigns = "= < <= > >= \\neq \\in if otherwise";

/// Where the condition of a row begins; the size if it has none.
std::size_t conditionStart(Span row) {
    const Span value = split(row, conditionSigns).front();
    if (value.size() == row.size()) {
        // The condition may stand in brackets.
        const Span last = split(trimmed(row), "& , \\quad").back();
        const bool isCondition = at(last, 0).is("(") && split(unbracketed(last), conditionSigns).size() > 1;
        return isCondition ? static_cast<std::size_t>(last.data() - row.data()) : row.size();
    }
    if (row[value.size()].kind == Token::Kind::Keyword)
        return value.size();
    std::size_t end = value.size();
    while (at(row, end - 1).isLayout())
        --end;
    const auto isComment = [](const Token& token) { return token.kind == Token::Kind::Prose; };
    const Span left = split(row.first(end), "& , ; : \\quad").back();
    const auto comment = std::ranges::find_if(left.rbegin(), left.rend(), isComment);
    return end - static_cast<std::size_t>(comment - left.rbegin());
}

/// Without punctuation, layout, "if" and comments at either end.
Span bare(Span tokens) {
    const auto isFiller = [](const Token& token) {
        return token.kind == Token::Kind::Prose || token.isLayout() || token.isAny("if , ; :");
    };
    while (isFiller(at(tokens, 0)))
        tokens = tokens.subspan(1);
    while (!tokens.empty() && (isFiller(tokens.back()) || tokens.back().is(".")))
        tokens = tokens.first(tokens.size() - 1);
    return tokens;
}

bool hasEquality(const Term& condition) {
    return (condition.kind == Term::Kind::Comparison && condition.text == "=") ||
           (condition.kind == Term::Kind::And && std::ranges::any_of(condition.operands, hasEquality));
}

bool isInfinite(Span side) {
    return side.size() <= 2 && listed(textOf(side), "\\infty +\\infty -\\infty");
}

Term onlyOrAll(Term list) {
    return list.operands.size() == 1 ? std::move(list.operands[0]) : std::move(list);
}

} // namespace

Term FormulaReader::cases() {
    Term result{Kind::Cases, "", place()};
    const Span body = takeBrackets();
    // A row without a condition is the first part of a long value.
    const Token* start = body.data();
    for (const Span part : split(body, "\\\\")) {
        const std::size_t cut = conditionStart(part);
        if (cut == part.size())
            continue;
        addRow(result, Span(start, part.data() + cut), part.subspan(cut));
        start = part.data() + part.size();
    }
    if (const Span rest = bare(Span(start, body.data() + body.size())); !rest.empty() || result.operands.empty())
        throw TextError(rest.empty() ? result.place : rest[0].place,
                        worded("this case has no condition; add one after '&', or \\text{otherwise}"));
    return result;
}

void FormulaReader::addRow(Term& cases, Span value, Span condition) const {
    value = bare(value);
    condition = bare(condition);
    const Place start = value.empty() ? at(condition, 0).place : value[0].place;
    cases.operands.push_back(inner(condition).condition());
    if (!hasEquality(cases.operands.back())) {
        // Each row above is one more level of `if`.
        Enclosure row = enclosure_;
        row.depth += static_cast<int>(cases.operands.size() / 2);
        cases.operands.push_back(FormulaReader(value, context_, start, row).formula());
        return;
    }
    // On the surface itself the value follows from Filippov's convention, which is what an interval there says.
    if (split(unbracketed(value), ",").size() == 1)
        context_.remarks.add(start, worded("the value on the switching surface itself is left out; Filippov's "
                                           "convention applies there"));
    cases.operands.push_back({Kind::Otherwise, "", start});
}

Term FormulaReader::indicator() {
    const Place start = place();
    return termOf(Kind::Cases, "", start, inner(takeBrackets()).condition(), Term{Kind::Number, "1", start},
                  Term{Kind::Otherwise, "", start}, Term{Kind::Number, "0", start});
}

Term FormulaReader::condition() {
    if (textOf(between(bare(tokens_), 0, 2)) == "otherwise")
        return {Kind::Otherwise, "", place()};
    enclosure_.isCondition = true;
    Term any{Kind::Or, "", place()};
    for (const Span alternative : split(bare(tokens_), "or")) {
        Term all{Kind::And, "", place()};
        for (const Span part : split(alternative, "and , ;")) {
            if (bare(part).empty())
                continue;
            Term term = inner(bare(part)).comparison();
            if (term.kind == Kind::And)
                std::ranges::move(term.operands, std::back_inserter(all.operands));
            else
                all.operands.push_back(std::move(term));
        }
        if (all.operands.empty())
            throw TextError(place(), worded("expected an inequality, such as x >= 0"));
        any.operands.push_back(onlyOrAll(std::move(all)));
    }
    return onlyOrAll(std::move(any));
}

Term FormulaReader::comparison() {
    const std::vector<Span> sides = split(tokens_, "= < <= > >= \\neq \\in");
    if (sides.size() == 1 && unbracketed(tokens_).size() < tokens_.size())
        return inner(unbracketed(tokens_)).condition();
    if (sides.size() == 1)
        throw TextError(place(), worded("expected an inequality, such as x >= 0"));
    context_.usage.comparisons.emplace_back(tokens_.begin(), tokens_.end());
    // As in nT < t < nT + l, which is meant for every whole n.
    const auto isIndex = [&](const Token& name, const Token& next) {
        const Meaning* meaning = context_.glossary.plain(name.text);
        return (name.isName("n") || name.isName("k")) && next.isName() &&
               (meaning == nullptr || !meaning->first().clause->sequel.empty());
    };
    const auto isTime = [&](Span side) { return side.size() == 1 && side[0].isName(context_.time); };
    if (std::ranges::any_of(sides, isTime) && std::ranges::adjacent_find(tokens_, isIndex) != tokens_.end())
        throw TextError(place(), worded("periods that are counted by an index are not supported; write a condition "
                                        "such as \\sin(2\\pi t/T) > 0"));
    // In H(Z) = I - σ < 0 the equality only names the left side.
    const bool namesSide = sides.size() > 2 && tokens_[sides[0].size()].is("=") && headOf(sides[0]);
    Term all{Kind::And, "", place()};
    for (std::size_t i = namesSide ? 1 : 0; i + 1 < sides.size(); ++i) {
        const Token& sign = *(sides[i].data() + sides[i].size());
        if (sign.is("\\in") && sides.size() == 2)
            return membership(sides[0], bare(sides[1]));
        if (sign.isAny("\\neq \\in"))
            throw TextError(sign.place, worded("expected an inequality, such as x >= 0"));
        if (!isInfinite(sides[i]) && !isInfinite(sides[i + 1]))
            all.operands.push_back(
                termOf(Kind::Comparison, sign.text, place(), inner(sides[i]).formula(), inner(sides[i + 1]).formula()));
    }
    return all;
}

Term FormulaReader::membership(Span element, Span set) {
    const Meaning* meaning = set.size() == 1 ? context_.glossary.plain(set[0].text) : nullptr;
    if (meaning != nullptr && at(meaning->first().body, 0).is("\\{")) {
        // It is written out at each use, so it must be short and name no other set.
        constexpr std::size_t longestSet = 100;
        const Span members = unbracketed(meaning->first().body);
        const Span condition = between(members, split(members, ": |").front().size() + 1, members.size());
        const auto isMembership = [](const Token& token) { return token.is("\\in"); };
        if (!condition.empty() && condition.size() < longestSet && std::ranges::none_of(condition, isMembership))
            return inner(condition).condition();
    }
    const std::vector<Span> ends = split(unbracketed(set), ",");
    if (ends.size() != 2 || !set[0].isAny("( ["))
        throw TextError(place(), worded("this set is not understood; write an inequality, such as x < 1"));
    Term all{Kind::And, "", place()};
    if (!isInfinite(ends[0]))
        all.operands.push_back(termOf(Kind::Comparison, set[0].is("[") ? "<=" : "<", place(), inner(ends[0]).formula(),
                                      inner(element).formula()));
    if (!isInfinite(ends[1]))
        all.operands.push_back(termOf(Kind::Comparison, set.back().is("]") ? "<=" : "<", place(),
                                      inner(element).formula(), inner(ends[1]).formula()));
    return all;
}

} // namespace switchplane::latex
