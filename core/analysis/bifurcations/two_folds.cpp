#include "core/analysis/bifurcations/two_folds.h"

#include "core/analysis/bifurcations/pseudo_hopf.h"
#include "core/expr/derivative.h"
#include "core/flow/system/modes.h"
#include "core/flow/system/sharp_focus.h"
#include "core/numeric/open_box.h"
#include "core/numeric/relative.h"
#include "core/numeric/zeros/zeros.h"

namespace switchplane {
namespace {

TwoFold::Winding windingAt(const System& system, const Sides& sides, const Vector& point) {
    // The error with which a two-fold is located.
    constexpr double placeError = 1e-9;
    if (boundCount(sides) != 1)
        return TwoFold::Winding::None;
    const std::size_t surface = bindingSurfaces(sides).front();
    const TwoFold::Winding smooth = system.twoFold(sides, surface).winding(point);
    if (smooth == TwoFold::Winding::None)
        return smooth;
    // A kink or a root outweighs the smooth terms.
    const TwoFold::Winding sharp = sharpWinding(system, system.law(withSide(sides, surface, Side::Held)), surface,
                                                point, withRelativeError(point, system.scale(), placeError), false);
    return sharp == TwoFold::Winding::None ? smooth : sharp;
}

} // namespace

std::vector<std::size_t> bindingSurfaces(const Sides& sides) {
    std::vector<std::size_t> binding;
    for (std::size_t k = 0; k < sides.size(); ++k) {
        if (!isFree(sides[k]))
            binding.push_back(k);
    }
    return binding;
}

std::vector<Vector> contactsAlong(const Nodes& functions, const Sides& sides, Equations& equations, const Vector& sizes,
                                  const BranchOptions& options) {
    constexpr std::size_t budget = 10'000;
    ZeroProblem problem{functions, sideMargins(equations, sides), pointAt(sizes, options.range.magnitude())};
    problem.margins.insert(problem.margins.end(), equations.domain.begin(), equations.domain.end());
    const auto search = [&](Interval first, Interval second) {
        return findZeros(equations.graph, problem, {{first, second, options.range}, budget, options.stop});
    };
    Zeros zeros = search(wholeLine, wholeLine);
    if (!zeros.complete && zeros.continua.empty())
        zeros = search(options.box[0], options.box[1]);
    std::erase_if(zeros.points, [&](const Vector& zero) { return !options.isInside(zero.back()); });
    return zeros.points;
}

Bifurcation twoFoldAt(const Vector& state, double value, const Sides& sides, const Model& model,
                      const Equations& equations, const BranchOptions& options) {
    const System system(model, options.parametersAt(value), options.scale, {.atRest = true});
    const Sides own = system.equations().sidesFrom(equations, sides, system.sidesAt(pointAt(state)));
    const TwoFold::Winding winding = windingAt(system, own, pointAt(state));
    if (winding == TwoFold::Winding::None)
        return {Bifurcation::Kind::TwoFold, value, state};
    // The half-return maps of the equations at rest are not those of a delayed model.
    return {.kind = Bifurcation::Kind::PseudoHopf,
            .value = value,
            .state = state,
            .criticality = model.lags.empty() ? criticalityOf(winding) : std::nullopt};
}

std::vector<Bifurcation> twoFoldsOn(const Sides& sides, const Model& model, Equations equations, const Vector& sizes,
                                    const BranchOptions& options) {
    constexpr double placeError = 1e-8;
    Graph& graph = equations.graph;
    const std::size_t surface = bindingSurfaces(sides).front();
    const NodeId height = equations.surfaces()[surface];
    const Nodes below = equations.rates(withSide(sides, surface, Side::Below));
    const Nodes above = equations.rates(withSide(sides, surface, Side::Above));
    const Nodes functions{height, derivative(graph, height, below), derivative(graph, height, above)};
    const Vector allSizes = pointAt(sizes, options.range.magnitude());
    std::vector<Bifurcation> found;
    for (const Vector& zero : contactsAlong(functions, sides, equations, sizes, options)) {
        // A field that vanishes is tangent to everything. That is a boundary equilibrium.
        const auto vanishes = [&](const Nodes& field) {
            const Box rates = Tape(graph, field).ranges(withRelativeError(zero, allSizes, placeError));
            return std::ranges::all_of(rates, [](Interval rate) { return rate.contains(0); });
        };
        if (!vanishes(below) && !vanishes(above))
            found.push_back(twoFoldAt({zero[0], zero[1]}, zero.back(), sides, model, equations, options));
    }
    return found;
}

} // namespace switchplane
