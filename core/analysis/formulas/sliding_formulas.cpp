#include "core/analysis/formulas/sliding_formulas.h"

#include "core/analysis/formulas/contact.h"
#include "core/analysis/formulas/found_points.h"
#include "core/expr/words.h"

namespace switchplane {
namespace {

constexpr std::array bothSides{Side::Below, Side::Above};

/// Of the work, so that enough is left for the sliding motion.
constexpr double tangencyShare = 0.5;

class SlidingDeriver {
public:
    SlidingDeriver(DerivationContext& context, const Subsystem& motion, const Survey& present)
        : context_(context), algebra_(context.algebra), motion_(motion), present_(present), contact_(context, motion),
          probes_(context.referee.probes()) {}

    DerivedSliding run() {
        result_.surface = stated(contact_.function(), contact_.engineDerivative(Side::Below, 0));
        result_.equation = {result_.surface.named, "0"};
        result_.modeNumbers = {contact_.mode(Side::Below).number, contact_.mode(Side::Above).number};
        solveFor(contact_.function());
        for (const auto& [variable, value] : solved_) {
            context_.referee.confirmZeros({contact_.engineDerivative(Side::Below, 0)}, probes_);
            result_.equation = {algebra_[variable].name, stated(value, algebra_[variable].node).named};
        }
        result_.lieDerivatives = derivatives(1);
        const std::size_t knownComparisons = context_.vocabulary.comparisons.size();
        if (context_.model().dimension() == 2 && algebra_.delayedSymbols().empty())
            context_.attempt(
                worded("Tangencies"), [this] { addTangencies(); }, tangencyShare);
        result_.attracting = region(1);
        result_.repelling = region(-1);
        auto& comparisons = context_.vocabulary.comparisons;
        comparisons.erase(comparisons.begin() + static_cast<std::ptrdiff_t>(knownComparisons), comparisons.end());
        if (!contact_.onlyCrosses()) {
            addField(1);
        } else if (algebra_.delayedSymbols().empty()) {
            solveFor(onSurface(contact_.derivative(Side::Below, 1)));
            result_.secondDerivatives = derivatives(2);
            addField(2);
        }
        return std::move(result_);
    }

private:
    [[nodiscard]] Rational onSurface(const Rational& value) const {
        Rational result = value;
        for (const auto& [variable, solved] : solved_)
            result = algebra_.substituted(result, {{variable, solved}});
        return result;
    }

    [[nodiscard]] Stated stated(const Rational& value, NodeId truth) const {
        return context_.referee.confirmed(context_.stater().value(onSurface(value)), context_.referee.truthOf(truth),
                                          probes_);
    }

    /// For the last variable that it holds linearly, if there is one. The probes are moved there.
    void solveFor(const Rational& product) {
        const Rational function =
            Facts(algebra_).withPositive(marginsOnSurface(context_.meaningful)).essence(product.numerator());
        if (function.factored().factors.size() != 1)
            return;
        std::optional<std::pair<bool, SymbolId>> best;
        for (const SymbolId variable : context_.variables()) {
            if (function.degree(variable) != 1 || algebra_.hides(function, variable))
                continue;
            const std::pair choice(!algebra_.dependsOnState(function.numerator().partial(variable)), variable);
            best = best ? std::max(*best, choice) : choice;
        }
        if (!best)
            return;
        const SymbolId variable = best->second;
        const Rationals parts = function.numerator().coefficients(variable);
        const Rational value = -parts[0] / parts[1];
        solved_.emplace_back(variable, value);
        const Truth place = context_.referee.truthOf(algebra_.nodeOf(value));
        for (Box& probe : probes_)
            probe[variable] = place(probe);
    }

    [[nodiscard]] std::array<Stated, 2> derivatives(int order) const {
        const auto of = [&](Side side) {
            return stated(contact_.derivative(side, order), contact_.engineDerivative(side, order));
        };
        return {of(Side::Below), of(Side::Above)};
    }

