#include "core/analysis/lyapunov_search/dulac_search.h"

#include "core/analysis/lyapunov_search/sampling.h"
#include "core/expr/derivative.h"
#include "core/flow/system/system.h"
#include "core/numeric/linear_programme.h"
#include "core/numeric/open_box.h"

#include <fmt/format.h>

namespace switchplane {
namespace {

/// At one state: f/x, g/y and div F, as shares of the sizes of all their terms.
using DivergenceTerms = std::array<double, 3>;

constexpr double largestExponent = 20;

std::vector<DivergenceTerms> sampledDivergences(const Model& model, const Vector& parameters, const Box& box,
                                                double reach) {
    constexpr std::size_t sampleCount = 1000;
    Graph graph;
    Nodes outputs = model.bind(model.rates, parameters, graph);
    const Nodes slopes = jacobian(graph, outputs, 2);
    outputs.insert(outputs.end(), {slopes[0], slopes[3]});
    const Tape terms(graph, outputs);
    const Tape domain(graph, model.bind(model.domain, parameters, graph));
    StateSampler sampler(box, middleOf(box), widths(box), reach);
    std::vector<DivergenceTerms> samples;
    for (std::size_t k = 0; k < sampleCount; ++k) {
        const Vector point = pointAt(sampler.next());
        Vector values = terms.values(point);
        for (std::size_t i = 0; i < 2; ++i)
            values[i] = box[i].lo >= 0 ? values[i] / point[i] : 0;
        const double size = std::abs(values[0]) + std::abs(values[1]) + std::abs(values[2]) + std::abs(values[3]);
        if (size > 0 && size < HUGE_VAL && std::ranges::none_of(domain.values(point), [](double m) { return m < 0; }))
            samples.push_back({values[0] / size, values[1] / size, (values[2] + values[3]) / size});
    }
    return samples;
}

/// And does not vanish throughout.
bool keepsOneSign(const std::vector<DivergenceTerms>& samples, const Exponents& exponents) {
    constexpr double rounding = 1e-12;
    Interval range;
    for (const auto& [first, second, divergence] : samples) {
        const double value = exponents[0] * first + exponents[1] * second + divergence;
        range = range.hull({value, value});
    }
    return (range.lo < -rounding) != (range.hi > rounding);
}

/// Those that keep the divergence furthest on this side of zero.
std::optional<Exponents> safestExponents(const std::vector<DivergenceTerms>& samples, const Box& box, double sign) {
    LinearProgramme programme{{0, 0, -1}, {{}, {}, {0, 1}}};
    for (std::size_t i = 0; i < 2; ++i)
        programme.bounds[i] = box[i].lo >= 0 ? Interval{-largestExponent, largestExponent} : Interval{};
    for (const auto& [first, second, divergence] : samples)
        programme.rows.push_back({{sign * first, sign * second, -1}, {-sign * divergence, HUGE_VAL}});
    const std::optional<Vector> best = cheapestVertex(programme);
    return best ? std::optional(Exponents{(*best)[0], (*best)[1]}) : std::nullopt;
}

std::vector<Exponents> exponentsToTry(const std::vector<DivergenceTerms>& samples, const Box& box) {
    std::vector<Exponents> all{{0, 0}, {-1, -1}, {0, -1}, {-1, 0}};
    for (const double a : {-1, 0, -2, 1, 2}) {
        for (const double b : {-1, 0, -2, 1, 2})
            all.push_back({a, b});
    }
    for (const double sign : {-1, 1}) {
        const std::optional<Exponents> best = safestExponents(samples, box, sign);
        for (double unit = 1; best && unit <= 1e4; unit *= 10)
            all.push_back({std::round((*best)[0] * unit) / unit, std::round((*best)[1] * unit) / unit});
    }
    std::erase_if(
        all, [&](const Exponents& each) { return (each[0] != 0 && box[0].lo < 0) || (each[1] != 0 && box[1].lo < 0); });
    return all;
}

} // namespace

std::vector<Exponents> likelyDulacExponents(const Model& model, const Vector& parameters, const Box& box) {
    std::vector<Exponents> likely;
    // One that serves beyond the box comes first.
    for (const double reach : {HUGE_VAL, 1.0}) {
        const std::vector<DivergenceTerms> samples = sampledDivergences(model, parameters, box, reach);
        for (const Exponents& exponents : exponentsToTry(samples, box)) {
            if (keepsOneSign(samples, exponents) && std::ranges::count(likely, exponents) == 0)
                likely.push_back(exponents);
        }
    }
    return likely;
}

std::string dulacText(const Model& model, const Exponents& exponents) {
    std::vector<std::string> above;
    std::vector<std::string> below;
    for (std::size_t i = 0; i < exponents.size(); ++i) {
        const double power = std::abs(exponents.at(i));
        if (power != 0)
            (exponents.at(i) > 0 ? above : below)
                .push_back(power == 1 ? model.variables[i] : fmt::format("{}^{}", model.variables[i], power));
    }
    const std::string numerator = above.empty() ? "1" : fmt::format("{}", fmt::join(above, "*"));
    if (below.size() > 1)
        return fmt::format("{}/({})", numerator, fmt::join(below, "*"));
    return below.empty() ? numerator : numerator + "/" + below.front();
}

} // namespace switchplane
