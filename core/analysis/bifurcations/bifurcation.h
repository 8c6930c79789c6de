// A value of one parameter at which an equilibrium or a cycle changes its nature.
#pragma once

#include "core/analysis/cycles/cycle.h"
#include "core/analysis/equilibria/equilibrium.h"

#include <memory>

namespace switchplane {

struct CriticalCycle;

enum class Criticality { Supercritical, Subcritical, Degenerate };

struct Bifurcation {
    enum class Kind {
        // Of equilibria and tangencies. Where several are found at one point, the latest of these names it.
        Fold,
        Transcritical,
        Pitchfork,
        Hopf,
        DoubleTangency,
        TwoFold,
        PseudoHopf,
        Boundary,
        // Of cycles.
        Grazing,
        CycleFold,
        CycleTranscritical,
        PeriodDoubling,
        Torus,
        Homoclinic,
        Heteroclinic,
        SwitchingSliding,
        CrossingSliding,
        AddingSliding,
        SlidingHomoclinic,
        Corner
    };

    Kind kind;
    double value;
    /// Of a cycle: where it touches a surface, the saddle of a homoclinic orbit, or else any of its points.
    Vector state;
    /// Of a Hopf point.
    double frequency = 0;
    /// +1 if roots cross to the right as the parameter rises, −1 if to the left, and 0 if that does not apply.
    int direction = 0;
    /// A `phrase`, such as "persistence" or "non-smooth fold".
    std::string detail{};
    /// Of a Hopf or pseudo-Hopf point.
    std::optional<Criticality> criticality{};
    /// The first one, of a Hopf point.
    std::optional<double> lyapunovCoefficient{};
    /// Of a boundary equilibrium, under the field that vanishes there: a focus, a node or a saddle.
    std::optional<Equilibrium::Type> equilibrium{};
    /// The cycle that bifurcates; null for a bifurcation of equilibria.
    std::shared_ptr<const Cycle> cycle{};
    /// What it takes to follow that cycle's bifurcation in a second parameter.
    std::shared_ptr<const CriticalCycle> critical{};
};

/// The words that the command line prints, and that scripts rely on.
[[nodiscard]] std::string_view nameOf(Bifurcation::Kind kind);
[[nodiscard]] std::string_view nameOf(Criticality criticality);

} // namespace switchplane
