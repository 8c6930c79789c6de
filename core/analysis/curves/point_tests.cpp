#include "core/analysis/curves/point_tests.h"

#include "core/numeric/root.h"

namespace switchplane {

std::optional<double> zeroBetween(const Arclength& arclength, const Vector& from, const Vector& to,
                                  const std::function<double(const Vector&)>& test) {
    constexpr double width = 1e-11;
    // At a zero the test has fallen far below this share of its values at the ends.
    constexpr double largestRest = 1e-3;
    const double first = test(from);
    const double last = test(to);
    if (!std::isfinite(first + last) || (first < 0) == (last < 0))
        return std::nullopt;
    if (first == 0 || last == 0)
        return first == 0 ? 0 : 1;
    const auto at = [&](double share) { return test(arclength.between(from, to, share)); };
    const double share = narrowSignChange(at, {0, 1}, first, last, width).middle();
    return std::abs(at(share)) < largestRest * std::abs(last - first) ? std::optional(share) : std::nullopt;
}

PointTests::PointTests(const Model& model, const ParameterPlane& plane, const Equations& equations,
                       const CurveRecipe& recipe)
    : dimension_(equations.dimension), isFold_(recipe.kind == Bifurcation::Kind::Fold && !recipe.mayBeVirtual),
      rootCount_(equations.lags.empty() ? dimension_ - boundCount(recipe.sides) : SIZE_MAX) {
    if (recipe.kind == Bifurcation::Kind::Hopf)
        coefficient_.emplace(model, plane.parameters, std::vector{plane.varied[0], plane.varied[1]}, equations,
                             recipe.sides);
}

std::optional<StepEvent> PointTests::reversal(const Arclength& arclength, const Vector& from, const Vector& to) const {
    // At a cusp both parameters stand still. Each is tested by itself, which no stretching of an axis can upset.
    constexpr double noise = 1e-10;
    constexpr double largestRest = 1e-4;
    constexpr double leastRegularity = 1e-2;
    const Vector chord = arclength.chord(from, to);
    const Vector first = arclength.tangent(from, chord);
    const Vector last = arclength.tangent(to, chord);
    const auto largest = [&](std::size_t i) { return std::max(std::abs(first[i]), std::abs(last[i])); };
    for (const std::size_t axis : {0U, 1U}) {
        const std::size_t own = dimension_ + axis;
        const std::size_t other = dimension_ + 1 - axis;
        if (largest(own) < noise || first[own] * last[own] > 0)
            continue;
        const auto rise = [&](double share) {
            return arclength.tangent(arclength.between(from, to, share), chord)[own];
        };
        const double share = narrowSignChange(rise, {0, 1}, first[own], last[own], noise).middle();
        const Vector point = arclength.between(from, to, share);
        const double usual = std::min(arclength.regularity(from), arclength.regularity(to));
        if (arclength.regularity(point) < leastRegularity * usual) {
            if (first[other] * last[other] < 0 || largest(other) < noise)
                return StepEvent{share, std::nullopt};
        } else if (std::abs(arclength.tangent(point, chord)[other]) < largestRest * largest(other) + noise) {
            return StepEvent{share, SpecialPoint::Kind::Cusp};
        }
    }
    return std::nullopt;
}

std::optional<double> PointTests::bautinShare(const CurveSystem& system, const Vector& from, const Vector& to) const {
    // Where the coefficient is zero all along, as for a centre, its terms cancel to less than this.
    constexpr double noise = 1e-8;
    const auto stateOf = [&](const Vector& site) {
        return Vector(site.begin(), site.begin() + static_cast<std::ptrdiff_t>(dimension_));
    };
    const auto coefficientAt = [&](const Vector& point) {
        const Vector site = system.siteOf(point);
        return coefficient_->at(stateOf(site), {site[dimension_], site[dimension_ + 1]}, std::sqrt(site.back()))
            .value_or(LyapunovCoefficient{NAN, NAN});
    };
    const auto isClear = [&](const Vector& point) {
        const LyapunovCoefficient found = coefficientAt(point);
        return std::abs(found.value) > noise * found.size;
    };
    if (!(coefficientAt(from).value * coefficientAt(to).value <= 0) || !(isClear(from) || isClear(to)))
        return std::nullopt;
    return zeroBetween(system.arclength(), from, to, [&](const Vector& point) { return coefficientAt(point).value; });
}

std::vector<StepEvent> PointTests::within(const CurveSystem& system, const Vector& from, const Vector& to) const {
    using Kind = SpecialPoint::Kind;
    const Arclength& arclength = system.arclength();
    std::vector<StepEvent> events;
    const auto add = [&](Kind kind, std::optional<double> share) {
        if (share)
            events.push_back({*share, kind});
    };
    if (const auto event = reversal(arclength, from, to); event && (isFold_ || !event->kind))
        events.push_back(*event);
    if (isFold_ && rootCount_ > 1)
        add(Kind::BogdanovTakens, zeroBetween(arclength, from, to, [&](const Vector& point) {
                return system.vectors().simplicity(point, from);
            }));
    // At a Bogdanov–Takens point the coefficient has a pole, and the determinant a zero.
    if (coefficient_ && system.siteOf(from).back() > 0 && system.siteOf(to).back() > 0) {
        add(Kind::Bautin, bautinShare(system, from, to));
        if (rootCount_ > 2)
            add(Kind::ZeroHopf, zeroBetween(arclength, from, to,
                                            [&](const Vector& point) { return system.vectors().determinant(point); }));
    }
    std::ranges::sort(events, {}, &StepEvent::share);
    return events;
}

} // namespace switchplane
