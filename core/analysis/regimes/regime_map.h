// The regimes over two parameters. A lattice of cells is searched in full, and so is every block on whose corners they
// disagree, down to single cells. Inside the other blocks the corners' attractors are continued.
#pragma once

#include "core/analysis/curves/plane_curves.h"
#include "core/analysis/equilibria/totals.h"
#include "core/analysis/regimes/regime_search.h"

namespace switchplane {

struct MapAxis {
    std::size_t parameter = 0;
    Interval range;
    /// Both ends are among the values.
    std::size_t count = 2;

    [[nodiscard]] double at(std::size_t index) const {
        return index + 1 == count ? range.hi : range.at(static_cast<double>(index) / static_cast<double>(count - 1));
    }
};

struct MapOptions {
    Vector parameters;
    std::array<MapAxis, 2> axes;
    /// Where test orbits start. Equilibria are sought in the whole domain.
    Box box;
    double duration = 0;
    /// Only this share of the rows is computed. The cells are the same as in the whole map.
    std::size_t shard = 0;
    std::size_t shards = 1;
    std::stop_token stop{};
    Progress* progress = nullptr;
    /// The typical size of each variable.
    Vector scale = widths(box);
    /// Conserved totals keep their values at this state. Without one, none are sought.
    Vector start{};
    /// A cell lists all equilibria, real or virtual, in place of the attractors.
    bool listsEquilibria = false;
};

struct RegimeMap {
    std::array<MapAxis, 2> axes;
    /// The second parameter's index in the first row of `cells`.
    std::size_t firstRow = 0;
    /// Row by row. A cell is empty if the work was stopped before it.
    std::vector<std::optional<Regime>> cells;
    /// The conserved totals on whose levels the attractors lie, and in words where the map keeps to.
    std::vector<Total> totals{};
    std::string note{};
};

[[nodiscard]] RegimeMap mapRegimes(const Model& model, const MapOptions& options);

/// The regimes at these values of the map's two parameters, each as a cell there would have it.
[[nodiscard]] std::vector<std::optional<Regime>> regimesAtPlaces(const Model& model, const MapOptions& options,
                                                                 const Polyline& places);

/// The curves on which the map's regimes can change, within a rectangle of its parameters. The cells play no part.
[[nodiscard]] PlaneCurves mapCurves(const Model& model, const MapOptions& options, const Rect& rectangle);

} // namespace switchplane
