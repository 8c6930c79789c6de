#include "core/analysis/lyapunov/proof_cell.h"

#include "core/expr/derivative.h"
#include "core/numeric/linear.h"
#include "core/numeric/spread_point.h"

#include <numeric>

namespace switchplane {
namespace {

/// What is not multiplied out, such as ln(x/c), is only as exact as this share of each coordinate.
constexpr double coordinateBlur = 1e-14;

/// Writes expressions of a cell. In the source graph, the first inputs are coordinates and as many more are offsets.
class CellWriter {
public:
    CellWriter(Graph source, const Vector& centre, const Box& offsets)
        : source_(std::move(source)), centre_(centre), offsets_(offsets) {
        for (std::size_t i = 0; i < centre.size(); ++i)
            shifts_.push_back({source_.input(i), source_.input(centre.size() + i), centre[i]});
    }

    Expr wrap(NodeId id) { return {&source_, id}; }
    Expr product(const Monomial& powers) { return productOf(source_, powers); }
    Graph& target() { return target_; }

    /// The roots in the target graph, where the inputs are the offsets.
    Nodes local(const Nodes& roots) {
        return target_.rewrite(source_, roots, [this](NodeId, const Node& node) -> std::optional<NodeId> {
            if (node.op != Op::Input)
                return std::nullopt;
            const std::size_t i = node.inputIndex();
            const Expr offset{&target_, target_.input(i % centre_.size())};
            return i < centre_.size() ? (offset + centre_[i]).id : offset.id;
        });
    }

    Tape tape(const Nodes& roots) { return {target_, local(roots)}; }

    LocalForm formOf(const Expansion& expansion) {
        return expansion.about(shifts_, [this](NodeId base) {
            const Interval range = tape({base}).range(offsets_);
            return range.lo >= 0 ? 1 : range.hi <= 0 ? -1 : 0;
        });
    }

    /// Without the terms that cancel.
    Expr sumOf(const LocalForm& form) {
        Expr sum = wrap(Graph::zero);
        for (const Term& term : form.terms)
            sum = term.cancels() ? sum : sum + term.value * product(term.powers);
        return sum;
    }

    Expr sizeOf(const LocalForm& form, double (*weightOf)(const Term&)) {
        Expr sum = wrap(Graph::zero);
        for (const Term& term : form.terms)
            sum = sum + weightOf(term) * product(term.powers).then(Op::Abs);
        return sum;
    }

    /// Σ|weightᵢ·∂f/∂xᵢ|, in which either the offsets move along with the coordinates or they do not.
    Expr sensitivity(Expr function, const Nodes& weights, bool withOffsets) {
        Expr sum = wrap(Graph::zero);
        for (std::size_t i = 0; i < weights.size(); ++i) {
            Nodes direction(2 * weights.size(), Graph::zero);
            direction[i] = Graph::one;
            direction[weights.size() + i] = withOffsets ? Graph::one : Graph::zero;
            sum = sum + (wrap(weights[i]) * wrap(derivative(source_, function.id, direction))).then(Op::Abs);
        }
        return sum;
    }

