#include "core/analysis/curves/curve_set.h"

#include "core/flow/system/sizes.h"
#include "core/numeric/relative.h"

namespace switchplane {

CurveSet::CurveSet(const Model& model, const ParameterPlane& plane)
    : model_(model), plane_(plane),
      equations_(model, plane.parameters, {.varied = {plane.varied[0], plane.varied[1]}, .kinksAsSwitches = true}) {
    PlaneMode& any = modeFor(Sides(equations_.equations.surfaces().size(), Side::Below));
    surfaces_ = Tape(any.graph(), any.surfaces);
}

PlaneMode& CurveSet::modeFor(const Sides& sides) {
    return modes_.try_emplace(sides, equations_, sides).first->second;
}

void CurveSet::followFrom(const CurveSeed& seed) {
    std::size_t next = curves.size();
    missesCurves = (!take(seed) && !seed.isOfExistence) || missesCurves;
    for (; next < curves.size(); ++next) {
        for (const CurveSeed& child : offspringOf(curves[next]))
            take(child);
    }
}

bool CurveSet::isKnown(const CurveRecipe& recipe, const Vector& site) const {
    const auto familyOf = [](const CurveRecipe& of) {
        // A branch point may be met by either system, and be a pitchfork on one line only.
        const bool branches = of.kind == Bifurcation::Kind::Transcritical || of.kind == Bifurcation::Kind::Pitchfork;
        return branches ? std::tuple(Bifurcation::Kind::Transcritical, of.sides, std::size_t{0})
                        : std::tuple(of.kind, of.sides, of.index);
    };
    return std::ranges::any_of(curves, [&](const FollowedCurve& curve) {
        return familyOf(curve.recipe) == familyOf(recipe) && curve.recipe.mayBeVirtual == recipe.mayBeVirtual &&
               curve.passes(site);
    });
}

std::optional<CurveSet::Start> CurveSet::startFor(const CurveSeed& seed, const CurveRecipe& recipe,
                                                  const Vector& sizes) {
    // In units of the scale. A bifurcation that test orbits have placed is off by a third of the first, and the second
    // is a few steps along a branch.
    constexpr double seedError = 3e-4;
    constexpr double roughError = 0.05;
    // Below this the zeros are no curve: the condition holds all over the plane, or it is the wrong one.
    constexpr double leastRegularity = 1e-9;
    PlaneMode& mode = modeFor(recipe.sides);
    Vector site = siteFor(seed, mode);
    for (const std::size_t i : seed.vanishing)
        site[i] = 0;
    if (!allFinite(site))
        return std::nullopt;
    CurveSystem system(mode, recipe, plane_, site, sizes, seed.across);
    const Arclength& arclength = system.arclength();
    const auto point = arclength.corrected(system.guess(), arclength.tangent(system.guess()));
    if (!point || !system.brokenMargins(*point).empty())
        return std::nullopt;
    Vector scale = arclength.scaleAt(*point);
    scale.resize(site.size());
    const double error = scaledDistance(site, *point, scale);
    const double regularity = arclength.regularity(*point);
    if (error > (seed.isOfExistence ? roughError : seedError) || regularity < leastRegularity)
        return std::nullopt;
    return Start{recipe, std::move(system), *point, regularity};
}

bool CurveSet::take(const CurveSeed& seed) {
    // With a long delay there is no end of Hopf curves.
    constexpr std::size_t mostCurves = 150;
    if (curves.size() >= mostCurves || plane_.stop.stop_requested())
        return false;
    Vector parameters = plane_.parameters;
    parameters[plane_.varied[0]] = seed.at.x;
    parameters[plane_.varied[1]] = seed.at.y;
    const Vector sizes = typicalSizes(Equations(model_, parameters, {.atRest = true}), plane_.scale);
    Vector scale = sizesAt(seed.state, sizes);
    scale.insert(scale.end(), {plane_.ranges[0].width(), plane_.ranges[1].width()});
    const SeedSurfaces surfaces = surfacesAt(seed, surfaces_, scale);
    bool isOnCurve = false;
    for (const Sides& sides : surfaces.modes) {
        for (const std::vector<CurveRecipe>& group : recipesFor(seed, modeFor(sides), surfaces.touched)) {
            const bool wasKnown = isKnown(group.front(), siteFor(seed, modeFor(sides)));
            std::optional<Start> best;
            for (const CurveRecipe& recipe : wasKnown ? std::vector<CurveRecipe>{} : group) {
                if (auto start = startFor(seed, recipe, sizes);
                    start && (!best || start->regularity > best->regularity))
                    best = std::move(start);
            }
            isOnCurve = isOnCurve || wasKnown || best;
            if (!best || isKnown(best->recipe, best->system.siteOf(best->point)))
                continue;
            FollowedCurve curve{best->recipe, sizes, {plane_.ranges[0], plane_.ranges[1]}};
            followCurve(model_, plane_, equations_, best->system, best->point, curve);
            curve.isOfExistence = seed.isOfExistence;
            if (curve.sites.size() > 1)
                curves.push_back(std::move(curve));
        }
    }
    return isOnCurve;
}

std::vector<CurveSeed> CurveSet::offspringOf(const FollowedCurve& curve) {
    using Kind = Bifurcation::Kind;
    std::vector<CurveSeed> seeds;
    if (curve.isOfExistence)
        return seeds;
    for (const SpecialPoint& point : curve.points) {
        if (point.kind == SpecialPoint::Kind::BogdanovTakens && curve.recipe.kind == Kind::Fold)
            seeds.push_back({Kind::Hopf, point.at, point.state});
    }
    for (std::size_t end = 0; end < 2; ++end) {
        const Vector& site = end == 0 ? curve.sites.front() : curve.sites.back();
        const auto add = [&](Kind kind) {
            const double frequency = kind == Kind::Hopf ? std::sqrt(site.back()) : 0;
            seeds.push_back({kind, curve.valuesAt(site), curve.stateAt(site), frequency});
        };
        const std::optional<CurveLimit> limit = curve.ends.at(end).limit;
        if (limit == CurveLimit::Frequency)
            add(Kind::Fold);
        if (limit == CurveLimit::Winding && curve.recipe.condition == CurveCondition::TangenciesMeet)
            add(curve.recipe.kind == Kind::TwoFold ? Kind::PseudoHopf : Kind::TwoFold);
        if (limit == CurveLimit::Surface) {
            add(curve.recipe.kind);
            add(Kind::Boundary);
        }
    }
    return seeds;
}

} // namespace switchplane
