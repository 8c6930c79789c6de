#include "core/analysis/formulas/linearisation.h"

#include "core/expr/derivative.h"
#include "core/expr/past.h"
#include "core/numeric/open_box.h"

namespace switchplane {
namespace {

void addTerm(Stated& sum, const Stated& term) {
    const auto add = [](std::string& text, const std::string& more) {
        text += text.empty() ? more : more.starts_with('-') ? " - " + more.substr(1) : " + " + more;
    };
    add(sum.named, term.named);
    add(sum.writtenOut, term.writtenOut);
}

std::string timesText(const std::string& factor, const std::string& weight) {
    const std::vector<std::string> operators = syntaxOf(factor).operators;
    const bool isSum = !operators.empty() && (operators[0] == "+" || operators[0] == "-");
    return (isSum ? "(" + factor + ")" : factor) + "*" + weight;
}

/// P(λ) + Q(λ)·exp(−λτ) + …, with a name for each long coefficient.
Stated quasiPolynomial(const Rational& function, DerivationContext& context, const ExactPoint& point,
                       std::vector<NamedFormula>& defined) {
    ModelAlgebra& algebra = context.algebra;
    const SymbolId lambda = context.eigenvalue;
    std::map<Rational, Rational> polynomials;
    for (const Rational& term : function.terms()) {
        Rational weight = algebra.number(1);
        for (const SymbolId symbol : term.symbols())
            weight = algebra.hides(algebra.symbol(symbol), lambda)
                         ? weight * algebra.symbol(symbol).power(term.degree(symbol))
                         : weight;
        Rational& sum = polynomials.try_emplace(weight, algebra.number(0)).first->second;
        sum = sum + term / weight;
    }
    const Stater stater = point.stater();
    std::array<Stated, 2> parts;
    for (const auto& [weight, polynomial] : polynomials) {
        Rational shorter = algebra.number(0);
        int exponent = 0;
        for (const Rational& coefficient : context.withNames(polynomial.coefficients(lambda), stater, defined))
            shorter = shorter + coefficient * algebra.symbol(lambda).power(exponent++);
        if (weight.number()) {
            parts[0] = stater.polynomial(shorter, lambda);
            continue;
        }
        const Stated factor = shorter.has(lambda) ? stater.polynomial(shorter, lambda) : stater.value(shorter);
        const Stated delay = stater.value(weight);
        addTerm(parts[1], {timesText(factor.named, delay.named), timesText(factor.writtenOut, delay.writtenOut)});
    }
    if (!parts[1].named.empty())
        addTerm(parts[0], parts[1]);
    return parts[0];
}

} // namespace

Linearisation::Linearisation(DerivationContext& context, const Subsystem& subsystem, const ExactPoint& point)
    : context_(context), subsystem_(subsystem), point_(point) {
    ModelAlgebra& algebra = context.algebra;
    const auto atPoint = [&](const Rational& entry) {
        return point.vanishes(entry) ? algebra.number(0) : algebra.atRest(entry);
    };
    plain_ = present_ = mapEntries(jacobianOf(algebra, subsystem.field), atPoint);
    Facts populations(algebra);
    for (const SymbolId variable : context.variables())
        populations = populations.withPositive({algebra.symbol(variable)});
    for (std::size_t i = 0; i < present_.size(); ++i) {
        // The rate vanishes, so it may be taken off: for x′ = x·g this leaves x·∂g/∂x, whose sign is plain.
        const Rational own = algebra.symbol(i);
        const Rational perCapita = algebra.atRest(subsystem.field[i]) / own;
        if (!point.vanishes(own) && populations.signOf(present_[i][i]) == 0) {
            const Rational shorter = atPoint(present_[i][i] - perCapita);
            present_[i][i] = shorter.numerator().size() < present_[i][i].numerator().size() ? shorter : present_[i][i];
        }
    }
    for (const SymbolId symbol : algebra.delayedSymbols()) {
        const Rationals operands = algebra[symbol].operands;
        for (std::size_t i = 0; i < present_.size(); ++i) {
            const Rational entry = atPoint(algebra.derivative(subsystem.field[i], symbol));
            if (entry.isZero())
                continue;
            const ExactMatrix zeros(present_.size(), Rationals(present_.size(), algebra.number(0)));
            delayed_.try_emplace(operands[1], zeros).first->second[i][operands[0].symbols().front()] = entry;
        }
    }
}

ExactMatrix Linearisation::weighted(const std::function<Rational(const Rational&)>& weightOfDelay) const {
    ExactMatrix sum = present_;
    for (const auto& [delay, matrix] : delayed_)
        sum =
            sum + mapEntries(matrix, [weight = weightOfDelay(delay)](const Rational& entry) { return weight * entry; });
    return sum;
}

ExactMatrix Linearisation::partlyAt(const ExactMatrix& matrix) const {
    return mapEntries(matrix, [this](const Rational& entry) { return point_.partlyAt(entry); });
}

ExactMatrix Linearisation::withoutDelays() const {
    return partlyAt(weighted([this](const Rational&) { return context_.algebra.number(1); }));
}

std::vector<Indices> Linearisation::blocks() const {
    // Weights that let no delayed term cancel another.
    return irreducibleBlocks(
        weighted([this](const Rational& delay) { return context_.algebra.symbol(context_.eigenvalue) * delay; }));
}

ExactMatrix Linearisation::shown(std::vector<NamedFormula>* defined) const {
    Linearisation shorter = *this;
    const auto shorten = [&](ExactMatrix& matrix) {
        matrix = mapEntries(matrix, [this](const Rational& entry) { return point_.shortAt(entry); });
        matrix = defined == nullptr ? matrix : context_.withNames(matrix, point_.stater(), *defined);
    };
    shorten(shorter.present_);
    for (auto& [delay, matrix] : shorter.delayed_)
        shorten(matrix);
    return shorter.weighted([this](const Rational& delay) {
        return context_.algebra.apply(Op::Exp, {-context_.algebra.symbol(context_.eigenvalue) * point_.shortAt(delay)});
    });
}

StabilityTest Linearisation::rootsOf(const Rational& polynomial) const {
    StabilityTest test;
    const Rational numerator = polynomial.numerator();
    for (const auto& [factor, exponent] : numerator.factored().factors) {
        Rationals a = factor.coefficients(context_.eigenvalue);
        std::ranges::reverse(a);
        for (Rational& coefficient : a)
            coefficient = point_.vanishes(coefficient) ? context_.algebra.number(0) : coefficient;
        a.erase(a.begin(), std::ranges::find_if_not(a, &Rational::isZero));
        if (a.empty())
            throw std::domain_error("every number is an eigenvalue");
        for (; a.back().isZero(); a.pop_back())
            test.zeroRoots += static_cast<std::size_t>(exponent);
        std::ranges::transform(a, a.begin(), [leading = a.front()](const Rational& own) { return own / leading; });
        if (a.size() > 1)
            test.polynomials.push_back({std::move(a)});
    }
    return test;
}

StabilityTest Linearisation::eigenvaluesOf(const Indices& block, const Facts& facts) const {
    const ExactMatrix matrix = principalPart(withoutDelays(), block);
    if (isCooperative(matrix, facts)) {
        const Rationals minors = nestedMinors(mapEntries(matrix, std::negate()), facts);
        if (!point_.vanishes(minors.back()))
            return {minors};
    }
    const Rational lambda = context_.algebra.symbol(context_.eigenvalue);
    StabilityTest test = rootsOf(characteristicPolynomial(matrix, lambda));
    if (test.polynomials.size() == 1 && test.zeroRoots == 0 &&
        test.polynomials[0].coefficients.size() == block.size() + 1)
        test.polynomials[0].block = matrix;
    if (hasDelay() || block.size() <= 2)
        return test;
    // The plain matrix may show a factor that the other hides, such as the λ + μ of a total population.
    StabilityTest other = rootsOf(characteristicPolynomial(partlyAt(principalPart(plain_, block)), lambda));
    return other.polynomials.size() > test.polynomials.size() ? other : test;
}

std::optional<Rationals> Linearisation::pureFeedback(const Indices& block) const {
    const std::size_t i = block.front();
    const auto acts = [i](const auto& entry) { return !entry.second[i][i].isZero(); };
    if (block.size() > 1 || !present_[i][i].isZero() || std::ranges::count_if(delayed_, acts) != 1)
        return std::nullopt;
    const auto& [delay, terms] = *std::ranges::find_if(delayed_, acts);
    const Rational pi = context_.algebra.symbol(context_.algebra.addUnknown("pi", 1));
    return Rationals{-terms[i][i], pi + 2 * terms[i][i] * delay};
}

std::optional<StabilityTest> Linearisation::stability(const Facts& facts) const {
    if (!subsystem_.bound.empty())
        return stabilityOnSurface();
    StabilityTest test;
    for (const Indices& block : blocks()) {
        if (const std::optional<Rationals> lagged = pureFeedback(block)) {
            test.positives = both(test.positives, *lagged);
            continue;
        }
        for (const auto& [delay, terms] : delayed_) {
            const ExactMatrix own = partlyAt(principalPart(terms, block));
            const bool isGain =
                isCooperative(own, facts, true) && isCooperative(partlyAt(principalPart(present_, block)), facts);
            if (!isZero(own) && !isGain)
                return std::nullopt;
        }
        const StabilityTest part = eigenvaluesOf(block, facts);
        test.positives = both(test.positives, part.positives);
        std::ranges::copy(part.polynomials, std::back_inserter(test.polynomials));
        test.zeroRoots += part.zeroRoots;
    }
    return test;
}

std::optional<StabilityTest> Linearisation::stabilityOnSurface() const {
    if (hasDelay() || subsystem_.bound.size() > 1)
        return std::nullopt;
    ModelAlgebra& algebra = context_.algebra;
    // The control is one more unknown, and H = 0 one more equation:  | λI − J  −∂F/∂γ |
    //                                                                |   ∇H       0   |
    const std::size_t surface = subsystem_.bound.front();
    ExactMatrix bordered = mapEntries(partlyAt(plain_), std::negate());
    for (std::size_t i = 0; i < bordered.size(); ++i) {
        bordered[i][i] = bordered[i][i] + algebra.symbol(context_.eigenvalue);
        bordered[i].push_back(-point_.partlyAt(subsystem_.field[i].partial(context_.subsystems.controls()[surface])));
    }
    const ExactMatrix gradient = jacobianOf(algebra, {algebra.of(context_.subsystems.surfaces()[surface])});
    bordered.push_back(partlyAt(gradient).front());
    bordered.back().push_back(algebra.number(0));
    const Rational polynomial = determinant(bordered);
    return polynomial.isZero() ? std::nullopt : std::optional(rootsOf(polynomial));
}

Rationals Linearisation::necessary() const {
    // Otherwise the characteristic function changes sign along the positive axis.
    Rationals positives;
    for (const Indices& block : subsystem_.bound.empty() ? blocks() : std::vector<Indices>{})
        positives.push_back(determinant(mapEntries(principalPart(withoutDelays(), block), std::negate())));
    std::erase_if(positives, [this](const Rational& value) { return point_.vanishes(value); });
    return positives;
}

Nodes Linearisation::engineJacobian() const {
    // A delayed value moves by exp(−λτ) times the present one. The point's own state stands in as a constant.
    Graph& graph = context_.algebra.graph();
    const std::size_t size = present_.size();
    const std::size_t firstCopy = context_.algebra.ring().symbolCount();
    const Expr lambda{&graph, graph.input(size)};
    const Nodes rates =
        graph.rewrite(graph, subsystem_.rates, [&](NodeId id, const Node& node) -> std::optional<NodeId> {
            if (node.op != Op::Past)
                return std::nullopt;
            const std::size_t variable = Recall::from(graph[node.operands[1]].value).variable;
            const Expr copy{&graph, graph.input(firstCopy + variable)};
            const Expr delay = lambda - Expr{&graph, graph[id].operands[0]};
            return (copy + (-lambda * delay).then(Op::Exp) * (Expr{&graph, graph.input(variable)} - copy)).id;
        });
    const Nodes entries = switchplane::jacobian(graph, rates, size);
    return graph.rewrite(graph, entries, [&](NodeId, const Node& node) {
        const bool isCopy = node.op == Op::Input && node.inputIndex() >= firstCopy;
        return isCopy ? std::optional(graph.input(node.inputIndex() - firstCopy)) : std::nullopt;
    });
}

StatedMatrix Linearisation::jacobian() const {
    const Nodes truths = engineJacobian();
    auto truth = truths.begin();
    StatedMatrix matrix;
    for (const Rationals& row : shown(nullptr)) {
        matrix.emplace_back();
        for (const Rational& entry : row)
            matrix.back().push_back(context_.referee.confirmed(point_.stater().value(entry),
                                                               context_.referee.truthOf(*truth++), point_.probes()));
    }
    return matrix;
}

Stated Linearisation::characteristic(std::vector<NamedFormula>& defined) const {
    const std::vector<Indices> all = blocks();
    const ExactMatrix matrix = shown(all.size() < present_.size() ? &defined : nullptr);
    Stated product;
    for (const Indices& block : all) {
        const Rational factor =
            characteristicPolynomial(principalPart(matrix, block), context_.algebra.symbol(context_.eigenvalue));
        const Stated text = quasiPolynomial(factor, context_, point_, defined);
        const auto append = [&](std::string& whole, const std::string& more) {
            whole += (whole.empty() ? "" : "*") + (all.size() > 1 ? "(" + more + ")" : more);
        };
        append(product.named, text.named);
        append(product.writtenOut, text.writtenOut);
    }
    const Nodes entries = engineJacobian();
    const Truth truth = [tape = Tape(context_.algebra.graph(), entries), size = matrix.size()](const Box& probe) {
        const std::vector<std::complex<double>> roots = eigenvalues(matrixAt(tape, probe));
        std::complex<double> value = roots.empty() ? NAN : 1;
        double bound = 1;
        for (const std::complex<double> root : roots) {
            value *= probe[size].middle() - root;
            bound *= probe[size].magnitude() + std::abs(root);
        }
        return roughly(value.real(), bound);
    };
    return context_.referee.confirmed(product, truth, point_.probes());
}

Truth Linearisation::truthOfStability(std::size_t zeroRoots) const {
    const Nodes entries = engineJacobian();
    return [tape = Tape(context_.algebra.graph(), entries), zeroRoots](const Box& probe) {
        std::vector<std::complex<double>> roots = eigenvalues(matrixAt(tape, probe));
        if (roots.size() <= zeroRoots)
            return Interval{0, 1};
        std::ranges::sort(roots, {}, [](std::complex<double> root) { return std::abs(root); });
        double rightmost = -HUGE_VAL;
        for (std::size_t k = zeroRoots; k < roots.size(); ++k)
            rightmost = std::max(rightmost, roots[k].real());
        const Interval range = roughly(rightmost, std::abs(roots.back()));
        return Interval{range.hi < 0 ? 1.0 : 0.0, range.lo > 0 ? 0.0 : 1.0};
    };
}

Matrix matrixAt(const Tape& entries, const Box& probe) {
    const auto size = static_cast<std::size_t>(std::lround(std::sqrt(entries.outputCount())));
    Matrix matrix(size, size);
    matrix.values = entries.values(middleOf(probe));
    return matrix;
}

} // namespace switchplane
