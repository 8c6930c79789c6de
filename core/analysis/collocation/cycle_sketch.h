// Turns samples along a nearly closed orbit into a first guess for collocation.
#pragma once

#include "core/analysis/collocation/cycle_equations.h"
#include "core/analysis/collocation/meshed_cycle.h"
#include "core/flow/events/orbit.h"

namespace switchplane {

/// A population that never reaches this share of its scale has died out.
inline constexpr double absentShare = 1e-6;

/// The flat inputs of the equations at rest in a state.
[[nodiscard]] Vector restingInputs(const CycleEquations& equations, const Vector& state, const Vector& parameters);

/// A surface that is no kink holds a point that `maySlide` and lies on it.
[[nodiscard]] Sides sidesOfInputs(const CycleEquations& equations, const Vector& inputs, bool maySlide);

/// With logarithms for the populations that are present throughout this extent.
[[nodiscard]] Chart chartFor(const CycleEquations& equations, const Box& extent);

/// The path's last `period` of time is one turn; `parameters` are the varied ones. Its stages are read from where it
/// lies, since the equations here have more surfaces than an orbit's. Nothing if it is held at a point.
[[nodiscard]] std::optional<MeshedCycle> sketchOf(const CycleEquations& equations, const Path& path, double period,
                                                  const Vector& parameters);

} // namespace switchplane
