#include "core/analysis/formulas/reproduction.h"

#include "core/analysis/formulas/infection.h"
#include "core/analysis/formulas/linearisation.h"
#include "core/expr/derivative.h"
#include "core/expr/past.h"
#include "core/expr/words.h"

namespace switchplane {
namespace {

/// The largest root of one factor of the characteristic polynomial, and a value with the sign of that root less 1.
struct PerronRoot {
    Rational value;
    std::optional<Rational> excess;
};

PerronRoot perronRootOf(ModelAlgebra& algebra, const Rational& factor, SymbolId lambda) {
    const Rationals a = (factor / factor.coefficients(lambda).back()).coefficients(lambda);
    const std::size_t degree = a.size() - 1;
    if (degree == 1)
        return {-a[0], -a[0] - 1};
    if (std::all_of(a.begin() + 1, a.end() - 1, std::mem_fn(&Rational::isZero))) {
        const Rational exponent = algebra.number(1.0 / static_cast<double>(degree));
        return {degree == 2 ? algebra.apply(Op::Sqrt, {-a[0]}) : algebra.apply(Op::Power, {-a[0], exponent}),
                -a[0] - 1};
    }
    if (degree > 2)
        throw TooLarge();
    const Rational root = 0.5 * (algebra.apply(Op::Sqrt, {a[1].power(2) - 4 * a[0]}) - a[1]);
    // The other root is then negative, so the polynomial changes its sign at this one only.
    return {root, algebra.evidentSign(a[0]) < 0 ? std::optional(-(a[0] + a[1]) - 1) : std::nullopt};
}

struct NextGeneration {
    std::size_t mode;
    ExactPoint point;
    std::string pointName;
    /// Of the infected: the new infections, and the whole rates.
    Nodes infections;
    Nodes rates;
    ExactMatrix f;
    ExactMatrix v;
    std::vector<PerronRoot> roots{};
    /// Those entries of FV⁻¹ that have names.
    std::vector<NamedFormula> entries{};
};

class ReproductionDeriver {
public:
    ReproductionDeriver(DerivationContext& context, const std::vector<std::size_t>& chosen,
                        std::vector<FoundPoint>& points)
        : context_(context), algebra_(context.algebra), infected_(context.result.infected), chosen_(chosen),
          points_(points) {}

    void run() {
        for (std::size_t mode = 0; mode < context_.subsystems.modes().size(); ++mode)
            context_.attempt(worded("The reproduction number"), [&] { addMode(mode); });
        for (NextGeneration& generation : generations_)
            context_.attempt(worded("The reproduction number"),
                             [&] { context_.result.reproduction.push_back(state(generation)); });
        for (auto own = named_.begin(); own != named_.end(); ++own) {
            for (auto other = named_.begin(); other != own; ++other)
                context_.vocabulary.comparisons.push_back({other->second, own->second, other->first - own->first});
        }
    }

private:
    [[nodiscard]] bool isNewInfection(const RateTerm& gain) {
        const std::pair key(gain.variable, gain.written);
        const auto index = static_cast<std::size_t>(std::ranges::find(gains_, key) - gains_.begin());
        if (index == gains_.size()) {
            const bool isNew =
                chosen_.empty() ? looksLikeNewInfection(context_, gain) : std::ranges::count(chosen_, index + 1) > 0;
            context_.result.gains.push_back({gain.variable, context_.stater().value(gain.written), isNew});
            gains_.push_back(key);
        }
        return context_.result.gains[index].isNewInfection;
    }

    /// Of a whole family of them, the one at which everybody is susceptible.
    [[nodiscard]] std::vector<SolutionFamily> diseaseFreeStates(const Subsystem& mode,
                                                                const Rationals& infections) const {
        Rationals functions;
        for (const Rational& rate : mode.field)
            functions.push_back(algebra_.atRest(rate));
        for (const std::size_t variable : infected_)
            functions.push_back(algebra_.symbol(variable));
        const auto solve = [&](const Rationals& all) {
            return solveExactly(algebra_, context_.onLevels(all), context_.variables());
        };
        const auto isIsolated = [](const SolutionFamily& family) { return family.free.empty(); };
        for (const SymbolId variable : context_.variables()) {
            const auto takesIt = [&](const Rational& term) { return term.numerator().has(variable); };
            if (std::ranges::none_of(infections, takesIt) && !std::ranges::all_of(solve(functions), isIsolated) &&
                !solve(both(functions, {algebra_.symbol(variable)})).empty())
                functions.push_back(algebra_.symbol(variable));
        }
        return solve(functions);
    }

