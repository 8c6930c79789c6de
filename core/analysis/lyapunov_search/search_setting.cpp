#include "core/analysis/lyapunov_search/search_setting.h"

#include "core/expr/algebra.h"
#include "core/expr/derivative.h"
#include "core/flow/system/system.h"
#include "core/numeric/open_box.h"
#include "core/numeric/spread_point.h"

namespace switchplane {

SearchSetting::SearchSetting(const Model& original, Vector values, Box place, Vector rest)
    : model(original), parameters(std::move(values)), box(std::move(place)), attractor(std::move(rest)) {
    const Graph& graph = model.graph;
    const auto isSwitch = [&](NodeId id) { return isComparison(graph[id].op); };
    for (const NodeId id : graph.reachable(model.rates)) {
        const NodeId surface = graph[id].operands[0];
        if (!isSwitch(id) || !graph.usesInputs({surface}, 0, dimension()) ||
            std::ranges::any_of(graph.reachable({surface}), isSwitch))
            continue;
        const Polynomial own(graph, surface);
        if (std::ranges::none_of(surfaces, [&](NodeId other) { return own.ratioTo({graph, other}).has_value(); }))
            surfaces.push_back(surface);
    }
}

double SearchSetting::unitOf(std::size_t i) const {
    return isPopulation(i) && attractor[i] > 0 ? attractor[i] : box[i].width() / 2;
}

Nodes SearchSetting::bind(const std::vector<Summand>& summands, Graph& target) const {
    Model extended = model;
    Nodes coordinates;
    for (const double value : attractor)
        coordinates.push_back(extended.graph.constant(value));
    Nodes nodes;
    for (const Summand& summand : summands)
        nodes.push_back(nodeOf(extended.graph, summand, coordinates));
    return extended.bind(nodes, parameters, target);
}

double SearchSetting::valueAt(NodeId node, const Vector& state) const {
    Graph graph;
    const Nodes bound = model.bind({node}, parameters, graph);
    return Tape(graph, bound).value(pointAt(state));
}

bool isAffine(Graph& graph, const Nodes& functions, const Box& box) {
    constexpr std::size_t points = 4;
    const Tape curvatures(graph, jacobian(graph, jacobian(graph, functions, box.size()), box.size()));
    for (std::size_t k = 1; k <= points; ++k) {
        const Box ranges = curvatures.ranges(boxOf(pointAt(spreadPoint(box, k))));
        if (!std::ranges::all_of(ranges, [](Interval range) { return range.contains(0); }))
            return false;
    }
    return true;
}

} // namespace switchplane
