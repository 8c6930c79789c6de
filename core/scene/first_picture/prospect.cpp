#include "core/scene/first_picture/prospect.h"

#include "core/analysis/equilibria/equilibrium_search.h"
#include "core/analysis/equilibria/switching.h"
#include "core/expr/algebra.h"
#include "core/expr/number.h"
#include "core/flow/events/trace.h"
#include "core/flow/system/orthant.h"
#include "core/flow/system/sizes.h"
#include "core/numeric/open_box.h"
#include "core/numeric/parallel.h"
#include "core/numeric/spread_point.h"
#include "core/scene/first_picture/natural_view.h"
#include "core/scene/first_picture/time_span.h"

namespace switchplane {
namespace {

/// The geometric mean of the sizes of the eigenvalues at the hyperbolic equilibria. Zero if there is none.
double meanRateAt(const std::vector<Equilibrium>& equilibria) {
    double logarithms = 0;
    double count = 0;
    for (const Equilibrium& point : equilibria) {
        if (point.kind == Equilibrium::Kind::Virtual || point.type >= Equilibrium::Type::Degenerate)
            continue;
        for (const std::complex<double> eigenvalue : point.eigenvalues) {
            logarithms += std::log(std::abs(eigenvalue));
            ++count;
        }
    }
    return count > 0 ? std::exp(logarithms / count) : 0;
}

} // namespace

Prospect::Prospect(const Model& model, const Setup& setup)
    : sizes_(typicalSizesFor(model, setup)), system_(model, setup.parameters, widths(naturalView(model, setup))),
      hasGivenStarts_(!setup.starts.empty()) {
    findPoints(setup);
    // Eigenvalues are the better guide: with an Arrhenius term, the rate at the typical sizes is out by many decades.
    const double byEigenvalues = meanRateAt(equilibria_);
    if (const double rate = byEigenvalues > 0 ? byEigenvalues : typicalRate(system_.atRest().equations(), sizes_);
        std::isnormal(rate))
        timeUnit_ = 1 / rate;
    nonNegative_ = signsOfInterest(model, setup);
    std::erase_if(equilibria_, [&](const Equilibrium& point) {
        return point.extent.empty() && !liesInOrthant(point.state, nonNegative_);
    });
    std::erase_if(tangencies_, [&](const Vector& state) { return !liesInOrthant(state, nonNegative_); });
}

void Prospect::findPoints(const Setup& setup) {
    // Beyond these the search would be felt when a model opens, and orbits show the attractors anyway.
    constexpr std::size_t mostVariables = 8;
    constexpr std::size_t budget = 3000;
    if (sizes_.size() > mostVariables)
        return;
    Box box = setup.view;
    for (const std::size_t i : setup.unranged)
        box[i] = wholeLine;
    equilibria_ = findEquilibria(system_.atRest(), {box, budget}).list;
    if (sizes_.size() != 2 || system_.surfaceCount() == 0 || !system_.equations().autonomous)
        return;
    const Box nearOrigin{Interval{}.widened(system_.scale()[0]), Interval{}.widened(system_.scale()[1])};
    for (const Tangency& point : findTangencies(system_, sizes_, {box, budget}, nearOrigin).list)
        tangencies_.push_back(point.state);
}

VariableSet Prospect::signsOfInterest(const Model& model, const Setup& setup) const {
    VariableSet set(sizes_.size());
    if (hasGivenStarts_ || !(isOdd() || attractsAtNegativeValues(model))) {
        set = provedNonNegative(model, setup.parameters);
        if (std::ranges::count(set, 0) > 0 && !hasGivenStarts_ && staysPositiveOnTrial())
            std::ranges::fill(set, 1);
    }
    if (!std::ranges::all_of(setup.starts, [&](const Vector& start) { return liesInOrthant(start, set); }))
        std::ranges::fill(set, 0);
    for (std::size_t i = 0; i < set.size(); ++i)
        set[i] = set[i] != 0 || isBarredBelowZero(i) ? 1 : 0;
    return set;
}

/// A field with f(−x) = −f(x), such as a linear one, is meant on both sides of zero even if a quadrant is invariant.
bool Prospect::isOdd() const {
    constexpr double rounding = 1e-9;
    // Mackey and Glass's count of blood cells is odd too.
    if (system_.hasDelay())
        return false;
    Equations equations = system_.atRest().equations();
    const auto ratesAt = [&](const Vector& point) {
        const Nodes rates = equations.rates(system_.atRest().sidesAt(point));
        return Tape(equations.graph, rates).values(point);
    };
    Vector state = spreadPoint(Box(sizes_.size(), {0.3, 1}), 1);
    std::ranges::transform(state, sizes_, state.begin(), std::multiplies());
    const Vector here = ratesAt(pointAt(state));
    std::ranges::transform(state, state.begin(), std::negate());
    return std::ranges::equal(here, ratesAt(pointAt(state)), [](double rate, double opposite) {
        return std::abs(rate + opposite) <= rounding * std::abs(rate);
    });
}

/// As in x′ = 0.1 + x − x³. A population's negative equilibria lie beyond a pole, or beyond a face that no orbit
/// crosses.
bool Prospect::attractsAtNegativeValues(const Model& model) const {
    constexpr int highestDegree = 20;
    Equations equations = system_.atRest().equations();
    if (equilibria_.empty() || !equations.surfaces().empty())
        return false;
    const auto isPolynomial = [&](NodeId rate) { return degreeOf(equations.graph, rate) <= highestDegree; };
    if (!std::ranges::all_of(equations.rates({}), isPolynomial))
        return false;
    const VariableSet canDieOut = Invariance(model.graph, model.rates).largestWithin(VariableSet(sizes_.size(), 1));
    return std::ranges::any_of(equilibria_, [&](const Equilibrium& point) {
        return point.stability == Stability::Stable && std::ranges::min(point.state) < 0 &&
               liesInOrthant(point.state, canDieOut);
    });
}

/// For a model whose orthant is invariant only near the origin, as with logistic births from a total.
bool Prospect::staysPositiveOnTrial() const {
    constexpr std::size_t trials = 4;
    constexpr double timeUnits = 50;
    Box box;
    for (const double size : sizes_)
        box.push_back({0, size});
    const auto isPositive = [](const Orbit& orbit) {
        return orbit.ending != Ending::Escaped &&
               std::ranges::all_of(extentFrom(orbit.path, 0), [](Interval range) { return range.lo >= 0; });
    };
    return std::ranges::all_of(follow(startsIn(box, trials), timeUnits * timeUnit_), isPositive);
}

bool Prospect::isBarredBelowZero(std::size_t variable) const {
    constexpr double justBelow = -1e-9;
    Box below(sizes_.size() + 1, wholeLine);
    below[variable].hi = justBelow * sizes_[variable];
    const Tape domain(system_.equations().graph, system_.equations().domain);
    return std::ranges::any_of(domain.ranges(below), [](Interval range) { return range.hi < 0; });
}

bool Prospect::stopsAtOne(std::size_t variable) const {
    Equations equations = system_.atRest().equations();
    if (!equations.surfaces().empty())
        return false;
    const NodeId rate = equations.rates({})[variable];
    const NodeId input = equations.graph.input(variable);
    return rate != Graph::zero && equations.graph.substitute({rate}, {input}, {Graph::one}).front() == Graph::zero;
}

std::vector<Orbit> Prospect::follow(const std::vector<Vector>& starts, std::optional<double> duration) const {
    // In typical times. It leaves room for a slow variable beside fast ones, and steps grow once an orbit rests.
    constexpr double horizon = 1e6;
    // No chord strays this far, so only the ends of steps are kept.
    constexpr double anyFlatness = 1e100;
    // A start of the file's own may be a few cases in a whole country.
    const double escapeDistance = hasGivenStarts_ ? 1e12 : 1e4;
    const TraceOptions options{.time = duration.value_or(horizon * timeUnit_),
                               .relativeTolerance = 1e-6,
                               .captureRadius = 1e-2,
                               .escapeDistance = escapeDistance,
                               .workLimit = hasGivenStarts_ ? 10'000U : 3000U,
                               .recordEvents = false,
                               .sampling = {anyFlatness},
                               .givenHistory = hasGivenStarts_};
    std::vector<Orbit> orbits(starts.size());
    forEachInParallel(starts.size(), [&](std::size_t i) { orbits[i] = trace(system_, starts[i], options); });
    return orbits;
}

std::vector<Vector> Prospect::startsIn(const Box& box, std::size_t count) const {
    constexpr std::size_t triesForEach = 20;
    // As a share of the side. It keeps a start off an invariant axis, and clear of the frame.
    constexpr double inset = 0.03;
    Box inner = box;
    for (Interval& side : inner)
        side = side.widened(-inset * side.width());
    std::vector<Vector> starts;
    for (std::size_t k = 0; k < triesForEach * count && starts.size() < count; ++k) {
        Vector state = spreadPoint(inner, k);
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] = rounded(state[i], inset * box[i].width());
        if (system_.inDomain(pointAt(state)))
            starts.push_back(std::move(state));
    }
    return starts;
}

} // namespace switchplane
