#include "core/analysis/equilibria/survey.h"

#include "core/analysis/equilibria/point_names.h"
#include "core/analysis/equilibria/region_numbers.h"
#include "core/expr/algebra.h"
#include "core/expr/derivative.h"
#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/flow/system/modes.h"
#include "core/flow/system/orthant.h"
#include "core/flow/system/sizes.h"
#include "core/numeric/open_box.h"
#include "core/numeric/relative.h"
#include "core/numeric/spread_point.h"

namespace switchplane {
namespace {

/// Closes the open ends at which the domain has a plain bound, such as S ≥ 0.
Box withinDomain(Box box, const Equations& equations) {
    Graph graph = equations.graph;
    for (const NodeId margin : equations.domain) {
        const Tape tape(graph, {margin});
        if (tape.usedInputs().size() != 1 || tape.usedInputs().front() >= box.size() || degreeOf(graph, margin) != 1)
            continue;
        const std::size_t variable = tape.usedInputs().front();
        Nodes direction(variable + 1, Graph::zero);
        direction.back() = Graph::one;
        const double slope = graph.constantValue(derivative(graph, margin, direction)).value_or(0);
        const double edge = -tape.value(Vector(box.size())) / slope + 0.0;
        if (slope > 0)
            box[variable].lo = std::max(box[variable].lo, edge);
        else if (slope < 0)
            box[variable].hi = std::min(box[variable].hi, edge);
    }
    return box;
}

/// The ranges without the negative values that no orbit from the view can reach.
Box withoutNegativePopulations(Box ranges, const Box& view, const VariableSet& nonNegative) {
    for (std::size_t i = 0; i < ranges.size(); ++i) {
        if (nonNegative[i] != 0 && view[i].lo >= 0)
            ranges[i].lo = std::max(ranges[i].lo, 0.0);
    }
    return ranges;
}

/// Whether two surfaces are one over some stretch, as I/S = k and I = kS are. No algebra tells, but points do.
bool hasTwinSurfaces(const System& system) {
    constexpr std::size_t samples = 4;
    constexpr double onSurface = 1e-11;
    // Surfaces that merely cross may do so where one sample lands, but not where two do.
    constexpr double apart = 1e-3;
    const std::size_t count = system.surfaceCount();
    for (std::size_t k = 0; k < count && count > 1 && count <= mostListedSurfaces; ++k) {
        std::vector<Vector> shared;
        for (std::size_t i = 0; i < samples; ++i) {
            Vector foot = spreadPoint(Box(system.dimension(), {0.1, 0.7}), i);
            std::ranges::transform(foot, system.scale(), foot.begin(), std::multiplies());
            foot.push_back(0);
            if (system.onto({k}).apply(foot, HUGE_VAL) && system.surfacesThrough(foot, onSurface).size() > 1)
                shared.push_back(foot);
        }
        const auto isElsewhere = [&](const Vector& foot) {
            return system.dimension() == 1 || scaledDistance(foot, shared.front(), system.scale()) > apart;
        };
        if (std::ranges::any_of(shared, isElsewhere))
            return true;
    }
    return false;
}

} // namespace

std::vector<Equilibrium> Survey::everyEquilibrium() const {
    std::vector<Equilibrium> all = equilibria.list;
    all.insert(all.end(), outside.begin(), outside.end());
    return all;
}

std::string landmarkAt(const Model& model, const std::vector<Landmark>& landmarks, const Vector& state,
                       const Vector& parameters, const System& system) {
    // The scale only has to cover a coordinate that is zero but for rounding.
    constexpr double shareAtZero = 1e-2;
    return model.nameAt(landmarks, state, parameters, sizesAt(state, system.scale(), shareAtZero));
}

Survey survey(const Model& model, const Vector& parameters, const System& system, const ZeroSearch& view,
              const std::vector<std::size_t>& unranged, const NameMemory& memory) {
    Box ranges = view.box;
    for (const std::size_t i : unranged)
        ranges[i] = wholeLine;
    Survey result{findEquilibriaAnywhere(system, view, ranges), {}};
    result.hasTwinSurfaces = system.atRest().equations().autonomous && hasTwinSurfaces(system.atRest());
    result.nonNegative = provedNonNegative(model, parameters);
    if (result.hasTwinSurfaces) {
        // Two weights on one surface give a curve of solutions that the model does not have.
        std::erase_if(result.equilibria.list, [](const Equilibrium& point) { return boundCount(point.sides) > 1; });
        result.equilibria.complete = result.equilibria.completeOutside = false;
    }
    for (Equilibrium& point : std::exchange(result.equilibria.list, {})) {
        point.name = landmarkAt(model, model.equilibriumNames, point.state, parameters, system);
        (liesIn(point, ranges) ? result.equilibria.list : result.outside).push_back(std::move(point));
    }
    const Box inDomain = withinDomain(result.equilibria.box, system.equations());
    for (const std::size_t i : unranged)
        result.equilibria.box[i] = inDomain[i];
    if (system.dimension() == 2 && system.surfaceCount() > 0 && system.equations().autonomous) {
        Tangencies found = findTangencies(system, typicalSizes(system.equations(), system.scale()),
                                          {ranges, view.budget, view.stop}, view.box);
        result.tangencies = std::move(found.list);
        result.tangenciesComplete = found.complete;
    }
    if (hasSlidingSets(system) && isBounded(view.box) && !result.hasTwinSurfaces) {
        result.slidingSets =
            findSlidingSets(system, view, withoutNegativePopulations(ranges, view.box, result.nonNegative));
        result.tangenciesComplete = result.slidingSets.complete;
    }
    for (Tangency& point : result.tangencies)
        point.name = landmarkAt(model, model.tangencyNames, point.state, parameters, system);
    result.regionNumbers = regionNumbers(model, parameters, system.atRest());
    nameTheRest(model, system, memory, result);
    return result;
}

std::string caveatFor(const Survey& survey, const System& system) {
    if (!system.atRest().equations().autonomous)
        return worded("The equations depend on time, so no equilibria are sought.");
    if (survey.hasTwinSurfaces)
        return worded("Two conditions switch on the same surface but are written differently, so they count as two, "
                      "and sliding there is not understood. Write both in the same way.");
    if (survey.equilibria.complete && !std::ranges::all_of(survey.equilibria.list, &Equilibrium::rootsComplete))
        return worded("The delays are too long for all characteristic roots to be found: some may be missing.");
    if (survey.equilibria.complete)
        return survey.tangenciesComplete ? "" : worded("The search for tangencies was cut short: some may be missing.");
    return survey.equilibria.fillSurface ? worded("The equilibria fill a surface, of which only a curve is listed.")
                                         : worded("The search for equilibria was cut short: some may be missing.");
}

std::string invarianceText(const Model& model, const Survey& survey) {
    Box orthant(model.dimension(), wholeLine);
    for (std::size_t i = 0; i < survey.nonNegative.size(); ++i)
        orthant[i].lo = survey.nonNegative[i] != 0 ? 0 : -HUGE_VAL;
    const std::size_t freeCount = static_cast<std::size_t>(std::ranges::count(orthant, wholeLine));
    if (freeCount == orthant.size())
        return "";
    if (freeCount > 0 || orthant.size() == 1)
        return worded("The set {} is invariant.", boxText(model, orthant));
    return orthant.size() == 2 ? worded("The positive quadrant is invariant.")
                               : worded("The positive orthant is invariant.");
}

std::string boxText(const Model& model, const Box& box) {
    constexpr std::size_t mostSides = 6;
    constexpr int digits = 4;
    std::string text;
    std::size_t count = 0;
    for (std::size_t i = 0; i < box.size(); ++i) {
        if (box[i] == wholeLine)
            continue;
        if (++count > mostSides)
            return text + ", …";
        const std::string& name = model.variables[i];
        text += text.empty() ? "" : ", ";
        if (box[i].bounded())
            text += shownNumber(box[i].lo, digits) + " ≤ " + name + " ≤ " + shownNumber(box[i].hi, digits);
        else if (std::isinf(box[i].hi))
            text += name + " ≥ " + shownNumber(box[i].lo, digits);
        else
            text += name + " ≤ " + shownNumber(box[i].hi, digits);
    }
    return text;
}

} // namespace switchplane
