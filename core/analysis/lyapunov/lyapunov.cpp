#include "core/analysis/lyapunov/lyapunov.h"

#include "core/analysis/lyapunov/taylor_bounds.h"
#include "core/expr/derivative.h"
#include "core/expr/past.h"
#include "core/expr/words.h"
#include "core/flow/system/system.h"
#include "core/numeric/parallel.h"
#include "core/numeric/spread_point.h"

#include <numeric>

namespace switchplane {
namespace {

/// The share of the box that is left out at a singular edge, if the bounds do not close nearer to it.
constexpr double widestMargin = 1e-3;

/// The field and the function, cut into the pieces on which both are smooth.
class Checker {
public:
    Checker(const Model& model, NodeId function, const CheckOptions& options, double margin, bool isDulac)
        : options_(options), size_(model.dimension()), budget_(options.budget), result_{.box = options.box} {
        Nodes outputs = model.rates;
        outputs.push_back(function);
        outputs = model.bind(outputs, options.parameters, graph_);
        domain_ = model.bind(model.domain, options.parameters, graph_);
        whole_ = outputs.back();
        // Dulac's criterion needs a field without poles, and the divergence may vanish on one side of its kinks.
        const NodeId finite = isDulac ? sumOf(outputs) : whole_;
        for (std::size_t i = isDulac ? 0 : size_; i <= size_; ++i)
            outputs[i] = withKinksAsSwitches(graph_, outputs[i]);
        if (!pastsIn(graph_, outputs).empty() || graph_.usesInputs(outputs, size_, size_ + 1)) {
            result_.reason = worded("The check is for equations and functions that depend on the present state alone.");
            return;
        }
        if (std::ranges::count_if(graph_.reachable(outputs),
                                  [this](NodeId id) { return isComparison(graph_[id].op); }) <= 24)
            pieces_ = Piecewise(graph_, outputs, size_);
        else
            tooMany();
        if (pieces_.surfaces().size() > mostJointSurfaces)
            tooMany();
        leaveMargins(finite, margin);
    }

    Check lyapunov() {
        const bool mayJump =
            std::ranges::any_of(graph_.reachable({whole_}), [this](NodeId id) { return isComparison(graph_[id].op); });
        for (const Sides& sides : definedSides()) {
            const Nodes piece = pieces_.piece(graph_, sides);
            add(rateOf(piece.back(), piece).id, sides, {}, piece.back(), worded("V rises along the orbit here."));
            for (std::size_t k = 0; k < sides.size() && mayJump; ++k)
                addJump(sides, k);
        }
        for (const Sides& sides : result_.reason.empty()
                                      ? allSides(pieces_.surfaces().size(), {Side::Below, Side::Above, Side::On})
                                      : std::vector<Sides>{})
            addSliding(sides);
        return settle();
    }

    Check least(const Vector& state) {
        const Vector point = pointAt(state);
        const double height = Tape(graph_, {whole_}).value(point);
        if (!std::isfinite(height) && result_.reason.empty())
            result_.reason = worded("V is not defined at the attractor.");
        // The lower end of the piece that gave it, or the rounding of this one number could make a witness.
        double lowest = height;
        for (const Sides& sides : definedSides()) {
            const Interval range = Tape(graph_, {pieces_.piece(graph_, sides).back()}).range(boxOf(point));
            lowest = range.contains(height) && range.bounded() ? std::min(lowest, range.lo) : lowest;
        }
        for (const Sides& sides : definedSides()) {
            const Expr value{&graph_, pieces_.piece(graph_, sides).back()};
            add((lowest - value).id, sides, {}, value.id, worded("V is lower here than at the attractor."));
        }
        return settle();
    }

