#include "core/analysis/lyapunov_search/weight_choice.h"

#include "core/analysis/lyapunov_search/cancellations.h"
#include "core/analysis/lyapunov_search/weight_cone.h"
#include "core/expr/number.h"
#include "core/numeric/linear.h"

#include <numeric>

namespace switchplane {
namespace {

/// The number in the range with the fewest digits, and of those the nearest to `target`.
double shortestIn(Interval range, double target) {
    for (int digits = 1; digits < std::numeric_limits<double>::digits10 && target != 0; ++digits) {
        if (const double value = rounded(target, std::abs(target) * std::pow(10, 1 - digits)); range.contains(value))
            return value;
    }
    return target;
}

/// Well inside the range, since its ends are only sampled. 1 if it can be, and otherwise near the size `natural`.
double freeWeightIn(Interval range, double natural) {
    if (range.lo < 0 && range.hi > 0)
        return 0;
    if (range.lo < 0)
        return -freeWeightIn({-range.hi, -range.lo}, natural);
    const Interval inner{std::min(2 * range.lo, range.at(0.25)), range.at(0.75)};
    return inner.contains(1) ? 1 : shortestIn(inner, std::clamp(natural, inner.at(0), inner.at(1)));
}

/// Narrows a cone down to a ray, by one independent equation after another. They are in the selection's weights.
class RayChooser {
public:
    RayChooser(WeightCone& cone, const Vector& scales, const Vector& start)
        : cone_(cone), selection_(cone.selection()), scales_(scales) {
        for (const std::size_t k : selection_)
            sizes_.push_back((start[k] == 0 ? 1 : std::abs(start[k])) / scales[k]);
    }

    [[nodiscard]] bool isDone() const { return equations_.size() + 1 >= selection_.size(); }

    /// By what share of its terms the cone's present point misses the equation.
    [[nodiscard]] double missOf(const Vector& equation) const {
        const Vector point = cone_.point().value_or(Vector(scales_.size()));
        double sum = 0;
        double size = std::numeric_limits<double>::min();
        for (std::size_t j = 0; j < selection_.size(); ++j) {
            const double term = equation[j] * point[selection_[j]] / scales_[selection_[j]];
            sum += term;
            size += std::abs(term);
        }
        return std::abs(sum) / size;
    }

    void tryEquation(const Vector& equation) {
        const Vector row = balanced(equation);
        const std::optional<Vector> direction = newDirectionOf(row);
        Vector scaled(scales_.size());
        for (std::size_t j = 0; j < selection_.size(); ++j)
            scaled[selection_[j]] = row[j] / sizes_[j] / scales_[selection_[j]];
        if (!isDone() && direction && cone_.impose(scaled)) {
            equations_.push_back(equation);
            directions_.push_back(*direction);
        }
    }

    void fixFreeWeights(std::size_t reference) {
        for (std::size_t j = 0; j < selection_.size() && !isDone(); ++j) {
            Vector equation(selection_.size());
            const std::optional<Interval> range =
                j == reference ? std::nullopt : cone_.rangeOf(selection_[j], selection_[reference]);
            if (!range)
                continue;
            const double unit = scales_[selection_[reference]] / scales_[selection_[j]];
            equation[j] = 1;
            equation[reference] = -freeWeightIn({range->lo * unit, range->hi * unit}, unit);
            if (!isFixed(j, reference))
                tryEquation(equation);
        }
    }

