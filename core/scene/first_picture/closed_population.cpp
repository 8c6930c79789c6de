#include "core/scene/first_picture/closed_population.h"

#include "core/analysis/equilibria/totals.h"
#include "core/expr/number.h"
#include "core/scene/first_picture/framing.h"

namespace switchplane {
namespace {

/// The largest parameter that divides something and is not below `least`, as N does in βSI/N.
std::optional<double> populationParameter(const Model& model, const Vector& parameters, double least) {
    std::optional<double> largest;
    for (const NodeId id : model.graph.reachable(model.rates)) {
        const Node divisor = model.graph[model.graph[id].operands[1]];
        if (model.graph[id].op != Op::Divide || divisor.op != Op::Input ||
            divisor.inputIndex() < model.firstParameterInput())
            continue;
        if (const double value = parameters[divisor.inputIndex() - model.firstParameterInput()];
            value >= largest.value_or(least))
            largest = value;
    }
    return largest;
}

double populationSize(const Model& model, const Vector& parameters, double size) {
    // The `size` of the first variable is about the epidemic's threshold. This multiple of it is a usual R₀.
    constexpr double aboveThreshold = 3;
    // A smaller divisor is more likely a duration or a half-saturation constant than a head count.
    constexpr double leastHeadCount = 400;
    if (const auto named = populationParameter(model, parameters, leastHeadCount))
        return *named;
    // Then the variables are shares of the population.
    return size <= 1 ? 1 : roundedUp(aboveThreshold * size);
}

} // namespace

std::vector<Vector> startsOfClosedPopulation(const Model& model, const Vector& parameters, const Prospect& prospect) {
    // As shares of the total: the first cases, and for each start those who are in the last compartment already.
    constexpr double mostFirstCases = 1e-3;
    constexpr std::array removedShares{0.0, 0.2, 0.4};
    // In the plane the levels lie side by side, and all can be seen at once.
    if (model.dimension() < 3 || std::ranges::count(prospect.nonNegative(), 0) > 0)
        return {};
    const std::vector<Total> totals = levelsThrough(prospect.sizes(), model, parameters, {}, prospect.sizes()).totals;
    if (totals.size() != 1 || std::ranges::min(totals.front().weights) <= 0)
        return {};
    const Vector& weights = totals.front().weights;
    const double size = populationSize(model, parameters, prospect.sizes()[0]);
    // Well below the second variable's typical size, which may be that of a threshold.
    const double firstCases = std::min(mostFirstCases, roundedUp(0.1 * prospect.sizes()[1] / size));
    std::vector<Vector> starts;
    for (const double removed : removedShares) {
        Vector start(model.dimension());
        start[0] = 1 - firstCases - removed;
        start[1] = firstCases;
        start.back() = removed;
        for (std::size_t i = 0; i < start.size(); ++i)
            start[i] = rounded(start[i] * size * weights[0] / weights[i], firstCases * size / 1000);
        if (prospect.system().inDomain(pointAt(start)))
            starts.push_back(std::move(start));
    }
    return starts;
}

} // namespace switchplane
