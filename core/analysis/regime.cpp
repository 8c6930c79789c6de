#include "core/analysis/regime.h"

#include "core/analysis/basins.h"
#include "core/analysis/equilibria.h"
#include "core/expr/words.h"

namespace switchplane {
namespace {

RichText placeWords(const Model& model, const System& system, const Equilibrium& point) {
    constexpr std::size_t mostNamed = 4;
    RichText words = prose(!point.extent.empty()                          ? worded("continuum")
                           : point.kind == Equilibrium::Kind::PseudoFocus ? worded("pseudo-focus")
                           : boundCount(point.sides) > 0                  ? worded("pseudo-equilibrium")
                                                                          : worded("equilibrium"));
    std::size_t count = 0;
    const auto add = [&](const RichText& fact) {
        words = ++count > mostNamed ? words : words + prose(count == 1 ? worded(" with ") : ", ") + fact;
    };
    for (std::size_t i = 0; i < point.state.size() && point.extent.empty(); ++i) {
        if (point.state[i] == 0 && !system.equations().domain.empty())
            add(typesetName(model.variables[i]) + upright(" = 0"));
    }
    for (std::size_t k = 0; k < point.sides.size() && point.extent.empty(); ++k) {
        const auto wording = model.comparisons.find(system.equations().origins[k]);
        if (wording != model.comparisons.end() && (isFree(point.sides[k]) || point.sides.size() > 1))
            add(!isFree(point.sides[k]) ? wording->second.boundary
                                        : wording->second.sides.at(static_cast<std::size_t>(point.sides[k])));
    }
    return words;
}

RegimePart partFor(const Model& model, const Vector& parameters, const System& system, const Equilibrium& point) {
    const std::string name = model.nameAt(model.equilibriumNames, point.state, parameters, system.scale());
    RegimePart part{nameOf(point.kind), name.empty() ? placeWords(model, system.atRest(), point) : typesetName(name),
                    point.state, point.sides};
    for (std::size_t k = 0; k < point.sides.size(); ++k) {
        if (!isFree(point.sides[k])) {
            part.sides[k] = Side::On;
            part.weights.push_back(point.controls[k]);
        }
    }
    part.isContinuum = !point.extent.empty();
    return part;
}

} // namespace

Regime regimeAt(const Model& model, const Vector& parameters, const Box& box, double duration,
                const std::stop_token& stop) {
    const System system(model, parameters, widths(box));
    const auto isStable = [](const Equilibrium& point) {
        return point.kind != Equilibrium::Kind::Virtual &&
               (point.stability == Stability::Stable || !point.extent.empty());
    };
    std::vector<Equilibrium> equilibria = findEquilibria(system, {box, 4000, stop}).list;
    const Cycles cycles = findCycles(system, equilibria, {box, duration, system.hasDelay() ? 1U : 2U, false, {}, stop});
    Box wider = box;
    for (int i = 0; i < 3 && cycles.list.empty() && std::ranges::none_of(equilibria, isStable); ++i) {
        for (Interval& side : wider)
            side = side.widened(4 * side.width());
        if (Equilibria found = findEquilibria(system, {wider, 2000, stop}); found.complete)
            equilibria = std::move(found.list);
    }
    Regime regime;
    for (const Equilibrium& point : equilibria) {
        // On a border between regimes, eigenvalues decide nothing.
        const bool mayAttract = point.kind != Equilibrium::Kind::Virtual && point.stability == Stability::Undecided;
        if (isStable(point) || (mayAttract && !attractorsAmong(system, {point}, {}, duration, stop).empty()))
            regime.push_back(partFor(model, parameters, system, point));
    }
    for (const Cycle& cycle : cycles.list)
        regime.push_back(
            {"cycle", prose(qualified(translated(nameOf(cycle.kind)), worded("cycle"))), cycle.turn.endState});
    if (regime.empty() && cycles.unsettled > 0)
        regime.push_back({"other", prose(worded("orbits do not settle")), Vector(box.size(), NAN)});
    std::ranges::stable_sort(regime, {}, [](const RegimePart& part) { return plainText(part.words); });
    return regime;
}

RichText wordsFor(const Regime& regime) {
    RichText words;
    for (const RegimePart& part : regime)
        words = words + prose(words.empty() ? "" : worded(" and ")) + part.words;
    return words.empty() ? prose(worded("no attractor found")) : words;
}

} // namespace switchplane
