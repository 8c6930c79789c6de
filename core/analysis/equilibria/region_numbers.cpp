#include "core/analysis/equilibria/region_numbers.h"

#include "core/expr/derivative.h"
#include "core/numeric/spread_point.h"

namespace switchplane {
namespace {

Vector samplePoint(const System& system, std::size_t index) {
    Vector state = spreadPoint(Box(system.dimension(), {0.05, 1}), index);
    std::ranges::transform(state, system.scale(), state.begin(), std::multiplies());
    return pointAt(state);
}

/// For each surface, the side on which the last variable that it involves is larger.
Sides upperSides(const System& system) {
    Graph graph = system.equations().graph;
    const Vector point = samplePoint(system, 0);
    Sides upper;
    for (const NodeId surface : system.equations().surfaces()) {
        const Nodes gradient = jacobian(graph, {surface}, system.dimension());
        const Vector slopes = Tape(graph, gradient).values(point);
        const auto last = std::find_if(slopes.rbegin(), slopes.rend(), [](double slope) { return slope != 0; });
        upper.push_back(last != slopes.rend() && *last < 0 ? Side::Below : Side::Above);
    }
    return upper;
}

/// A point in each region that is found. Every region borders on a surface, so both sides of each are tried.
std::map<Sides, Vector> pointsInRegions(const System& system) {
    constexpr std::size_t samples = 6;
    // As a share of the scale: well above rounding, and narrower than any band between thresholds.
    constexpr double nudge = 1e-7;
    std::map<Sides, Vector> points;
    for (std::size_t k = 0; k < system.surfaceCount(); ++k) {
        for (std::size_t i = 0; i < samples; ++i) {
            Vector foot = samplePoint(system, i);
            // A surface through the origin, such as x = 0, is crossed by another only among negative values.
            for (std::size_t j = 0; j < system.dimension() && i % 2 == 1; ++j)
                foot[j] = -foot[j];
            if (!system.onto({k}).apply(foot, HUGE_VAL))
                continue;
            for (const double sign : {-1, 1}) {
                Vector point = foot;
                // Unrelated weights, so that the step lies along no likely surface.
                for (std::size_t j = 0; j < system.dimension(); ++j)
                    point[j] += sign * nudge * system.scale()[j] * std::sqrt(static_cast<double>(j) + 1.7);
                points.try_emplace(system.sidesAt(point), point);
            }
        }
    }
    return points;
}

/// Zero if the file names no region there, or names it without one digit at its end.
int numberInFile(const Model& model, const Vector& parameters, Vector point) {
    point.insert(point.end(), parameters.begin(), parameters.end());
    for (const Region& region : model.regions) {
        const char last = region.name.back();
        if (last >= '1' && last <= '9' && Tape(model.graph, {region.inside}).value(point) > 0)
            return last - '0';
    }
    return 0;
}

} // namespace

std::map<Sides, int> regionNumbers(const Model& model, const Vector& parameters, const System& atRest) {
    constexpr std::size_t mostSurfaces = 3;
    const std::size_t count = atRest.surfaceCount();
    if (count == 0 || count > mostSurfaces)
        return {};
    const Sides upper = upperSides(atRest);
    const std::map<Sides, Vector> points = pointsInRegions(atRest);
    std::vector<Sides> modes = allSides(count);
    std::ranges::sort(modes, {}, [&](const Sides& sides) {
        std::vector<bool> isLower;
        std::ranges::transform(sides, upper, std::back_inserter(isLower), std::not_equal_to());
        return std::tuple(!points.contains(sides), std::ranges::count(isLower, false), isLower);
    });
    Equations equations = atRest.equations();
    std::map<Nodes, int> numberOfField;
    std::map<Sides, int> numbers;
    int next = 1;
    for (const Sides& sides : modes) {
        // One surface keeps two regions even while a slider makes their fields alike.
        const auto [field, isNew] = numberOfField.try_emplace(equations.rates(sides), next);
        numbers[sides] = isNew || count == 1 ? next++ : field->second;
        if (const int own = points.contains(sides) ? numberInFile(model, parameters, points.at(sides)) : 0; own > 0)
            numbers[sides] = own;
    }
    return numbers;
}

} // namespace switchplane
