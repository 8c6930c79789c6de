#include "core/analysis/regimes/equilibrium_roll.h"

#include "core/analysis/equilibria/point_names.h"
#include "core/analysis/equilibria/region_numbers.h"
#include "core/expr/words.h"
#include "core/flow/system/orthant.h"

namespace switchplane {
namespace {

/// In the order in which they are listed.
constexpr std::array<std::string_view, 3> statuses{phrase("real"), phrase("on the surface"), phrase("virtual")};

std::string_view statusOf(const Equilibrium& point) {
    if (point.kind == Equilibrium::Kind::Virtual)
        return statuses[2];
    return boundCount(point.sides) > 0 ? statuses[1] : statuses[0];
}

} // namespace

EquilibriumRoll::EquilibriumRoll(const Model& model, const Vector& usual, const Vector& scale)
    : model_(model), regions_(regionNumbers(model, usual, System(model, usual, scale, {.atRest = true}))),
      nonNegative_(provedNonNegative(model, usual)) {}

Regime EquilibriumRoll::of(const Vector& parameters, const System& system,
                           const std::vector<Equilibrium>& equilibria) const {
    Regime regime;
    for (const Equilibrium& point : equilibria) {
        if (!liesInOrthant(point.state, nonNegative_))
            continue;
        RegimePart& part = regime.emplace_back(partFor(model_, parameters, system, point));
        if (!part.isContinuum && landmarkAt(model_, model_.equilibriumNames, point.state, parameters, system).empty())
            part.words = typesetName(familyOf(model_, system.atRest(), point, regions_));
        part.status = statusOf(point);
    }
    std::ranges::stable_sort(regime, {}, [](const RegimePart& part) {
        return std::pair(std::ranges::find(statuses, part.status), plainText(part.words));
    });
    if (regime.empty())
        regime.push_back({"none", prose(worded("no equilibrium")), Vector(system.dimension(), NAN)});
    return regime;
}

} // namespace switchplane
