#include "core/analysis/lyapunov.h"

#include "core/analysis/modes.h"
#include "core/expr/derivative.h"
#include "core/expr/past.h"
#include "core/expr/words.h"
#include "core/flow/parallel.h"

#include <numeric>

namespace switchplane {
namespace {

/// Tolerances are this share of the typical size of what is summed, and margins this share of the box.
constexpr double toleranceShare = 1e-6;
constexpr double singularMargin = 1e-3;
constexpr std::size_t mostJointSurfaces = 6;

/// The field and the function, cut into the pieces on which both are smooth.
class Checker {
public:
    Checker(const Model& model, NodeId function, const CheckOptions& options)
        : options_(options), size_(model.dimension()), result_{.box = options.box} {
        Nodes outputs = model.rates;
        outputs.push_back(function);
        outputs = model.bind(outputs, options.parameters, graph_);
        domain_ = model.bind(model.domain, options.parameters, graph_);
        whole_ = outputs.back();
        outputs.back() = withKinksAsSwitches(graph_, whole_);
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
        leaveMargins();
    }

    Check lyapunov() {
        const double slope = typical([this](const Nodes& piece) { return sumOfSizes(rateTerms(piece, piece)); });
        result_.tolerance = toleranceShare * slope;
        const double height =
            toleranceShare * typical([this](const Nodes& piece) { return sumOfSizes(rateTerms(piece, scaleNodes())); });
        for (const Sides& sides : definedSides()) {
            const Nodes piece = pieces_.piece(graph_, sides);
            add(sumOf(rateTerms(piece, piece)), sides, {}, piece.back(), result_.tolerance,
                worded("V rises along the orbit here."));
            for (std::size_t k = 0; k < sides.size(); ++k)
                addJump(sides, k, height);
        }
        for (const Sides& sides : result_.reason.empty()
                                      ? allSides(pieces_.surfaces().size(), {Side::Below, Side::Above, Side::On})
                                      : std::vector<Sides>{})
            addSliding(sides);
        return settle();
    }

    Check least(const Vector& state) {
        const double lowest = Tape(graph_, {whole_}).value(pointAt(state));
        result_.tolerance =
            toleranceShare * typical([this](const Nodes& piece) { return sumOfSizes(rateTerms(piece, scaleNodes())); });
        if (!std::isfinite(lowest) && result_.reason.empty())
            result_.reason = worded("V is not defined at the attractor.");
        for (const Sides& sides : definedSides()) {
            const Expr value{&graph_, pieces_.piece(graph_, sides).back()};
            add((lowest - value).id, sides, {}, value.id, result_.tolerance,
                worded("V is lower here than at the attractor."));
        }
        return settle();
    }