    void addMode(std::size_t index) {
        const Subsystem& mode = context_.subsystems.modes()[index];
        if (!diesOutIn(context_, mode, infected_))
            return;
        Graph& graph = algebra_.graph();
        Nodes infections(mode.rates.size(), Graph::zero);
        Rationals terms;
        for (const RateTerm& term : rateTermsOf(context_, mode)) {
            if (term.isGain && std::ranges::count(infected_, term.variable) > 0 && isNewInfection(term)) {
                infections[term.variable] = graph.apply(Op::Add, infections[term.variable], term.node);
                terms.push_back(term.value);
            }
        }
        infections = atRest(graph, infections);
        const Nodes rates = atRest(graph, mode.rates);
        const ExactMatrix gains = principalPart(jacobianOf(algebra_, algebra_.of(infections)), infected_);
        const ExactMatrix whole = principalPart(jacobianOf(algebra_, algebra_.of(rates)), infected_);
        for (const SolutionFamily& family : diseaseFreeStates(mode, terms)) {
            for (const ExactPoint& point : ExactPoint::of(context_, family)) {
                const auto atPoint = [&](const Rational& entry) { return point.at(entry); };
                const ExactMatrix f = mapEntries(gains, atPoint);
                if (!isZero(f) && point.facts(Facts(algebra_)).simplified(point.marginsAt(context_.meaningful)))
                    addGeneration({index, point, "", infections, rates, f,
                                   f + mapEntries(mapEntries(whole, atPoint), std::negate())});
            }
        }
    }

    /// Two groups that infect each other and themselves give a long root, which papers write by the four entries.
    [[nodiscard]] Rational polynomialOf(ExactMatrix block, NextGeneration& generation) const {
        const bool isConstant = generation.point.family().roots.empty() && generation.point.family().free.empty();
        if (isConstant && block.size() == 2 && !block[0][0].isZero() && !block[1][1].isZero() &&
            !determinant(block).isZero()) {
            for (std::size_t k = 0; k < 4; ++k) {
                Rational& entry = block[k / 2][k % 2];
                entry = context_.named(fmt::format("K{}{}", k / 2 + 1, k % 2 + 1), entry, context_.stater(),
                                       generation.entries);
            }
        }
        return characteristicPolynomial(block, algebra_.symbol(context_.eigenvalue)).numerator();
    }

    void addGeneration(NextGeneration generation) {
        const std::optional<ExactMatrix> residence = inverseOf(generation.v);
        if (!residence)
            throw std::domain_error("the infected never leave");
        const ExactMatrix matrix = generation.f * *residence;
        for (const Indices& block : irreducibleBlocks(matrix)) {
            const Rational polynomial = polynomialOf(principalPart(matrix, block), generation);
            for (const auto& [factor, exponent] : polynomial.factored().factors) {
                if (!factor.has(context_.eigenvalue) || factor.size() == 1)
                    continue;
                PerronRoot root = perronRootOf(algebra_, factor, context_.eigenvalue);
                if (algebra_.evidentSign(root.value) >= 0 &&
                    std::ranges::count(generation.roots, root.value, &PerronRoot::value) == 0)
                    generation.roots.push_back(std::move(root));
            }
        }
        if (generation.roots.empty())
            return;
        const auto twin = std::ranges::find_if(
            points_, [&](const FoundPoint& found) { return found.point.isSameAs(generation.point); });
        generation.pointName = twin == points_.end() ? "" : twin->name;
        (twin == points_.end() ? generation.point : twin->point).place(twin == points_.end() ? "E0" : twin->name);
        if (twin != points_.end())
            generation.point = twin->point;
        generations_.push_back(std::move(generation));
    }

    [[nodiscard]] std::vector<std::string> namesFor(const NextGeneration& own) const {
        const auto differs = [&](const NextGeneration& other) { return other.f != own.f || other.v != own.v; };
        if (std::ranges::none_of(generations_, differs))
            return {"R0", "R_c"};
        const bool isAloneInMode = std::ranges::count(generations_, own.mode, &NextGeneration::mode) == 1;
        const std::string number = std::to_string(context_.subsystems.modes()[own.mode].number);
        return {isAloneInMode ? "R" + number : "R" + own.pointName.substr(own.pointName.empty() ? 0 : 1),
                "R0" + number};
    }

    [[nodiscard]] NamedFormula name(const PerronRoot& root, const std::vector<std::string>& names,
                                    const NextGeneration& generation) {
        const ExactPoint& point = generation.point;
        const auto known = std::ranges::find(named_, root.value, &std::pair<Rational, std::string>::first);
        NamedFormula formula{known != named_.end() ? known->second : context_.nameInFile(root.value),
                             point.stater().value(root.value)};
        if (formula.name.empty()) {
            formula.name = context_.algebra.firstFreeName(names);
            context_.define(formula);
        }
        if (!point.family().roots.empty() || !point.family().free.empty())
            return formula;
        context_.reproductionNumbers.emplace_back(algebra_.addAbbreviation(formula.name, root.value),
                                                  &context_.subsystems.modes()[generation.mode]);
        if (known == named_.end()) {
            named_.emplace_back(root.value, formula.name);
            if (root.excess)
                context_.vocabulary.comparisons.insert(context_.vocabulary.comparisons.begin(),
                                                       {formula.name, "1", *root.excess});
        }
        return formula;
    }