    Check dulac() {
        if (size_ != 2)
            result_.reason = worded("Dulac's criterion is for two variables.");
        const Check negative = divergenceKeeps(-1);
        const Check positive = divergenceKeeps(1);
        // Where both fail, the smaller excess is the exception.
        const bool isNegative =
            std::pair(negative.verdict, negative.value) < std::pair(positive.verdict, positive.value);
        Check check = isNegative ? negative : positive;
        if (check.verdict != Verdict::Holds)
            return check;
        addDivergences(isNegative ? 1 : -1);
        if (!std::ranges::all_of(tasks_, [this](const Task& task) { return failsUnlessEmpty(task.claim); })) {
            check.verdict = Verdict::Undecided;
            check.reason = worded("The divergence vanishes on much of the box, which rules nothing out.");
        }
        return check;
    }

private:
    struct Task {
        Inequality claim;
        std::string failure;
    };

    void tooMany() {
        result_.reason =
            worded("The equations and the function together have more than {} switches and kinks.", mostJointSurfaces);
    }

    void leaveMargins(NodeId function, double share) {
        const Tape value(graph_, {function});
        for (std::size_t face = 0; face < 2 * size_; ++face) {
            Interval& side = result_.box[face / 2];
            double& edge = face % 2 == 0 ? side.lo : side.hi;
            const double margin = std::max(share * options_.box[face / 2].width(), nearestToCentre * std::abs(edge));
            const double inner = face % 2 == 0 ? edge + margin : edge - margin;
            for (std::size_t i = 0; i < 16 && edge != inner; ++i) {
                Vector point = pointAt(spreadPoint(options_.box, i));
                const bool usable = std::isfinite(value.value(point));
                point[face / 2] = edge;
                edge = usable && !std::isfinite(value.value(point)) ? inner : edge;
            }
        }
        // Most of the work is kept for a second try with wider margins.
        if (result_.box != options_.box && share < widestMargin)
            budget_ /= 4;
    }

    /// Those on which the file's `where` does not exclude the function.
    std::vector<Sides> definedSides() {
        std::vector<Sides> all = result_.reason.empty() ? allSides(pieces_.surfaces().size()) : std::vector<Sides>{};
        std::erase_if(all, [this](const Sides& sides) { return !isDefined(sides); });
        return all;
    }

    bool isDefined(const Sides& sides) {
        return !std::isnan(graph_.constantValue(pieces_.piece(graph_, sides).back()).value_or(0));
    }

    /// The derivative of the function along the first entries of `field`.
    Expr rateOf(NodeId function, Nodes field) {
        field.resize(size_);
        return {&graph_, derivative(graph_, function, field)};
    }

    NodeId sumOf(const Nodes& terms) {
        return std::accumulate(terms.begin(), terms.end(), Graph::zero,
                               [this](NodeId a, NodeId b) { return graph_.apply(Op::Add, a, b); });
    }

    /// The slope of xᶜ has xᶜ⁻¹, which would not cancel against it. For each x that is positive on the box and each
    /// such power in `function`, this puts xᶜ/x in its place.
    NodeId withSharedPowers(NodeId root, NodeId function) {
        for (const NodeId id : graph_.reachable({function})) {
            const Expr base{&graph_, graph_[id].operands[0]};
            const std::optional<double> exponent = graph_.constantValue(graph_[id].operands[1]);
            if (graph_[id].op != Op::Power || !exponent || !(Tape(graph_, {base.id}).range(result_.box).lo > 0))
                continue;
            const Expr lower = base.with(Op::Power, base.number(*exponent - 1));
            root = graph_.substitute({root}, {lower.id}, {(Expr{&graph_, id} / base).id}).front();
        }
        return root;
    }

    void addDivergences(double sign) {
        tasks_.clear();
        for (const Sides& sides : definedSides()) {
            const Nodes piece = pieces_.piece(graph_, sides);
            Nodes terms(size_);
            for (std::size_t i = 0; i < size_; ++i)
                terms[i] = jacobian(graph_, {graph_.apply(Op::Multiply, piece.back(), piece[i])}, size_)[i];
            const Expr divergence{&graph_, withSharedPowers(sumOf(terms), piece.back())};
            add((-sign * divergence).id, sides, {}, sumOf(piece), worded("The divergence has the other sign here."));
        }
    }

