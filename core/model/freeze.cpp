#include "core/model/freeze.h"

#include "core/expr/unicode.h"
#include "core/model/lines.h"
#include "core/model/statement.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

std::vector<Splice> freezeRemovals(const std::vector<Statement>& statements, const std::string& name) {
    std::vector<Splice> removals;
    for (const Statement& statement : statements) {
        if (statement.kind == Statement::Kind::Freeze && statement.name.text == name)
            removals.push_back({{statement.place.line, 1}, {statement.place.line + 1, 1}});
    }
    return removals;
}

/// Takes the comma after the item with it or, for the last item, the comma or colon before.
Splice itemRemoval(const Statement& preset, std::size_t index, std::u32string_view line) {
    const Place start = preset.items[index].name.place;
    if (index + 1 < preset.items.size())
        return {start, preset.items[index + 1].name.place};
    const std::vector<Token> tokens = tokenize(line, start.line);
    const auto name = std::ranges::find(tokens, start.column, [](const Token& token) { return token.place.column; });
    const Token& last = tokens[tokens.size() - 2];
    return {std::prev(name)->place, {start.line, last.place.column + last.length}};
}

} // namespace

std::string withFrozen(const std::string& text, const std::string& name, double value, Interval range) {
    std::string line = fmt::format("freeze {} = {}", name, value);
    if (range.lo < range.hi && std::isfinite(range.width()))
        line += fmt::format(" in [{}, {}]", range.lo, range.hi);
    return withLinesAdded(spliced(text, freezeRemovals(parseStatements(text), name)), {line});
}

std::string withThawed(const std::string& text, const std::string& name) {
    const std::vector<Statement> statements = parseStatements(text);
    std::vector<Splice> removals = freezeRemovals(statements, name);
    if (removals.empty())
        return text;
    const std::u32string characters = toCodePoints(text);
    const std::vector<std::u32string_view> lines = sourceLines(characters);
    for (const Statement& statement : statements) {
        const auto& items = statement.items;
        const auto item = std::ranges::find(items, name, [](const Statement::Item& each) { return each.name.text; });
        if (statement.kind != Statement::Kind::Preset || item == items.end())
            continue;
        const std::u32string_view line = lines[static_cast<std::size_t>(statement.place.line - 1)];
        removals.push_back(itemRemoval(statement, static_cast<std::size_t>(item - items.begin()), line));
    }
    return spliced(text, removals);
}

bool hasFrozen(const Model& model) {
    return std::ranges::any_of(model.parameters, &Parameter::isFrozen);
}

} // namespace switchplane
