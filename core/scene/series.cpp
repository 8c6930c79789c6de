#include "core/scene/series.h"

#include "core/scene/drawn_past.h"
#include "core/scene/effort.h"
#include "core/scene/legend.h"
#include "core/scene/quantity.h"
#include "core/scene/thresholds.h"
#include "core/scene/tracks.h"

namespace switchplane {
namespace {

/// Of one kind. More could not be told apart, and would hold up the window.
constexpr std::size_t mostSeries = 12;

std::set<std::size_t> shownVariables(const Portrait& portrait) {
    const std::size_t dimension = portrait.model->dimension();
    std::set<std::size_t> shown(portrait.settings.section.axes.begin(), portrait.settings.section.axes.end());
    shown.erase(dimension);
    for (std::size_t i = 0; i < dimension && shown.size() < mostSeries; ++i)
        shown.insert(i);
    return shown;
}

std::set<std::size_t> shownControls(const Portrait& portrait, const Solution& solution) {
    const std::size_t count = portrait.system->surfaceCount();
    std::set<std::size_t> shown;
    for (const Orbit* orbit : solution.parts()) {
        const Path& path = orbit->path;
        for (std::size_t i = 1; count > mostSeries && i < path.size() && shown.size() < mostSeries; ++i) {
            for (std::size_t k = 0; k < count && shown.size() < mostSeries; ++k) {
                if (path.row(i)[path.pointSize + k] != path.row(0)[path.pointSize + k])
                    shown.insert(k);
            }
        }
    }
    for (std::size_t k = 0; k < count && shown.size() < mostSeries; ++k)
        shown.insert(k);
    return shown;
}

/// A variable joins the first group whose scale is near its own; there is room for only a few.
std::vector<Series> variableSeries(const Portrait& portrait, const std::set<std::size_t>& variables) {
    constexpr std::size_t mostGroups = 3;
    Vector groupScales;
    std::vector<Series> series;
    for (const std::size_t i : variables) {
        const double scale = std::log10(portrait.settings.home[i].magnitude());
        const auto gap = [scale](double other) { return std::abs(other - scale); };
        auto nearest = std::ranges::min_element(groupScales, {}, gap);
        if (groupScales.empty() || (gap(*nearest) > 1 && groupScales.size() < mostGroups))
            nearest = groupScales.insert(groupScales.end(), scale);
        series.push_back({Series::Kind::Variable, typesetName(portrait.model->variables[i]),
                          static_cast<std::size_t>(nearest - groupScales.begin()), portrait.model->variables[i]});
    }
    return series;
}

/// Puts each level beside its variable or output. Any other signal gets axes of its own, as long as there is room.
void addThresholds(const Portrait& portrait, const std::vector<std::size_t>& columns, std::vector<Series>& series,
                   Nodes& derived) {
    constexpr std::size_t mostThresholds = 4;
    constexpr std::size_t mostGroups = 5;
    const std::size_t dimension = portrait.model->dimension();
    std::size_t count = 0;
    for (const std::size_t column : columns) {
        const std::optional<Threshold> threshold =
            column > dimension ? thresholdOf(portrait, column - dimension - 1) : std::nullopt;
        if (!threshold || ++count > mostThresholds)
            continue;
        const auto signal = static_cast<std::size_t>(
            threshold->variable
                ? std::ranges::find(columns, *threshold->variable) - columns.begin()
                : std::ranges::find(derived, threshold->signal) - derived.begin() + std::ssize(columns));
        const std::size_t freeGroup = std::ranges::max_element(series, {}, &Series::group)->group + 1;
        if (threshold->variable ? signal == columns.size() : signal == series.size() && freeGroup >= mostGroups)
            continue;
        if (signal == series.size()) {
            series.push_back({Series::Kind::Signal, threshold->signalName, freeGroup});
            derived.push_back(threshold->signal);
        }
        series.push_back({Series::Kind::Threshold, threshold->levelName, series[signal].group, series[signal].formula});
        derived.push_back(threshold->level);
    }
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

/// A step's error is of the order of the tolerance, relative to the value. About zero, rounding leaves a trace of the
/// scale.
double noiseOfVariable(const Series& series, double tolerance, double scale) {
    constexpr double errorsPerTolerance = 10;
    if (series.points.empty())
        return 0;
    const auto [low, high] = std::ranges::minmax(series.points, {}, &Vec2::y);
    const double rounding = low.y < 0 && high.y > 0 ? System::roundingReach * scale : 0;
    return errorsPerTolerance * tolerance * Interval{low.y, high.y}.magnitude() + rounding;
}

/// How much each of the tape's values moves when the state is off by the error that the steps have gathered. The median
/// over a few samples leaves out those that lie on a jump.
Vector noiseOfDerived(const Tape& tape, const Solution& solution, double tolerance) {
    constexpr std::size_t probes = 15;
    // Errors add up step by step, but a drift past this share is for the user to see.
    constexpr double largestDrift = 1e-3;
    constexpr std::size_t fewestSteps = 10;
    Vector noise(tape.outputCount());
    for (const Orbit* orbit : solution.parts()) {
        const Path& path = orbit->path;
        const double drift =
            std::min(largestDrift, tolerance * static_cast<double>(std::max(orbit->steps, fewestSteps)));
        std::vector<Vector> changes(noise.size(), Vector(probes));
        for (std::size_t probe = 0; probe < probes && path.size() > 0; ++probe) {
            const std::span<const double> row = path.row(probe * path.size() / probes);
            Vector point(row.begin(), row.end());
            // Unrelated weights, so that the step lies along no likely level set.
            for (std::size_t i = 0; i + 1 < path.pointSize; ++i)
                point[i] *= 1 + drift * std::sin(static_cast<double>((i + 1) * (probe + 1)));
            const Vector here = tape.values(row);
            const Vector beside = tape.values(point);
            for (std::size_t k = 0; k < noise.size(); ++k)
                changes[k][probe] = std::isfinite(beside[k] - here[k]) ? std::abs(beside[k] - here[k]) : 0;
        }
        for (std::size_t k = 0; k < noise.size(); ++k) {
            std::ranges::sort(changes[k]);
            noise[k] += changes[k][probes / 2];
        }
    }
    return noise;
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
    const Solution& solution = portrait.solutions[seed];
    const std::set<std::size_t> variables = shownVariables(portrait);
    std::vector<Series> series = variableSeries(portrait, variables);
    // Where each variable and control stands in a sample.
    std::vector<std::size_t> columns(variables.begin(), variables.end());
    std::size_t group = std::ranges::max_element(series, {}, &Series::group)->group;
    const auto add = [&](Series::Kind kind, RichText name, std::string formula) {
        group += series.back().kind == kind ? 0 : 1;
        series.push_back({kind, std::move(name), group, std::move(formula)});
    };
    for (const std::size_t k : shownControls(portrait, solution)) {
        add(Series::Kind::Control, controlName(*portrait.model, *portrait.system, k), controlFormula(k));
        columns.push_back(dimension + 1 + k);
    }
    Nodes derived;
    for (const Output& output : portrait.model->outputs) {
        if (derived.size() == mostSeries)
            break;
        add(Series::Kind::Output, typesetName(output.name), output.name);
        derived.push_back(output.value);
    }
    if (portrait.commentary.lyapunov != nullptr) {
        add(Series::Kind::Lyapunov, typesetName("V"), "V");
        derived.push_back(portrait.commentary.lyapunov->function);
    }
    addThresholds(portrait, columns, series, derived);
    Graph graph;
    const Tape tape(graph, portrait.model->bind(derived, portrait.settings.parameters, graph));
    Vector values(derived.size());
    Vector largest(derived.size());
    DrawnPast past(portrait, seed);
    forEachSample(solution, [&](std::span<const double> row, Phase phase) {
        const double time = row[dimension];
        for (std::size_t i = 0; i < columns.size(); ++i)
            series[i].points.push_back({time, row[columns[i]]});
        tape.evaluate(row, values);
        if (phase != Phase::Free && !values.empty())
            dropJumps(tape, row, portrait.system->scale(), largest, values);
        for (std::size_t i = 0; i < values.size(); ++i) {
            largest[i] = std::fmax(largest[i], std::abs(values[i]));
            series[columns.size() + i].points.push_back({time, values[i]});
        }
    });
    const double tolerance = effortFor(portrait.quality).relativeTolerance;
    for (std::size_t i = 0; i < variables.size(); ++i)
        series[i].noise = noiseOfVariable(series[i], tolerance, portrait.system->scale()[columns[i]]);
    const Vector noise = noiseOfDerived(tape, solution, tolerance);
    for (std::size_t i = 0; i < noise.size(); ++i)
        series[columns.size() + i].noise = noise[i];
    return series;
}

Interval shownRange(const std::vector<Series>& all, std::size_t group) {
    constexpr double padding = 0.06;
    // With this much room, the noise is below a pixel.
    constexpr double roomPerNoise = 100;
    Interval range{HUGE_VAL, -HUGE_VAL};
    double noise = 0;
    for (const Series& series : all) {
        if (series.group != group || series.kind == Series::Kind::Threshold)
            continue;
        noise = std::max(noise, series.noise);
        if (series.kind == Series::Kind::Control)
            range = {0, 1};
        for (const Vec2 point : series.points) {
            if (std::isfinite(point.y))
                range = range.hull({point.y, point.y});
        }
    }
    if (range.empty())
        return {0, 1};
    // In sizes of the series. A threshold that lies further off would flatten them.
    constexpr double farthestThreshold = 2;
    const Interval reach = range.widened(farthestThreshold * range.magnitude());
    for (const Series& series : all) {
        for (const Vec2 point : series.group == group && series.kind == Series::Kind::Threshold
                                    ? std::span(series.points)
                                    : std::span<const Vec2>{})
            range = reach.contains(point.y) ? range.hull({point.y, point.y}) : range;
    }
    // An axis cannot resolve less.
    constexpr double leastRelativeWidth = 1e-9;
    constexpr double leastWidth = 1e-200;
    if (range.width() > std::max({noise, leastRelativeWidth * range.magnitude(), leastWidth}))
        return range.widened(padding * range.width());
    const double room = std::max(0.1 * range.magnitude(), roomPerNoise * noise);
    return range.widened(room > leastWidth ? room : 1);
}

double valueAt(const Series& series, double time) {
    const auto after = std::ranges::upper_bound(series.points, time, {}, &Vec2::x);
    if (after == series.points.begin() || after == series.points.end())
        return after == series.points.end() ? series.points.back().y : after->y;
    const Vec2 before = *(after - 1);
    return between(before, *after, (time - before.x) / (after->x - before.x)).y;
}

} // namespace switchplane
