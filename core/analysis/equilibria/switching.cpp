#include "core/analysis/equilibria/switching.h"

#include "core/analysis/equilibria/mode_borders.h"
#include "core/expr/words.h"
#include "core/flow/system/modes.h"
#include "core/numeric/relative.h"
#include "core/numeric/work.h"

#include <set>

namespace switchplane {
namespace {

using Contact = Tangency::Contact;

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

/// Where a surface crosses itself, a contour cuts the corner. Margins that hold only on that chord mean nothing.
bool isOffSurface(const System& system, const Section& section, const Stretch& stretch, const Graph& graph,
                  const Nodes& margins) {
    constexpr std::size_t mostPointsOnAChord = 3;
    const Polyline& line = stretch.line;
    if (line.size() > mostPointsOnAChord || system.dimension() != 2)
        return false;
    Vector middle = section.pointAt(between(line[(line.size() - 1) / 2], line[line.size() / 2], 0.5));
    return system.onto({stretch.surface}).apply(middle, HUGE_VAL) &&
           std::ranges::min(Tape(graph, margins).values(middle)) < 0;
}

} // namespace

Zeros zerosInViewAtLeast(const Graph& graph, const ZeroProblem& problem, ZeroSearch search, const Box& view) {
    Zeros zeros = findZeros(graph, problem, search);
    if (!zeros.complete && search.box != view) {
        search.box = view;
        Zeros inView = findZeros(graph, problem, search);
        std::ranges::move(inView.points, std::back_inserter(zeros.points));
        zeros.complete = inView.complete;
        zeros.workSpent += inView.workSpent;
    }
    return zeros;
}

Contact contactOf(Interval bend, bool above) {
    if (bend.empty() || bend.contains(0))
        return Contact::Degenerate;
    return (bend.lo > 0) == above ? Contact::Visible : Contact::Invisible;
}

Tangencies findTangencies(const System& system, const Vector& sizes, const ZeroSearch& search, const Box& view) {
    constexpr double sameReach = 1e-9;
    constexpr double sameShareAtZero = 1e-3;
    constexpr double placeError = 1e-10;
    // Most searches take a small part of the budget, and one that does not must leave some for the others.
    constexpr std::size_t leastSearches = 4;
    Tangencies found;
    if (system.dimension() != 2 || !system.equations().autonomous)
        return found;
    Equations equations = system.equations();
    Work work(search.budget, search.stop);
    const auto add = [&](const Vector& state, const ModeBorder& border, std::size_t side) {
        // Where another switch makes the rate jump across zero, nothing is tangent.
        if (system.surfaceCount() > mostListedSurfaces && system.surfacesThrough(pointAt(state), placeError).size() > 1)
            return;
        auto twin = std::ranges::find_if(found.list, [&](const Tangency& known) {
            return relativeDistance(known.state, state, sizes, sameShareAtZero) < sameReach;
        });
        if (twin == found.list.end())
            twin = found.list.insert(twin, {state, border.surface});
        const Tape bend(equations.graph, {border.bends.at(side)});
        twin->contacts.at(side) =
            contactOf(bend.range(withRelativeError(pointAt(state), sizes, placeError)), side == 1);
    };
    const bool hasAll = forEachBorder(equations, [&](ModeBorder border) {
        border.margins.insert(border.margins.end(), equations.domain.begin(), equations.domain.end());
        for (std::size_t side = 0; side < 2; ++side) {
            const Zeros zeros =
                zerosInViewAtLeast(equations.graph, {{border.function, border.rates.at(side)}, border.margins, sizes},
                                   {search.box, search.budget / leastSearches, search.stop}, view);
            for (const Vector& state : zeros.points)
                add(state, border, side);
            found.complete = found.complete && (zeros.complete || !zeros.continua.empty());
            work.spend(zeros.workSpent);
        }
        return !work.isOver();
    });
    found.complete = found.complete && hasAll;
    std::ranges::sort(found.list, {}, &Tangency::state);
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
    for (const ModeBorder& border : bordersOf(equations)) {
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
                if (kind != Stretch::Kind::Crossing &&
                    isOffSurface(system, section, stretch, graph, {first.id, second.id}))
                    stretch.kind = Stretch::Kind::Crossing;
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
