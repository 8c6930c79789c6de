#include "core/analysis/formulas/found_points.h"

#include "core/analysis/equilibria/point_names.h"
#include "core/analysis/formulas/infection.h"
#include "core/expr/words.h"
#include "core/numeric/relative.h"

namespace switchplane {
namespace {

std::size_t lengthOfEquations(const std::vector<SolutionFamily>& families) {
    std::size_t length = 0;
    for (const SolutionFamily& family : families) {
        for (const RootEquation& root : family.roots)
            length += root.equation.size();
    }
    return length;
}

/// The equation that remains may be far shorter in one variable than in another.
std::vector<SolutionFamily> simplestSolutions(DerivationContext& context, const Rationals& functions,
                                              const std::vector<SymbolId>& unknowns, std::optional<SymbolId> kept) {
    // Up to this many terms nobody minds, and another variable must save a third of them to be preferred.
    constexpr std::size_t shortEnough = 12;
    constexpr double worthwhileShare = 2.0 / 3;
    constexpr double workOfRetry = 1e6;
    std::vector<SolutionFamily> best = solveExactly(context.algebra, functions, unknowns, kept);
    for (const SymbolId variable : context.variables()) {
        if (lengthOfEquations(best) <= shortEnough)
            break;
        context.algebra.ring().tryWithin(workOfRetry, [&] {
            std::vector<SolutionFamily> other = solveExactly(context.algebra, functions, unknowns, variable);
            if (static_cast<double>(lengthOfEquations(other)) <
                worthwhileShare * static_cast<double>(lengthOfEquations(best)))
                best = std::move(other);
        });
    }
    return best;
}

/// To begin a gap with.
std::string equilibriaTitle(const Subsystem& subsystem) {
    if (!subsystem.bound.empty())
        return worded("Pseudo-equilibria");
    return subsystem.number == 0 ? worded("Equilibria") : worded("Equilibria of G{}", subsystem.number);
}

bool isNeverInItsRegion(DerivationContext& context, const FoundPoint& found) {
    Alternatives cells;
    for (const Nodes& margins : context.subsystems.marginsOf(*found.subsystem))
        cells.push_back(found.point.marginsAt(margins));
    return simplified(cells, found.point.facts(Facts(context.algebra))).empty();
}

/// Modes often share a state, such as the disease-free one. It is listed only for those in which it can be real.
void dropSharedVirtuals(DerivationContext& context, std::vector<FoundPoint>& points) {
    for (auto own = points.begin(); own != points.end();) {
        const auto isTwin = [&](const FoundPoint& other) {
            return &other != &*own && other.point.isSameAs(own->point);
        };
        const bool isSpare = std::ranges::any_of(points, isTwin) && isNeverInItsRegion(context, *own);
        own = isSpare ? points.erase(own) : own + 1;
    }
}

std::string familyName(DerivationContext& context, const System& atRest, const Survey& present,
                       const FoundPoint& found) {
    Equilibrium pattern;
    for (const SymbolId variable : context.variables())
        pattern.state.push_back(found.point.at(context.algebra.symbol(variable)).isZero() ? 0 : 1);
    pattern.sides = context.subsystems.engineSides(found.subsystem->cells.front(), atRest.equations());
    return familyOf(context.model(), atRest, pattern, present.regionNumbers);
}

} // namespace

bool isSameState(const Vector& a, const Vector& b, const Vector& scale) {
    constexpr double error = 1e-6;
    // The scale only has to cover a coordinate that is zero but for rounding.
    constexpr double shareAtZero = 1e-4;
    return !a.empty() && !b.empty() && scaledDistance(a, b, sizesAt(a, scale, shareAtZero)) < error;
}

std::vector<FoundPoint> solveForEquilibria(DerivationContext& context, const std::vector<std::size_t>& infected) {
    const auto kept = infected.empty() ? std::nullopt : std::optional(chiefInfected(context.model(), infected));
    std::vector<FoundPoint> points;
    const auto solve = [&](const Subsystem& subsystem, const std::vector<std::size_t>& absent) {
        Rationals functions = subsystem.field;
        for (const std::size_t variable : absent)
            functions.push_back(context.algebra.symbol(variable));
        std::vector<SymbolId> unknowns = context.variables();
        for (const std::size_t surface : subsystem.bound) {
            functions.push_back(context.algebra.of(context.subsystems.surfaces()[surface]));
            unknowns.push_back(context.subsystems.controls()[surface]);
        }
        for (Rational& function : functions)
            function = context.algebra.atRest(function);
        for (const SolutionFamily& family : simplestSolutions(context, context.onLevels(functions), unknowns, kept)) {
            // With a control of 0 or 1, or any at all, the point is a mode's own.
            const auto isPure = [&](std::size_t surface) {
                const SymbolId control = context.subsystems.controls()[surface];
                const auto value = family.values.find(control);
                return value == family.values.end() ? std::ranges::count(family.free, control) > 0
                                                    : value->second.isZero() || value->second.number() == 1;
            };
            if (std::ranges::any_of(subsystem.bound, isPure))
                continue;
            for (ExactPoint& point : ExactPoint::of(context, family))
                points.push_back({&subsystem, std::move(point)});
        }
    };
    for (const auto* list : {&context.subsystems.modes(), &context.subsystems.motions()}) {
        for (const Subsystem& subsystem : *list) {
            const bool hasFallback = !infected.empty() && subsystem.bound.empty();
            const std::string title = equilibriaTitle(subsystem);
            if (context.attempt(hasFallback ? worded("{} with infection", title) : title,
                                [&] { solve(subsystem, {}); }))
                continue;
            context.result.isComplete = false;
            if (hasFallback)
                context.attempt(title, [&] { solve(subsystem, infected); });
        }
    }
    context.attempt(worded("The comparison of the modes"), [&] { dropSharedVirtuals(context, points); });
    return points;
}

void nameFoundPoints(DerivationContext& context, const System& system, const Survey& present,
                     std::vector<FoundPoint>& points) {
    const Model& model = context.model();
    std::set<std::string> taken;
    for (FoundPoint& found : points) {
        const Vector state = found.point.presentState();
        std::string name =
            state.empty() ? "" : landmarkAt(model, model.equilibriumNames, state, context.algebra.parameters(), system);
        for (const Equilibrium& known : present.everyEquilibrium()) {
            if (name.empty() && known.extent.empty() && isSameState(known.state, state, context.result.scale))
                name = known.name;
        }
        found.name = taken.insert(name).second ? name : "";
    }
    for (const Landmark& landmark : model.equilibriumNames)
        taken.insert(landmark.name);
    for (FoundPoint& found : points) {
        const std::string family = found.name.empty() ? familyName(context, system.atRest(), present, found) : "";
        const bool isOfPair =
            std::ranges::count_if(points, [&](const FoundPoint& other) {
                return other.subsystem == found.subsystem && other.point.family().values == found.point.family().values;
            }) > 1;
        for (std::size_t number = isOfPair ? 1 : 0; found.name.empty(); number += number == 0 ? 2 : 1) {
            const std::string name = number == 0 ? family : numberedName(family, number);
            found.name = taken.insert(name).second ? name : "";
        }
    }
    // As papers list them: from the fewest populations present to the most.
    std::ranges::stable_sort(points, {}, [](const FoundPoint& found) {
        const auto isAbsent = [](const auto& entry) { return entry.second.isZero(); };
        return std::tuple(!found.subsystem->bound.empty(), found.subsystem->number,
                          -std::ranges::count_if(found.point.family().values, isAbsent), found.name);
    });
}

} // namespace switchplane
