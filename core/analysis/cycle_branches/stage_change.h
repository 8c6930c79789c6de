// Carries a family of cycles through a sliding bifurcation, where it gains or loses a stage. The cases and their names
// are those of Kuznetsov, Rinaldi and Gragnani (Int. J. Bifurcation and Chaos 13, 2003):
//
//     grazing              F         →  F, slide, F       or F, G, F where the field G does not push back
//     adding-sliding       slide     →  slide, F, slide
//     switching-sliding    F, slide  →  F, G, slide
//     crossing-sliding     F, G      →  F, slide, G
//
// With a stage of no length the problem is singular, so the bifurcation is always located on the side with fewer
// stages.
#pragma once

#include "core/analysis/bifurcations/bifurcation.h"
#include "core/analysis/cycle_branches/cycle_condition.h"

namespace switchplane {

/// A cycle at which one of its clearances is zero.
struct Contact {
    CycleSample sample;
    std::size_t index;

    [[nodiscard]] const Clearance& clearance() const { return sample.clearances[index]; }
};

/// Nothing where the model's field does not jump, as at a kink or at the edge of the domain.
[[nodiscard]] std::optional<Bifurcation::Kind> kindOfContact(const CycleEquations& equations, const Contact& contact);
[[nodiscard]] const Condition& conditionOf(const CycleEquations& equations, const MeshedCycle& cycle,
                                           const Clearance& clearance);

/// The first cycle beyond the contact, with a short new stage that its tangent makes longer.
[[nodiscard]] std::optional<CycleSample> cycleBeyond(CycleSolver& solver, const Contact& contact);

/// Those that are short, and that a step of this length along the tangent would make much shorter. The shortest first.
[[nodiscard]] std::vector<std::size_t> vanishingStages(const CycleSample& sample, double step);

/// The contact at which these stages have vanished. Its tangent leads on, away from them.
[[nodiscard]] std::optional<Contact> contactWithout(CycleSolver& solver, const CycleSample& sample,
                                                    const std::vector<std::size_t>& stages);

/// Whether a stage lies between two different surfaces, so that it vanishes where they meet.
[[nodiscard]] bool cutsCorner(const MeshedCycle& cycle, std::size_t stage);
/// Whether one of the two is only a kink.
[[nodiscard]] bool cutsKink(const CycleEquations& equations, const MeshedCycle& cycle, std::size_t stage);
/// The cycle that passes those corners on their other side.
[[nodiscard]] std::optional<CycleSample> aroundCorners(CycleSolver& solver, const CycleSample& sample,
                                                       const std::vector<std::size_t>& stages);

} // namespace switchplane
