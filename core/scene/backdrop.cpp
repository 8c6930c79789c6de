#include "core/scene/backdrop.h"

#include "core/expr/number.h"
#include "core/expr/past.h"
#include "core/expr/words.h"
#include "core/scene/effort.h"
#include "core/scene/global_layers.h"
#include "core/scene/level_curves.h"
#include "core/scene/many_switches.h"
#include "core/scene/regions.h"
#include "core/scene/ticks.h"

#include <fmt/format.h>
#include <numbers>

namespace switchplane {
namespace {

/// Whether the expressions change with time while time is not an axis, so that no still picture shows them.
bool moves(const Portrait& portrait, const Graph& graph, const Nodes& expressions) {
    const std::size_t time = portrait.model->dimension();
    return std::ranges::count(portrait.settings.section.axes, time) == 0 &&
           graph.usesInputs(expressions, time, time + 1);
}

std::string reasonFromDelay(Layer layer, const Portrait& portrait) {
    const Equations& equations = portrait.system->equations();
    const Overlay* const lyapunov = portrait.commentary.lyapunov;
    if (layer == Layer::Levels && lyapunov != nullptr && !pastsIn(portrait.model->graph, {lyapunov->function}).empty())
        return worded("This Lyapunov function depends on the past, so it has no level sets in the plane.");
    if (layer == Layer::Regions && !pastsIn(equations.graph, equations.surfaces()).empty())
        return worded("The switch reacts to a delayed value, so a place in the plane does not decide the mode.");
    if ((layer == Layer::Field || layer == Layer::Nullclines) && portrait.system->hasDelay())
        return worded("With a delay, the rates depend on the past and not on the place alone.");
    return "";
}

/// The rates of the two axes' coordinates, with their switches left as comparisons, so that no mode is compiled.
Nodes axisRates(const Portrait& portrait, Graph& graph) {
    const Model& model = *portrait.model;
    Nodes rates;
    for (const std::size_t axis : portrait.settings.section.axes)
        rates.push_back(axis < model.dimension() ? model.rates[axis] : Graph::one);
    // The field is drawn only where every delay is zero.
    return atRest(graph, model.bind(rates, portrait.settings.parameters, graph));
}

void addField(Portrait& portrait) {
    constexpr int columns = 24;
    constexpr int rows = 17;
    const System& system = *portrait.system;
    const Section& section = portrait.settings.section;
    Graph graph;
    const Nodes outputs = axisRates(portrait, graph);
    const Tape field(graph, outputs);
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            const Vec2 place = portrait.scene.view.at({(column + 0.5) / columns, (row + 0.5) / rows});
            const Vector point = section.pointAt(place);
            // On a surface neither side's field is the direction of motion.
            if (!system.inDomain(point) || !system.surfacesThrough(point, 1e-9).empty())
                continue;
            const Vector rates = field.values(point);
            const auto rateOn = [&](std::size_t axis) {
                return rates[axis] /
                       (section.logarithmic.at(axis) ? std::numbers::ln10 * point[section.axes.at(axis)] : 1);
            };
            const Vec2 velocity{rateOn(0), rateOn(1)};
            if (std::isfinite(velocity.x + velocity.y) && velocity != Vec2{})
                portrait.scene.field.push_back({place, velocity, (row + column) % 2 == 1});
        }
    }
}

void addSwitchingLines(Portrait& portrait, const Grid& grid) {
    const System& system = portrait.system->atRest();
    const Equations& equations = system.equations();
    // With a field that changes in time, so do the sliding parts; the line itself may still stand.
    const bool plain = !reasonAgainst(Layer::Field, portrait).empty();
    for (Stretch& stretch : stretchesOn(*portrait.model, portrait.settings.parameters, system,
                                        portrait.settings.section, grid, portrait.survey.tangencies)) {
        constexpr std::array inks{Ink::Crossing, Ink::Attracting, Ink::Repelling};
        if (!moves(portrait, equations.graph, {equations.surfaces()[stretch.surface]}))
            portrait.scene.strokes.push_back(
                {inks.at(plain ? 0 : static_cast<std::size_t>(stretch.kind)), {std::move(stretch.line)}});
    }
}

/// Of the first or the second axis. Contours leave out the jumps of a rate, so many switches need no modes.
Lines nullclineOf(const Portrait& portrait, std::size_t axis, const Grid& grid) {
    const Section& section = portrait.settings.section;
    if (!hasManySwitches(*portrait.system))
        return nullcline(*portrait.system, section.axes.at(axis), section, grid);
    Graph graph;
    const NodeId rate = axisRates(portrait, graph).at(axis);
    const Equations& equations = portrait.system->equations();
    const Grid wider{grid.rect.grown(1e-3), grid.columns, grid.rows};
    return section.keepInDomain(Contours(section.function(graph, rate), wider).at(0), equations.graph, equations.domain,
                                grid.rect);
}

void addNullclines(Portrait& portrait, const Grid& grid) {
    const Section& section = portrait.settings.section;
    for (std::size_t i = 0; i < 2; ++i) {
        if (section.axes.at(i) < portrait.model->dimension())
            portrait.scene.strokes.push_back(
                {i == 0 ? Ink::NullclineX : Ink::NullclineY, nullclineOf(portrait, i, grid)});
    }
}