    [[nodiscard]] Nodes offsetInputs() const {
        Nodes inputs(shifts_.size());
        std::ranges::transform(shifts_, inputs.begin(), &Expansion::Shift::offset);
        return inputs;
    }

private:
    Graph source_;
    Graph target_;
    const Vector& centre_;
    const Box& offsets_;
    std::vector<Expansion::Shift> shifts_;
};

std::vector<PowerProduct> powerProductsOf(const LocalForm& form, Nodes& bases) {
    std::vector<PowerProduct> products;
    for (const Term& term : form.terms) {
        if (term.cancels())
            continue;
        products.push_back({term.value, {}});
        for (const auto& [base, power] : term.powers) {
            const auto index = static_cast<std::size_t>(std::ranges::find(bases, base) - bases.begin());
            if (index == bases.size())
                bases.push_back(base);
            products.back().powers.resize(bases.size());
            products.back().powers[index] = power;
        }
    }
    for (PowerProduct& product : products)
        product.powers.resize(bases.size());
    return products;
}

Vector sizesOf(Vector point) {
    std::ranges::transform(point, point.begin(), [](double value) { return std::abs(value); });
    return point;
}

} // namespace

ProofCell::ProofCell(Graph graph, const ReducedInequality& reduced, const Expansion& function, const Box& box,
                     Vector centre)
    : centre_(std::move(centre)), equalityCount_(reduced.equalities.size()) {
    const Inequality& claim = reduced.claim;
    for (std::size_t i = 0; i < box.size(); ++i) {
        box_.push_back({box[i].lo - centre_[i], box[i].hi - centre_[i]});
        nearest_.push_back(centre_[i] == 0 ? nearestToZero * box[i].width() : nearestToCentre * std::abs(centre_[i]));
    }
    CellWriter writer(std::move(graph), centre_, box_);
    const LocalForm form = writer.formOf(function);
    const Expr value = writer.sumOf(form);
    Nodes rows{value.id};
    for (const auto* constraints : {&reduced.equalities, &reduced.margins}) {
        for (const Expansion& constraint : *constraints) {
            // An equality also holds where its factor vanishes.
            const LocalForm own = writer.formOf(constraint);
            Monomial roots = constraints == &reduced.equalities ? own.factor : Monomial{};
            std::erase_if(roots, [](const auto& factor) { return factor.second < 0; });
            rows.push_back((writer.sumOf(own) * writer.product(roots)).id);
        }
    }
    bounds_ = TaylorBounds(writer.target(), writer.local(rows), equalityCount_, box.size());
    Nodes bases;
    terms_ = powerProductsOf(form, bases);
    bases_ = writer.tape(bases);
    defined_ = writer.tape({claim.defined});
    coordinates_ = writer.tape(reduced.coordinates);

    Expr size = writer.sizeOf(form, [](const Term& term) { return term.cancels() ? 0 : std::abs(term.value); });
    // On a curved surface a function may vanish with all of its terms, and only its slope gives it a size.
    if (equalityCount_ > 0)
        size = size + writer.sensitivity(value, writer.offsetInputs(), true);
    const Expr blur = coordinateBlur * writer.sensitivity(value, reduced.coordinates, false);
    slack_ = writer.tape({size.id, blur.id});
    const Expr doubt = blur + writer.sizeOf(form, [](const Term& term) {
        return term.doubt + (term.cancels() ? std::abs(term.value) : 0);
    });
    Nodes witness{doubt.id, (form.sign * writer.product(form.factor) / writer.wrap(claim.divisor)).id};
    witness.insert(witness.end(), claim.margins.begin(), claim.margins.end());
    witness_ = writer.tape(witness);
    pending_.push_back(box_);
}

bool ProofCell::moveOntoEqualities(Vector& point) const {
    constexpr int mostSteps = 12;
    const std::size_t size = point.size();
    for (int iteration = 0; iteration < mostSteps; ++iteration) {
        const Vector values = bounds_.values().values(point);
        const Vector slopes = bounds_.slopes().values(point);
        Matrix matrix(equalityCount_, size);
        Vector residual(equalityCount_);
        for (std::size_t row = 0; row < equalityCount_; ++row) {
            double length = std::numeric_limits<double>::min();
            for (std::size_t i = 0; i < size; ++i)
                length += std::abs(slopes[(row + 1) * size + i] * point[i]);
            for (std::size_t i = 0; i < size; ++i)
                matrix(row, i) = slopes[(row + 1) * size + i] * point[i] / length;
            residual[row] = values[row + 1] / length;
        }
        if (!allFinite(matrix.values) || !allFinite(residual))
            return false;
        if (std::ranges::max(sizesOf(residual)) < coordinateBlur)
            return true;
        const Vector step = leastSquares(matrix, residual);
        for (std::size_t i = 0; i < size; ++i)
            point[i] -= step[i] * point[i];
    }
    return true;
}

void ProofCell::tryWitness(Vector point) {
    if (equalityCount_ > 0 && !moveOntoEqualities(point))
        return;
    // The witness must be a point that can be written down.
    for (std::size_t i = 0; i < point.size(); ++i)
        point[i] = (centre_[i] + std::clamp(point[i], box_[i].lo, box_[i].hi)) - centre_[i];
    if (!(bounds_.values().value(point) > 0))
        return;
    Box around = boxOf(point);
    for (std::size_t i = 0; i < around.size() && equalityCount_ > 0; ++i)
        around[i] = around[i].widened(10 * coordinateBlur * (std::abs(centre_[i]) + std::abs(point[i])));
    const Box values = bounds_.values().ranges(around);
    const Box needs = witness_.ranges(around);
    const auto vanishes = [](Interval range) { return range.contains(0); };
    const auto allows = [](Interval range) { return range.lo >= 0; };
    const double excess = values[0].lo * needs[1].lo;
    if (values[0].lo > needs[0].hi && needs[1].bounded() &&
        excess > (proof_.verdict == Verdict::Fails ? proof_.value : 0) &&
        std::ranges::all_of(std::span(values).subspan(1, equalityCount_), vanishes) &&
        std::ranges::all_of(std::span(needs).subspan(2), allows) && defined_.range(around).bounded())
        proof_ = {Verdict::Fails, excess, coordinates_.values(point)};
}

void ProofCell::tryUphill(Vector point, const Vector& scale) {
    constexpr int steps = 3;
    tryWitness(point);
    for (int step = 0; step < steps && proof_.verdict != Verdict::Fails; ++step) {
        point = bounds_.climbed(std::move(point), scale);
        tryWitness(point);
    }
}

Proof ProofCell::sample() {
    constexpr std::size_t evenSamples = 64;
    // Distances fall by a third each time, down to 1e-100 of the cell.
    constexpr std::size_t distances = 210;
    constexpr double ratio = 3;
    if (terms_.empty() || isExcluded(bounds_.values().ranges(box_)) || bounds_.values().range(box_).hi <= 0)
        return {};
    for (std::size_t i = 0; i < evenSamples; ++i)
        tryWitness(spreadPoint(box_, i));
    double share = 1;
    for (std::size_t k = 0; k < distances && proof_.verdict != Verdict::Fails; ++k, share /= ratio) {
        Vector point = spreadPoint(box_, k);
        for (std::size_t i = 0; i < point.size() && equalityCount_ == 0; ++i) {
            for (const double end : {box_[i].lo, box_[i].hi}) {
                Vector onAxis(point.size());
                onAxis[i] = share * end;
                tryWitness(onAxis);
            }
        }
        std::ranges::transform(point, point.begin(), [share](double value) { return share * value; });
        if (share > nearestToZero)
            tryUphill(point, sizesOf(point));
    }
    return proof_;
}

/// The slack grows only when a tighter proof has had its turn.
double ProofCell::slackShare() const {
    return examined_ < 2'000 ? leastSlack : examined_ < 8'000 ? 1e-9 : loosestSlack;
}

bool ProofCell::isExcluded(const Box& ranges) const {
    for (std::size_t row = 1; row < ranges.size(); ++row) {
        if (row <= equalityCount_ ? ranges[row].lo > 0 || ranges[row].hi < 0 : ranges[row].hi <= 0)
            return true;
    }
    return false;
}

std::size_t ProofCell::longestSide(const Box& part, const std::vector<std::size_t>& among) const {
    const auto shareOf = [&](std::size_t i) { return part[i].width() > 0 ? part[i].width() / box_[i].width() : 0; };
    return among.empty() ? 0 : std::ranges::max(among, {}, shareOf);
}

/// The side along which the function and the open constraints vary most, each as a share of its whole variation.
std::size_t ProofCell::sideToCut(const Box& part, const Box& ranges, const Box& slopes) const {
    const std::size_t size = part.size();
    Vector shares(size);
    std::vector<std::size_t> unbounded;
    for (std::size_t row = 0; row < ranges.size(); ++row) {
        if (row > equalityCount_ && ranges[row].lo >= 0)
            continue;
        Vector effects(size);
        for (std::size_t i = 0; i < size; ++i) {
            effects[i] = part[i].width() > 0 ? slopes[row * size + i].magnitude() * part[i].width() : 0;
            if (!std::isfinite(effects[i]))
                unbounded.push_back(i);
        }
        const double total = std::accumulate(effects.begin(), effects.end(), std::numeric_limits<double>::min());
        for (std::size_t i = 0; i < size; ++i)
            shares[i] += effects[i] / total;
    }
    if (!unbounded.empty())
        return longestSide(part, unbounded);
    const auto most = std::ranges::max_element(shares);
    return *most > 0 ? static_cast<std::size_t>(most - shares.begin())
                     : longestSide(part, bounds_.values().usedInputs());
}

void ProofCell::examine(Box part) {
    const Box ranges = bounds_.values().ranges(part);
    if (isExcluded(ranges))
        return;
    if (!defined_.range(part).bounded() || ranges[0].empty()) {
        tryWitness(middleOf(part));
        const std::size_t side = longestSide(part, (ranges[0].empty() ? bases_ : defined_).usedInputs());
        return cut(std::move(part), side, false);
    }
    if (ranges[0].hi <= 0)
        return;
    const Box slopes = bounds_.slopes().ranges(part);
    const double bound =
        ranges[0].hi < HUGE_VAL ? std::min(ranges[0].hi, bounds_.firstOrder(part, ranges, slopes)) : HUGE_VAL;
    if (bound <= 0)
        return;
    const Box sizes = slack_.ranges(part);
    const double share = slackShare();
    const double slack = share * sizes[0].lo + (sizes[1].empty() ? 0 : sizes[1].lo);
    const bool settled = bound < HUGE_VAL && (bound <= slack || bounds_.secondOrderStaysBelow(part, slack) ||
                                              negativeTermsDominate(terms_, bases_.ranges(part), share));
    if (settled && proof_.verdict == Verdict::Holds)
        proof_.value = share;
    // The slack could hide a slight rise, so the top of the part is sought too: always at first, and then now and then.
    if (examined_ < 500 || examined_ % 16 == 0)
        tryUphill(middleOf(part), widths(part));
    else if (!settled)
        tryWitness(middleOf(part));
    if (!settled) {
        const std::size_t side = sideToCut(part, ranges, slopes);
        cut(std::move(part), side, true);
    }
}

void ProofCell::cut(Box part, std::size_t side, bool defined) {
    const Interval whole = part[side];
    const double nearest = std::clamp(0.0, whole.lo, whole.hi);
    const bool atCentre = whole.magnitude() <= nearest_[side];
    if (whole.width() <= coordinateBlur * whole.magnitude() || (atCentre && !defined)) {
        ++abandoned_;
        return;
    }
    if (atCentre) {
        part[side] = {nearest, nearest};
        pending_.push_back(std::move(part));
        return;
    }
    // The centre is approached in long strides, as the box may be many orders larger than what happens near it.
    const double place = whole.lo < 0 && whole.hi > 0                 ? 0
                         : 16 * std::abs(nearest) < whole.magnitude() ? (whole.lo + whole.hi) / 4
                                                                      : whole.middle();
    pending_.push_back(part);
    pending_.back()[side].hi = place;
    part[side].lo = place;
    pending_.push_back(std::move(part));
}

Proof ProofCell::subdivide(std::size_t& budget, const std::stop_token& stop) {
    // Once this many parts are given up, more work would hardly turn up a witness.
    constexpr std::size_t mostAbandoned = 100;
    while (!pending_.empty() && proof_.verdict != Verdict::Fails) {
        if (budget == 0 || abandoned_ > mostAbandoned || stop.stop_requested())
            return {Verdict::Undecided};
        --budget;
        ++examined_;
        Box part = std::move(pending_.front());
        pending_.pop_front();
        examine(std::move(part));
    }
    return proof_.verdict == Verdict::Fails || abandoned_ == 0 ? proof_ : Proof{Verdict::Undecided};
}

} // namespace switchplane
