#include "core/scene/series.h"

#include "core/scene/legend.h"
#include "core/scene/tracks.h"

namespace switchplane {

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
    std::vector<Series> series;
    for (const std::string& name : portrait.model->variables)
        series.push_back({Series::Kind::Variable, typesetName(name)});
    for (std::size_t k = 0; k < controls; ++k)
        series.push_back({Series::Kind::Control, controlName(portrait, k)});
    const std::optional<Tape> lyapunov = lyapunovOf(portrait);
    if (lyapunov)
        series.push_back({Series::Kind::Lyapunov, typesetName("V")});
    forEachSample(portrait.solutions[seed], [&](std::span<const double> row, Phase) {
        const double time = row[dimension];
        for (std::size_t i = 0; i < dimension + controls; ++i)
            series[i].points.push_back({time, row[i < dimension ? i : i + 1]});
        if (lyapunov)
            series.back().points.push_back({time, lyapunov->value(row)});
    });
    return series;
}

} // namespace switchplane