    Check dulac() {
        if (size_ != 2)
            result_.reason = worded("Dulac's criterion is for two variables.");
        const auto terms = [this](const Nodes& piece) {
            Nodes parts;
            for (std::size_t i = 0; i < size_; ++i)
                parts.push_back(jacobian(graph_, {graph_.apply(Op::Multiply, piece.back(), piece[i])}, size_)[i]);
            return parts;
        };
        result_.tolerance = toleranceShare * typical([&](const Nodes& piece) { return sumOfSizes(terms(piece)); });
        const double middle = typical([&](const Nodes& piece) { return sumOf(terms(piece)); });
        if (!(std::abs(middle) > result_.tolerance) && result_.reason.empty())
            result_.reason = worded("The divergence vanishes on much of the box, which rules nothing out.");
        for (const Sides& sides : definedSides()) {
            const Nodes piece = pieces_.piece(graph_, sides);
            add((std::copysign(1.0, -middle) * Expr{&graph_, sumOf(terms(piece))}).id, sides, {}, piece.back(),
                result_.tolerance, worded("The divergence has the other sign here."));
        }
        return settle();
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

    void leaveMargins() {
        const Tape value(graph_, {whole_});
        for (std::size_t face = 0; face < 2 * size_; ++face) {
            Interval& side = result_.box[face / 2];
            double& edge = face % 2 == 0 ? side.lo : side.hi;
            const double inner = edge + (face % 2 == 0 ? 1 : -1) * singularMargin * options_.box[face / 2].width();
            for (std::size_t i = 0; i < 16 && edge != inner; ++i) {
                Vector point = pointAt(spreadPoint(options_.box, i));
                const bool usable = std::isfinite(value.value(point));
                point[face / 2] = edge;
                edge = usable && !std::isfinite(value.value(point)) ? inner : edge;
            }
        }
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

    /// The terms of the derivative of the piece's function along `field`.
    Nodes rateTerms(const Nodes& piece, const Nodes& field) {
        Nodes terms = jacobian(graph_, {piece.back()}, size_);
        for (std::size_t i = 0; i < size_; ++i)
            terms[i] = graph_.apply(Op::Multiply, terms[i], field[i]);
        return terms;
    }

    Nodes scaleNodes() {
        Nodes nodes;
        std::ranges::transform(options_.box, std::back_inserter(nodes),
                               [this](Interval side) { return graph_.constant(side.width()); });
        return nodes;
    }

    NodeId sumOf(const Nodes& terms) {
        return std::accumulate(terms.begin(), terms.end(), Graph::zero,
                               [this](NodeId a, NodeId b) { return graph_.apply(Op::Add, a, b); });
    }

    NodeId sumOfSizes(Nodes terms) {
        std::ranges::transform(terms, terms.begin(), [this](NodeId term) { return graph_.apply(Op::Abs, term); });
        return sumOf(terms);
    }

    /// The median over the box of a formula that is given for each piece.
    double typical(const std::function<NodeId(const Nodes&)>& formula) {
        const Tape surfaces(graph_, pieces_.surfaces());
        std::map<Sides, Tape> tapes;
        for (const Sides& sides : definedSides())
            tapes[sides] = Tape(graph_, {formula(pieces_.piece(graph_, sides))});
        Vector values;
        for (std::size_t i = 0; i < 301 && !tapes.empty(); ++i) {
            const Vector point = spreadPoint(result_.box, i);
            Sides sides;
            std::ranges::transform(surfaces.values(point), std::back_inserter(sides),
                                   [](double h) { return h > 0 ? Side::Above : Side::Below; });
            if (const double value = tapes.contains(sides) ? tapes[sides].value(point) : NAN; std::isfinite(value))
                values.push_back(value);
        }
        if (values.empty() && result_.reason.empty())
            result_.reason = worded("The function is not defined in this box.");
        std::ranges::sort(values);
        return values.empty() ? 0 : values[values.size() / 2];
    }

    /// Surfaces on which the sides are not free become equalities.
    Inequality& add(NodeId function, const Sides& sides, Nodes margins, NodeId defined, double tolerance,
                    const std::string& failure) {
        Nodes equalities;
        for (std::size_t k = 0; k < sides.size(); ++k) {
            const Expr surface{&graph_, pieces_.surfaces()[k]};
            (isFree(sides[k]) ? margins : equalities).push_back(sides[k] == Side::Below ? (-surface).id : surface.id);
        }
        std::ranges::copy(domain_, std::back_inserter(margins));
        return tasks_
            .emplace_back(
                Task{{function, std::move(margins), std::move(equalities), defined, result_.box, tolerance}, failure})
            .claim;
    }

    /// Where orbits arrive from these sides, the function on the other side must not be higher.
    void addJump(const Sides& sides, std::size_t surface, double tolerance) {
        const Sides other = withSide(sides, surface, sides[surface] == Side::Above ? Side::Below : Side::Above);
        const Nodes piece = pieces_.piece(graph_, sides);
        const Expr jump = Expr{&graph_, pieces_.piece(graph_, other).back()} - Expr{&graph_, piece.back()};
        const Expr approach =
            -signOf(sides[surface]) * Expr{&graph_, sumOf(rateTerms({pieces_.surfaces()[surface]}, piece))};
        if (isDefined(other) && jump.id != Graph::zero)
            add(jump.id, withSide(sides, surface, Side::On), {approach.id}, jump.id, tolerance,
                worded("V jumps up where the orbit meets the surface here."));
    }

    /// The weights are further unknowns. A function with no kink here needs nothing: its rate is a mean of the modes'.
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
        const Nodes field = pieces_.blend(graph_, weights);
        Inequality& claim = add(sumOf(rateTerms(piece, field)), sides, {}, piece.back(), result_.tolerance,
                                worded("V rises along the sliding motion here."));
        claim.box.resize(nextWeight, {0, 1});
        for (const NodeId surface : Nodes(claim.equalities))
            claim.equalities.push_back(sumOf(rateTerms({surface}, field)));
    }

    Check settle() {
        if (!result_.reason.empty())
            return result_;
        std::vector<Proof> proofs(tasks_.size());
        expectWork(options_.progress, tasks_.size());
        // A first look finds a plain failure before a hard proof takes its time.
        for (const std::size_t budget : {std::size_t{2000}, options_.budget}) {
            if (std::ranges::count(proofs, Verdict::Fails, &Proof::verdict) > 0)
                break;
            forEachInParallel(tasks_.size(), [&](std::size_t i) {
                Graph graph = graph_;
                proofs[i] = prove(graph, tasks_[i].claim, budget, options_.stop);
                noteWork(options_.progress, budget == options_.budget ? 1 : 0);
            });
        }
        const auto worst = std::ranges::max_element(proofs, {}, &Proof::verdict);
        result_.verdict = worst->verdict;
        result_.value = result_.verdict == Verdict::Holds ? -HUGE_VAL : worst->value;
        for (std::size_t i = 0; i < proofs.size() && result_.verdict == Verdict::Holds; ++i)
            result_.value = tasks_[i].claim.tolerance == result_.tolerance ? std::max(result_.value, proofs[i].value)
                                                                           : result_.value;
        if (result_.verdict == Verdict::Fails) {
            result_.witness.assign(worst->point.begin(), worst->point.begin() + static_cast<std::ptrdiff_t>(size_));
            result_.reason = tasks_[static_cast<std::size_t>(worst - proofs.begin())].failure;
        } else if (result_.verdict == Verdict::Undecided) {
            result_.reason = options_.stop.stop_requested() ? worded("The check was cancelled.")
                                                            : worded("No point refutes it, but the bounds do not close "
                                                                     "on the whole box. A smaller box may settle it.");
        }
        return result_;
    }

    const CheckOptions& options_;
    std::size_t size_;
    Graph graph_;
    NodeId whole_;
    Nodes domain_;
    /// The outputs are the rates and then the function.
    Piecewise pieces_;
    std::vector<Task> tasks_;
    Check result_;
};

} // namespace

Check checkLyapunov(const Model& model, NodeId function, const CheckOptions& options) {
    return Checker(model, function, options).lyapunov();
}

Check checkLeast(const Model& model, NodeId function, const Vector& state, const CheckOptions& options) {
    return Checker(model, function, options).least(state);
}

Check checkDulac(const Model& model, NodeId function, const CheckOptions& options) {
    return Checker(model, function, options).dulac();
}

} // namespace switchplane