    [[nodiscard]] Rationals marginsOnSurface(const Nodes& margins) const {
        Rationals values;
        for (const Rational& margin : algebra_.of(margins))
            values.push_back(onSurface(margin));
        std::erase_if(values, std::mem_fn(&Rational::isZero));
        return values;
    }

    /// Where the fields point at the surface, for 1, or away from it.
    [[nodiscard]] Stated region(int sign) const {
        if (contact_.onlyCrosses())
            return neverTrue;
        Graph& graph = algebra_.graph();
        std::vector<Nodes> cells = context_.subsystems.marginsOf(motion_);
        Alternatives condition;
        for (Nodes& margins : cells) {
            condition.push_back(marginsOnSurface(margins));
            for (const Side side : bothSides) {
                const double direction = -sign * signOf(side);
                condition.back().push_back(direction * onSurface(contact_.derivative(side, 1)));
                margins.push_back((direction * Expr{&graph, contact_.engineDerivative(side, 1)}).id);
            }
        }
        // The formula to be read is for where the model has meaning. The one written out is for the file's domain.
        const Facts meaningful = Facts(algebra_).withPositive(marginsOnSurface(context_.meaningful));
        const Stated inside = context_.stater().condition(simplified(condition, meaningful), meaningful);
        const Alternatives inDomain = simplified(both({marginsOnSurface(context_.domain)}, condition), Facts(algebra_));
        const std::string anywhere = context_.stater().condition(inDomain, Facts(algebra_)).writtenOut;
        const auto within = [&](const Nodes& margins) {
            return where(context_.referee.truthOf(context_.nodeOfCondition({margins}, Op::NonNegative)), probes_);
        };
        const Truth truth = context_.referee.truthOf(context_.nodeOfCondition(cells));
        context_.referee.confirmed(inside, truth, within(context_.meaningful));
        context_.referee.confirmed({anywhere, anywhere}, truth, within(context_.domain));
        return {inside.named, anywhere};
    }

    /// The control makes the derivative of H of this order vanish.
    void addField(int order) {
        const Rational below = onSurface(contact_.derivative(Side::Below, order));
        const Rational jump = below - onSurface(contact_.derivative(Side::Above, order));
        if (jump.isZero())
            return;
        Graph& graph = algebra_.graph();
        const Expr a{&graph, contact_.engineDerivative(Side::Below, order)};
        const Expr b{&graph, contact_.engineDerivative(Side::Above, order)};
        const SymbolId control = context_.subsystems.controls()[motion_.bound.front()];
        result_.control = {algebra_[control].name, stated(below / jump, (a / (a - b)).id)};
        for (std::size_t i = 0; i < motion_.field.size(); ++i) {
            const Expr rateBelow{&graph, contact_.mode(Side::Below).rates[i]};
            const Expr rateAbove{&graph, contact_.mode(Side::Above).rates[i]};
            const Rational rate = onSurface(motion_.field[i]).with(control, below / jump);
            result_.field.push_back(stated(rate, ((a * rateAbove - b * rateBelow) / (a - b)).id));
        }
    }

    void addTangencies() {
        const SymbolId along = solved_.empty() ? 0 : 1 - solved_.front().first;
        for (const Side side : bothSides) {
            if (side == Side::Above && contact_.onlyCrosses())
                return;
            const Rationals functions{contact_.function(), contact_.derivative(side, 1)};
            for (const SolutionFamily& family : solveExactly(algebra_, functions, context_.variables(), along)) {
                for (ExactPoint& point :
                     family.free.empty() ? ExactPoint::of(context_, family) : std::vector<ExactPoint>{})
                    addTangency(point, side);
            }
        }
    }

    [[nodiscard]] std::string nameOf(const ExactPoint& point, bool isDouble, Side side) {
        const std::string family = isDouble ? "T" : "T" + std::to_string(contact_.mode(side).number);
        std::string name = family;
        for (const Tangency& known : present_.tangencies)
            name = isSameState(known.state, point.presentState(), context_.result.scale) ? known.name : name;
        const auto isTaken = [&](const DerivedSliding& motion) {
            return std::ranges::count(motion.tangencies, name, &DerivedTangency::name) > 0;
        };
        for (int number = 2; isTaken(result_) || std::ranges::any_of(context_.result.sliding, isTaken); ++number)
            name = family + std::to_string(number);
        // Thresholds are often called T₁ and T₂.
        return algebra_.isTaken(name) ? algebra_.freeName("P" + name.substr(1)) : name;
    }