    /// With the reference at 1. A step of refinement in longer numbers gives the last digits.
    [[nodiscard]] Vector solution(std::size_t reference) const {
        const std::size_t count = selection_.size();
        std::vector<Vector> equations = equations_;
        equations.emplace_back(count)[reference] = 1;
        Vector weights(count);
        Vector units = sizes_;
        for (int step = 0; step < 3; ++step) {
            Matrix matrix(count, count);
            Vector rests(count);
            for (std::size_t r = 0; r < count; ++r) {
                long double rest = r + 1 == count ? 1 : 0;
                double size = 0;
                for (std::size_t j = 0; j < count; ++j) {
                    rest -= static_cast<long double>(equations[r][j]) * weights[j];
                    size += std::abs(equations[r][j]) * units[j];
                }
                for (std::size_t j = 0; j < count; ++j)
                    matrix(r, j) = equations[r][j] * units[j] / size;
                rests[r] = static_cast<double>(rest / size);
            }
            const Vector corrections = leastSquares(matrix, rests);
            for (std::size_t j = 0; j < count; ++j)
                weights[j] += corrections[j] * units[j];
        }
        // What is left of a weight that the equations make zero.
        constexpr double noise = 1e-13;
        for (std::size_t j = 0; j < count; ++j)
            weights[j] = std::abs(weights[j]) * sizes_[reference] < noise * sizes_[j] ? 0 : weights[j];
        return weights;
    }

private:
    /// In units of the weights' sizes, and of length 1.
    [[nodiscard]] Vector balanced(Vector equation) const {
        std::ranges::transform(equation, sizes_, equation.begin(), std::multiplies{});
        const double length = std::sqrt(std::inner_product(equation.begin(), equation.end(), equation.begin(), 0.0));
        std::ranges::transform(equation, equation.begin(), [length](double value) { return value / length; });
        return equation;
    }

    /// The part of a row that is orthogonal to the earlier ones, if it has one.
    [[nodiscard]] std::optional<Vector> newDirectionOf(Vector row) const {
        // An equation that is nearer than this to the others would cost the weights half of their digits.
        constexpr double leastAngle = 1e-7;
        for (const Vector& direction : directions_) {
            const double share = std::inner_product(row.begin(), row.end(), direction.begin(), 0.0);
            for (std::size_t j = 0; j < row.size(); ++j)
                row[j] -= share * direction[j];
        }
        const double length = std::sqrt(std::inner_product(row.begin(), row.end(), row.begin(), 0.0));
        std::ranges::transform(row, row.begin(), [length](double value) { return value / length; });
        return length > leastAngle ? std::optional(row) : std::nullopt;
    }

    /// Whether the equations so far fix the ratio of these two weights.
    [[nodiscard]] bool isFixed(std::size_t j, std::size_t reference) const {
        const Vector point = cone_.point().value_or(Vector(scales_.size()));
        Vector equation(selection_.size());
        equation[j] = point[selection_[reference]] / scales_[selection_[reference]];
        equation[reference] = -point[selection_[j]] / scales_[selection_[j]];
        return !newDirectionOf(balanced(equation));
    }

    WeightCone& cone_;
    Selection selection_;
    const Vector& scales_;
    Vector sizes_;
    std::vector<Vector> equations_;
    std::vector<Vector> directions_;
};

} // namespace

std::optional<Vector> chooseWeights(const SearchSetting& setting, const std::vector<Summand>& summands,
                                    const WeightConditions& conditions, const Selection& selection,
                                    const std::stop_token& stop) {
    // The samples place a ray more closely than this.
    constexpr double nearMiss = 0.02;
    WeightCone cone(summands, conditions, selection);
    for (auto k = selection.rbegin(); k != selection.rend() && cone.point() && !stop.stop_requested(); ++k)
        cone.drop(*k);
    const std::optional<Vector> start = cone.point();
    if (!start || stop.stop_requested())
        return std::nullopt;
    std::vector<Summand> kept;
    for (const std::size_t k : cone.selection())
        kept.push_back(summands[k]);
    RayChooser chooser(cone, conditions.scales(), *start);
    for (const Cancellation& cancellation : cancellationsOf(setting, kept)) {
        if (!chooser.isDone() && !stop.stop_requested() &&
            (cancellation.kind != Cancellation::Kind::Other || chooser.missOf(cancellation.coefficients) < nearMiss))
            chooser.tryEquation(cancellation.coefficients);
    }
    const auto first =
        std::ranges::min_element(kept, {}, [](const Summand& summand) { return summand.confines.value_or(SIZE_MAX); });
    const auto reference = static_cast<std::size_t>(first - kept.begin());
    chooser.fixFreeWeights(reference);
    if (!chooser.isDone())
        return std::nullopt;
    const Vector chosen = chooser.solution(reference);
    Vector weights(summands.size());
    for (std::size_t j = 0; j < chosen.size(); ++j)
        weights[cone.selection()[j]] = chosen[j];
    return weights;
}

} // namespace switchplane
