#include "core/import/latex/clause.h"

#include "core/import/latex/markup.h"
#include "core/import/latex/symbol_reader.h"

#include <algorithm>
#include <utility>

namespace switchplane::latex {
namespace {

constexpr std::string_view relations = "= < <= > >= \\neq \\in";

/// A bare f stands for f with all its arguments, so their number is bounded.
constexpr std::size_t mostArguments = 30;

bool hasRelation(Span tokens) {
    return split(tokens, relations).size() > 1;
}

/// A stretch between two separators.
struct Piece {
    Span tokens;
    /// The separators before it.
    Span before;
};

/// Whether the brace at this index holds the rows of one value, and not a system of statements.
bool opensValue(const Token& previous, bool inEquation) {
    return inEquation || previous.isOperator() || previous.isRelation();
}

/// In `a = 1 \; b = 2` nothing but a space parts two statements.
bool startsStatement(Span tokens, std::size_t i, bool hasNames) {
    const bool hasArgument = at(tokens, i + 1).is("(") && at(tokens, i + 3).is(")");
    std::size_t next = i + (hasArgument ? 4 : 1);
    next += at(tokens, next).is("&") ? 1 : 0;
    const Token& previous = at(tokens, i - 1);
    return tokens[i].isName() && tokens[i].spaced && at(tokens, next).is("=") && !previous.isOperator() &&
           !previous.isRelation() && (!hasNames || tokens[i].order > 0);
}

std::vector<Piece> piecesOf(Span tokens) {
    std::vector<Piece> pieces;
    std::size_t start = 0;
    std::size_t previousEnd = 0;
    const auto cut = [&](std::size_t end, std::size_t next) {
        if (end > start) {
            // As in `x' = ax \quad (a > 0)`.
            const Span piece = between(tokens, start, end);
            const bool isNote = piece[0].is("(") && hasRelation(unbracketed(piece));
            pieces.push_back({isNote ? unbracketed(piece) : piece, between(tokens, previousEnd, start)});
            previousEnd = end;
        }
        start = next;
    };
    const Token* previous = &at({}, 0);
    bool inEquation = false;
    bool hasNames = false;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        const bool isStop = token.is(".") && !(at(tokens, i + 1).isDigit() && !tokens[i + 1].spaced);
        const bool isWord = token.kind == Token::Kind::Prose || token.kind == Token::Kind::Keyword;
        if (token.is("/") && at(tokens, i + 1).kind == Token::Kind::Prose && isUnit(tokens[i + 1].text)) {
            // As in 0.5/天.
            cut(i, i + 1);
        } else if (token.is("otherwise")) {
            cut(i, i);
            cut(i + 1, i + 1);
        } else if (isStop || isWord || token.isLayout() ||
                   (token.is("\\cases") && !opensValue(*previous, inEquation)) ||
                   token.isAny(", ; : \\endcases \\Rightarrow \\implies \\Leftrightarrow \\iff \\forall")) {
            cut(i, i + 1);
            inEquation &= token.isAny("& \\quad");
        } else if (token.kind == Token::Kind::Open) {
            i = std::min(closing(tokens, i), tokens.size() - 1);
        } else if (inEquation && i > start && startsStatement(tokens, i, hasNames)) {
            cut(i, i);
        }
        inEquation |= token.is("=");
        hasNames = !token.is("=") && (hasNames || (token.isName() && !token.upright));
        previous = token.isLayout() ? previous : &tokens[i];
    }
    cut(tokens.size(), 0);
    return pieces;
}

/// An equation's number such as (2.1a), or a word beside it.
bool isTag(Span tokens) {
    const Span inside = unbracketed(tokens);
    const auto fits = [](const Token& token) { return token.isDigit() || token.is("."); };
    if (inside.size() == tokens.size() || inside.empty())
        return tokens.size() == 1 && tokens[0].upright && tokens[0].text.size() > 1;
    return inside[0].isDigit() && std::ranges::all_of(inside.first(inside.size() - 1), fits);
}

class ClauseJoiner {
public:
    ClauseJoiner(const Passage& passage, Clauses& clauses, int& stops)
        : passage_(passage), clauses_(clauses), stops_(stops) {}

    void run() {
        const Tokens tokens = withSymbols(withoutMarkup(passage_.tokens));
        const std::vector<Piece> pieces = piecesOf(tokens);
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            const bool isLeftSide = i + 1 < pieces.size() && pieces[i + 1].tokens[0].isRelation() &&
                                    std::ranges::none_of(pieces[i + 1].before, [](auto& t) { return t.is("\\\\"); });
            read(pieces[i], i == 0, isLeftSide);
        }
        stops_ += !tokens.empty() && tokens.back().isAny(". ;") ? 1 : 0;
    }

private:
    void read(const Piece& piece, bool isFirst, bool isLeftSide) {
        const Token& first = piece.tokens[0];
        const bool states = hasRelation(piece.tokens) || isLeftSide || first.is("otherwise");
        if (!isFirst && continues(piece, states)) {
            append(clauses_.back().tokens, piece.before);
            append(clauses_.back().tokens, piece.tokens);
            isStated_ |= hasRelation(piece.tokens);
            return;
        }
        if (states) {
            statement_ = clauses_.size();
        } else if (statement_ && !isTag(piece.tokens)) {
            append(clauses_[*statement_].sequel, piece.before);
            append(clauses_[*statement_].sequel, piece.tokens);
        }
        Clause clause{{piece.tokens.begin(), piece.tokens.end()}, passage_.setting, isFirst ? passage_.lead : ""};
        for (const Token& separator : piece.before) {
            if (separator.kind == Token::Kind::Keyword)
                clause.lead = separator.text;
            stops_ += separator.isAny(". ;") ? 1 : 0;
        }
        clause.setting.sentence += stops_;
        isStated_ = hasRelation(piece.tokens);
        clauses_.push_back(std::move(clause));
    }

