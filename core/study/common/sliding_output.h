// The sliding sets of a model with three variables, for scripts and for a person.
#pragma once

#include "core/analysis/equilibria/sliding_sets.h"
#include "core/study/common/json.h"

namespace switchplane {

/// An object whose keys join those of `analyze`.
[[nodiscard]] Json slidingSetsJson(const Model& model, const SlidingSets& sets);

[[nodiscard]] std::string slidingSetsReport(const Model& model, const System& system, const SlidingSets& sets);

} // namespace switchplane
