// Families of cycles as JSON, as rows of CSV and in words.
#pragma once

#include "core/analysis/bifurcations/branches.h"
#include "core/scene/csv.h"
#include "core/study/common/json.h"

namespace switchplane {

/// A part of a family along which the stability stays the same.
using CycleRun = std::span<const CyclePoint>;

/// In the family's order.
[[nodiscard]] std::vector<CycleRun> runsOf(const CycleFamily& family);

/// Whether the cycles come ever closer to an equilibrium there, so that their period has no bound.
[[nodiscard]] bool hasInfinitePeriod(Bifurcation::Kind kind);
/// Of the cycle that bifurcates, or is born at a Hopf point. Nothing if there is none, or if it is infinite.
[[nodiscard]] std::optional<double> periodAt(const Bifurcation& point);

/// Such as "fold of cycles" or "edge of the range".
[[nodiscard]] std::string describe(const FamilyEnd& end);

/// Fills the keys `cycles`, `unstable_cycles` and `cycle_families`.
void addFamiliesJson(const Model& model, const std::vector<CycleFamily>& families, Json& json);

/// The columns that follow those of the equilibria.
inline const std::vector<std::string> cycleColumns{"cycle_family", "cycle_kind", "cycle_period"};
/// Each run is a branch, and they are numbered on from `branchCount`.
void addFamilyRows(const std::vector<CycleFamily>& families, std::size_t branchCount, Csv& csv);

/// For each family its two ends, and between them its stretches of one stability and kind.
[[nodiscard]] std::string familiesReport(const std::string& parameter, const std::vector<CycleFamily>& families);

} // namespace switchplane
