// A map as CSV, as JSON and as a printed report.
#pragma once

#include "core/analysis/regimes/regime_map.h"
#include "core/scene/csv.h"
#include "core/study/common/json.h"

namespace switchplane {

/// The whole map, or one share of its rows.
struct MapShard {
    RegimeMap map;
    /// Only the first has the CSV's header, so that the files concatenate, and only it has the curves.
    bool isFirst = true;
    PlaneCurves curves{};
    /// The cells list all equilibria in place of the attractors.
    bool listsEquilibria = false;
};

/// A row for each attractor of each cell.
void writeMap(const Model& model, const MapShard& shard, const Csv::Sink& sink);
[[nodiscard]] Json mapJson(const Model& model, const MapShard& shard);
[[nodiscard]] std::string mapReport(const Model& model, const MapShard& shard);

} // namespace switchplane
