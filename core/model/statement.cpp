#include "core/model/statement.h"

#include "core/expr/plain_form.h"
#include "core/expr/unicode.h"
#include "core/expr/words.h"
#include "core/model/assignment.h"
#include "core/model/builtin.h"
#include "core/model/lines.h"

#include <algorithm>
#include <map>

namespace switchplane {
namespace {

using Kind = Statement::Kind;

const std::map<std::string, Kind> keywords{
    {"title", Kind::Title},       {"about", Kind::About},         {"time", Kind::Time},
    {"view", Kind::View},         {"start", Kind::Start},         {"domain", Kind::Domain},
    {"preset", Kind::Preset},     {"regime", Kind::Regime},       {"lyapunov", Kind::Lyapunov},
    {"assume", Kind::Assume},     {"curve", Kind::Curve},         {"invariant", Kind::Invariant},
    {"tangency", Kind::Tangency}, {"region", Kind::Region},       {"equilibrium", Kind::Equilibrium},
    {"axes", Kind::Axes},         {"output", Kind::Output},       {"history", Kind::History},
    {"dulac", Kind::Dulac},       {"translate", Kind::Translate}, {"freeze", Kind::Freeze}};

std::u32string_view trimmed(std::u32string_view text) {
    while (!text.empty() && isSpace(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isSpace(text.back()))
        text.remove_suffix(1);
    return text;
}

/// `title` and `about` take the rest of the line as it stands, so they are read before it is cut into tokens.
std::optional<Statement> freeText(std::u32string_view line, int lineNumber) {
    line = trimmed(line.substr(0, line.find_first_of(U"#＃")));
    const auto wordLength = static_cast<std::size_t>(std::ranges::find_if(line, isSpace) - line.begin());
    const auto keyword = keywords.find(plainForm(toUtf8(line.substr(0, wordLength))));
    const std::u32string_view rest = trimmed(line.substr(wordLength));
    if (keyword == keywords.end() || (keyword->second != Kind::Title && keyword->second != Kind::About) ||
        (!rest.empty() && plainForm(rest.front()) == U'='))
        return std::nullopt;
    Statement statement;
    statement.kind = keyword->second;
    statement.place = {lineNumber, 1};
    statement.caption = toUtf8(rest);
    return statement;
}

void readItems(Parser& parser, Statement& statement) {
    do {
        Statement::Item& item = statement.items.emplace_back();
        item.name = parser.name(worded("a name"));
        parser.expect(statement.kind == Kind::View ? "in" : "=");
        item.values = statement.kind == Kind::View ? readBounds(parser) : std::vector{parser.expression()};
    } while (parser.accept(","));
}

void readPresetList(Parser& parser, Statement& statement) {
    if (!parser.accept("for"))
        return;
    do
        statement.presets.push_back(parser.name(worded("the name of a preset")));
    while (parser.accept(","));
}

void readOverlay(Parser& parser, Statement& statement) {
    statement.expressions.push_back(parser.expression());
    if (statement.kind == Kind::Curve) {
        parser.expect("=");
        statement.expressions.push_back(parser.expression());
    }
    if (parser.accept("where"))
        statement.where = parser.expression();
    if (parser.accept("when"))
        statement.when = parser.expression();
    statement.caption = parser.optionalText();
}

void readAfterKeyword(Parser& parser, Statement& statement) {
    switch (statement.kind) {
    case Kind::Time: statement.expressions.push_back(parser.expression()); return readPresetList(parser, statement);
    case Kind::View:
    case Kind::Start: readItems(parser, statement); return readPresetList(parser, statement);
    case Kind::Domain:
        do
            statement.expressions.push_back(parser.expression());
        while (parser.accept(","));
        return;
    case Kind::Preset:
        statement.name = parser.name(worded("the preset's name"));
        statement.caption = parser.optionalText();
        if (parser.accept(":"))
            readItems(parser, statement);
        return;
    case Kind::Regime:
    case Kind::Assume:
        statement.expressions.push_back(parser.expression());
        statement.caption = parser.optionalText();
        statement.source = parser.optionalText();
        return;
    case Kind::Region:
        statement.name = parser.name(worded("the region's name"));
        parser.expect(":");
        return statement.expressions.push_back(parser.expression());
    case Kind::Equilibrium:
    case Kind::Tangency:
        statement.name = parser.name(worded("the point's name"));
        parser.expect(":");
        return readItems(parser, statement);
    case Kind::Translate:
        statement.name = parser.name(worded("a language, such as zh"));
        statement.source = parser.optionalText();
        statement.caption = parser.optionalText();
        if (statement.caption.empty())
            throw TextError(parser.peek().place, worded("expected a text and its translation, both in quotes"));
        return;
    case Kind::Freeze:
        statement.name = parser.name(worded("the name of a variable"));
        parser.expect("=");
        statement.expressions.push_back(parser.expression());
        if (parser.accept("in"))
            statement.range = readBounds(parser);
        statement.caption = parser.optionalText();
        return;
    case Kind::History: return readItems(parser, statement);
    case Kind::Axes:
        do
            statement.items.push_back({parser.name(worded("the name of a variable")), {}});
        while (parser.accept(","));
        return;
    case Kind::Output:
        statement.name = parser.name(worded("the quantity's name"));
        parser.expect("=");
        return statement.expressions.push_back(parser.expression());
    case Kind::Lyapunov:
    case Kind::Dulac:
    case Kind::Invariant:
    case Kind::Curve: return readOverlay(parser, statement);
    default: throw TextError(parser.peek().place, worded("expected a space after the keyword"));
    }
}

std::vector<Statement> parseLine(std::u32string_view line, int lineNumber, const std::set<std::string>& values) {
    if (const auto bad = line.find_first_of(std::u32string{replacementCharacter, U'\0'});
        bad != std::u32string_view::npos)
        throw TextError({lineNumber, static_cast<int>(bad) + 1},
                        worded("this is not text in UTF-8, UTF-16 or GBK; the file may be damaged"));
    if (auto statement = freeText(line, lineNumber))
        return {std::move(*statement)};
    Parser parser(tokenize(line, lineNumber), &values);
    std::vector<Statement> statements;
    const Place place = parser.peek().place;
    const auto keyword = keywords.find(parser.peek().text);
    if (keyword != keywords.end() && !seesAssignment(parser) && parser.accept(keyword->first)) {
        Statement& statement = statements.emplace_back();
        statement.kind = keyword->second;
        statement.place = place;
        readAfterKeyword(parser, statement);
    } else if (parser.peek().kind != Token::Kind::End) {
        statements = readAssignments(parser);
    }
    parser.expectEnd();
    return statements;
}

std::vector<Statement> parseLines(std::u32string_view text, const std::set<std::string>& values) {
    std::vector<Statement> statements;
    int lineNumber = 0;
    for (const std::u32string_view line : sourceLines(text))
        std::ranges::move(parseLine(line, ++lineNumber, values), std::back_inserter(statements));
    return statements;
}

/// The names that stand for numbers, and nowhere for a function.
std::set<std::string> valueNames(const std::vector<Statement>& statements) {
    std::set<std::string> names{"t", "pi", "π"};
    for (const Statement& statement : statements) {
        for (const Token& argument : statement.arguments) {
            if (!builtins().contains(argument.text))
                names.insert(argument.text);
        }
        if (statement.kind == Kind::Equation || statement.kind == Kind::Definition)
            names.insert(statement.name.text);
    }
    for (const Statement& statement : statements) {
        if (!statement.arguments.empty())
            names.erase(statement.name.text);
    }
    return names;
}

void translateTexts(std::vector<Statement>& statements) {
    std::map<std::string, std::string> translations;
    for (const Statement& statement : statements) {
        if (statement.kind == Kind::Translate && statement.name.text == languageCode())
            translations[statement.source] = statement.caption;
    }
    for (Statement& statement : statements) {
        statement.untranslated = statement.caption;
        for (std::string* text : {&statement.caption, &statement.source}) {
            if (const auto found = translations.find(*text); found != translations.end() && !text->empty())
                *text = found->second;
        }
    }
}

} // namespace

std::optional<double> Statement::parameterValue() const {
    if (kind != Kind::Definition || !arguments.empty())
        return std::nullopt;
    const Syntax& value = expressions.front();
    const bool hasSign = value.kind == Syntax::Kind::Prefix && value.text != "not";
    const Syntax& digits = hasSign ? value.operands.front() : value;
    if (digits.kind != Syntax::Kind::Number)
        return std::nullopt;
    return hasSign && value.text == "-" ? -digits.number : digits.number;
}

std::vector<const Syntax*> Statement::everyExpression() const {
    std::vector<const Syntax*> all;
    const auto add = [&all](const std::vector<Syntax>& list) {
        for (const Syntax& syntax : list)
            all.push_back(&syntax);
    };
    add(expressions);
    add(range);
    for (const Item& item : items)
        add(item.values);
    if (where)
        all.push_back(&*where);
    if (when)
        all.push_back(&*when);
    return all;
}

std::vector<Statement> parseStatements(std::string_view utf8) {
    const std::u32string text = toCodePoints(utf8);
    // Whether `r (1 - x)` is a product or a call depends on how r is defined, which may be on a later line.
    const std::set<std::string> values = valueNames(parseLines(text, {}));
    std::vector<Statement> statements = parseLines(text, values);
    gatherInitialValues(statements);
    translateTexts(statements);
    return statements;
}

std::vector<std::string> statementKeywords() {
    std::vector<std::string> words;
    std::ranges::transform(keywords, std::back_inserter(words), [](const auto& entry) { return entry.first; });
    return words;
}

} // namespace switchplane
