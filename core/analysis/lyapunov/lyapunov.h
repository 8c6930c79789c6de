// Checks a Lyapunov function, or the sign of a Dulac function, on a box.
#pragma once

#include "core/analysis/equilibria/equilibrium.h"
#include "core/analysis/lyapunov/prover.h"
#include "core/model/model.h"
#include "core/numeric/progress.h"

namespace switchplane {

/// The most switches and kinks that the equations and the function may have together. Each doubles the work.
constexpr std::size_t mostJointSurfaces = 6;

struct CheckOptions {
    Vector parameters;
    Box box;
    /// The equilibria, the attractor first. Witnesses are sought near them, and the terms are taken about them.
    std::vector<Vector> landmarks{};
    /// Parts of the box for each inequality.
    std::size_t budget = 1'500'000;
    std::stop_token stop{};
    Progress* progress = nullptr;
};

struct Check {
    Verdict verdict = Verdict::Undecided;
    /// The box of the options, less a margin at each edge on which the function is singular.
    Box box;
    /// The most slack that is ever allowed, as a share of the size of the terms at the same point.
    double tolerance = loosestSlack;
    /// If it holds, the share that was needed; if it fails, the value at the witness.
    double value = 0;
    /// A state, if it fails.
    Vector witness{};
    /// How it fails, or why it is undecided.
    std::string reason{};
};

/// Whether V never rises: along each mode, along sliding motion, and across the surfaces, where it may have a kink but
/// must not jump up. On a kink this is Clarke's derivative in its set-valued form, which counts the velocities on which
/// all generalized gradients agree.
[[nodiscard]] Check checkLyapunov(const Model& model, NodeId function, const CheckOptions& options);

/// Whether V is nowhere lower than at this state.
[[nodiscard]] Check checkLeast(const Model& model, NodeId function, const Vector& state, const CheckOptions& options);

/// Whether div(B·F) has one sign in every mode, and vanishes throughout none.
[[nodiscard]] Check checkDulac(const Model& model, NodeId function, const CheckOptions& options);

} // namespace switchplane
