// What the upright axis of a bifurcation diagram shows, and over what range.
#pragma once

#include "core/analysis/bifurcations/branches.h"
#include "core/scene/settings.h"

namespace switchplane {

/// The cycle's least and greatest value of the variable; or its period, as both ends.
[[nodiscard]] Interval heightsOf(const Cycle& cycle, const StudyChoice& choice);

[[nodiscard]] Interval frameFor(const Settings& settings, const Branches& branches);

/// Reads `--plot`: a variable's name, or else "period". Throws `InputError` for any other.
void applyPlotted(const Model& model, const std::string& name, StudyChoice& choice);

} // namespace switchplane
