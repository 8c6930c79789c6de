// Short ways to get from model text to the curves and regions of a map.
#pragma once

#include "core/analysis/curves/plane_curves.h"
#include "tests/core/support.h"

namespace switchplane {

/// A model's curves over the sliders' ranges of its first two parameters.
struct PlaneCase {
    explicit PlaneCase(const std::string& text, CurvesOf subject = CurvesOf::Equilibria) : model(text) {
        const Setup& setup = model.model->setup;
        rectangle = {model.model->parameters[0].range, model.model->parameters[1].range};
        found = curvesIn(
            *model.model,
            {model.parameters, {0, 1}, {rectangle.x, rectangle.y}, model.view, widths(model.view), setup.duration},
            subject);
    }

    [[nodiscard]] std::vector<std::string> curveKinds() const {
        std::vector<std::string> kinds;
        for (const BifurcationCurve& curve : found.curves)
            kinds.emplace_back(nameOf(curve.kind));
        return kinds;
    }

    /// The parameters of those of one kind, one point after the other.
    [[nodiscard]] Vector pointsOf(SpecialPoint::Kind kind) const {
        Vector values;
        for (const SpecialPoint& point : found.points) {
            if (point.kind == kind)
                values.insert(values.end(), {point.at.x, point.at.y});
        }
        return values;
    }

    /// The parameters at both ends of a curve, the lesser end first.
    [[nodiscard]] Vector endsOf(std::size_t curve) const {
        const Polyline& points = found.curves.at(curve).points;
        const auto order = [&](Vec2 point) { return rectangle.toUnit(point).x + 1e-3 * rectangle.toUnit(point).y; };
        const auto [first, last] = std::ranges::minmax(points.front(), points.back(), {}, order);
        return {first.x, first.y, last.x, last.y};
    }

    /// The largest size of a function of the two parameters along a curve.
    [[nodiscard]] double largestOn(std::size_t curve, const std::function<double(double, double)>& function) const {
        double largest = 0;
        for (const Vec2 point : found.curves.at(curve).points) {
            const double value = std::abs(function(point.x, point.y));
            largest = value <= largest ? largest : std::isnan(value) ? HUGE_VAL : value;
        }
        return largest;
    }

    Case model;
    Rect rectangle;
    PlaneCurves found;
};

} // namespace switchplane
