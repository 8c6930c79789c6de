#include "core/scene/handle.h"

#include "core/expr/derivative.h"
#include "core/expr/past.h"

namespace switchplane {

LineHandle::LineHandle(const Portrait& portrait, NodeId function, std::size_t parameter)
    : settings_(portrait.settings), parameter_(parameter) {
    Graph graph = portrait.model->graph;
    function = atRest(graph, {function}).front();
    Nodes direction(portrait.model->firstParameterInput() + parameter + 1, Graph::zero);
    direction.back() = Graph::one;
    valueAndSlope_ = Tape(graph, {function, derivative(graph, function, direction)});
}

std::optional<LineHandle> LineHandle::nearest(const Portrait& portrait, Vec2 place) {
    const Model& model = *portrait.model;
    const System& system = portrait.system->atRest();
    const Section& section = portrait.settings.section;
    // As a share of the view: far below a pixel, and far above rounding.
    constexpr double nudge = 1e-4;
    const Rect view = portrait.settings.rect();
    const Vector here = system.surfaces().values(section.pointAt(place));
    const Vector right = system.surfaces().values(section.pointAt(place + Vec2{nudge * view.x.width(), 0}));
    const Vector above = system.surfaces().values(section.pointAt(place + Vec2{0, nudge * view.y.width()}));
    NodeId comparison = Graph::zero;
    double least = HUGE_VAL;
    for (std::size_t k = 0; k < system.surfaceCount(); ++k) {
        if (const double distance = std::abs(here[k]) / std::hypot(right[k] - here[k], above[k] - here[k]);
            distance < least) {
            least = distance;
            comparison = system.equations().origins[k];
        }
    }
    if (comparison == Graph::zero)
        return std::nullopt;
    const NodeId comparand = model.graph[comparison].operands[0];
    Graph graph = model.graph;
    const NodeId function = atRest(graph, {comparand}).front();
    const Nodes rest = graph.rewrite(graph, model.rates, [&](NodeId, const Node& node) {
        return isComparison(node.op) ? std::optional(graph.input(0)) : std::nullopt;
    });
    // A threshold, which moves the line and nothing else, is preferred to a rate that also appears in it.
    std::optional<LineHandle> handle;
    const Tape line(graph, {function});
    for (const std::size_t input : std::set(line.usedInputs().begin(), line.usedInputs().end())) {
        if (input < model.firstParameterInput())
            continue;
        const bool onlyMovesLines = !graph.usesInputs(rest, input, input + 1);
        if (!handle || onlyMovesLines)
            handle = LineHandle(portrait, comparand, input - model.firstParameterInput());
        if (onlyMovesLines)
            break;
    }
    return handle;
}

std::optional<double> LineHandle::valueThrough(Vec2 place) const {
    constexpr int mostSteps = 30;
    Vector inputs = settings_.section.pointAt(place);
    const std::size_t index = inputs.size() + parameter_;
    inputs.insert(inputs.end(), settings_.parameters.begin(), settings_.parameters.end());
    const Interval range = settings_.ranges[parameter_];
    for (int i = 0; i < mostSteps; ++i) {
        const Vector values = valueAndSlope_.values(inputs);
        const double step = values[0] / values[1];
        inputs[index] -= step;
        if (std::abs(step) < 1e-9 * range.width())
            return std::clamp(inputs[index], range.lo, range.hi);
    }
    return std::nullopt;
}

} // namespace switchplane
