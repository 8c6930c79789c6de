#include "core/analysis/formulas/point_formulas.h"

#include "core/analysis/formulas/contact.h"
#include "core/analysis/formulas/point_stability.h"
#include "core/expr/words.h"

namespace switchplane {
namespace {

class PointDeriver {
public:
    PointDeriver(DerivationContext& context, const FoundPoint& found, DerivedPoint& result)
        : context_(context), subsystem_(*found.subsystem), point_(found.point), result_(result),
          marginNodes_(context.subsystems.marginsOf(subsystem_)) {}

    void deriveExistence() {
        result_.location = point_.location();
        for (const Nodes& margins : marginNodes_) {
            region_.push_back(point_.marginsAt(margins));
            result_.isOnSurface |= region_.back().size() < margins.size();
        }
        if (!subsystem_.bound.empty())
            addHolding();
        meaningful_ = point_.marginsAt(context_.meaningful);
        const NodeId isReal = context_.nodeOfCondition(marginNodes_, Op::NonNegative);
        const NodeId inDomain = context_.nodeOfCondition({context_.domain}, Op::NonNegative);
        exists_ = context_.nodeOfCondition({context_.meaningful}, Op::NonNegative);
        isReal_ = times(exists_, isReal);
        const Probes probes = probesWithMargins();
        assumedProbes_ = context_.whereAssumed(probes);
        const Stated real =
            point_.whenExistsWith(both({point_.marginsAt(context_.domain)}, region_), Facts(context_.algebra));
        result_.real = context_.referee.confirmed(real, truthOf(times(inDomain, isReal)), probes);
        result_.exists = whenExistsWith({meaningful_}, exists_);
        result_.regime = result_.existsAndIsReal = whenExistsWith(both({meaningful_}, region_), isReal_);
        result_.realIfItExists = result_.exists == neverTrue ? neverTrue : point_.given(existing(), region_);
        context_.referee.confirmed(result_.realIfItExists, truthOf(isReal), where(truthOf(exists_), assumedProbes_));
    }

    void deriveLinearTerms() {
        linearisation_.emplace(context_, subsystem_, point_);
        stability_.emplace(context_, subsystem_, point_, *linearisation_, relativeDegree_, result_);
        if (!subsystem_.bound.empty())
            return;
        result_.jacobian = linearisation_->jacobian();
        if (linearisation_->hasDelay())
            result_.characteristic = linearisation_->characteristic(result_.coefficients);
    }

    void deriveStabilityWhereItExists() {
        // Off its sliding set, a pseudo-equilibrium has no motion around it to speak of.
        const bool isPseudo = !subsystem_.bound.empty();
        if (!result_.isWorthShowing())
            return;
        Rationals inCoordinates = context_.algebra.of(context_.meaningful);
        std::erase_if(inCoordinates, [this](const Rational& margin) { return point_.vanishes(margin); });
        const Facts known = isPseudo ? assuming(simplified(region_, existing()), existing()) : existing();
        const std::optional<Alternatives> stable =
            stability_->condition(context_.assumed().withPositive(inCoordinates), known);
        if (!stable)
            return;
        const Alternatives shortest = point_.reduced(*stable, known);
        const Stated condition = point_.given(known, shortest);
        const Stated regime = point_.whenExistsWith(both(both({meaningful_}, region_), shortest), context_.assumed());
        confirmStability(condition, where(truthOf(exists_), assumedProbes_));
        confirmStability(regime, where(truthOf(isReal_), assumedProbes_));
        if (condition == neverTrue && !linearisation_->hasDelay()) {
            result_.longFactors.clear();
            result_.coefficients.clear();
        }
        result_.stableIfItExists = condition;
        result_.regime = regime;
    }

    void deriveStabilityAnywhere() {
        // What only this condition needs is written out in it, and not shown.
        DerivedPoint shown = result_;
        const Facts none(context_.algebra);
        if (const std::optional<Alternatives> stable = stability_->condition(none, point_.facts(none))) {
            const Stated condition = point_.whenExistsWith(*stable, none);
            confirmStability(condition, point_.probes());
            shown.stable = condition;
        }
        shown.isNeutral = result_.isNeutral;
        result_ = std::move(shown);
    }

private:
    [[nodiscard]] Truth truthOf(NodeId node) const { return context_.referee.truthOf(node); }
    [[nodiscard]] NodeId times(NodeId a, NodeId b) const { return context_.algebra.graph().apply(Op::Multiply, a, b); }
    /// At a pole of a threshold the engine has nothing to compare with.
    [[nodiscard]] Probes probesWithMargins() const {
        Probes probes = point_.probes();
        for (const NodeId margin : marginNodes_.front())
            std::erase_if(probes, [truth = truthOf(margin)](const Box& probe) { return !truth(probe).bounded(); });
        return probes;
    }
    [[nodiscard]] Facts existing() const {
        const Facts known = point_.facts(context_.assumed());
        return assuming(simplified({meaningful_}, known), known);
    }
    [[nodiscard]] Stated whenExistsWith(const Alternatives& condition, NodeId truth) const {
        return context_.referee.confirmed(point_.whenExistsWith(condition, context_.assumed()), truthOf(truth),
                                          assumedProbes_);
    }

