#include "core/scene/global_layers.h"

#include "core/expr/derivative.h"
#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/scene/backdrop.h"
#include "core/scene/effort.h"
#include "core/scene/first_picture/natural_view.h"
#include "core/scene/highlight.h"
#include "core/scene/raster.h"

namespace switchplane {
namespace {

bool isWanted(Layer layer, const Portrait& portrait) {
    return portrait.settings.shows(layer) && reasonAgainst(layer, portrait).empty();
}

Polyline curveOf(const Orbit& orbit, const Projector& project) {
    Polyline line;
    for (std::size_t i = 0; i < orbit.path.size(); ++i)
        line.push_back(project(orbit.path.row(i)));
    if (orbit.endTime < 0)
        std::ranges::reverse(line);
    return line;
}

void addBasins(const Basins& basins, Scene& scene) {
    std::erase_if(scene.tints, [](const Tint& tint) { return tint.fill.kind == Fill::Kind::Region; });
    const auto add = [&](int owner, const Fill& fill, const RichText& words) {
        if (basins.shareOf(owner) == 0)
            return;
        scene.tints.push_back({fill, outlineOf(basins.grid, basins.cells, owner, scene.view)});
        scene.legend.push_back({fill, words});
    };
    for (std::size_t k = 0; k < basins.attractors.size(); ++k)
        add(static_cast<int>(k), {Fill::Kind::Basin, k, basins.attractors.size()},
            prose(worded("basin of ")) + titleOf(basins.attractors[k]));
    add(Basins::escaped, {Fill::Kind::Escaped}, prose(worded("escaped")));
    add(Basins::undecided, {Fill::Kind::Undecided}, prose(worded("undecided")));
}

void addRising(Portrait& portrait) {
    const Model& model = *portrait.model;
    Graph graph;
    const Nodes rates = model.bind(model.rates, portrait.settings.parameters, graph);
    const Expr function{
        &graph, model.bind({portrait.commentary.lyapunov->function}, portrait.settings.parameters, graph).front()};
    const Nodes gradient = jacobian(graph, {function.id}, model.dimension());
    Expr rate = function.number(0);
    for (std::size_t i = 0; i < rates.size(); ++i) {
        // Rounding alone must shade nothing.
        const Expr term = Expr{&graph, gradient[i]} * Expr{&graph, rates[i]};
        rate = rate + term - 1e-11 * term.then(Op::Abs);
    }
    for (const NodeId margin : model.bind(model.domain, portrait.settings.parameters, graph))
        rate = Expr{&graph, margin}.then(Op::NonNegative).select(rate, rate.number(-1));
    const std::size_t columns = effortFor(portrait.quality).columns;
    Lines loops = Contours(portrait.settings.section.function(graph, rate.id), {portrait.scene.view, columns, columns})
                      .aroundPositive();
    if (loops.empty())
        return;
    portrait.scene.tints.push_back({{Fill::Kind::Rising}, std::move(loops)});
    portrait.scene.legend.push_back({Fill{Fill::Kind::Rising}, typesetName("V") + prose(worded(" rises"))});
}

} // namespace

RichText titleOf(const Equilibrium& point) {
    if (!point.name.empty())
        return typesetName(point.name);
    std::string text;
    for (std::size_t i = 0; i < std::min<std::size_t>(point.state.size(), 4); ++i)
        text += (i == 0 ? "(" : ", ") + shownNumber(point.state[i], 3);
    return prose(text + (point.state.size() > 4 ? ", …)" : ")"));
}

RichText titleOf(const Attractor& attractor) {
    if (const auto* const cycle = std::get_if<Cycle>(&attractor.set))
        return prose(worded("the cycle of period ")) + upright(shownNumber(cycle->period, 4));
    const auto& point = std::get<Equilibrium>(attractor.set);
    return point.extent.empty() ? titleOf(point) : prose(worded("the continuum"));
}

std::string reasonAgainstGlobal(Layer layer, const Portrait& portrait) {
    const System& system = *portrait.system;
    if (layer < Layer::Cycles)
        return "";
    if (!system.atRest().equations().autonomous)
        return worded("The field changes with time.");
    const Settings& settings = portrait.settings;
    const bool overTime =
        settings.layout == Layout::Time || std::ranges::count(settings.section.axes, system.dimension()) > 0;
    if (overTime && (layer == Layer::Cycles || layer == Layer::Separatrices))
        return worded("This is a set of states, which has no place against time.");
    if (layer == Layer::Cycles)
        return reasonAgainstCycles(system);
    if (layer != Layer::Basins && system.hasDelay())
        return worded("With a delay, the rates depend on the past and not on the place alone.");
    return layer == Layer::Rising ? reasonAgainst(Layer::Levels, portrait) : "";
}

void findGlobalFeatures(Portrait& portrait, Quality quality, const std::stop_token& stop, Progress* progress) {
    const Settings& settings = portrait.settings;
    const System& system = *portrait.system;
    const Effort effort = effortFor(quality);
    const std::vector<Equilibrium> equilibria = portrait.survey.everyEquilibrium();
    const bool withBasins = isWanted(Layer::Basins, portrait);
    if (isWanted(Layer::Separatrices, portrait) && portrait.separatrices.empty())
        portrait.separatrices = findSeparatrices(system, portrait.survey, traceOptionsFor(portrait), stop);
    if (!withBasins && !isWanted(Layer::Cycles, portrait))
        return;
    const double span = settlingTime(*portrait.model, settings.parameters, settings.duration);
    portrait.cycles =
        findCycles(system, equilibria, {settings.searchBox(), span, effort.cycleProbes, true, {}, stop, progress});
    if (withBasins) {
        // Orbits with delays are followed one by one, and for longer.
        const std::size_t cells = system.hasDelay() ? effort.basinCells / 4 : effort.basinCells;
        portrait.basins = findBasins(system, attractorsAmong(system, equilibria, portrait.cycles.list, span, stop),
                                     {settings.section, {settings.rect(), cells, cells}, span, stop, progress});
    }
}

void addGlobalCurves(const Portrait& portrait, const Projector& project, Scene& scene) {
    constexpr std::array inks{Ink::StableManifold, Ink::UnstableManifold, Ink::TangentOrbit};
    for (const Separatrix& curve : portrait.separatrices)
        scene.strokes.push_back({inks.at(static_cast<std::size_t>(curve.kind)), {curveOf(curve.orbit, project)}});
    addHighlight(portrait, project, scene);
    if (!isWanted(Layer::Cycles, portrait))
        return;
    for (const Cycle& cycle : portrait.cycles.list)
        scene.strokes.push_back({cycle.stable ? Ink::StableCycle : Ink::UnstableCycle, {curveOf(cycle.turn, project)}});
}

void addGlobalTints(Portrait& portrait) {
    if (portrait.basins)
        addBasins(*portrait.basins, portrait.scene);
    if (isWanted(Layer::Rising, portrait))
        addRising(portrait);
}

} // namespace switchplane
