// The special points of a model at one set of parameter values, with the names that its file gives them.
#pragma once

#include "core/analysis/equilibria.h"
#include "core/analysis/switching.h"

namespace switchplane {

struct Survey {
    Equilibria equilibria;
    std::vector<Tangency> tangencies;
};

[[nodiscard]] Survey survey(const Model& model, const Vector& parameters, const System& system,
                            const ZeroSearch& search);

/// What a reader must know about the list of equilibria; empty if there is nothing.
[[nodiscard]] std::string caveatFor(const Survey& survey, const System& system);

} // namespace switchplane
