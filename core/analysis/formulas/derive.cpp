#include "core/analysis/formulas/derive.h"

#include "core/analysis/equilibria/totals.h"
#include "core/analysis/formulas/cross_check.h"
#include "core/analysis/formulas/infection.h"
#include "core/analysis/formulas/point_formulas.h"
#include "core/analysis/formulas/reproduction.h"
#include "core/analysis/formulas/sliding_formulas.h"
#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/flow/system/orthant.h"

#include <numeric>

namespace switchplane {
namespace {

/// Beyond these, nobody would read the formulas.
constexpr std::size_t mostDerivedVariables = 30;
constexpr std::size_t mostDerivedParameters = 120;
constexpr std::size_t mostDefinitions = 16;
/// As for the window's own list of equilibria during a drag, and a little more.
constexpr std::size_t searchBudget = 4000;

void addDefinitions(DerivationContext& context) {
    Graph& graph = context.algebra.graph();
    const Nodes used = graph.reachable(context.model().rates);
    for (const Readout& readout : context.model().readouts) {
        const bool isPiecewise = std::ranges::any_of(graph.reachable({readout.value}), [&](NodeId id) {
            return isComparison(graph[id].op) || graph[id].op == Op::Min || graph[id].op == Op::Max;
        });
        if (isPiecewise || graph.constantValue(readout.value) || context.result.definitions.size() == mostDefinitions)
            continue;
        const Rational value = context.algebra.of(readout.value);
        const Stated text = context.referee.confirmed(Stater(context.algebra, context.printer, {}).value(value),
                                                      context.referee.truthOf(readout.value), context.referee.probes());
        context.result.definitions.push_back({readout.name, text});
        context.define(context.result.definitions.back());
        context.definitions.push_back(context.algebra.addAbbreviation(readout.name, value));
        if (std::ranges::binary_search(used, readout.value))
            context.shorthands.push_back(context.definitions.back());
    }
}

/// After the reproduction numbers, which are to be preferred.
void compareDefinitions(DerivationContext& context) {
    for (const SymbolId symbol : context.definitions) {
        const AlgebraSymbol& own = context.algebra[symbol];
        context.vocabulary.comparisons.push_back({own.name, "1", own.operands.front() - 1});
        context.addComparisons(own.name, own.operands.front());
    }
}

/// Whether some of the variables can die out together. In other models a negative value is as good as any.
bool hasPopulations(DerivationContext& context) {
    const VariableSet all(context.model().dimension(), 1);
    return std::ranges::any_of(context.subsystems.modes(), [&](const Subsystem& mode) {
        return std::ranges::count(Invariance(context.algebra.graph(), mode.rates).largestWithin(all), 1) > 0;
    });
}

void addMeaning(DerivationContext& context, const Survey& present) {
    // A harvest that is switched off for now would break it.
    const VariableSet kept = provedNonNegative(context.model(), context.referee.parametersAt(0));
    const Facts inDomain = Facts(context.algebra).withPositive(context.algebra.of(context.domain));
    const bool isOfPopulations = hasPopulations(context);
    for (const SymbolId variable : context.variables()) {
        if (kept[variable] != 0 && isOfPopulations && inDomain.signOf(context.algebra.symbol(variable)) <= 0) {
            context.meaningful.push_back(context.algebra[variable].node);
            context.result.keepsOrthant = true;
        }
    }
    context.result.omitsAnAttractor =
        context.result.keepsOrthant && std::ranges::any_of(present.everyEquilibrium(), [&](const Equilibrium& point) {
            return point.kind != Equilibrium::Kind::Virtual && point.stability == Stability::Stable &&
                   !liesInOrthant(point.state, kept);
        });
    const Facts none(context.algebra);
    const Stater stater = context.stater();
    context.result.meaningful = stater.condition({context.algebra.of(context.meaningful)}, none);
    for (const Subsystem& mode : context.subsystems.modes()) {
        Alternatives cells;
        for (const Nodes& margins : context.subsystems.marginsOf(mode))
            cells.push_back(context.algebra.of(margins));
        Stated region = stater.condition(simplified(cells, none), none);
        // A threshold such as y/x > k reads best without its denominator.
        const Facts inside = context.inDomain();
        if (const Alternatives shorter = simplified(cells, inside); !shorter.empty() && !shorter.front().empty())
            region.named = stater.condition(shorter, inside).named;
        context.result.modes.push_back({mode.number, region});
    }
}

void addHypotheses(DerivationContext& context) {
    ModelAlgebra& algebra = context.algebra;
    Graph& graph = algebra.graph();
    Nodes margins;
    for (std::size_t k = 0; k < algebra.parameters().size(); ++k) {
        if (const SymbolId share = context.model().firstParameterInput() + k; algebra.isShare(share))
            margins.push_back(graph.apply(Op::Subtract, Graph::one, algebra[share].node));
    }
    for (const Claim& assumption : context.model().assumptions) {
        if (const Node test = graph[assumption.holds]; isComparison(test.op))
            margins.push_back(test.operands[0]);
    }
    // min(a, b) > 0 is two assumptions.
    for (std::size_t i = 0; i < margins.size(); ++i) {
        for (; graph[margins[i]].op == Op::Min; margins[i] = graph[margins[i]].operands[0])
            margins.push_back(graph[margins[i]].operands[1]);
    }
    for (const NodeId margin : margins) {
        if (algebra.presentValue(algebra.of(margin)) > 0 && context.assumed().signOf(algebra.of(margin)) == 0)
            context.hypotheses.push_back(margin);
    }
    context.result.hypotheses = context.stater().condition({algebra.of(context.hypotheses)}, Facts(algebra));
    Alternatives broken;
    for (const Rational& margin : algebra.of(context.hypotheses))
        broken.push_back({-margin});
    context.result.brokenHypotheses = context.stater().condition(broken, Facts(algebra));
}

/// The engine finds them, and algebra confirms them.
void addTotals(DerivationContext& context, const Vector& start) {
    ModelAlgebra& algebra = context.algebra;
    std::vector<std::size_t> all(algebra.parameters().size());
    std::iota(all.begin(), all.end(), 0);
    for (const Total& total :
         levelsThrough(start, context.model(), algebra.parameters(), all, context.result.scale).totals) {
        constexpr double weightResolution = 1e-6;
        Rational sum = algebra.number(0);
        for (const SymbolId variable : context.variables())
            sum = sum + rounded(total.weights[variable], weightResolution) * algebra.symbol(variable);
        const auto keeps = [&](const Subsystem& mode) { return algebra.lieDerivative(sum, mode.field).isZero(); };
        if (!std::ranges::all_of(context.subsystems.modes(), keeps))
            continue;
        const NamedFormula formula{context.algebra.firstFreeName({"N", "N0"}), context.stater().value(sum)};
        const SymbolId level = algebra.addUnknown(formula.name, total.value > 0 ? 1 : 0);
        context.totals.push_back({sum, level});
        context.vocabulary.aliases[level] = {formula.name, formula.value.writtenOut};
        context.result.totals.push_back(formula);
        context.result.inputs[level] = total.value;
        context.result.reader.define(formula.name, context.result.reader.graph().constant(total.value));
    }
}

void deriveAll(DerivationContext& context, const DerivationOptions& options) {
    const Model& model = context.model();
    Derivation& result = context.result;
    const System system(model, options.parameters, options.scale);
    std::vector<std::size_t> unranged = context.variables();
    const ZeroSearch search{options.view, searchBudget, options.stop};
    const Survey present = survey(model, options.parameters, system, search, unranged, options.names);
    context.subsystems.number(present.regionNumbers, system.atRest().equations());
    addMeaning(context, present);
    addHypotheses(context);
    context.attempt(worded("The file's definitions"), [&] { addDefinitions(context); });
    context.attempt(worded("Conserved totals"),
                    [&] { addTotals(context, options.start.empty() ? options.scale : options.start); });
    bool isInfectious = false;
    result.isInfectedGuessed = options.infected.empty();
    context.attempt(worded("The reproduction number"), [&] {
        result.infected = options.infected.empty() ? guessInfected(context) : options.infected;
        isInfectious = !result.infected.empty() && canDieOut(context, result.infected);
    });
    if (!isInfectious && !result.infected.empty())
        result.gaps.push_back(worded("There is no reproduction number, because the chosen variables do not stay at "
                                     "zero once they are all zero."));
    std::vector<FoundPoint> points =
        solveForEquilibria(context, isInfectious ? result.infected : std::vector<std::size_t>{});
    nameFoundPoints(context, system, present, points);
    expectWork(options.progress, points.size() + context.subsystems.motions().size() + 1);
    context.speakOf(nullptr);
    if (isInfectious)
        deriveReproduction(context, options.newInfections, points);
    compareDefinitions(context);
    for (FoundPoint& found : points) {
        context.speakOf(found.subsystem);
        derivePoint(context, found);
        noteWork(options.progress);
    }
    context.speakOf(nullptr);
    for (const Subsystem& motion : context.subsystems.motions()) {
        const Rational function = context.algebra.of(context.subsystems.surfaces()[motion.bound.front()]);
        const bool looksBack = function != context.algebra.atRest(function);
        if (motion.bound.size() == 1 && !looksBack)
            context.attempt(worded("The sliding motion"), [&] {
                result.sliding.push_back(deriveSliding(context, motion, present));
                result.sliding.back().motion = static_cast<std::size_t>(&motion - context.subsystems.motions().data());
            });
        noteWork(options.progress);
    }
    crossCheck(context, present, search);
}

} // namespace

Derivation derive(const Model& model, const DerivationOptions& options) {
    if (model.dimension() > mostDerivedVariables || model.parameters.size() > mostDerivedParameters)
        throw InputError(worded("Formulas are derived for at most {} variables and {} parameters.",
                                mostDerivedVariables, mostDerivedParameters));
    const auto timeLimit = std::chrono::duration_cast<std::chrono::steady_clock::duration>(options.timeLimit);
    ModelAlgebra algebra(model, options.parameters, {options.stop, std::chrono::steady_clock::now() + timeLimit});
    Derivation result{.reader = DerivedReader(model),
                      .inputs = pointAt(options.start.empty() ? options.scale : options.start),
                      .scale = options.scale};
    result.inputs.insert(result.inputs.end(), options.parameters.begin(), options.parameters.end());
    result.inputs.resize(algebra.ring().symbolCount());
    try {
        DerivationContext context(algebra, result);
        for (const Rational& function : both(algebra.of(context.subsystems.surfaces()), algebra.of(model.rates))) {
            if (algebra.dependsOn(function, model.dimension()))
                throw InputError(worded(
                    "The equations depend on time, so no formulas are derived. Freeze t to get them for one moment."));
        }
        deriveAll(context, options);
    } catch (const Interrupted&) {
        // Only the search for equilibria can vouch for these.
        for (DerivedPoint& point : result.points) {
            if (point.kind != DerivedPoint::Kind::Mode || point.characteristic)
                point.forgetStability();
        }
        result.isComplete = false;
        result.gaps.push_back(
            options.stop.stop_requested()
                ? worded("The derivation was cancelled, and the rest is missing.")
                : worded("The derivation was stopped after {} s, and the rest is missing.", options.timeLimit.count()));
    } catch (const TooLarge&) {
        throw InputError(
            worded("The equations are too large for formulas, or have more than four switches and kinks."));
    } catch (const std::domain_error&) {
        throw InputError(worded("The equations divide by zero, so no formulas are derived."));
    }
    return result;
}

} // namespace switchplane