    [[nodiscard]] Nodes engineSlopes(const Nodes& functions) const {
        const Nodes all = jacobian(algebra_.graph(), functions, functions.size());
        Nodes entries;
        for (const std::size_t i : infected_) {
            for (const std::size_t j : infected_)
                entries.push_back(all[i * functions.size() + j]);
        }
        return entries;
    }

    [[nodiscard]] StatedMatrix stated(const ExactMatrix& matrix, const Nodes& truths, const ExactPoint& point) const {
        StatedMatrix result(matrix.size());
        for (std::size_t k = 0; k < truths.size(); ++k) {
            const Stated entry = point.stater().value(matrix[k / matrix.size()][k % matrix.size()]);
            result[k / matrix.size()].push_back(
                context_.referee.confirmed(entry, context_.referee.truthOf(truths[k]), point.probes()));
        }
        return result;
    }

    [[nodiscard]] Truth spectralRadius(const Nodes& f, const Nodes& v) const {
        return [f = Tape(algebra_.graph(), f), v = Tape(algebra_.graph(), v)](const Box& probe) {
            const Matrix gains = matrixAt(f, probe);
            const std::optional<Matrix> residence = inverse(matrixAt(v, probe));
            Matrix product(gains.rows, gains.rows);
            for (std::size_t k = 0; k < product.values.size() && residence; ++k) {
                for (std::size_t via = 0; via < gains.rows; ++via)
                    product.values[k] += gains(k / gains.rows, via) * (*residence)(via, k % gains.rows);
            }
            // With a negative entry the theory does not apply.
            const std::vector<std::complex<double>> roots = eigenvalues(product);
            const double radius = roots.empty() ? NAN : roots.front().real();
            const bool applies = residence && std::ranges::min(product.values) > -1e-9 * radius;
            return roughly(applies ? radius : NAN, radius);
        };
    }

    [[nodiscard]] DerivedReproduction state(const NextGeneration& generation) {
        const ExactPoint& point = generation.point;
        const Nodes f = engineSlopes(generation.infections);
        Nodes v = engineSlopes(generation.rates);
        std::ranges::transform(f, v, v.begin(), [this](NodeId gain, NodeId whole) {
            return algebra_.graph().apply(Op::Subtract, gain, whole);
        });
        DerivedReproduction result{"",
                                   generation.mode,
                                   point.location(),
                                   generation.pointName,
                                   stated(generation.f, f, point),
                                   stated(generation.v, v, point)};
        result.validIf = point.whenExistsWith(
            {both(point.marginsAt(context_.meaningful), nestedMinors(generation.v, context_.assumed()))},
            context_.assumed());
        const std::vector<std::string> names = namesFor(generation);
        NamedFormula whole;
        if (generation.roots.size() == 1) {
            whole = name(generation.roots.front(), names, generation);
        } else {
            whole.name = context_.algebra.firstFreeName(names);
            for (const PerronRoot& root : generation.roots) {
                result.parts.push_back(name(root, {whole.name + std::to_string(result.parts.size() + 1)}, generation));
                whole.value.named += (result.parts.size() == 1 ? "max(" : ", ") + result.parts.back().name;
                whole.value.writtenOut +=
                    (result.parts.size() == 1 ? "max(" : ", ") + result.parts.back().value.writtenOut;
            }
            whole.value = {whole.value.named + ")", whole.value.writtenOut + ")"};
        }
        result.parts.insert(result.parts.begin(), generation.entries.begin(), generation.entries.end());
        result.name = whole.name;
        result.value = context_.referee.confirmed(whole.value, spectralRadius(f, v), point.probes());
        return result;
    }

    DerivationContext& context_;
    ModelAlgebra& algebra_;
    const std::vector<std::size_t>& infected_;
    const std::vector<std::size_t>& chosen_;
    std::vector<FoundPoint>& points_;
    std::vector<std::pair<std::size_t, Rational>> gains_;
    std::vector<NextGeneration> generations_;
    std::vector<std::pair<Rational, std::string>> named_;
};

} // namespace

void deriveReproduction(DerivationContext& context, const std::vector<std::size_t>& newInfections,
                        std::vector<FoundPoint>& points) {
    ReproductionDeriver(context, newInfections, points).run();
}

} // namespace switchplane
