#include "core/scene/series_plot.h"

#include "core/expr/error.h"
#include "core/expr/number.h"
#include "core/expr/plain_form.h"
#include "core/expr/words.h"
#include "core/scene/drawn_past.h"
#include "core/scene/quantity.h"
#include "core/scene/series.h"
#include "core/scene/tracks.h"

#include <boost/algorithm/string/trim.hpp>
#include <sstream>

namespace switchplane {
namespace {

/// More would be too low to read.
constexpr std::size_t mostSeriesPlots = 8;

bool isThreshold(const Series& series) {
    return series.kind == Series::Kind::Threshold;
}

Series seriesOfFormula(const Portrait& portrait, const std::string& formula) {
    try {
        const Quantity quantity(*portrait.model, portrait.settings.parameters, *portrait.system, formula);
        Series series{Series::Kind::Output, quantity.name()};
        DrawnPast past(portrait, 0);
        forEachSample(portrait.solutions.front(), [&](std::span<const double> sample, Phase) {
            series.points.push_back({sample[portrait.model->dimension()], quantity.at(sample)});
        });
        return series;
    } catch (const InputError& error) {
        throw InputError(worded("the time series '{}': {}", formula, error.what()));
    }
}

/// Each with the number of its plot as its group, and with its thresholds.
std::vector<Series> chosenSeries(const Portrait& portrait) {
    std::vector<Series> usual = seriesOf(portrait, 0);
    std::vector<Series> chosen;
    std::istringstream plots(plainForm(portrait.settings.series.plots));
    for (std::string plot; std::getline(plots, plot, ';');) {
        const std::size_t first = chosen.size();
        const std::size_t group = chosen.empty() ? 0 : chosen.back().group + 1;
        if (group == mostSeriesPlots)
            throw InputError(worded("a figure may have at most {} plots of time series", mostSeriesPlots));
        for (std::string formula : splitOutsideBrackets(plot)) {
            boost::trim(formula);
            if (formula.empty())
                continue;
            const auto known = std::ranges::find(usual, formula, &Series::formula);
            chosen.push_back(known != usual.end() ? *known : seriesOfFormula(portrait, formula));
            std::ranges::copy_if(usual, std::back_inserter(chosen),
                                 [&](const Series& other) { return isThreshold(other) && other.formula == formula; });
        }
        for (Series& series : std::span(chosen).subspan(first))
            series.group = group;
    }
    return chosen.empty() ? usual : chosen;
}

/// The curve must not bridge a stretch without values.
Lines withGaps(const Polyline& points) {
    Lines lines(1);
    for (const Vec2 point : points) {
        if (std::isfinite(point.y))
            lines.back().push_back(point);
        else if (!lines.back().empty())
            lines.emplace_back();
    }
    return lines;
}

/// Where the curve is furthest from the others, so that its name cannot be taken for theirs.
std::optional<Vec2> placeForName(const Series& series, const std::vector<Series>& all, const Rect& view) {
    constexpr int tries = 17;
    // As shares of the view. Further apart than this is no clearer, and then this moment is preferred.
    constexpr double clearEnough = 0.2;
    constexpr double bestMoment = 0.7;
    std::optional<Vec2> best;
    double most = -HUGE_VAL;
    for (int i = 1; i < tries; ++i) {
        const double moment = static_cast<double>(i) / tries;
        const Vec2 place{view.x.at(moment), valueAt(series, view.x.at(moment))};
        double apart = clearEnough;
        for (const Series& other : all) {
            if (&other != &series && other.group == series.group)
                apart = std::fmin(apart, std::abs(valueAt(other, place.x) - place.y) / view.y.width());
        }
        const double merit = apart - 0.1 * clearEnough * std::abs(moment - bestMoment);
        if (merit > most && view.contains(place) && place.x <= series.points.back().x) {
            best = place;
            most = merit;
        }
    }
    return best;
}

void addCurves(const std::vector<Series>& all, std::size_t group, bool isGrey, Scene& plot) {
    // A longer list would not fit along the axis.
    constexpr std::size_t mostNamedOnAxis = 4;
    constexpr std::size_t colours = 6;
    const auto count = static_cast<std::size_t>(std::ranges::count_if(
        all, [&](const Series& series) { return series.group == group && !isThreshold(series); }));
    // In grey the second curve has the dashes that a threshold has elsewhere.
    const Ink thresholdInk = isGrey ? Ink::Invariant : Ink::Crossing;
    std::size_t index = 0;
    for (const Series& series : all) {
        if (series.group != group)
            continue;
        const Colour colour = isThreshold(series) || count == 1 ? Colour{} : index;
        const auto dash = static_cast<Dash>((isGrey ? index : index / colours) % dashNames.size());
        plot.strokes.push_back(
            {isThreshold(series) ? thresholdInk : Ink::Orbit, withGaps(series.points), colour, dash});
        if (const auto place = isThreshold(series) || count > 1 ? placeForName(series, all, plot.view) : std::nullopt)
            plot.markers.push_back({*place, {.shape = Symbol::Shape::None, .colour = colour}, series.name, ""});
        if (!isThreshold(series))
            plot.axisLabels[1] = plot.axisLabels[1] + prose(index++ > 0 ? ", " : "") + series.name;
    }
    if (count > mostNamedOnAxis)
        plot.axisLabels[1] = prose(worded("value"));
    std::ranges::stable_sort(plot.strokes, {}, &Stroke::ink);
}

/// Returns whether the plot is logarithmic then. That of a control never is, since a control is mostly zero or one.
bool takeLogarithms(std::vector<Series>& all, std::size_t group) {
    if (std::ranges::any_of(
            all, [&](const Series& series) { return series.group == group && series.kind == Series::Kind::Control; }))
        return false;
    for (Series& series : all) {
        if (series.group != group)
            continue;
        series.noise = 0;
        for (Vec2& point : series.points)
            point.y = point.y > 0 ? std::log10(point.y) : NAN;
    }
    return true;
}

} // namespace

Settings settingsForSeries(Settings settings) {
    if (settings.series.seed >= settings.seeds.size())
        throw InputError(worded("there is no orbit {} to plot against time; there are {}", settings.series.seed + 1,
                                settings.seeds.size()));
    settings.seeds = {settings.seeds[settings.series.seed]};
    settings.layers.clear();
    settings.layout = Layout::Time;
    settings.section.logarithmic = {};
    settings.goHome();
    // Its texts are put on afterwards, and must not be warned of twice.
    const bool isGrey = settings.styling.isGrey;
    settings.styling = {};
    settings.styling.isGrey = isGrey;
    return settings;
}

Scene seriesScene(const Portrait& portrait) {
    const SeriesChoice& choice = portrait.settings.series;
    std::vector<Series> all = chosenSeries(portrait);
    const Polyline& first = all.front().points;
    if (first.size() < 2 || first.front().x == first.back().x)
        throw InputError(worded("this orbit ends where it starts, so it has no time series"));
    const Interval times = choice.limits[0].value_or(Interval{first.front().x, first.back().x});
    const std::size_t count = std::ranges::max_element(all, {}, &Series::group)->group + 1;
    Scene whole;
    for (std::size_t group = 0; group < count; ++group) {
        Scene& plot = whole.panels.emplace_back();
        plot.cell = {static_cast<int>(group), 0};
        plot.logarithmic[1] = choice.isLogarithmic && takeLogarithms(all, group);
        plot.view = {times, shownRange(all, group)};
        if (const std::optional<Interval>& limits = choice.limits[1];
            limits && group == 0 && (limits->lo > 0 || !plot.logarithmic[1]))
            plot.view.y = {plot.placeOf({0, limits->lo}).y, plot.placeOf({0, limits->hi}).y};
        addCurves(all, group, portrait.settings.styling.isGrey, plot);
    }
    whole.panels.back().axisLabels[0] = typesetName("t");
    return count == 1 ? std::move(whole.panels.front()) : whole;
}

std::string chatterWarning(const Portrait& portrait) {
    std::optional<double> since;
    forEachSample(portrait.solutions.front(), [&](std::span<const double> sample, Phase phase) {
        if (phase == Phase::Held && !since)
            since = sample[portrait.model->dimension()];
    });
    return since ? worded("From t = {} the switches come too fast to draw. The orbit is held on the surface, and the "
                          "control shown is their mean.",
                          shownNumber(*since, 4))
                 : "";
}

} // namespace switchplane
