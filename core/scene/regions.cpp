#include "core/scene/regions.h"

#include "core/flow/system/modes.h"

namespace switchplane {
namespace {

/// Those with room for a short name all round them. Nearest the right edge, and then the top or the bottom, come first;
/// those near the `marked` places come last.
Polyline placesIn(const PlaneFunction& inside, const Rect& view, const Polyline& marked) {
    const auto isCrowded = [&](Vec2 unit) {
        return std::ranges::any_of(marked, [&](Vec2 place) { return (view.toUnit(place) - unit).length() < 0.17; });
    };
    constexpr int steps = 15;
    constexpr double room = 0.04;
    std::multimap<double, Vec2, std::greater<>> ranked;
    for (int i = 0; i <= steps; ++i) {
        for (int j = 0; j <= steps; ++j) {
            const Vec2 unit{0.045 + 0.91 * i / steps, 0.06 + 0.88 * j / steps};
            const auto fits = [&](Vec2 offset) { return inside(view.at(unit + room * offset)) > 0; };
            if (std::ranges::all_of(std::array<Vec2, 4>{{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}}, fits))
                ranked.emplace(2 * std::abs(unit.y - 0.499) + unit.x - (isCrowded(unit) ? 1 : 0), view.at(unit));
        }
    }
    Polyline places;
    for (const auto& [merit, place] : ranked)
        places.push_back(place);
    return places;
}

/// So that G₁ has one colour, however its condition is written. A file that names regions has chosen by its wording.
std::optional<std::size_t> colourOf(const Portrait& portrait, const Sides& sides) {
    const auto number = portrait.survey.regionNumbers.find(sides);
    if (number == portrait.survey.regionNumbers.end() || !portrait.model->regions.empty())
        return std::nullopt;
    return static_cast<std::size_t>(number->second - 1);
}

/// The file's regions or else G1, G2, …, each with a function in the equations' graph that is positive within it.
std::vector<std::pair<std::string, NodeId>> namedRegions(const Portrait& portrait, Equations& equations) {
    const Model& model = *portrait.model;
    Graph& graph = equations.graph;
    std::vector<std::pair<std::string, NodeId>> regions;
    for (const Region& region : model.regions)
        regions.emplace_back(region.name, model.bind({region.inside}, portrait.settings.parameters, graph).front());
    if (!regions.empty())
        return regions;
    std::map<int, NodeId> numbered;
    for (const auto& [sides, number] : portrait.survey.regionNumbers) {
        NodeId inside = Graph::one;
        for (const NodeId margin : sideMargins(equations, sides))
            inside = graph.apply(Op::Multiply, inside, graph.apply(Op::Positive, margin));
        numbered[number] = graph.apply(Op::Add, numbered[number], inside);
    }
    for (const auto& [number, inside] : numbered)
        regions.emplace_back("G" + std::to_string(number), inside);
    return regions;
}

} // namespace

void addRegions(Portrait& portrait, const Grid& grid) {
    const Section& section = portrait.settings.section;
    Equations equations = portrait.system->atRest().equations();
    Graph& graph = equations.graph;
    // Modes with the same field, as a compound condition makes them, are one region.
    std::vector<std::pair<Nodes, NodeId>> regions;
    const Modes modes = modesIn(portrait.system->atRest(), section.boxOf(grid.rect));
    std::vector<std::size_t> colours;
    for (std::size_t i = 0; i < modes.list.size() && modes.complete && !equations.surfaces().empty(); ++i) {
        NodeId depth = graph.constant(HUGE_VAL);
        for (const NodeId margin : sideMargins(equations, modes.list[i]))
            depth = graph.apply(Op::Min, depth, margin);
        const Nodes rates = equations.rates(modes.list[i]);
        const auto twin = std::ranges::find(regions, rates, &std::pair<Nodes, NodeId>::first);
        if (twin != regions.end() && modes.list.size() > 2) {
            twin->second = graph.apply(Op::Max, twin->second, depth);
        } else if (modes.seen[i]) {
            colours.push_back(colourOf(portrait, modes.list[i]).value_or(regions.size()));
            regions.emplace_back(rates, depth);
        }
    }
    NodeId inDomain = Graph::one;
    for (const NodeId margin : equations.domain)
        inDomain = graph.apply(Op::Multiply, inDomain, graph.apply(Op::NonNegative, margin));
    const NodeId outside = graph.constant(-1);
    for (std::size_t i = 0; i < regions.size(); ++i) {
        const NodeId depth = graph.apply(Op::Select, inDomain, regions[i].second, outside);
        portrait.scene.tints.push_back(
            {{Fill::Kind::Region, colours[i]}, Contours(section.function(graph, depth), grid).aroundPositive()});
    }
    Polyline marked;
    for (const Equilibrium& point : portrait.survey.equilibria.list)
        marked.push_back(section.project(pointAt(point.state)));
    for (const auto& [name, inside] : namedRegions(portrait, equations)) {
        Polyline places =
            placesIn(section.function(graph, graph.apply(Op::Multiply, inside, inDomain)), grid.rect, marked);
        if (!places.empty())
            portrait.scene.regionLabels.push_back({std::move(places), typesetName(name)});
    }
}

} // namespace switchplane