void addOverlay(Portrait& portrait, Ink ink, const Overlay& overlay, const Grid& grid) {
    constexpr std::size_t levelCount = 9;
    // A round level needs no more than these, and a typed one seldom has more.
    constexpr int levelDigits = 10;
    const Section& section = portrait.settings.section;
    const Equations& equations = portrait.system->equations();
    Graph graph;
    const NodeId function = portrait.model->bind({overlay.function}, portrait.settings.parameters, graph).front();
    if (moves(portrait, graph, {function}))
        return;
    const Vector given = ink == Ink::Level ? portrait.settings.styling.levels : Vector{0};
    const Vector levels = given.empty() ? evenLevels(section.function(graph, function), grid.rect, levelCount) : given;
    const std::vector<Lines> sets = levelSets(graph, function, levels, section, grid);
    const bool hasValues = ink == Ink::Level && portrait.settings.styling.showsLevelValues;
    for (std::size_t i = 0; i < levels.size(); ++i)
        portrait.scene.strokes.push_back(
            {.ink = ink,
             .lines = section.keepInDomain(sets[i], equations.graph, equations.domain, grid.rect),
             .value = hasValues ? figureNumber(levels[i], levelDigits) : RichText{}});
}

} // namespace

std::string reasonAgainst(Layer layer, const Portrait& portrait) {
    if (std::string reason = reasonFromDelay(layer, portrait); !reason.empty())
        return reason;
    const Equations& equations = portrait.system->atRest().equations();
    const bool timeless =
        equations.autonomous || std::ranges::count(portrait.settings.section.axes, equations.dimension) > 0;
    const Layout layout = portrait.settings.layout;
    const bool inSpace =
        layer == Layer::Switching && layout == Layout::Space && portrait.system->equations().autonomous;
    const bool projects =
        layer == Layer::Markers || layer == Layer::Legend || layer == Layer::Cycles || layer == Layer::Separatrices;
    const bool overTime = layer == Layer::Switching && layout == Layout::Time;
    if (layout != Layout::Plane && !projects && !inSpace && !overTime)
        return worded("Only the view of one plane shows this.");
    if (portrait.settings.plotsQuantity() && !projects)
        return worded("An axis shows a quantity, so a place in the picture is not a state.");
    switch (layer) {
    case Layer::Regions:
    case Layer::Switching:
        if (equations.surfaces().empty())
            return layer == Layer::Regions && !portrait.model->regions.empty() ? ""
                                                                               : worded("This model has no switch.");
        return std::ranges::all_of(equations.surfaces(),
                                   [&](NodeId h) { return moves(portrait, equations.graph, {h}); })
                   ? worded("The switches depend on time.")
                   : "";
    case Layer::Field:
    case Layer::Nullclines: return timeless ? "" : worded("The field changes with time.");
    case Layer::Levels:
        return portrait.commentary.lyapunov != nullptr
                   ? ""
                   : worded("The model gives no Lyapunov function for these values.");
    case Layer::Curves:
        return activeOverlays(portrait).empty() ? worded("The model gives no such curve for these values.") : "";
    default: return reasonAgainstGlobal(layer, portrait);
    }
}

std::vector<std::pair<Ink, const Overlay*>> activeOverlays(const Portrait& portrait) {
    std::vector<std::pair<Ink, const Overlay*>> result;
    const auto add = [&](Ink ink, const std::vector<Overlay>& overlays) {
        for (const Overlay& overlay : overlays) {
            if (applies(*portrait.model, overlay, portrait.settings.parameters))
                result.emplace_back(ink, &overlay);
        }
    };
    add(Ink::Invariant, portrait.model->invariantRegions);
    add(Ink::Curve, portrait.model->curves);
    return result;
}

void addBackdrop(Portrait& portrait) {
    const std::size_t columns = effortFor(portrait.quality).columns;
    const Grid grid{portrait.scene.view, columns, columns * 3 / 4, portrait.quality == Quality::Draft};
    const auto wanted = [&](Layer layer) {
        return portrait.settings.shows(layer) && reasonAgainst(layer, portrait).empty();
    };
    const Equations& equations = portrait.system->equations();
    if (wanted(Layer::Regions) && !moves(portrait, equations.graph, equations.surfaces()))
        addRegions(portrait, grid);
    if (wanted(Layer::Switching))
        addSwitchingLines(portrait, grid);
    if (wanted(Layer::Field))
        addField(portrait);
    if (wanted(Layer::Nullclines))
        addNullclines(portrait, grid);
    if (wanted(Layer::Levels))
        addOverlay(portrait, Ink::Level, *portrait.commentary.lyapunov, grid);
    if (wanted(Layer::Curves)) {
        for (const auto& [ink, overlay] : activeOverlays(portrait))
            addOverlay(portrait, ink, *overlay, grid);
    }
}

std::string unseenLevelsWarning(const Portrait& portrait) {
    const Vector& levels = portrait.settings.styling.levels;
    std::vector<std::string> unseen;
    std::size_t index = 0;
    for (const Stroke& stroke : portrait.scene.strokes) {
        if (stroke.ink != Ink::Level || levels.empty())
            continue;
        if (stroke.lines.empty())
            unseen.push_back(shownNumber(levels[index]));
        ++index;
    }
    return unseen.empty()
               ? ""
               : worded("No level set was found in the view for V = {}.", fmt::format("{}", fmt::join(unseen, ", ")));
}

} // namespace switchplane