    Check divergenceKeeps(double sign) {
        addDivergences(sign);
        return settle();
    }

    [[nodiscard]] bool failsUnlessEmpty(Inequality claim) const {
        if (prove(graph_, claim, budget_, options_.stop).verdict == Verdict::Fails)
            return true;
        claim.function = Graph::one;
        return prove(graph_, claim, budget_, options_.stop).verdict == Verdict::Holds;
    }

    /// Surfaces on which the sides are not free become equalities.
    Inequality& add(NodeId function, const Sides& sides, Nodes margins, NodeId defined, const std::string& failure) {
        Nodes equalities;
        for (std::size_t k = 0; k < sides.size(); ++k) {
            const Expr surface{&graph_, pieces_.surfaces()[k]};
            (isFree(sides[k]) ? margins : equalities).push_back(sides[k] == Side::Below ? (-surface).id : surface.id);
        }
        std::ranges::copy(domain_, std::back_inserter(margins));
        tasks_.push_back(
            {{function, std::move(margins), std::move(equalities), defined, result_.box, options_.landmarks}, failure});
        return tasks_.back().claim;
    }

    /// Where orbits arrive from these sides, the function on the other side must not be higher.
    void addJump(const Sides& sides, std::size_t surface) {
        const Sides other = withSide(sides, surface, sides[surface] == Side::Above ? Side::Below : Side::Above);
        const Nodes piece = pieces_.piece(graph_, sides);
        const Expr jump = Expr{&graph_, pieces_.piece(graph_, other).back()} - Expr{&graph_, piece.back()};
        const Expr approach = -signOf(sides[surface]) * rateOf(pieces_.surfaces()[surface], piece);
        if (isDefined(other) && jump.id != Graph::zero)
            add(jump.id, withSide(sides, surface, Side::On), {approach.id}, jump.id,
                worded("V jumps up where the orbit meets the surface here."));
    }

    /// With a and b the speeds across the surface below and above it, the sliding field is (a·above − b·below)/(a − b).
    void addSlidingOnOne(const Sides& sides, std::size_t surface) {
        const Nodes below = pieces_.piece(graph_, withSide(sides, surface, Side::Below));
        const Nodes above = pieces_.piece(graph_, withSide(sides, surface, Side::Above));
        // The segment attracts, or it repels.
        for (const double sign : {1, -1}) {
            const Expr a = sign * rateOf(pieces_.surfaces()[surface], below);
            const Expr b = sign * rateOf(pieces_.surfaces()[surface], above);
            const Expr rate = a * rateOf(below.back(), above) - b * rateOf(below.back(), below);
            add(rate.id, sides, {a.id, (-b).id}, below.back(), worded("V rises along the sliding motion here."))
                .divisor = (a - b).id;
        }
    }

    /// On several surfaces the weights are further unknowns. A function with no kink here needs nothing: its rate is a
    /// mean of the modes'.
    void addSliding(const Sides& sides) {
        Sides below = sides;
        std::ranges::replace(below, Side::On, Side::Below);
        const Nodes piece = pieces_.piece(graph_, below);
        Nodes weights;
        std::size_t nextWeight = size_;
        bool kinked = false;
        for (std::size_t k = 0; k < sides.size(); ++k) {
            weights.push_back(isFree(sides[k]) ? graph_.constant((1 + signOf(sides[k])) / 2)
                                               : graph_.input(nextWeight++));
            if (isFree(sides[k]))
                continue;
            const Nodes above = pieces_.piece(graph_, withSide(below, k, Side::Above));
            kinked = kinked || above.back() != piece.back();
            if (boundCount(sides) == 1 && std::equal(above.begin(), above.end() - 1, piece.begin()))
                return;
        }
        if (boundCount(sides) == 0 || boundCount(sides) >= size_ || (!kinked && boundCount(sides) == 1) ||
            !isDefined(below))
            return;
        if (boundCount(sides) == 1)
            return addSlidingOnOne(sides, static_cast<std::size_t>(std::ranges::find(sides, Side::On) - sides.begin()));
        const Nodes field = pieces_.blend(graph_, weights);
        Inequality& claim = add(rateOf(piece.back(), field).id, sides, {}, piece.back(),
                                worded("V rises along the sliding motion here."));
        claim.box.resize(nextWeight, {0, 1});
        for (const NodeId surface : Nodes(claim.equalities))
            claim.equalities.push_back(rateOf(surface, field).id);
    }

