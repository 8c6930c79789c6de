// Locates the parameter values at which tangencies of the two fields pass each other on a switching line (Kuznetsov,
// Rinaldi and Gragnani, Int. J. Bifurcation and Chaos 13, 2003, the cases VV, VI and II).
//
// They are the zeros of H = a = b = 0 in the state and the parameter. An equilibrium need not take part, and where one
// does its eigenvalue passes through infinity, so no test function of equilibria would do.
#pragma once

#include "core/analysis/bifurcations/branches.h"
#include "core/flow/system/equations.h"

namespace switchplane {

[[nodiscard]] std::vector<std::size_t> bindingSurfaces(const Sides& sides);

/// The states and values inside the range at which three functions vanish, on the free `sides` and in the domain.
[[nodiscard]] std::vector<Vector> contactsAlong(const Nodes& functions, const Sides& sides, Equations& equations,
                                                const Vector& sizes, const BranchOptions& options);

/// For a planar model without delay. `equations` have the varied parameter free, and `sides` are on one surface.
[[nodiscard]] std::vector<Bifurcation> twoFoldsOn(const Sides& sides, const Model& model, Equations equations,
                                                  const Vector& sizes, const BranchOptions& options);

/// A pseudo-Hopf point if orbits wind around this two-fold, and otherwise a plain one.
[[nodiscard]] Bifurcation twoFoldAt(const Vector& state, double value, const Sides& sides, const Model& model,
                                    const Equations& equations, const BranchOptions& options);

} // namespace switchplane