    /// The search for equilibria is the judge of the other kinds.
    void confirmStability(const Stated& condition, const Probes& probes) const {
        if (subsystem_.bound.empty() && !linearisation_->hasDelay() && !result_.isNeutral)
            context_.referee.confirmed(condition, linearisation_->truthOfStability(stability_->expectedZeroRoots()),
                                       probes);
    }

    /// What it takes for the surfaces to hold the point.
    void addHolding() {
        Graph& graph = context_.algebra.graph();
        Rationals positives;
        Nodes nodes;
        for (const std::size_t surface : subsystem_.bound) {
            const Rational control = context_.algebra.symbol(context_.subsystems.controls()[surface]);
            positives = both(positives, {control, 1 - control});
        }
        for (const Rational& positive : positives)
            nodes.push_back(context_.algebra.nodeOf(positive));
        result_.kind = DerivedPoint::Kind::Pseudo;
        if (subsystem_.bound.size() == 1 && context_.algebra.delayedSymbols().empty()) {
            const SurfaceContact contact(context_, subsystem_);
            const auto jumps = [&](int order) {
                return !point_.vanishes(contact.derivative(Side::Below, order) -
                                        contact.derivative(Side::Above, order));
            };
            relativeDegree_ = jumps(1) ? 1 : jumps(2) ? 2 : 3;
            if (relativeDegree_ == 2) {
                result_.kind = DerivedPoint::Kind::PseudoFocus;
                positives = contact.winding();
                nodes = {contact.engineDerivative(Side::Below, 2),
                         graph.apply(Op::Negate, contact.engineDerivative(Side::Above, 2)),
                         context_.algebra.nodeOf(positives.size() > 2 ? positives[2] : positives[0])};
            }
        }
        for (Rational& positive : positives)
            positive = point_.vanishes(positive) ? context_.algebra.number(0) : point_.at(positive);
        region_ = both(region_, Alternatives{positives});
        for (Nodes& margins : marginNodes_)
            margins.insert(margins.end(), nodes.begin(), nodes.end());
    }

    DerivationContext& context_;
    const Subsystem& subsystem_;
    const ExactPoint& point_;
    DerivedPoint& result_;
    std::vector<Nodes> marginNodes_;
    Alternatives region_;
    Rationals meaningful_;
    Probes assumedProbes_;
    NodeId exists_ = Graph::one;
    NodeId isReal_ = Graph::one;
    int relativeDegree_ = 1;
    std::optional<Linearisation> linearisation_;
    std::optional<PointStability> stability_;
};

} // namespace

void derivePoint(DerivationContext& context, FoundPoint& found) {
    const Subsystem& subsystem = *found.subsystem;
    DerivedPoint result{.name = found.name};
    if (subsystem.bound.size() < 2) {
        const std::vector<Subsystem>& list =
            subsystem.bound.empty() ? context.subsystems.modes() : context.subsystems.motions();
        result.owner = static_cast<std::size_t>(&subsystem - list.data());
    }
    const std::string name = plainText(typesetName(found.name));
    PointDeriver deriver(context, found, result);
    const std::pair namesBefore(context.vocabulary.comparisons, context.coordinateNames);
    const bool isPlaced = context.attempt(name, [&] {
        found.point.place(found.name);
        context.referee.confirmZeros(subsystem.rates, found.point.probes());
        for (const std::size_t surface : subsystem.bound)
            context.referee.confirmZeros({context.subsystems.surfaces()[surface]}, found.point.probes());
        deriver.deriveExistence();
    });
    context.result.isComplete &= isPlaced;
    // No other formula may lean on the names of a point that is not shown.
    if (!isPlaced || !result.isWorthShowing())
        std::tie(context.vocabulary.comparisons, context.coordinateNames) = namesBefore;
    if (!isPlaced)
        return;
    if (context.attempt(worded("The Jacobian at {}", name), [&] { deriver.deriveLinearTerms(); }) &&
        context.attempt(worded("The stability of {}", name), [&] { deriver.deriveStabilityWhereItExists(); }))
        context.attempt(worded("The stability of {} outside the domain", name),
                        [&] { deriver.deriveStabilityAnywhere(); });
    context.result.points.push_back(std::move(result));
}

} // namespace switchplane
