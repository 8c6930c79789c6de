#include "core/scene/series.h"

#include "core/expr/past.h"
#include "core/scene/legend.h"
#include "core/scene/tracks.h"

namespace switchplane {
namespace {

/// Gives delayed values from the points already drawn, which is as exact as the picture.
class DrawnPast final : public Past {
public:
    DrawnPast(const Portrait& portrait, std::size_t seed, const std::vector<Series>& series)
        : portrait_(portrait), seed_(portrait.settings.seeds[seed]), series_(series) {}

    double value(Recall recall, double time) override {
        if (time >= seed_.point.back())
            return valueAt(series_[recall.variable], time);
        const std::optional<NodeId>& history = portrait_.model->history[recall.variable];
        if (!seed_.givenHistory || !history)
            return seed_.point[recall.variable];
        Vector inputs(seed_.point.size(), time);
        std::ranges::copy(portrait_.settings.parameters, std::back_inserter(inputs));
        return Tape(portrait_.model->graph, {*history}).value(inputs);
    }
    Interval range(Recall /*recall*/, Interval /*times*/) override { return {-HUGE_VAL, HUGE_VAL}; }

private:
    const Portrait& portrait_;
    const Seed& seed_;
    const std::vector<Series>& series_;
};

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

/// On a surface across which a quantity jumps, rounding would pick one of its two values. It gets none.
void dropJumps(const Tape& tape, std::span<const double> row, const Vector& scale, const Vector& largest,
               Vector& values) {
    Vector beside(values.size());
    for (const double sign : {-1, 1}) {
        Vector point(row.begin(), row.end());
        // Unrelated weights, so that the step lies along no likely surface.
        for (std::size_t i = 0; i < scale.size(); ++i)
            point[i] += sign * 1e-10 * scale[i] * std::sqrt(static_cast<double>(i) + 1.7);
        tape.evaluate(point, beside);
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = std::abs(beside[i] - values[i]) > 1e-4 * std::max({largest[i], std::abs(values[i]), 1e-4})
                            ? NAN
                            : values[i];
    }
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
        add(Series::Kind::Control, controlName(*portrait.model, *portrait.system, k));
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
    Vector largest(derived.size());
    DrawnPast past(portrait, seed, series);
    forEachSample(portrait.solutions[seed], [&](std::span<const double> row, Phase phase) {
        const double time = row[dimension];
        for (std::size_t i = 0; i < dimension + controls; ++i)
            series[i].points.push_back({time, row[i < dimension ? i : i + 1]});
        tape.evaluate(row, values);
        if (phase != Phase::Free && !values.empty())
            dropJumps(tape, row, portrait.system->scale(), largest, values);
        for (std::size_t i = 0; i < values.size(); ++i) {
            largest[i] = std::fmax(largest[i], std::abs(values[i]));
            series[dimension + controls + i].points.push_back({time, values[i]});
        }
    });
    return series;
}

double valueAt(const Series& series, double time) {
    const auto after = std::ranges::upper_bound(series.points, time, {}, &Vec2::x);
    if (after == series.points.begin() || after == series.points.end())
        return after == series.points.end() ? series.points.back().y : after->y;
    const Vec2 before = *(after - 1);
    return between(before, *after, (time - before.x) / (after->x - before.x)).y;
}

} // namespace switchplane
