// Reads where exploring begins: views, starts and time spans, for the file itself and for each preset.
#include "core/expr/past.h"
#include "core/expr/words.h"
#include "core/model/draft.h"

#include <utility>

namespace switchplane {
namespace {

using Kind = Statement::Kind;

constexpr double defaultDuration = 50;
constexpr double defaultReach = 10;
constexpr std::size_t mostPresets = 200;

bool namesPreset(const Statement& statement, const std::string& preset) {
    return std::ranges::any_of(statement.presets, [&](const Token& name) { return name.text == preset; });
}

void apply(Draft& draft, const Statement& statement, Setup& setup) {
    if (statement.kind == Kind::Time) {
        setup.duration = draft.constant(statement.expressions.front(), setup.parameters);
        setup.hasDuration = true;
        if (setup.duration <= 0)
            throw TextError(statement.expressions.front().place, worded("the time span must be positive"));
    } else if (statement.kind == Kind::Start) {
        Vector& start = setup.starts.emplace_back();
        for (const Syntax* value : draft.coordinates(statement))
            start.push_back(draft.constant(*value, setup.parameters));
    } else if (statement.kind == Kind::View) {
        const auto indices = Draft::indicesOf(statement, draft.model.variables, worded("variable"));
        for (std::size_t i = 0; i < indices.size(); ++i)
            setup.view[indices[i]] = draft.interval(statement.items[i].values, setup.parameters);
    }
}

/// Gives each variable that has no range one that is centred on zero and holds the starts.
void completeView(Setup& setup) {
    for (std::size_t i = 0; i < setup.view.size(); ++i) {
        if (setup.view[i].width() > 0)
            continue;
        double reach = defaultReach;
        for (const Vector& start : setup.starts)
            reach = std::max(reach, std::min(2 * std::abs(start[i]), 1e300));
        setup.view[i] = {-reach, reach};
        setup.unranged.push_back(i);
    }
}

void readHistory(Draft& draft, const Statement& statement) {
    Model& model = draft.model;
    const auto indices = Draft::indicesOf(statement, model.variables, worded("variable"));
    for (std::size_t i = 0; i < indices.size(); ++i) {
        const Syntax& syntax = statement.items[i].values.front();
        const NodeId function = draft.scope.withRunningTime(draft.scope.number(syntax));
        if (model.graph.usesInputs({function}, 0, model.dimension()) || !pastsIn(model.graph, {function}).empty())
            throw TextError(syntax.place,
                            worded("a history may depend on time and on parameters, but not on a variable"));
        if (std::exchange(model.history[indices[i]], function))
            throw TextError(statement.items[i].name.place,
                            worded("'{}' already has a history", model.variables[indices[i]]));
    }
}

/// Without a start, a history of every variable gives one: its end.
void startFromHistory(const Model& model, Setup& setup) {
    Nodes functions;
    for (const auto& function : model.history) {
        if (function)
            functions.push_back(*function);
    }
    if (const Vector end = model.evaluate(functions, setup.parameters);
        setup.starts.empty() && end.size() == model.dimension() && allFinite(end))
        setup.starts.push_back(end);
}

/// A preset's own view and time override the file's; its starts, if it has any, replace the file's.
Setup setupOf(Draft& draft, const std::vector<Statement>& statements, const std::string& preset, Vector parameters) {
    Setup setup{std::move(parameters), Box(draft.model.dimension()), {}, defaultDuration};
    const bool ownStarts = std::ranges::any_of(
        statements, [&](const Statement& s) { return s.kind == Kind::Start && namesPreset(s, preset); });
    for (const Statement& statement : statements) {
        if (statement.presets.empty() && !(ownStarts && statement.kind == Kind::Start))
            apply(draft, statement, setup);
    }
    for (const Statement& statement : statements) {
        if (namesPreset(statement, preset))
            apply(draft, statement, setup);
    }
    startFromHistory(draft.model, setup);
    completeView(setup);
    draft.model.checkDelays(setup.parameters, setup.duration);
    return setup;
}

} // namespace

void readSetups(Draft& draft, const std::vector<Statement>& statements) {
    Model& model = draft.model;
    model.history.resize(model.dimension());
    for (const Statement& statement : statements) {
        if (statement.kind == Kind::History)
            readHistory(draft, statement);
    }
    model.setup = setupOf(draft, statements, "", model.setup.parameters);
    std::vector<std::string> names;
    for (const Statement& statement : statements) {
        if (statement.kind != Kind::Preset)
            continue;
        if (names.size() == mostPresets)
            throw TextError(statement.place, worded("a model may have at most {} presets", mostPresets));
        const std::string& name = statement.name.text;
        if (std::ranges::count(names, name) > 0)
            throw TextError(statement.name.place, worded("there is already a preset '{}'", name));
        names.push_back(name);
        Vector values = model.setup.parameters;
        const auto indices = Draft::indicesOf(statement, model.parameterNames(), worded("parameter"));
        for (std::size_t i = 0; i < indices.size(); ++i)
            values[indices[i]] = draft.constant(statement.items[i].values.front(), model.setup.parameters);
        const std::string& caption = statement.caption.empty() ? name : statement.caption;
        model.presets.push_back({name, caption, setupOf(draft, statements, name, values)});
    }
    for (const Statement& statement : statements) {
        for (const Token& name : statement.presets) {
            if (std::ranges::count(names, name.text) == 0)
                throw TextError(name.place, worded("unknown preset '{}'", name.text) + suggestion(name.text, names));
        }
    }
}

} // namespace switchplane
