#include "core/analysis/prover.h"

#include "core/analysis/modes.h"
#include "core/expr/cancel.h"
#include "core/expr/derivative.h"
#include "core/flow/projection.h"
#include "core/numeric/linear.h"

#include <queue>

namespace switchplane {
namespace {

Box pointBox(const Vector& point) {
    Box box;
    for (const double value : point)
        box.push_back({value, value});
    return box;
}

class Prover {
public:
    Prover(Graph& graph, const Inequality& claim)
        : claim_(claim), scale_(widths(claim.box)), ontoEqualities_(graph, claim.equalities, scale_),
          defined_(graph, {claim.defined}) {
        Nodes functions{cancelled(graph, claim.function)};
        std::ranges::copy(claim.equalities, std::back_inserter(functions));
        std::ranges::copy(claim.margins, std::back_inserter(functions));
        values_ = Tape(graph, functions);
        Nodes slopes = jacobian(graph, functions, scale_.size());
        for (NodeId& slope : slopes)
            slope = cancelled(graph, slope);
        slopes_ = Tape(graph, slopes);
    }

    Proof run(std::size_t budget, const std::stop_token& stop) {
        // The worst sample makes a better witness than the first one that the subdivision meets.
        for (std::size_t i = 0; i < 400; ++i)
            tryWitness(spreadPoint(claim_.box, i));
        examine(claim_.box);
        for (std::size_t spent = 0; !pending_.empty() && result_.verdict != Verdict::Fails; ++spent) {
            Part part = pending_.top();
            pending_.pop();
            const Interval side = part.box[part.cut];
            if (spent == budget || stop.stop_requested())
                return {Verdict::Undecided, part.bound, centreOf(part.box)};
            if (side.width() < 1e-12 * scale_[part.cut]) {
                result_ = {Verdict::Undecided, part.bound, centreOf(part.box)};
                budget = std::min(budget, spent + 20'000);
                continue;
            }
            for (const Interval half : {Interval{side.lo, side.middle()}, Interval{side.middle(), side.hi}}) {
                part.box[part.cut] = half;
                examine(part.box);
            }
        }
        return result_;
    }

private:
    struct Part {
        Box box;
        double bound;
        std::size_t cut;

        bool operator<(const Part& other) const { return bound < other.bound; }
    };

    static Vector centreOf(const Box& box) {
        Vector centre;
        std::ranges::transform(box, std::back_inserter(centre), &Interval::middle);
        return centre;
    }

    [[nodiscard]] bool isEquality(std::size_t row) const { return row <= claim_.equalities.size(); }

    void tryWitness(Vector point) {
        if (!ontoEqualities_.apply(point, 1) || !std::ranges::equal(claim_.box, point, &Interval::contains))
            return;
        Box box = pointBox(point);
        for (std::size_t i = 0; i < box.size(); ++i)
            box[i] = box[i].widened(1e-13 * scale_[i]);
        const Box values = values_.ranges(box);
        for (std::size_t row = 1; row < values.size(); ++row) {
            if (isEquality(row) ? !values[row].contains(0) : !(values[row].lo >= 0))
                return;
        }
        // Far below the tolerance, but far above what the rounding of parameters can do.
        const bool worse = result_.verdict != Verdict::Fails || values[0].lo > result_.value;
        if (values[0].lo > 1e-4 * claim_.tolerance && worse && defined_.range(box).bounded())
            result_ = {Verdict::Fails, values[0].lo, std::move(point)};
    }

    /// Multiples of the constraints that flatten the function. Adding them lowers it nowhere that counts.
    [[nodiscard]] Vector multipliers(const Box& ranges, const Box& slopes) const {
        const std::size_t size = scale_.size();
        std::vector<std::size_t> active;
        for (std::size_t row = 1; row < ranges.size(); ++row) {
            if (ranges[row].lo < 0 || isEquality(row))
                active.push_back(row);
        }
        Vector weights(ranges.size());
        weights[0] = 1;
        if (active.empty() || !std::ranges::all_of(slopes, &Interval::bounded))
            return weights;
        Matrix normals(size, active.size());
        Vector downhill(size);
        for (std::size_t i = 0; i < size; ++i) {
            downhill[i] = -slopes[i].middle() * scale_[i];
            for (std::size_t k = 0; k < active.size(); ++k)
                normals(i, k) = slopes[active[k] * size + i].middle() * scale_[i];
        }
        const Vector solution = leastSquares(normals, downhill);
        for (std::size_t k = 0; k < active.size(); ++k)
            weights[active[k]] = isEquality(active[k]) ? solution[k] : std::max(0.0, solution[k]);
        return weights;
    }

    /// The mean-value bound of the weighted sum, about the corner to which it rises. `cut` becomes the side that adds
    /// most.
    [[nodiscard]] double boundOf(const Box& box, const Vector& weights, const Box& slopes, std::size_t& cut) const {
        Vector anchor = centreOf(box);
        double spread = 0;
        double widest = 0;
        for (std::size_t i = 0; i < box.size(); ++i) {
            Interval slope;
            double unsure = 0;
            for (std::size_t row = 0; row < weights.size(); ++row) {
                const Interval own = weights[row] == 0 ? Interval{} : slopes[row * box.size() + i];
                slope = {slope.lo + std::min(weights[row] * own.lo, weights[row] * own.hi),
                         slope.hi + std::max(weights[row] * own.lo, weights[row] * own.hi)};
                unsure += 1e-15 * std::abs(weights[row]) * own.magnitude();
            }
            slope = slope.widened(unsure);
            if (!slope.bounded())
                return HUGE_VAL;
            anchor[i] = slope.lo >= 0 ? box[i].hi : slope.hi <= 0 ? box[i].lo : box[i].at(slope.hi / slope.width());
            spread += std::max({0.0, slope.hi * (box[i].hi - anchor[i]), slope.lo * (box[i].lo - anchor[i])});
            if (const double effect = slope.magnitude() * box[i].width(); effect > widest) {
                widest = effect;
                cut = i;
            }
        }
        const Box values = values_.ranges(pointBox(anchor));
        for (std::size_t row = 0; row < weights.size(); ++row)
            spread += weights[row] == 0 ? 0 : std::max(weights[row] * values[row].lo, weights[row] * values[row].hi);
        return std::isnan(spread) ? HUGE_VAL : spread + 1e-14 * std::abs(spread);
    }

    void examine(const Box& box) {
        const Box ranges = values_.ranges(box);
        bool constrained = false;
        for (std::size_t row = 1; row < ranges.size(); ++row) {
            if (ranges[row].hi < 0 || (isEquality(row) && ranges[row].lo > 0))
                return;
            constrained = constrained || ranges[row].lo < 0;
        }
        std::size_t longest = 0;
        for (std::size_t i = 1; i < box.size(); ++i)
            longest = box[i].width() / scale_[i] > box[longest].width() / scale_[longest] ? i : longest;
        Part part{box, ranges[0].empty() || !defined_.range(box).bounded() ? HUGE_VAL : ranges[0].hi, longest};
        if (part.bound > claim_.tolerance && part.bound < HUGE_VAL) {
            const Box slopes = slopes_.ranges(box);
            Vector alone(ranges.size());
            alone[0] = 1;
            part.bound = std::min(part.bound, boundOf(box, alone, slopes, part.cut));
            if (std::size_t unused = 0; constrained && part.bound > claim_.tolerance) {
                part.bound = std::min(part.bound, boundOf(box, multipliers(ranges, slopes), slopes, unused));
                part.cut = longest;
            }
        }
        if (part.bound <= claim_.tolerance) {
            result_.value = result_.verdict == Verdict::Holds ? std::max(result_.value, part.bound) : result_.value;
            return;
        }
        tryWitness(centreOf(box));
        // Where nothing is known, the larger parts go first, or one singular point would use up the budget.
        part.bound = std::min(part.bound, 1e300 * box[longest].width() / scale_[longest]);
        pending_.push(std::move(part));
    }

    const Inequality& claim_;
    Vector scale_;
    Projection ontoEqualities_;
    Tape defined_;
    /// The function, the equalities and the margins.
    Tape values_;
    Tape slopes_;
    std::priority_queue<Part> pending_;
    Proof result_;
};

} // namespace

Proof prove(Graph& graph, const Inequality& claim, std::size_t budget, const std::stop_token& stop) {
    return Prover(graph, claim).run(budget, stop);
}

std::string_view nameOf(Verdict verdict) {
    constexpr std::array names{"holds", "undecided", "fails"};
    return names.at(static_cast<std::size_t>(verdict));
}

} // namespace switchplane
