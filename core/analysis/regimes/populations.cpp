#include "core/analysis/regimes/populations.h"

#include "core/expr/past.h"
#include "core/expr/tape.h"
#include "core/flow/system/orthant.h"
#include "core/numeric/spread_point.h"

namespace switchplane {
namespace {

bool isOddField(const Tape& rates, const Vector& scale) {
    constexpr double rounding = 1e-9;
    Vector point = spreadPoint(Box(scale.size(), {0.1, 0.5}), 1);
    std::ranges::transform(point, scale, point.begin(), std::multiplies());
    point.push_back(0);
    const Vector here = rates.values(point);
    std::ranges::transform(point, point.begin(), std::negate());
    return std::ranges::equal(here, rates.values(point), [](double rate, double opposite) {
        return std::abs(rate + opposite) <= rounding * std::abs(rate);
    });
}

bool isOfPopulations(const Model& model, const Vector& parameters, const Vector& scale) {
    const std::size_t size = model.dimension();
    const VariableSet nonNegative = provedNonNegative(model, parameters);
    if (std::ranges::count(nonNegative, 0) > 0)
        return false;
    Graph graph;
    const Nodes rates = atRest(graph, model.bind(model.rates, parameters, graph));
    const VariableSet mortal = Invariance(graph, rates).largestWithin(nonNegative);
    bool interacts = false;
    for (std::size_t i = 0; i < size; ++i) {
        const bool usesOthers = graph.usesInputs({rates[i]}, 0, i) || graph.usesInputs({rates[i]}, i + 1, size);
        interacts = interacts || (mortal[i] != 0 && usesOthers);
    }
    return interacts && !isOddField(Tape(graph, rates), scale);
}

} // namespace

bool keepsToOrthant(const Model& model, const std::vector<Vector>& sets, const Vector& start, const Vector& scale) {
    const auto holdsAt = [&](const Vector& parameters) { return isOfPopulations(model, parameters, scale); };
    const bool startsBelow = std::ranges::any_of(start, [](double value) { return value < 0; });
    return model.domain.empty() && !startsBelow && std::ranges::all_of(sets, holdsAt);
}

} // namespace switchplane
