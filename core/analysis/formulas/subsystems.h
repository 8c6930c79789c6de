// A model cut into the smooth systems that it is made of: its modes, and the motions along its surfaces.
#pragma once

#include "core/analysis/formulas/stater.h"
#include "core/expr/piecewise.h"
#include "core/flow/system/equations.h"

namespace switchplane {

struct Subsystem {
    /// The cells that share this field. A surface that holds it is `On` in each.
    std::vector<Sides> cells{};
    /// Those surfaces.
    std::vector<std::size_t> bound{};
    /// On a surface, the fields of its two sides are mixed by the surface's control.
    Nodes rates{};
    Rationals field{};
    /// Of a mode: the 1 of G₁, or zero in a model with no switch.
    int number = 0;
};

class Subsystems {
public:
    /// Throws `TooLarge` for more surfaces than can be listed.
    explicit Subsystems(ModelAlgebra& algebra);

    [[nodiscard]] const Nodes& surfaces() const { return pieces_.surfaces(); }
    /// For each surface, the weight of the field above it.
    [[nodiscard]] const std::vector<SymbolId>& controls() const { return controls_; }
    /// In the order of their numbers.
    [[nodiscard]] const std::vector<Subsystem>& modes() const { return modes_; }
    /// Those on one surface first. A kink, across which the field is continuous, has none.
    [[nodiscard]] const std::vector<Subsystem>& motions() const { return motions_; }

    /// For each cell, what is positive in it.
    [[nodiscard]] std::vector<Nodes> marginsOf(const Subsystem& subsystem) const;
    /// The mode on this side of the one surface that holds the motion.
    [[nodiscard]] const Subsystem& beside(const Subsystem& motion, Side side) const;
    /// The sides as the engine counts its surfaces. Kinks are none of those.
    [[nodiscard]] Sides engineSides(const Sides& sides, const Equations& engine) const;
    /// Takes the numbers that the window gives the regions, where it has them.
    void number(const std::map<Sides, int>& regions, const Equations& engine);

private:
    [[nodiscard]] Subsystem subsystemOn(const Sides& sides);
    [[nodiscard]] bool jumpsAcross(const Subsystem& motion, std::size_t surface);

    ModelAlgebra& algebra_;
    Piecewise pieces_;
    std::map<NodeId, Piecewise::Switch> switches_;
    std::vector<SymbolId> controls_;
    std::vector<Subsystem> modes_;
    std::vector<Subsystem> motions_;
};

} // namespace switchplane
