#include "core/scene/quantity.h"

#include "core/expr/parser.h"
#include "core/expr/past.h"
#include "core/expr/unicode.h"
#include "core/expr/words.h"
#include "core/model/commentary.h"
#include "core/model/reader.h"
#include "core/scene/legend.h"

namespace switchplane {
namespace {

/// The model with the expression as its last output. Its other nodes keep their numbers. Throws `TextError`.
ModelPtr withOutput(const Model& model, const std::string& expression) {
    return parseModel(model.source + "\noutput axis = " + expression, model.title);
}

Syntax parseFormula(const std::string& formula) {
    if (toCodePoints(formula).find_first_of(U"\r\n\u2028\u2029") != std::u32string::npos)
        throw TextError({}, worded("expected one line"));
    Parser parser(tokenize(toCodePoints(formula), 1));
    Syntax syntax = parser.expression();
    parser.expectEnd();
    return syntax;
}

/// `yes` at the weight 1, `no` at 0, and their mix between. The one that is not chosen may have no value.
Expr mixOf(Expr weight, Expr yes, Expr no) {
    const Expr mix = weight * yes + (1 - weight) * no;
    return weight.then(Op::Positive).select((1 - weight).then(Op::Positive).select(mix, yes), no);
}

} // namespace

Quantity::Quantity(const Model& model, const Vector& parameters, const System& system, const std::string& formula) {
    if (const auto output = std::ranges::find(model.outputs, formula, &Output::name); output != model.outputs.end()) {
        name_ = typesetName(formula);
        compile(model, output->value, parameters, system);
        return;
    }
    try {
        name_ = typeset(parseFormula(formula));
        const ModelPtr extended = withOutput(model, formula);
        compile(*extended, extended->outputs.back().value, parameters, system);
        return;
    } catch (const UnknownName&) {
        // The model's own names come first, and only then V and the controls.
        for (std::size_t k = 0; k < system.surfaceCount(); ++k) {
            if (formula == controlFormula(k)) {
                Graph graph;
                const NodeId control = graph.input(model.dimension() + 1 + k);
                name_ = controlName(model, system, k);
                tape_ = Tape(graph, {control});
                return;
            }
        }
        if (formula != "V")
            throw;
    }
    const Overlay* const lyapunov = commentOn(model, parameters).lyapunov;
    if (lyapunov == nullptr)
        throw InputError(worded("The model gives no Lyapunov function for these values."));
    compile(model, lyapunov->function, parameters, system);
}

void Quantity::compile(const Model& model, NodeId value, const Vector& parameters, const System& system) {
    const std::size_t firstControl = model.dimension() + 1;
    const auto& switches = system.equations().switches;
    Graph graph;
    const auto bound = [&](NodeId id, const Node& node) -> std::optional<NodeId> {
        if (node.op == Op::Input && node.inputIndex() >= model.firstParameterInput())
            return graph.constant(parameters[node.inputIndex() - model.firstParameterInput()]);
        if (const auto found = switches.find(id); found != switches.end()) {
            const Expr above{&graph, graph.input(firstControl + found->second.surface)};
            return (found->second.trueSide == Side::Above ? above : 1 - above).id;
        }
        if (node.op == Op::Select && !isComparison(graph[node.operands[0]].op))
            return mixOf({&graph, node.operands[0]}, {&graph, node.operands[1]}, {&graph, node.operands[2]}).id;
        return std::nullopt;
    };
    const Nodes root = graph.rewrite(model.graph, {value}, bound);
    looksBack_ = !pastsIn(graph, root).empty();
    tape_ = Tape(graph, root);
}

std::string controlFormula(std::size_t surface) {
    return surface == 0 ? "control" : "control" + std::to_string(surface + 1);
}

std::vector<QuantityChoice> quantityChoices(const Model& model, const System& system) {
    // Of each kind. A longer list could not be searched by eye.
    constexpr std::size_t most = 12;
    std::vector<QuantityChoice> choices;
    for (std::size_t i = 0; i < std::min(model.outputs.size(), most); ++i)
        choices.push_back({model.outputs[i].name, typesetName(model.outputs[i].name)});
    if (!model.lyapunovFunctions.empty() &&
        std::ranges::count(model.variables, "V") + std::ranges::count(model.parameters, "V", &Parameter::name) == 0)
        choices.push_back({"V", typesetName("V")});
    for (std::size_t k = 0; k < std::min(system.surfaceCount(), most); ++k)
        choices.push_back({controlFormula(k), controlName(model, system, k)});
    const std::size_t limit = choices.size() + most;
    for (const std::size_t delay : model.delayParameters()) {
        for (std::size_t i = 0; i < model.dimension() && choices.size() < limit; ++i) {
            const std::string formula = model.variables[i] + "(t - " + model.parameters[delay].name + ")";
            choices.push_back({formula, typeset(parseFormula(formula))});
        }
    }
    return choices;
}

} // namespace switchplane
