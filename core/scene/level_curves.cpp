#include "core/scene/level_curves.h"

#include "core/expr/algebra.h"
#include "core/expr/number.h"
#include "core/flow/system/modes.h"

namespace switchplane {
namespace {

/// A multiple of the largest step, a power of ten or half of one, that moves the value by at most `shift`.
double roundestWithin(double value, double shift) {
    for (double step = 100 * shift;; step /= 10) {
        for (const double round : {rounded(value, step), rounded(2 * value, step) / 2}) {
            if (std::abs(round - value) <= shift)
                return round;
        }
    }
}

} // namespace

Lines nullcline(const System& system, std::size_t variable, const Section& section, const Grid& grid) {
    Equations equations = system.equations();
    Graph& graph = equations.graph;
    const Grid wider{grid.rect.grown(1e-3), grid.columns, grid.rows, grid.isRough};
    std::map<NodeId, Lines> zeros;
    Lines result;
    for (const Sides& sides : modesIn(system, section.boxOf(grid.rect)).list) {
        for (const NodeId factor : zeroFactors(graph, equations.rates(sides)[variable], system.dimension())) {
            const auto [entry, isNew] = zeros.try_emplace(factor);
            if (isNew)
                entry->second = Contours(section.function(graph, factor), wider).at(0);
            std::ranges::move(section.keepWhere(entry->second, graph, sideMargins(equations, sides)),
                              std::back_inserter(result));
        }
    }
    return section.keepInDomain(std::move(result), graph, equations.domain, grid.rect);
}

std::vector<Lines> levelSets(Graph graph, NodeId function, const Vector& levels, const Section& section,
                             const Grid& grid) {
    constexpr std::size_t mostKinks = 4;
    std::vector<Lines> result(levels.size());
    const auto addPiece = [&](NodeId piece, const Nodes& margins) {
        if (graph.constantValue(piece))
            return;
        const Contours contours(section.function(graph, piece), grid);
        for (std::size_t i = 0; i < levels.size(); ++i)
            std::ranges::move(section.keepWhere(contours.at(levels[i]), graph, margins), std::back_inserter(result[i]));
    };
    const Nodes spelledOut{withKinksAsSwitches(graph, function)};
    if (std::ranges::count_if(graph.reachable(spelledOut), [&](NodeId id) { return isComparison(graph[id].op); }) >
        static_cast<std::ptrdiff_t>(mostKinks)) {
        addPiece(function, {});
        return result;
    }
    const Piecewise pieces(graph, spelledOut, section.base.size());
    for (const Sides& sides : allSides(pieces.surfaces().size())) {
        Nodes margins = pieces.surfaces();
        for (std::size_t k = 0; k < sides.size(); ++k)
            margins[k] = sides[k] == Side::Above ? margins[k] : graph.apply(Op::Negate, margins[k]);
        addPiece(pieces.piece(graph, sides).front(), margins);
    }
    return result;
}

Vector evenLevels(const PlaneFunction& function, const Rect& rect, std::size_t count) {
    constexpr int side = 40;
    Vector values;
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            if (const double value = function(rect.at({(column + 0.5) / side, (row + 0.5) / side}));
                std::isfinite(value))
                values.push_back(value);
        }
    }
    std::ranges::sort(values);
    Vector levels;
    for (std::size_t i = 1; i <= count && !values.empty(); ++i) {
        // The area inside a curve grows like the square of its size.
        const double size = static_cast<double>(i) / (static_cast<double>(count) + 0.4);
        levels.push_back(values[static_cast<std::size_t>(size * size * static_cast<double>(values.size()))]);
    }
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
    Vector round;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        // A level moves by at most this share of the way to a neighbour, or to the lowest value.
        constexpr double largestShift = 0.3;
        const double below = levels[i] - (i == 0 ? values.front() : levels[i - 1]);
        const double gap = i + 1 < levels.size() ? std::min(below, levels[i + 1] - levels[i]) : below;
        round.push_back(gap > 0 ? roundestWithin(levels[i], largestShift * gap) : levels[i]);
    }
    return round;
}

} // namespace switchplane
