// Names equilibria and tangencies as papers do, where the file does not.
//
// A name says what a point is and not where: which variables have died out, and whose field it belongs to. So E₁ stays
// E₁ as it turns from real to virtual. Only points that are alike in all that are numbered.
#pragma once

#include "core/analysis/equilibria/survey.h"

namespace switchplane {

/// E0 where all variables have died out that can, E_x where x alone survives of those, and otherwise Estar or, with a
/// switch, E. The region's number follows unless every region shares the point. E_p is on a surface.
[[nodiscard]] std::string familyOf(const Model& model, const System& atRest, const Equilibrium& point,
                                   const std::map<Sides, int>& regions);

/// For one of several in a family.
[[nodiscard]] std::string numberedName(const std::string& family, std::size_t number);

/// Gives a name to each point that has none, and notes those in `survey.givenNames`.
void nameTheRest(const Model& model, const System& system, const NameMemory& memory, Survey& survey);

} // namespace switchplane
