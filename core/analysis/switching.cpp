#include "core/analysis/switching.h"

#include "core/analysis/modes.h"
#include "core/expr/derivative.h"
#include "core/expr/words.h"

#include <set>

namespace switchplane {
namespace {

using Contact = Tangency::Contact;

/// One surface between two modes, with its Lie derivatives along the field below it and the field above it.
struct Border {
    std::size_t surface;
    NodeId function;
    /// Non-negative where the other surfaces allow these two modes.
    Nodes margins;
    std::array<NodeId, 2> rates{};
    std::array<NodeId, 2> bends{};
};

std::vector<Border> bordersIn(const System& system, Equations& equations, const Box& box) {
    std::set<std::pair<std::size_t, Sides>> places;
    for (const Sides& sides : modesIn(system, box).list) {
        for (std::size_t k = 0; k < sides.size(); ++k)
            places.emplace(k, withSide(sides, k, Side::On));
    }
    std::vector<Border> borders;
    for (const auto& [k, sides] : places) {
        if (!separatesFields(equations, sides, k))
            continue;
        Border border{k, equations.surfaces()[k], sideMargins(equations, sides)};
        for (std::size_t i = 0; i < 2; ++i) {
            Nodes field = equations.rates(withSide(sides, k, i == 0 ? Side::Below : Side::Above));
            field.push_back(Graph::one);
            border.rates.at(i) = derivative(equations.graph, border.function, field);
            border.bends.at(i) = derivative(equations.graph, border.rates.at(i), field);
        }
        borders.push_back(std::move(border));
    }
    return borders;
}

Contact contactOf(Interval bend, bool above) {
    if (bend.empty() || bend.contains(0))
        return Contact::Degenerate;
    return (bend.lo > 0) == above ? Contact::Visible : Contact::Invisible;
}

void snapEnds(Stretch& stretch, const Grid& grid, const std::vector<Tangency>& tangencies, const Section& section) {
    for (Vec2* end : {&stretch.line.front(), &stretch.line.back()}) {
        const Vec2 from = grid.rect.toUnit(*end);
        double nearest = 0.2 / static_cast<double>(grid.columns);
        for (const Tangency& tangency : tangencies) {
            // Against time, a tangency has no place.
            const Vec2 place = section.project(pointAt(tangency.state, NAN));
            if (const double distance = (grid.rect.toUnit(place) - from).length();
                tangency.surface == stretch.surface && distance < nearest) {
                nearest = distance;
                *end = place;
            }
        }
    }
}

} // namespace

std::vector<Tangency> findTangencies(const System& system, const ZeroSearch& search) {
    std::vector<Tangency> found;
    if (system.dimension() != 2 || !system.equations().autonomous)
        return found;
    Equations equations = system.equations();
    for (Border& border : bordersIn(system, equations, search.box)) {
        border.margins.insert(border.margins.end(), equations.domain.begin(), equations.domain.end());
        for (std::size_t side = 0; side < 2; ++side) {
            const Nodes functions{border.function, border.rates.at(side)};
            for (const Vector& state : findZeros(equations.graph, functions, border.margins, search).points) {
                auto twin = std::ranges::find_if(found, [&](const Tangency& known) {
                    return scaledDistance(known.state, state, widths(search.box)) < 1e-9;
                });
                if (twin == found.end())
                    twin = found.insert(twin, {state, border.surface});
                const Tape bend(equations.graph, {border.bends.at(side)});
                twin->contacts.at(side) = contactOf(bend.range(system.nearby(pointAt(state), 1e-10)), side == 1);
            }
        }
    }
    std::ranges::sort(found, {}, &Tangency::state);
    return found;
}

std::vector<Stretch> findStretches(const System& system, const Section& section, const Grid& grid,
                                   const std::vector<Tangency>& tangencies) {
    Equations equations = system.equations();
    Graph& graph = equations.graph;
    // A line along the edge of the grid changes no sign inside it.
    const Grid wider{grid.rect.grown(1e-3), grid.columns, grid.rows, grid.isRough};
    std::map<std::size_t, Lines> surfaces;
    std::vector<Stretch> stretches;
    for (const Border& border : bordersIn(system, equations, section.boxOf(grid.rect))) {
        const auto [whole, isNew] = surfaces.try_emplace(border.surface);
        if (isNew) {
            for (const Polyline& line : Contours(section.function(graph, border.function), wider).at(0))
                std::ranges::move(clipped(line, grid.rect.grown(1e-12)), std::back_inserter(whole->second));
            whole->second = section.keepInDomain(whole->second, graph, equations.domain, grid.rect);
            for (Polyline& line : whole->second) {
                for (Vec2* end : {&line.front(), &line.back()})
                    *end = {std::clamp(end->x, grid.rect.x.lo, grid.rect.x.hi),
                            std::clamp(end->y, grid.rect.y.lo, grid.rect.y.hi)};
            }
        }
        const Lines lines = section.keepWhere(whole->second, graph, border.margins);
        const auto add = [&](Stretch::Kind kind, Expr first, Expr second, double slack) {
            for (Polyline& line : section.keepWhere(lines, graph, {first.id, second.id}, slack)) {
                Stretch stretch{kind, border.surface, std::move(line)};
                snapEnds(stretch, grid, tangencies, section);
                const auto isApart = [&](Vec2 place) {
                    return (grid.rect.toUnit(place) - grid.rect.toUnit(stretch.line.front())).length() > 1e-9;
                };
                if (std::ranges::any_of(stretch.line, isApart))
                    stretches.push_back(std::move(stretch));
            }
        };
        const Expr a{&graph, border.rates[0]};
        const Expr b{&graph, border.rates[1]};
        // The slack takes in a line that a field runs along, which would otherwise belong to no kind.
        add(Stretch::Kind::Crossing, a, b, 1e-200);
        add(Stretch::Kind::Crossing, -a, -b, 1e-200);
        add(Stretch::Kind::Attracting, a, -b, 0);
        add(Stretch::Kind::Repelling, -a, b, 0);
    }
    return stretches;
}

std::string_view nameOf(Tangency::Contact contact) {
    constexpr std::array names{"none", phrase("visible"), phrase("invisible"), phrase("degenerate")};
    return names.at(static_cast<std::size_t>(contact));
}

std::string_view nameOf(Stretch::Kind kind) {
    constexpr std::array names{"crossing", "attracting", "repelling"};
    return names.at(static_cast<std::size_t>(kind));
}

std::string describe(const Tangency& tangency) {
    const auto [below, above] = tangency.contacts;
    if (below == Contact::None || above == Contact::None)
        return qualified(translated(nameOf(std::max(below, above))), worded("tangency"));
    const std::string first = translated(nameOf(below));
    return below == above ? worded("double tangency, {}", first)
                          : worded("double tangency, {} and {}", first, translated(nameOf(above)));
}

} // namespace switchplane
