#include "core/scene/drawn_past.h"

namespace switchplane {

Vector sampleAtTime(const Solution& solution, double time) {
    const std::vector<const Orbit*> parts = solution.parts();
    const bool isBackward = !solution.forward || (solution.backward && time < parts.back()->path.time(0));
    const Path& path = (isBackward ? parts.front() : parts.back())->path;
    std::size_t before = 0;
    std::size_t after = path.size() - 1;
    while (after - before > 1) {
        const std::size_t middle = before + (after - before) / 2;
        const bool isPassed = isBackward ? path.time(middle) >= time : path.time(middle) <= time;
        (isPassed ? before : after) = middle;
    }
    const double span = path.time(after) - path.time(before);
    const double share = span == 0 ? 0 : std::clamp((time - path.time(before)) / span, 0.0, 1.0);
    Vector point(path.row(before).size());
    for (std::size_t i = 0; i < point.size(); ++i)
        point[i] = Interval{path.row(before)[i], path.row(after)[i]}.at(share);
    return point;
}

double DrawnPast::value(Recall recall, double time) {
    if (time >= seed_.point.back())
        return sampleAtTime(solution_, time)[recall.variable];
    const std::optional<NodeId>& history = portrait_.model->history[recall.variable];
    if (!seed_.givenHistory || !history)
        return seed_.point[recall.variable];
    Vector inputs(seed_.point.size(), time);
    std::ranges::copy(portrait_.settings.parameters, std::back_inserter(inputs));
    return Tape(portrait_.model->graph, {*history}).value(inputs);
}

} // namespace switchplane
