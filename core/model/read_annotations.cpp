// Reads what a file says about its model: titles, regimes, Lyapunov functions, regions and names for points.
#include "core/expr/past.h"
#include "core/expr/words.h"
#include "core/model/draft.h"

#include <limits>

namespace switchplane {
namespace {

using Kind = Statement::Kind;

Saying sayingOf(const Statement& statement) {
    std::string whole = std::to_string(static_cast<int>(statement.kind));
    for (const Syntax& expression : statement.expressions)
        whole += "\n" + plainText(typeset(expression));
    for (const std::optional<Syntax>* condition : {&statement.where, &statement.when})
        whole += "\n" + (*condition ? plainText(typeset(**condition)) : "");
    return {statement.untranslated, whole + "\n" + statement.untranslated};
}

void addAbout(Model& model, const Statement& statement) {
    const std::string gap = model.about.empty() ? "" : " ";
    model.about += gap + statement.caption;
    model.aboutSaying.words += gap + statement.untranslated;
    model.aboutSaying.statement += sayingOf(statement).statement;
}

Claim claimOf(Draft& draft, const Statement& statement) {
    const Syntax& condition = statement.expressions.front();
    return {draft.fixed(draft.scope.condition(condition), condition.place), typeset(condition), statement.caption,
            statement.source, sayingOf(statement)};
}

Overlay overlayOf(Draft& draft, const Statement& statement, NodeId function, const RichText& formula) {
    Graph& graph = draft.model.graph;
    if (statement.where) {
        const NodeId undefined = graph.constant(std::numeric_limits<double>::quiet_NaN());
        function = graph.apply(Op::Select, draft.scope.condition(*statement.where), function, undefined);
    }
    const NodeId when =
        statement.when ? draft.fixed(draft.scope.condition(*statement.when), statement.when->place) : Graph::one;
    return {function, when, statement.caption.empty() ? formula : prose(statement.caption), formula,
            sayingOf(statement)};
}

Overlay invariantOf(Draft& draft, const Statement& statement) {
    const Nodes margins = draft.scope.margins(statement.expressions.front());
    NodeId least = margins.front();
    for (std::size_t i = 1; i < margins.size(); ++i)
        least = draft.model.graph.apply(Op::Min, least, margins[i]);
    return overlayOf(draft, statement, least, typeset(statement.expressions.front()));
}

Overlay curveOf(Draft& draft, const Statement& statement) {
    const Syntax& left = statement.expressions[0];
    const Syntax& right = statement.expressions[1];
    const NodeId gap = draft.model.graph.apply(Op::Subtract, draft.scope.number(left), draft.scope.number(right));
    return overlayOf(draft, statement, gap, typeset(left) + upright(" = ") + typeset(right));
}

Landmark landmarkOf(Draft& draft, const Statement& statement) {
    Landmark landmark{statement.name.text, {}};
    for (const Syntax* value : draft.coordinates(statement))
        landmark.coordinates.push_back(draft.fixed(draft.scope.number(*value), value->place));
    return landmark;
}

std::vector<std::size_t> axesOf(const Model& model, const Statement& statement) {
    if (statement.items.size() < 2 || statement.items.size() > 3)
        throw TextError(statement.place, worded("expected two axes, or three for a view in space"));
    std::vector<std::string> frozen;
    for (const Parameter& parameter : model.parameters) {
        if (parameter.isFrozen)
            frozen.push_back(parameter.name);
    }
    std::vector<std::string> names = model.variables;
    names.emplace_back("t");
    names.insert(names.end(), frozen.begin(), frozen.end());
    std::vector<std::size_t> axes = Draft::indicesOf(statement, names, worded("variable"));
    std::erase_if(axes, [&](std::size_t axis) { return std::ranges::count(frozen, names[axis]) > 0; });
    if (axes.size() >= 2)
        return axes;
    // A lone variable is plotted against the first, as long as that makes a pair other than the default.
    const bool staysOnAxis = axes.size() == 1 && axes[0] >= 2 && axes[0] < model.dimension();
    return staysOnAxis ? std::vector<std::size_t>{0, axes[0]} : std::vector<std::size_t>{};
}

void readDomain(Draft& draft, const Statement& statement) {
    Model& model = draft.model;
    for (const Syntax& inequality : statement.expressions) {
        const Nodes margins = draft.scope.margins(inequality);
        if (!pastsIn(model.graph, margins).empty())
            throw TextError(statement.place, worded("the domain is a set of states, so it cannot use a delayed value"));
        std::ranges::copy_if(margins, std::back_inserter(model.domain),
                             [&](NodeId margin) { return !boundsOnlyFrozen(model, margin); });
    }
}

void read(Draft& draft, const Statement& statement) {
    Model& model = draft.model;
    switch (statement.kind) {
    case Kind::Title: model.title = statement.caption; return;
    case Kind::About: return addAbout(model, statement);
    case Kind::Axes: model.axes = axesOf(model, statement); return;
    case Kind::Output:
        return model.outputs.push_back({statement.name.text, draft.scope.number(statement.expressions.front())});
    case Kind::Regime: return model.regimes.push_back(claimOf(draft, statement));
    case Kind::Assume: return model.assumptions.push_back(claimOf(draft, statement));
    case Kind::Invariant: return model.invariantRegions.push_back(invariantOf(draft, statement));
    case Kind::Curve: return model.curves.push_back(curveOf(draft, statement));
    case Kind::Equilibrium: return model.equilibriumNames.push_back(landmarkOf(draft, statement));
    case Kind::Tangency: return model.tangencyNames.push_back(landmarkOf(draft, statement));
    case Kind::Region:
        return model.regions.push_back({statement.name.text, draft.scope.condition(statement.expressions.front())});
    case Kind::Lyapunov:
    case Kind::Dulac:
        return (statement.kind == Kind::Dulac ? model.dulacFunctions : model.lyapunovFunctions)
            .push_back(overlayOf(draft, statement, draft.scope.number(statement.expressions.front()), {}));
    case Kind::Domain: return readDomain(draft, statement);
    default: return;
    }
}

} // namespace

void readAnnotations(Draft& draft, const std::vector<Statement>& statements) {
    for (const Statement& statement : statements)
        read(draft, statement);
}

std::set<std::string> claimingStatements(const Model& model) {
    std::set<std::string> statements;
    if (!model.about.empty())
        statements.insert(model.aboutSaying.statement);
    for (const Claim& regime : model.regimes)
        statements.insert(regime.saying.statement);
    for (const Overlay& region : model.invariantRegions)
        statements.insert(region.saying.statement);
    // Without words, a function is only a candidate.
    for (const auto* functions : {&model.lyapunovFunctions, &model.dulacFunctions}) {
        for (const Overlay& function : *functions) {
            if (!function.saying.words.empty())
                statements.insert(function.saying.statement);
        }
    }
    return statements;
}

} // namespace switchplane