    [[nodiscard]] Check settle() const {
        Check check = result_;
        if (check.reason.empty() && !isDefinedSomewhere())
            check.reason = worded("The function is not defined in this box.");
        if (!check.reason.empty())
            return check;
        std::vector<Proof> proofs(tasks_.size(), {Verdict::Undecided});
        expectWork(options_.progress, tasks_.size());
        // A first look finds a plain failure before a hard proof takes its time.
        for (const std::size_t budget : {std::size_t{2000}, budget_}) {
            if (std::ranges::count(proofs, Verdict::Fails, &Proof::verdict) > 0)
                break;
            forEachInParallel(tasks_.size(), [&](std::size_t i) {
                if (proofs[i].verdict == Verdict::Undecided)
                    proofs[i] = prove(graph_, tasks_[i].claim, budget, options_.stop);
                noteWork(options_.progress, budget == budget_ ? 1 : 0);
            });
        }
        const auto worst = std::ranges::max_element(proofs, {}, &Proof::verdict);
        check.verdict = worst->verdict;
        check.value =
            check.verdict == Verdict::Holds ? std::ranges::max(proofs, {}, &Proof::value).value : worst->value;
        if (check.verdict == Verdict::Fails) {
            check.witness.assign(worst->point.begin(), worst->point.begin() + static_cast<std::ptrdiff_t>(size_));
            check.reason = tasks_[static_cast<std::size_t>(worst - proofs.begin())].failure;
        } else if (check.verdict == Verdict::Undecided) {
            check.reason = options_.stop.stop_requested() ? worded("The check was cancelled.")
                                                          : worded("No point refutes it, but the bounds do not close "
                                                                   "on the whole box. A smaller box may settle it.");
        }
        return check;
    }

    /// Whether there is anything to check, or the claim would hold for want of points.
    [[nodiscard]] bool isDefinedSomewhere() const {
        constexpr std::size_t samples = 300;
        const Tape value(graph_, {whole_});
        for (std::size_t i = 0; i < samples && !tasks_.empty(); ++i) {
            if (std::isfinite(value.value(spreadPoint(result_.box, i))))
                return true;
        }
        return false;
    }

    const CheckOptions& options_;
    std::size_t size_;
    std::size_t budget_;
    Graph graph_;
    NodeId whole_;
    Nodes domain_;
    /// The outputs are the rates and then the function.
    Piecewise pieces_;
    std::vector<Task> tasks_;
    Check result_;
};

/// Goes as near to singular edges as the bounds allow.
Check withLeastMargin(const CheckOptions& options, const std::function<Check(double)>& checkWith) {
    Check near = checkWith(nearestToZero);
    if (near.verdict != Verdict::Undecided || near.box == options.box || options.stop.stop_requested())
        return near;
    return checkWith(widestMargin);
}

} // namespace

Check checkLyapunov(const Model& model, NodeId function, const CheckOptions& options) {
    return withLeastMargin(options,
                           [&](double margin) { return Checker(model, function, options, margin, false).lyapunov(); });
}

Check checkLeast(const Model& model, NodeId function, const Vector& state, const CheckOptions& options) {
    return withLeastMargin(
        options, [&](double margin) { return Checker(model, function, options, margin, false).least(state); });
}

Check checkDulac(const Model& model, NodeId function, const CheckOptions& options) {
    return withLeastMargin(options,
                           [&](double margin) { return Checker(model, function, options, margin, true).dulac(); });
}

} // namespace switchplane