    /// In the parameters alone, unless that is too long to simplify.
    [[nodiscard]] Rational bendAt(const ExactPoint& point, Side side) const {
        constexpr std::size_t longestSimplified = 60;
        const Rational bend = onSurface(contact_.derivative(side, 2));
        const Rational whole = point.at(bend);
        return whole.size() <= longestSimplified ? whole : point.partlyAt(bend);
    }

    void addTangency(ExactPoint& point, Side side) {
        const bool isDouble = point.vanishes(contact_.derivative(side == Side::Below ? Side::Above : Side::Below, 1));
        Alternatives inCells;
        for (const Nodes& margins : context_.subsystems.marginsOf(motion_))
            inCells.push_back(both(point.marginsAt(margins), point.marginsAt(context_.meaningful)));
        // An equilibrium on the surface is no tangency, and nor is the negative root of a quadratic worth a name.
        const bool isAtRest =
            std::ranges::all_of(contact_.mode(side).field, [&](const Rational& rate) { return point.vanishes(rate); });
        if ((isDouble && side == Side::Above) || isAtRest ||
            point.whenExistsWith(inCells, context_.assumed()) == neverTrue)
            return;
        DerivedTangency tangency{nameOf(point, isDouble, side)};
        point.place(tangency.name);
        context_.referee.confirmZeros({contact_.engineDerivative(side, 0), contact_.engineDerivative(side, 1)},
                                      point.probes());
        tangency.location = point.location();
        std::vector<Nodes> cells = context_.subsystems.marginsOf(motion_);
        for (Nodes& margins : cells)
            margins.insert(margins.end(), context_.meaningful.begin(), context_.meaningful.end());
        const Probes probes = context_.whereAssumed(point.probes());
        const Truth exists = context_.referee.truthOf(context_.nodeOfCondition(cells, Op::NonNegative));
        tangency.exists = context_.referee.confirmed(point.whenExistsWith(inCells, context_.assumed()), exists, probes);
        const Facts known =
            assuming(simplified(inCells, point.facts(context_.assumed())), point.facts(context_.assumed()));
        for (const Side own : bothSides) {
            if (own != side && !isDouble)
                continue;
            const Expr bend = signOf(own) * Expr{&algebra_.graph(), contact_.engineDerivative(own, 2)};
            const Stated visible = point.given(known, point.reduced({{signOf(own) * bendAt(point, own)}}, known));
            tangency.visible.at(own == Side::Above ? 1 : 0) = context_.referee.confirmed(
                visible, context_.referee.truthOf(bend.then(Op::Positive).id), where(exists, probes));
        }
        compareWith(point);
        result_.tangencies.push_back(std::move(tangency));
    }

    /// Lets the sliding region be written as the stretch between two tangencies.
    void compareWith(const ExactPoint& point) {
        const std::optional<Rational> quadratic = point.definingQuadratic(Facts(algebra_));
        if (!quadratic)
            return;
        const SymbolId variable = point.family().roots.front().unknown;
        // The other root is negative, so only a positive variable is compared rightly.
        if (Facts(algebra_).withPositive(marginsOnSurface(context_.meaningful)).signOf(algebra_.symbol(variable)) > 0)
            context_.vocabulary.comparisons.push_back(
                {algebra_[variable].name, point.location().coordinates[variable].name, *quadratic});
    }

    DerivationContext& context_;
    ModelAlgebra& algebra_;
    const Subsystem& motion_;
    const Survey& present_;
    SurfaceContact contact_;
    Probes probes_;
    std::vector<std::pair<SymbolId, Rational>> solved_;
    DerivedSliding result_;
};

} // namespace

DerivedSliding deriveSliding(DerivationContext& context, const Subsystem& motion, const Survey& present) {
    return SlidingDeriver(context, motion, present).run();
}

} // namespace switchplane
