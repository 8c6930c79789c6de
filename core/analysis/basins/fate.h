// Where one orbit is bound, found by following it further than it is drawn.
#pragma once

#include "core/analysis/cycles/cycle.h"
#include "core/analysis/equilibria/equilibrium.h"

namespace switchplane {

struct Fate {
    /// `Rest` is a point that is not listed, or one of a continuum. A `ClosedOrbit` is one of a family, as around a
    /// centre.
    enum class Kind { Equilibrium, Rest, Cycle, ClosedOrbit, Ends, KeepsMoving };

    Kind kind = Kind::KeepsMoving;
    /// How far it was followed, and its state then.
    double time = 0;
    Vector state{};
    /// Of an equilibrium.
    std::string name{};
    /// Of a cycle.
    double period = 0;
    /// Of one that `Ends`.
    Ending ending = Ending::ReachedTime;
};

struct FateSearch {
    /// A state and its time.
    Vector start;
    /// The time that the orbit gets to settle, which is stretched like that of a test orbit for cycles. It may be
    /// negative.
    double duration = 0;
    bool givenHistory = false;
    std::stop_token stop{};
};

[[nodiscard]] Fate fateOf(const System& system, const std::vector<Equilibrium>& equilibria, const FateSearch& search);

/// The word that the command line prints, and that scripts rely on.
[[nodiscard]] std::string_view nameOf(Fate::Kind kind);
/// Completes the sentence "The orbit ...".
[[nodiscard]] std::string explanationOf(const Fate& fate);

} // namespace switchplane
