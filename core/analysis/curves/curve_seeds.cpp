#include "core/analysis/curves/curve_seeds.h"

#include "core/expr/derivative.h"
#include "core/numeric/linear.h"

namespace switchplane {
namespace {

using SeedMaker = std::function<CurveSeed(Bifurcation::Kind, double, const Vector&)>;

/// The variables that pass zero on the way from `other` to `near`, which is the nearer to that place, or end on it.
std::vector<std::size_t> vanishingAt(const Vector& near, const Vector& other) {
    // A branch ends within this share of its last step from the edge of the domain.
    constexpr double endShare = 1e-4;
    std::vector<std::size_t> variables;
    for (std::size_t i = 0; i < near.size(); ++i) {
        if (std::abs(near[i]) < std::abs(other[i]) && near[i] / other[i] < endShare)
            variables.push_back(i);
    }
    return variables;
}

/// Where a virtual equilibrium folds, and where any equilibrium passes an axis or ends on one.
void addExistenceSeeds(const Branch& branch, const Transect& transect, const SeedMaker& seedAt,
                       std::vector<CurveSeed>& seeds) {
    const std::vector<BranchPoint>& points = branch.points;
    const bool isVirtual = points.front().equilibrium.kind == Equilibrium::Kind::Virtual;
    const auto add = [&](Bifurcation::Kind kind, const BranchPoint& point, std::vector<std::size_t> vanishing) {
        CurveSeed seed = seedAt(kind, point.value, point.equilibrium.state);
        seed.isOfExistence = true;
        seed.vanishing = std::move(vanishing);
        if (transect.options.isInside(point.value))
            seeds.push_back(std::move(seed));
    };
    for (std::size_t k = 1; k < points.size(); ++k) {
        const BranchPoint& from = points[k - 1];
        const BranchPoint& to = points[k];
        if (isVirtual && k + 1 < points.size() && (to.value - from.value) * (points[k + 1].value - to.value) < 0)
            add(Bifurcation::Kind::Fold, to, {});
        for (const auto& [near, other] : {std::pair(&from, &to), std::pair(&to, &from)}) {
            if (auto vanishing = vanishingAt(near->equilibrium.state, other->equilibrium.state); !vanishing.empty())
                add(Bifurcation::Kind::Transcritical, *near, std::move(vanishing));
        }
    }
}

} // namespace

Transect transectAlong(const Model& model, const ParameterPlane& plane, std::size_t axis, double share) {
    // Half of a diagram's: only the bifurcations are wanted.
    constexpr int resolution = 60;
    BranchOptions options{plane.parameters, plane.varied.at(axis), plane.ranges.at(axis), plane.box, plane.scale};
    options.parameters[plane.varied.at(1 - axis)] = plane.ranges.at(1 - axis).at(share);
    // The value of the varied parameter must play no part.
    options.parameters[options.varied] = options.range.at(share);
    options.resolution = resolution;
    options.stop = plane.stop;
    Branches branches = followBranches(model, options);
    return {std::move(options), std::move(branches)};
}

std::vector<CurveSeed> seedsOn(const Transect& transect, const ParameterPlane& plane) {
    const SeedMaker seedAt = [&](Bifurcation::Kind kind, double value, const Vector& state) {
        const Vector values = transect.options.parametersAt(value);
        const bool isLevel = transect.options.varied == plane.varied[0];
        return CurveSeed{
            kind, {values[plane.varied[0]], values[plane.varied[1]]}, state, 0, isLevel ? Vec2{1, 0} : Vec2{0, 1}};
    };
    std::vector<CurveSeed> seeds;
    // On the very edge the model is often degenerate, and a curve there would border on nothing.
    const Interval inside = transect.options.range.widened(-1e-6 * transect.options.range.width());
    for (const Bifurcation& point : transect.branches.bifurcations) {
        if (!inside.contains(point.value))
            continue;
        seeds.push_back(seedAt(point.kind, point.value, point.state));
        seeds.back().frequency = point.frequency;
    }
    for (const Branch& branch : transect.branches.branches)
        addExistenceSeeds(branch, transect, seedAt, seeds);
    return seeds;
}

SeedSurfaces surfacesAt(const CurveSeed& seed, const Tape& surfaces, const Vector& scale) {
    constexpr double seedError = 1e-7;
    constexpr std::size_t mostTouched = 4;
    Vector place = seed.state;
    place.insert(place.end(), {seed.at.x, seed.at.y});
    Box around;
    for (std::size_t i = 0; i < place.size(); ++i)
        around.push_back(Interval{place[i], place[i]}.widened(seedError * scale[i]));
    const Box heights = surfaces.ranges(around);
    SeedSurfaces result;
    Sides sides;
    for (std::size_t k = 0; k < heights.size(); ++k) {
        sides.push_back(heights[k].lo > 0 ? Side::Above : Side::Below);
        if (heights[k].contains(0) && result.touched.size() < mostTouched)
            result.touched.push_back(k);
    }
    // A virtual equilibrium belongs to a mode that does not hold where it lies.
    std::vector<std::size_t> open = result.touched;
    for (std::size_t k = 0; seed.isOfExistence && k < sides.size() && open.size() < mostTouched; ++k) {
        if (std::ranges::count(open, k) == 0)
            open.push_back(k);
    }
    for (const Sides& choice : allSides(open.size(), {Side::Below, Side::Above, Side::On})) {
        for (std::size_t i = 0; i < open.size(); ++i)
            sides[open[i]] = choice[i];
        const auto firstUntouched = choice.begin() + static_cast<std::ptrdiff_t>(result.touched.size());
        if (std::all_of(firstUntouched, choice.end(), isFree))
            result.modes.push_back(sides);
    }
    return result;
}

std::vector<std::vector<CurveRecipe>> recipesFor(const CurveSeed& seed, const PlaneMode& mode,
                                                 const std::vector<std::size_t>& touched) {
    using Kind = Bifurcation::Kind;
    using enum CurveCondition;
    const std::size_t bound = boundCount(mode.sides);
    std::vector<std::vector<CurveRecipe>> groups;
    const auto add = [&](std::initializer_list<CurveCondition> conditions, std::size_t index) {
        groups.emplace_back();
        for (const CurveCondition condition : conditions)
            groups.back().push_back({seed.kind, condition, mode.sides, index, seed.isOfExistence && bound == 0});
    };
    if (!seed.vanishing.empty())
        add({Singular, Extinction}, seed.vanishing.front());
    else if (seed.kind == Kind::Transcritical || seed.kind == Kind::Pitchfork)
        add({Singular, BranchPoint}, 0);
    else if (seed.kind == Kind::Fold || seed.kind == Kind::Hopf)
        add({seed.kind == Kind::Fold ? Singular : Hopf}, 0);
    else if (seed.kind == Kind::PseudoHopf && bound == 2)
        add({NeutralCorner}, 0);
    const bool isTwoFold = seed.kind == Kind::TwoFold || seed.kind == Kind::PseudoHopf;
    const bool isPlanar = mode.dimension() == 2 && !mode.hasDelay();
    for (const std::size_t k : touched) {
        const Side side = mode.sides[k];
        if (seed.kind == Kind::Boundary && isFree(side))
            add({Contact}, k);
        if (seed.kind == Kind::DoubleTangency && bound == 0)
            add({DoubleTangency}, k);
        if (isTwoFold && isPlanar && bound == 0 && side == Side::Below)
            add({TangenciesMeet}, k);
        if (isTwoFold && !isPlanar && bound == 1 && !isFree(side))
            add({PseudoTwoFold}, k);
        if (seed.kind == Kind::PseudoHopf && bound == 1 && !isFree(side))
            add({NeutralFocus}, k);
    }
    return groups;
}

Vector siteFor(const CurveSeed& seed, PlaneMode& mode) {
    // The rates are linear in each weight, so few steps of Gauss and Newton's method are needed.
    constexpr int steps = 5;
    const std::size_t size = mode.dimension();
    const std::size_t weights = mode.unknownCount() - size;
    Vector site = seed.state;
    site.insert(site.end(), {seed.at.x, seed.at.y});
    site.resize(mode.placeSize(), 0.5);
    for (int step = 0; step < steps && weights > 0; ++step) {
        Graph& graph = mode.graph();
        const Nodes rates(mode.rest.begin(), mode.rest.begin() + static_cast<std::ptrdiff_t>(size));
        const Vector all = Tape(graph, jacobian(graph, rates, site.size())).values(site);
        Matrix slopes(size, weights);
        for (std::size_t k = 0; k < slopes.values.size(); ++k)
            slopes.values[k] = all[k / weights * site.size() + size + 2 + k % weights];
        const Vector change = leastSquares(slopes, Tape(graph, rates).values(site));
        for (std::size_t i = 0; i < weights; ++i)
            site[size + 2 + i] -= change[i];
    }
    if (seed.kind == Bifurcation::Kind::Hopf)
        site.push_back(seed.frequency * seed.frequency);
    return site;
}

} // namespace switchplane
