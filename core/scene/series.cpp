#include "core/scene/series.h"

#include "core/scene/legend.h"
#include "core/scene/tracks.h"

namespace switchplane {
namespace {

/// A variable joins the first group whose scale is near its own; there is room for only a few.
std::vector<Series> variableSeries(const Portrait& portrait) {
    constexpr std::size_t mostGroups = 3;
    Vector groupScales;
    std::vector<Series> series;
    for (std::size_t i = 0; i < portrait.model->dimension(); ++i) {
        const double scale = std::log10(portrait.settings.home[i].magnitude());
        const auto gap = [scale](double other) { return std::abs(other - scale); };
        auto nearest = std::ranges::min_element(groupScales, {}, gap);
        if (groupScales.empty() || (gap(*nearest) > 1 && groupScales.size() < mostGroups))
            nearest = groupScales.insert(groupScales.end(), scale);
        series.push_back({Series::Kind::Variable, typesetName(portrait.model->variables[i]),
                          static_cast<std::size_t>(nearest - groupScales.begin())});
    }
    return series;
}

} // namespace

std::optional<Tape> lyapunovOf(const Portrait& portrait) {
    if (portrait.commentary.lyapunov == nullptr)
        return std::nullopt;
    Graph graph;
    const Nodes function =
        portrait.model->bind({portrait.commentary.lyapunov->function}, portrait.settings.parameters, graph);
    return Tape(graph, function);
}

std::vector<Series> seriesOf(const Portrait& portrait, std::size_t seed) {
    const std::size_t dimension = portrait.model->dimension();
    const std::size_t controls = portrait.system->surfaceCount();
    std::vector<Series> series = variableSeries(portrait);
    std::size_t group = std::ranges::max_element(series, {}, &Series::group)->group;
    const auto add = [&](Series::Kind kind, RichText name) {
        group += series.back().kind == kind ? 0 : 1;
        series.push_back({kind, std::move(name), group});
    };
    for (std::size_t k = 0; k < controls; ++k)
        add(Series::Kind::Control, controlName(portrait, k));
    Nodes derived;
    for (const Output& output : portrait.model->outputs) {
        add(Series::Kind::Output, typesetName(output.name));
        derived.push_back(output.value);
    }
    if (portrait.commentary.lyapunov != nullptr) {
        add(Series::Kind::Lyapunov, typesetName("V"));
        derived.push_back(portrait.commentary.lyapunov->function);
    }
    Graph graph;
    const Tape tape(graph, portrait.model->bind(derived, portrait.settings.parameters, graph));
    Vector values(derived.size());
    forEachSample(portrait.solutions[seed], [&](std::span<const double> row, Phase) {
        const double time = row[dimension];
        for (std::size_t i = 0; i < dimension + controls; ++i)
            series[i].points.push_back({time, row[i < dimension ? i : i + 1]});
        tape.evaluate(row, values);
        for (std::size_t i = 0; i < values.size(); ++i)
            series[dimension + controls + i].points.push_back({time, values[i]});
    });
    return series;
}

} // namespace switchplane
