#include "core/analysis/lyapunov_search/weight_cone.h"

#include "core/numeric/open_box.h"

namespace switchplane {
namespace {

/// No scaled weight is more than this many times another. Beyond that, one term's rounding would hide the other.
constexpr double widestRatio = 1e6;
/// A condition that is broken by less than this share of its terms is met, for all that a programme can tell.
constexpr double resolution = 1e-8;
/// Of a row whose terms are about 1.
constexpr double largestEntry = 1e4;

} // namespace

WeightCone::WeightCone(const std::vector<Summand>& summands, const WeightConditions& conditions, Selection selection)
    : summands_(summands), conditions_(conditions), selection_(std::move(selection)) {
    for (const std::size_t k : selection_) {
        if (const std::optional<std::size_t> variable = summands_[k].confines)
            confined_.insert(*variable);
    }
    point_ = solve(programme(1));
}

/// Without the conditions. The weights that confine a variable add up to `floor` at least.
LinearProgramme WeightCone::programme(double floor) const {
    const std::size_t count = summands_.size();
    LinearProgramme frame{Vector(count), Box(count)};
    for (const std::size_t k : selection_) {
        frame.costs[k] = summands_[k].takesEitherSign() ? 0 : 1;
        // A simplex method starts at a bound, and a large one would cost it digits.
        frame.bounds[k] = summands_[k].takesEitherSign() ? wholeLine : Interval{0, widestRatio};
    }
    for (const std::size_t variable : confined_) {
        frame.rows.push_back({Vector(count), {1, HUGE_VAL}});
        for (const std::size_t k : selection_)
            frame.rows.back().coefficients[k] = summands_[k].confines == variable ? 1 / floor : 0;
    }
    for (const Vector& equation : equations_)
        frame.rows.push_back({equation, {0, 0}});
    return frame;
}

LinearProgramme::Row WeightCone::rowOf(std::size_t condition, double size) const {
    // A little room, or rounding could close a cone that is only a ray.
    LinearProgramme::Row row{Vector(summands_.size()), {-HUGE_VAL, resolution / 10}};
    const Box& entries = conditions_.all()[condition].entries;
    // The size may come from weights that were almost zero, and huge entries would wreck the programme.
    for (const std::size_t k : selection_)
        size = std::max(size, entries[k].magnitude() / largestEntry);
    for (const std::size_t k : selection_) {
        const double entry = summands_[k].takesEitherSign() ? entries[k].middle() : entries[k].lo;
        row.coefficients[k] = entries[k].contains(0) && summands_[k].takesEitherSign() ? 0 : entry / size;
    }
    return row;
}

/// Returns whether there is anything new to solve for.
bool WeightCone::bindBroken(const Vector& weights) {
    constexpr std::size_t mostAtOnce = 6;
    // A row that binds already is taken again only if it was scaled so badly that the tolerance swallowed it.
    constexpr double rescaling = 10;
    std::vector<std::tuple<double, std::size_t, double>> broken;
    for (std::size_t c = 0; c < conditions_.all().size(); ++c) {
        const WeightCondition& condition = conditions_.all()[c];
        const double excess = condition.excess(weights);
        if (excess <= resolution)
            continue;
        double size = 0;
        for (const std::size_t k : selection_)
            size += std::abs(weights[k]) * condition.entries[k].magnitude();
        if (!binding_.contains(c) || rescaling * size < binding_[c])
            broken.emplace_back(-excess, c, size);
    }
    std::ranges::sort(broken);
    broken.resize(std::min(broken.size(), mostAtOnce));
    for (const auto& [excess, condition, size] : broken)
        binding_[condition] = size;
    return !broken.empty();
}

std::optional<Vector> WeightCone::solve(const LinearProgramme& frame) {
    constexpr int mostRounds = 100;
    for (int round = 0; round < mostRounds; ++round) {
        LinearProgramme whole = frame;
        for (const auto& [condition, size] : binding_)
            whole.rows.push_back(rowOf(condition, size));
        std::optional<Vector> weights = cheapestVertex(whole);
        for (std::size_t k = 0; weights && k < weights->size(); ++k)
            (*weights)[k] = std::abs((*weights)[k]) < resolution / 10 ? 0 : (*weights)[k];
        if (!weights || !bindBroken(*weights))
            return weights;
    }
    return std::nullopt;
}

bool WeightCone::drop(std::size_t summand) {
    const Selection before = selection_;
    std::erase(selection_, summand);
    const std::optional<Vector> weights = point_ && (*point_)[summand] == 0 ? point_ : solve(programme(1));
    if (weights)
        point_ = weights;
    else
        selection_ = before;
    return weights.has_value();
}

bool WeightCone::impose(const Vector& equation) {
    equations_.push_back(equation);
    const std::optional<Vector> weights = solve(programme(1));
    if (weights)
        point_ = weights;
    else
        equations_.pop_back();
    return weights.has_value();
}

std::optional<Interval> WeightCone::rangeOf(std::size_t summand, std::size_t reference) {
    LinearProgramme frame = programme(1 / widestRatio);
    frame.bounds[reference] = {1, 1};
    frame.bounds[summand] = {std::max(frame.bounds[summand].lo, -widestRatio), widestRatio};
    frame.costs.assign(frame.costs.size(), 0);
    frame.costs[summand] = 1;
    const std::optional<Vector> lowest = solve(frame);
    frame.costs[summand] = -1;
    const std::optional<Vector> highest = solve(frame);
    if (!lowest || !highest)
        return std::nullopt;
    return Interval{(*lowest)[summand], (*lowest)[summand]}.hull({(*highest)[summand], (*highest)[summand]});
}

} // namespace switchplane
