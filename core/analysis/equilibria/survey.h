// The special points of a model at one set of parameter values, with their names.
#pragma once

#include "core/analysis/equilibria/equilibrium_search.h"
#include "core/analysis/equilibria/name_memory.h"
#include "core/analysis/equilibria/sliding_sets.h"
#include "core/flow/system/invariance.h"
#include "core/model/model.h"

namespace switchplane {

struct Survey {
    /// Those within the ranges. The box is cut down to the domain.
    Equilibria equilibria;
    std::vector<Tangency> tangencies;
    /// The equilibria that were found beyond the ranges.
    std::vector<Equilibrium> outside{};
    bool tangenciesComplete = true;
    /// One surface is written in two ways, and counts as two.
    bool hasTwinSurfaces = false;
    /// The variables that are proved to stay non-negative if they all start so.
    VariableSet nonNegative{};
    /// The 1 of G₁, for each mode of the system at rest.
    std::map<Sides, int> regionNumbers{};
    /// Those that do not come from the file.
    NameMemory givenNames{};
    /// With three variables, these take the place of the tangencies.
    SlidingSets slidingSets{};

    [[nodiscard]] std::vector<Equilibrium> everyEquilibrium() const;
};

/// The search's box is the view. Its sides are the ranges that bound the lists, except those of `unranged` variables.
[[nodiscard]] Survey survey(const Model& model, const Vector& parameters, const System& system, const ZeroSearch& view,
                            const std::vector<std::size_t>& unranged = {}, const NameMemory& memory = {});

/// What a reader must know about the list of equilibria; empty if there is nothing.
[[nodiscard]] std::string caveatFor(const Survey& survey, const System& system);

/// Such as "The positive quadrant is invariant." Empty if no variable is known to stay non-negative.
[[nodiscard]] std::string invarianceText(const Model& model, const Survey& survey);

/// Such as "0 ≤ S ≤ 45, I ≥ 0". Empty for all of space.
[[nodiscard]] std::string boxText(const Model& model, const Box& box);

/// The name that the file gives to the landmark at this state, or nothing.
[[nodiscard]] std::string landmarkAt(const Model& model, const std::vector<Landmark>& landmarks, const Vector& state,
                                     const Vector& parameters, const System& system);

} // namespace switchplane