    [[nodiscard]] bool continues(const Piece& piece, bool states) const {
        const Token& first = piece.tokens[0];
        const Token& last = clauses_.back().tokens.back();
        if (piece.before.empty() || !std::ranges::all_of(piece.before, &Token::isLayout))
            return false;
        if (first.isRelation() || last.isRelation() || last.isOperator())
            return true;
        // A row that starts with a sign and ends in `\equiv f(x, y)` still belongs to the one above.
        const auto isDerivative = [](const Token& token) { return token.order > 0; };
        const bool startsEquation = std::ranges::any_of(split(piece.tokens, relations).front(), isDerivative);
        if (first.isOperator() && isStated_ && !startsEquation)
            return !states || (hasRelation(piece.tokens) && split(piece.tokens, "=").size() > 1);
        return isStated_ && !states && !isTag(piece.tokens);
    }

    const Passage& passage_;
    Clauses& clauses_;
    /// How many sentences have ended within mathematics.
    int& stops_;
    /// Whether the last clause has a relation.
    bool isStated_ = false;
    /// The last clause of this passage that has one.
    std::optional<std::size_t> statement_;
};

/// Whether the clause is in the same passage as the one before it, or only one of these keywords parts them.
bool isAttached(const Clauses& clauses, std::size_t index, std::string_view keywords) {
    const Clause& clause = clauses[index];
    const Setting& previous = clauses[index - 1].setting;
    if (clause.setting.passage == previous.passage)
        return !listed(clause.lead, "where not");
    return listed(clause.lead, keywords) && clause.setting.words <= previous.words + 1;
}

} // namespace

std::string Clause::relation() const {
    return at(tokens, split(tokens, relations).front().size()).text;
}

std::vector<Span> Clause::sides() const {
    std::vector<Span> result = split(split(tokens, "< <= > >= \\neq \\in").front(), "=");
    std::ranges::transform(result, result.begin(), trimmed);
    return result;
}

bool Clause::isCondition() const {
    return tokens[0].is("otherwise") || (!relation().empty() && split(tokens, "=").size() == 1);
}

Clauses clausesOf(const std::vector<Passage>& passages) {
    Clauses clauses;
    int stops = 0;
    for (const Passage& passage : passages)
        ClauseJoiner(passage, clauses, stops).run();
    return clauses;
}

Tokens conditionAt(const Clauses& clauses, std::size_t index) {
    Tokens condition;
    for (std::size_t i = index; i < clauses.size() && clauses[i].isCondition(); ++i) {
        const Clause& clause = clauses[i];
        if (i > index && (!isAttached(clauses, i, "and or") || clause.lead == "if"))
            break;
        // "For t > 0" only says that time runs on.
        if (listed(textOf(clause.tokens), "t>0 t>=0 t>t_0 t>=t_0"))
            continue;
        if (!condition.empty() || clause.lead == "if")
            condition.push_back({Token::Kind::Keyword, clause.lead.empty() ? "and" : clause.lead, clause.place()});
        append(condition, clause.tokens);
    }
    return condition;
}

Tokens conditionAfter(const Clauses& clauses, std::size_t index) {
    const bool follows = index + 1 < clauses.size() && isAttached(clauses, index + 1, "if otherwise");
    // A bare line such as "If x < 1, then u = 0" counts as displayed, but is a sentence too.
    const auto passage = [&](std::size_t i) { return clauses[i].setting.passage; };
    const bool goesOn = index + 2 < clauses.size() && passage(index) != passage(index + 1) &&
                        passage(index + 1) == passage(index + 2) && !clauses[index + 2].isCondition();
    const bool opensSentence =
        follows && clauses[index].setting.isDisplayed && (!clauses[index + 1].setting.isDisplayed || goesOn);
    return follows && !opensSentence ? conditionAt(clauses, index + 1) : Tokens();
}

std::optional<Head> headOf(Span side) {
    if (!at(side, 0).isName() || (side[0].order > 0 && !side[0].primed))
        return std::nullopt;
    Head head{side[0].text + std::string(static_cast<std::size_t>(side[0].order), '\''), {}};
    const Span rest = side.subspan(1);
    if (rest.empty())
        return head;
    if (!rest[0].is("(") || unbracketed(rest).size() == rest.size())
        return std::nullopt;
    for (const Span argument : split(unbracketed(rest), ", ;")) {
        const bool isPlain = argument.size() == 1 || (argument.size() == 4 && textOf(argument.last(3)) == "(t)");
        if (!isPlain || !argument[0].isName() || argument[0].order > 0 || head.arguments.size() == mostArguments)
            return std::nullopt;
        head.arguments.push_back(argument[0].text);
    }
    return head;
}

} // namespace switchplane::latex
