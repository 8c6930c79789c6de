#include "core/expr/past.h"

#include <utility>

namespace switchplane {
namespace {

thread_local Past* currentPast = nullptr;

} // namespace

Past::Past() : outer_(std::exchange(currentPast, this)) {}

Past::~Past() {
    currentPast = outer_;
}

double pastValue(double time, double recall) {
    return currentPast == nullptr || std::isnan(time) ? NAN : currentPast->value(Recall::from(recall), time);
}

Wide widePastValue(double time, double recall) {
    return currentPast == nullptr || std::isnan(time) ? Wide{NAN} : currentPast->wideValue(Recall::from(recall), time);
}

Interval pastRange(Interval times, double recall) {
    if (currentPast == nullptr || times.empty())
        return {NAN, NAN};
    return times.bounded() ? currentPast->range(Recall::from(recall), times) : Interval{-HUGE_VAL, HUGE_VAL};
}

Nodes pastsIn(const Graph& graph, const Nodes& roots) {
    Nodes found = graph.reachable(roots);
    std::erase_if(found, [&](NodeId id) { return graph[id].op != Op::Past; });
    return found;
}

Nodes atRest(Graph& graph, const Nodes& roots) {
    return graph.rewrite(graph, roots, [&](NodeId, const Node& node) -> std::optional<NodeId> {
        if (node.op != Op::Past)
            return std::nullopt;
        const Recall recall = Recall::from(graph[node.operands[1]].value);
        return recall.order == 0 ? graph.input(recall.variable) : Graph::zero;
    });
}

} // namespace switchplane
