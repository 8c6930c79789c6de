// Follows real, virtual and pseudo-equilibria as one parameter changes, and locates their bifurcations.
#pragma once

#include "core/analysis/bifurcations/bifurcation.h"
#include "core/analysis/equilibria/totals.h"
#include "core/flow/system/invariance.h"
#include "core/numeric/progress.h"

#include <stop_token>

namespace switchplane {

struct BranchOptions {
    Vector parameters;
    std::size_t varied = 0;
    Interval range;
    /// Where test orbits start. Equilibria are sought in the whole domain, and here too if that cannot be finished.
    Box box;
    /// The typical size of each variable.
    Vector scale = widths(box);
    /// Conserved totals keep their values at this state. Without one, none are sought.
    Vector start{};
    /// About how many points cover the range.
    int resolution = 120;
    std::stop_token stop{};
    Progress* progress = nullptr;

    [[nodiscard]] Vector parametersAt(double value) const {
        Vector values = parameters;
        values[varied] = value;
        return values;
    }
    /// Within the range, and not at its very end.
    [[nodiscard]] bool isInside(double value) const { return range.widened(-1e-8 * range.width()).contains(value); }
};

struct BranchPoint {
    double value;
    Equilibrium equilibrium;
};

/// All of one kind: a branch is cut where it meets a surface.
struct Branch {
    std::vector<BranchPoint> points;
    /// As the model file names it, if it does.
    std::string name{};
};

struct CyclePoint {
    double value;
    Cycle cycle;
};

/// Why a family of cycles goes no further.
struct FamilyEnd {
    enum class Reason {
        /// At a bifurcation.
        Point,
        /// At the edge of the parameter's range.
        Range,
        /// The cycle reaches the edge of the model's domain.
        Domain,
        /// The family is a loop, or joins one that is listed.
        Closed,
        /// The cycle grows beyond all bounds.
        Unbounded,
        /// Beyond it the closed orbits are those of a centre.
        Centre,
        /// The next step failed, or the allowance of work was spent.
        Lost
    };

    Reason reason = Reason::Lost;
    double value = 0;
    /// Of the bifurcation, if it is one.
    Bifurcation::Kind kind = Bifurcation::Kind::Hopf;
};

/// Cycles in the order in which they turn into each other, stable or not. The parameter may turn back.
struct CycleFamily {
    /// Where the stability changes, the cycle at that place is given twice. One of no size stands for a birth.
    std::vector<CyclePoint> points;
    /// Before the first point, and after the last.
    std::array<FamilyEnd, 2> ends{};
};

struct Branches {
    std::vector<Branch> branches;
    /// By rising value.
    std::vector<Bifurcation> bifurcations;
    /// Why something may be missing; empty if nothing is known to be.
    std::string caveat;
    std::vector<CycleFamily> cycles{};
    /// The conserved totals on whose levels the branches lie.
    std::vector<Total> totals{};
    /// What else a reader should know; empty if there is nothing.
    std::string note{};
    /// The variables that mean nothing where they are negative, though the branches go on there.
    VariableSet populations{};
};

[[nodiscard]] Branches followBranches(const Model& model, const BranchOptions& options);

/// The stretches of the range on which some equilibrium that is not virtual is stable.
[[nodiscard]] std::vector<Interval> stableStretches(const Branches& branches);

} // namespace switchplane
