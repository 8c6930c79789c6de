// What algebra finds from a model's equations. It holds for all values of the parameters that have the same signs.
#pragma once

#include "core/analysis/formulas/location.h"
#include "core/symbolic/rational.h"

namespace switchplane {

using StatedMatrix = std::vector<std::vector<Stated>>;

inline const Stated alwaysTrue{"1 > 0", "1 > 0"};
inline const Stated neverTrue{"0 > 1", "0 > 1"};

/// A region with its own smooth field.
struct DerivedMode {
    /// The 1 of G₁; zero in a model with no switch.
    int number = 0;
    Stated region{};
};

struct DerivedPoint {
    enum class Kind { Mode, Pseudo, PseudoFocus };

    std::string name{};
    Kind kind = Kind::Mode;
    /// Its place among the modes or, if it is on a surface, among the motions along one. Nothing where surfaces meet.
    std::optional<std::size_t> owner{};
    Location location{};
    /// It lies in the file's domain, and in its own region or sliding set.
    Stated real{};
    /// Every eigenvalue of its own field has a negative real part. Nothing if that could not be derived.
    std::optional<Stated> stable{};

    // The same in steps, as a paper takes them. Each step assumes those before it.
    /// It lies where the model has meaning: see `Derivation::meaningful`.
    Stated exists{};
    Stated realIfItExists{};
    std::optional<Stated> stableIfItExists{};
    Stated existsAndIsReal{};
    /// All three at once, or the first two if there is no third.
    Stated regime = neverTrue;

    /// Some eigenvalue lies on the imaginary axis for all values, so that the linear terms decide nothing.
    bool isNeutral = false;
    /// It is a mode's, and lies on a switching surface for all values.
    bool isOnSurface = false;
    /// With delays, each term is weighted by its exp(−λτ).
    StatedMatrix jacobian{};
    /// What vanishes at the characteristic roots of a model with delays.
    std::optional<Stated> characteristic{};
    /// Factors of the characteristic polynomial whose conditions are only short in terms of their coefficients.
    std::vector<Stated> longFactors{};
    bool isLongFactorWhole = false;
    /// The coefficients that have names, in either.
    std::vector<NamedFormula> coefficients{};

    [[nodiscard]] bool isWorthShowing() const { return (kind == Kind::Mode ? exists : existsAndIsReal) != neverTrue; }
    void forgetStability() {
        stable = stableIfItExists = std::nullopt;
        regime = existsAndIsReal;
    }
};

struct DerivedTangency {
    std::string name{};
    Location location{};
    Stated exists{};
    /// For the field below the surface and for the one above, if it is tangent there.
    std::array<std::optional<Stated>, 2> visible{};
};

/// The motion along a surface, between one pair of modes.
struct DerivedSliding {
    /// What its pseudo-equilibria have as their `owner`.
    std::size_t motion = 0;
    /// What is zero on it, and positive where the switch is on.
    Stated surface{};
    /// The two sides of its equation, solved for a variable where it can be. The formulas below are then without that.
    std::array<std::string, 2> equation{};
    std::array<int, 2> modeNumbers{};
    /// ∇H·F, below and above.
    std::array<Stated, 2> lieDerivatives{};
    /// If the two are the same, orbits cross. The next derivatives then give `field` and `control`, where both vanish.
    std::optional<std::array<Stated, 2>> secondDerivatives{};
    Stated attracting{};
    Stated repelling{};
    /// Empty if no weight of the two fields holds an orbit on the surface.
    std::vector<Stated> field{};
    std::optional<NamedFormula> control{};
    /// In the plane only.
    std::vector<DerivedTangency> tangencies{};
};

struct DerivedReproduction {
    std::string name{};
    std::size_t mode = 0;
    /// The disease-free state, and the name of the equilibrium there if it has one.
    Location location{};
    std::string pointName{};
    StatedMatrix infections{};
    StatedMatrix transitions{};
    Stated value{};
    /// What it is made of: entries of FV⁻¹, or the numbers of several strains.
    std::vector<NamedFormula> parts{};
    /// The state has meaning, and without new infections the infected die out.
    Stated validIf{};
};

struct DerivedGain {
    std::size_t variable = 0;
    Stated term{};
    bool isNewInfection = false;
};

struct Derivation {
    /// Knows every name that the formulas use.
    DerivedReader reader;
    /// The inputs of those formulas at the present values; the state is the first start.
    Vector inputs{};
    Vector scale{};
    /// The file's domain, within the orthant that the flow keeps.
    Stated meaningful = alwaysTrue;
    bool keepsOrthant = false;
    /// At the present values, a stable point lies outside that orthant.
    bool omitsAnAttractor = false;
    /// What the steps, the regimes and `validIf` take for granted besides the signs: that a share is below 1, and what
    /// the file assumes. `real` and `stable` do without.
    Stated hypotheses = alwaysTrue;
    Stated brokenHypotheses = neverTrue;
    /// The file's own that the formulas may use.
    std::vector<NamedFormula> definitions{};
    /// Conserved linear totals. The formulas are for one level of each.
    std::vector<NamedFormula> totals{};
    /// The variable of a characteristic equation.
    std::string eigenvalueName{};
    std::vector<DerivedMode> modes{};
    std::vector<DerivedPoint> points{};
    std::vector<DerivedSliding> sliding{};
    std::vector<std::size_t> infected{};
    bool isInfectedGuessed = false;
    std::vector<DerivedGain> gains{};
    std::vector<DerivedReproduction> reproduction{};
    /// Whether `points` has every equilibrium, and the engine found no other.
    bool isComplete = true;
    /// What is left out, and why.
    std::vector<std::string> gaps{};
    /// The sets of parameter values at which each formula was tried.
    std::size_t sampleCount = 0;
};

} // namespace switchplane
