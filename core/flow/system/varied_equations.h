// A model's equations as plain functions of the present state, the delayed states and some parameters, so that they
// can be differentiated by any of them. That is what continuation needs.
#pragma once

#include "core/flow/system/equations.h"

namespace switchplane {

/// The inputs of a "flat" expression are the state, the state at each lag, and then the varied parameters.
struct VariedEquations {
    /// `variant.varied` names the parameters.
    VariedEquations(const Model& model, const Vector& parameters, const Variant& variant);

    /// Of expressions that were built from `equations` and hold no weight as an input. Their time is zero.
    Nodes flattened(const Nodes& expressions);

    [[nodiscard]] std::size_t firstParameterInput() const { return equations.dimension * (1 + delays.size()); }
    [[nodiscard]] std::size_t inputCount() const { return firstParameterInput() + variedCount; }

    Equations equations;
    std::size_t variedCount;
    /// How far back each lag looks, as flat expressions.
    Nodes delays;
    /// Whether a solution that is shifted in time is one too. Then no rate and no delay depends on time.
    bool isAutonomous = true;
};

} // namespace switchplane
