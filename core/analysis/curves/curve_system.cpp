#include "core/analysis/curves/curve_system.h"

#include "core/analysis/curves/surface_conditions.h"
#include "core/expr/derivative.h"
#include "core/numeric/relative.h"

namespace switchplane {
namespace {

/// An entry of a vector may grow to this multiple of the one that is held at 1, and ω² to this multiple of its start.
constexpr double mostGrowth = 4;

Nodes atZero(Graph& graph, const Nodes& formulas, const std::vector<std::size_t>& variables) {
    return graph.rewrite(graph, formulas, [&](NodeId, const Node& node) -> std::optional<NodeId> {
        // With a varied exponent, as in a Hill function, the slope of 0ⁿ would hold the logarithm of zero.
        const bool isPowerOfZero =
            node.op == Op::Power && node.operands[0] == Graph::zero && !graph.constantValue(node.operands[1]);
        const bool isExtinct = node.op == Op::Input && std::ranges::count(variables, node.inputIndex()) > 0;
        return isExtinct || isPowerOfZero ? std::optional(Graph::zero) : std::nullopt;
    });
}

/// The largest set of variables that are zero at the site, and whose rates vanish wherever they all are.
std::vector<std::size_t> extinctAt(PlaneMode& mode, const Vector& site) {
    std::vector<std::size_t> extinct;
    for (std::size_t i = 0; i < mode.dimension(); ++i) {
        if (site[i] == 0)
            extinct.push_back(i);
    }
    for (bool hasShrunk = true; hasShrunk;) {
        const Nodes rates = atZero(mode.graph(), mode.rest, extinct);
        hasShrunk = std::erase_if(extinct, [&](std::size_t i) { return rates[i] != Graph::zero; }) > 0;
    }
    return extinct;
}

/// One row of a square matrix, times a vector.
Expr rowTimes(PlaneMode& mode, const Nodes& matrix, std::size_t row, const Nodes& vector) {
    Expr sum = mode.expr(Graph::zero);
    for (std::size_t i = 0; i < vector.size(); ++i)
        sum = sum + mode.expr(matrix[row * vector.size() + i]) * mode.expr(vector[i]);
    return sum;
}

Nodes followedBy(Nodes first, const Nodes& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace

CurveSystem::CurveSystem(PlaneMode mode, const CurveRecipe& recipe, const ParameterPlane& plane, const Vector& site,
                         const Vector& sizes, Vec2 across)
    : dimension_(mode.dimension()), siteSize_(site.size()), guess_(site), scale_(sizesAt(site, sizes)) {
    scale_.insert(scale_.end(), {plane.ranges[0].width(), plane.ranges[1].width()});
    scale_.resize(mode.placeSize(), 1);
    const bool isAtRest =
        recipe.condition != CurveCondition::TangenciesMeet && recipe.condition != CurveCondition::DoubleTangency;
    if (isAtRest && recipe.condition != CurveCondition::Extinction)
        extinct_ = extinctAt(mode, site);
    if (recipe.condition == CurveCondition::BranchPoint)
        across_ = across;
    Graph& graph = mode.graph();
    Nodes functions = atZero(graph, conditionsFor(mode, recipe), extinct_);
    for (const std::size_t i : extinct_)
        functions[i] = graph.input(i);
    arclength_.emplace(graph, functions, sizes,
                       Vector(scale_.begin() + static_cast<std::ptrdiff_t>(dimension_), scale_.end()));
    addMargins(mode, recipe, plane);
}

Nodes CurveSystem::conditionsFor(PlaneMode& mode, const CurveRecipe& recipe) {
    const std::size_t index = recipe.index;
    if (recipe.condition <= CurveCondition::Hopf)
        vectors_.emplace(mode, mode.rest, guess_, scale_);
    switch (recipe.condition) {
    case CurveCondition::Singular:
        return followedBy(mode.rest, singularConditions(mode, recipe.kind == Bifurcation::Kind::Fold));
    case CurveCondition::BranchPoint: return branchPointConditions(mode, mode.rest);
    case CurveCondition::Hopf: return followedBy(mode.rest, hopfConditions(mode));
    case CurveCondition::Contact: return followedBy(mode.rest, {mode.surfaces[index]});
    case CurveCondition::NeutralFocus: return followedBy(mode.rest, {focusGrowth(mode, index, scale_)});
    case CurveCondition::NeutralCorner: return followedBy(mode.rest, {cornerGrowth(mode)});
    case CurveCondition::DoubleTangency: return doubleTangencyConditions(mode, index, guess_, scale_);
    case CurveCondition::Extinction: return followedBy(mode.rest, {mode.graph().input(index)});
    case CurveCondition::TangenciesMeet:
    case CurveCondition::PseudoTwoFold: break;
    }
    const auto [a, b] = approaches(mode, index);
    if (recipe.condition == CurveCondition::TangenciesMeet)
        return {mode.surfaces[index], a.id, b.id};
    return followedBy(mode.rest, {(a - b).id});
}

Nodes CurveSystem::addUnknowns(PlaneMode& mode, const Vector& values, const Vector& units) {
    Nodes inputs;
    for (std::size_t i = 0; i < values.size(); ++i) {
        inputs.push_back(mode.graph().input(guess_.size()));
        guess_.push_back(values[i]);
        scale_.push_back(mostGrowth * units[i]);
    }
    return inputs;
}

Nodes CurveSystem::singularConditions(PlaneMode& mode, bool isFold) {
    const Vector& units = vectors_->units;
    // A fold lies among the survivors. At a branch point, the vector leads off their axis.
    const std::vector<std::size_t> flat = isFold ? extinct_ : std::vector<std::size_t>{};
    Vector kernel = vectors_->right(guess_);
    for (const std::size_t i : flat)
        kernel[i] = 0;
    const std::size_t pivot = largestEntry(kernel);
    const double largest = kernel[pivot];
    for (std::size_t i = 0; i < kernel.size(); ++i)
        kernel[i] *= units[i] / largest;
    const Nodes v = addUnknowns(mode, kernel, units);
    const Nodes slopes = mode.pencil(Graph::zero).real;
    Nodes conditions{(units[pivot] - mode.expr(v[pivot])).id};
    for (std::size_t row = 0; row < v.size(); ++row)
        conditions.push_back(std::ranges::count(flat, row) > 0 ? v[row] : rowTimes(mode, slopes, row, v).id);
    return conditions;
}

Nodes CurveSystem::branchPointConditions(PlaneMode& mode, Nodes rest) {
    // G + μe = 0, pG′ = 0 and p·∂G/∂d = 0, for the direction d across the curve. The unknown μ only makes it square.
    // The variables that are held at zero take no part.
    Vector kernel = vectors_->left(guess_);
    for (const std::size_t i : extinct_)
        kernel[i] = 0;
    const std::size_t pivot = largestEntry(kernel);
    const double largest = kernel[pivot];
    Vector units;
    for (std::size_t i = 0; i < kernel.size(); ++i) {
        units.push_back(1 / vectors_->rowUnits[i]);
        kernel[i] *= units[i] / largest;
    }
    const Nodes p = addUnknowns(mode, kernel, units);
    const Expr weighted = rowTimes(mode, rest, 0, p);
    const Nodes slopes = jacobian(mode.graph(), {weighted.id}, mode.placeSize());
    const NodeId unfolding = addUnknowns(mode, {0}, {vectors_->rowUnits[pivot]}).front();
    rest[pivot] = mode.graph().apply(Op::Add, rest[pivot], unfolding);
    for (std::size_t i = 0; i < p.size(); ++i) {
        const bool isExtinct = std::ranges::count(extinct_, i) > 0;
        rest.push_back(isExtinct ? p[i] : slopes[mode.slotOf(i)]);
    }
    const Expr sideways = across_->x * scale_[dimension_] * mode.expr(slopes[dimension_]) +
                          across_->y * scale_[dimension_ + 1] * mode.expr(slopes[dimension_ + 1]);
    return followedBy(std::move(rest), {sideways.id, (units[pivot] - mode.expr(p[pivot])).id});
}

Nodes CurveSystem::hopfConditions(PlaneMode& mode) {
    // With q = v + iωw and the imaginary part divided by ω, the system stays regular at a Bogdanov–Takens point:
    // Rv − ω²Sw = 0 and Sv + Rw = 0.
    constexpr double firstShare = 0.01;
    const double squared = guess_.back();
    const CriticalVectors::Eigenvector q = vectors_->oscillating(guess_, squared);
    const Vector& units = vectors_->units;
    double time = 1 / std::max(vectors_->rate, std::sqrt(std::max(squared, 0.0)));
    for (std::size_t i = 0; i < units.size(); ++i)
        time = std::max(time, std::abs(q.imaginary[i]) / units[i]);
    Vector timedUnits = units;
    for (double& unit : timedUnits)
        unit *= time;
    guess_.pop_back();
    const Expr kappa = mode.expr(addUnknowns(mode, {squared}, {squared > 0 ? squared : firstShare / (time * time)})[0]);
    const Nodes v = addUnknowns(mode, q.real, units);
    const Nodes w = addUnknowns(mode, q.imaginary, timedUnits);
    const auto [real, imaginary] = mode.pencil(kappa.id);
    Nodes conditions{(units[q.pivot] - mode.expr(v[q.pivot])).id, w[q.pivot]};
    for (std::size_t row = 0; row < v.size(); ++row) {
        conditions.push_back((rowTimes(mode, real, row, v) - kappa * rowTimes(mode, imaginary, row, w)).id);
        conditions.push_back((rowTimes(mode, imaginary, row, v) + rowTimes(mode, real, row, w)).id);
    }
    return conditions;
}

void CurveSystem::addMargins(PlaneMode& mode, const CurveRecipe& recipe, const ParameterPlane& plane) {
    Graph& graph = mode.graph();
    Nodes margins;
    const auto add = [&](CurveLimit limit, const Nodes& more) {
        margins = followedBy(std::move(margins), more);
        limits_.resize(margins.size(), limit);
    };
    for (std::size_t axis = 0; axis < 2; ++axis) {
        const Expr value = mode.expr(graph.input(dimension_ + axis));
        add(CurveLimit::Range, {(value + -plane.ranges.at(axis).lo).id, (plane.ranges.at(axis).hi - value).id});
    }
    add(CurveLimit::Domain, mode.domain);
    if (!recipe.mayBeVirtual)
        add(CurveLimit::Surface, mode.depths);
    if (recipe.condition == CurveCondition::Hopf)
        add(CurveLimit::Frequency, {graph.input(mode.placeSize())});
    if (recipe.kind == Bifurcation::Kind::PseudoHopf && recipe.condition != CurveCondition::NeutralCorner)
        add(CurveLimit::Winding, {windingMargin(mode, recipe.index)});
    else if (recipe.condition == CurveCondition::TangenciesMeet)
        add(CurveLimit::Winding, {graph.apply(Op::Negate, windingMargin(mode, recipe.index))});
    margins_ = Tape(graph, margins);
}

Vector CurveSystem::siteOf(const Vector& point) const {
    Vector site(point.begin(), point.begin() + static_cast<std::ptrdiff_t>(siteSize_));
    for (const std::size_t i : extinct_)
        site[i] = 0;
    return site;
}

std::vector<std::size_t> CurveSystem::brokenMargins(const Vector& point) const {
    // As a share of the scale: well beyond the error of a point.
    constexpr double slack = 1e-9;
    const Vector scale = arclength_->scaleAt(point);
    Box around;
    for (std::size_t i = 0; i < point.size(); ++i)
        around.push_back(Interval{point[i], point[i]}.widened(slack * scale[i]));
    const Box ranges = margins_.ranges(around);
    std::vector<std::size_t> broken;
    for (std::size_t k = 0; k < ranges.size(); ++k) {
        if (!(ranges[k].hi >= 0))
            broken.push_back(k);
    }
    return broken;
}

bool CurveSystem::isOutgrown(const Vector& from, const Vector& to) const {
    constexpr double largestCosine = 0.8;
    const bool hasFrequency = std::ranges::count(limits_, CurveLimit::Frequency) > 0;
    for (std::size_t i = hasFrequency ? siteSize_ - 1 : siteSize_; i < to.size(); ++i) {
        if (std::abs(to[i]) > scale_[i])
            return true;
    }
    const Vec2 step{(to[dimension_] - from[dimension_]) / scale_[dimension_],
                    (to[dimension_ + 1] - from[dimension_ + 1]) / scale_[dimension_ + 1]};
    return across_ && std::abs(step.x * across_->x + step.y * across_->y) > largestCosine * step.length();
}

} // namespace switchplane
