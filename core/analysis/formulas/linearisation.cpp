#include "core/analysis/formulas/linearisation.h"

#include "core/expr/derivative.h"
#include "core/expr/past.h"
#include "core/numeric/open_box.h"

namespace switchplane {
namespace {

/// By its powers of λ where it has no delay, and with the delayed terms after those.
Stated characteristicFactor(const Rational& factor, DerivationContext& context, const Stater& stater) {
    Substitution longDelays;
    for (const SymbolId symbol : factor.symbols()) {
        if (symbol != context.eigenvalue &&
            context.algebra.dependsOn(context.algebra.symbol(symbol), context.eigenvalue))
            longDelays.emplace(symbol, context.algebra.number(0));
    }
    const Rational undelayed = context.algebra.substituted(factor, longDelays);
    Stated text = stater.polynomial(undelayed, context.eigenvalue);
    for (Rational rest = factor - undelayed; !rest.isZero(); longDelays.erase(longDelays.begin())) {
        const Rational others = rest.with(longDelays.begin()->first, context.algebra.number(0));
        if (others == rest)
            continue;
        const Stated term = stater.value(rest - others);
        const auto append = [](std::string& sum, const std::string& more) {
            sum += more.starts_with('-') ? " - " + more.substr(1) : " + " + more;
        };
        append(text.named, term.named);
        append(text.writtenOut, term.writtenOut);
        rest = others;
    }
    return text;
}

} // namespace

Linearisation::Linearisation(DerivationContext& context, const Subsystem& subsystem, const ExactPoint& point)
    : context_(context), subsystem_(subsystem), point_(point) {
    ModelAlgebra& algebra = context.algebra;
    const auto atPoint = [&](const Rational& entry) {
        return point.vanishes(entry) ? algebra.number(0) : algebra.atRest(entry);
    };
    present_ = mapEntries(jacobianOf(algebra, subsystem.field), atPoint);
    for (std::size_t i = 0; i < present_.size(); ++i) {
        // The rate vanishes, so it may be taken off: for x′ = x·g this leaves x·∂g/∂x, whose sign is plain.
        const Rational own = algebra.symbol(i);
        const Rational perCapita = algebra.atRest(subsystem.field[i]) / own;
        if (!point.vanishes(own)) {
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

ExactMatrix Linearisation::withoutDelays() const {
    const ExactMatrix sum = weighted([this](const Rational&) { return context_.algebra.number(1); });
    return mapEntries(sum, [this](const Rational& entry) { return point_.partlyAt(entry); });
}

ExactMatrix Linearisation::shown() const {
    Linearisation shorter = *this;
    const auto shorten = [this](const Rational& entry) { return point_.shortAt(entry); };
    shorter.present_ = mapEntries(present_, shorten);
    for (auto& [delay, matrix] : shorter.delayed_)
        matrix = mapEntries(matrix, shorten);
    return shorter.weighted([this](const Rational& delay) {
        return context_.algebra.apply(Op::Exp, {-context_.algebra.symbol(context_.eigenvalue) * point_.shortAt(delay)});
    });
}

std::optional<StabilityTest> Linearisation::stability(const Facts& facts) const {
    ModelAlgebra& algebra = context_.algebra;
    const ExactMatrix matrix = withoutDelays();
    StabilityTest test;
    if (subsystem_.bound.empty()) {
        // The blocks must be those of the present and the delayed terms together, with nothing cancelled.
        const ExactMatrix pattern =
            weighted([&](const Rational& delay) { return algebra.symbol(context_.eigenvalue) * delay; });
        for (const Indices& block : irreducibleBlocks(pattern)) {
            const auto partOf = [&](const ExactMatrix& whole) {
                return mapEntries(principalPart(whole, block),
                                  [this](const Rational& entry) { return point_.partlyAt(entry); });
            };
            for (const auto& [delay, terms] : delayed_) {
                if (!isZero(partOf(terms)) &&
                    !(isCooperative(partOf(terms), facts, true) && isCooperative(partOf(present_), facts)))
                    return std::nullopt;
            }
            addEigenvaluesOf(principalPart(matrix, block), context_.eigenvalue, facts, test);
        }
        return test;
    }
    if (hasDelay() || subsystem_.bound.size() > 1)
        return std::nullopt;
    // The control is one more unknown, and H = 0 one more equation:  | λI − J  −∂F/∂γ |
    //                                                                |   ∇H       0   |
    const std::size_t surface = subsystem_.bound.front();
    ExactMatrix bordered = mapEntries(matrix, std::negate());
    for (std::size_t i = 0; i < bordered.size(); ++i) {
        bordered[i][i] = bordered[i][i] + algebra.symbol(context_.eigenvalue);
        bordered[i].push_back(-point_.partlyAt(subsystem_.field[i].partial(context_.subsystems.controls()[surface])));
    }
    const ExactMatrix gradient = jacobianOf(algebra, {algebra.of(context_.subsystems.surfaces()[surface])});
    bordered.push_back(mapEntries(gradient, [this](const Rational& entry) { return point_.partlyAt(entry); }).front());
    bordered.back().push_back(algebra.number(0));
    Rational polynomial = algebra.number(0);
    int exponent = 0;
    for (const Rational& coefficient : determinant(bordered).coefficients(context_.eigenvalue)) {
        const Rational power = algebra.symbol(context_.eigenvalue).power(exponent++);
        polynomial = point_.vanishes(coefficient) ? polynomial : polynomial + coefficient * power;
    }
    if (polynomial.isZero())
        return std::nullopt;
    addRootsOf(polynomial, context_.eigenvalue, test);
    return test;
}

Rationals Linearisation::necessary() const {
    // Otherwise the characteristic function changes sign along the positive axis.
    const ExactMatrix pattern =
        weighted([&](const Rational& delay) { return context_.algebra.symbol(context_.eigenvalue) * delay; });
    Rationals positives;
    for (const Indices& block : subsystem_.bound.empty() ? irreducibleBlocks(pattern) : std::vector<Indices>{})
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
    for (const Rationals& row : shown()) {
        matrix.emplace_back();
        for (const Rational& entry : row)
            matrix.back().push_back(context_.referee.confirmed(point_.stater().value(entry),
                                                               context_.referee.truthOf(*truth++), point_.probes()));
    }
    return matrix;
}

Stated Linearisation::characteristic() const {
    const ExactMatrix matrix = shown();
    const std::vector<Indices> blocks = irreducibleBlocks(matrix);
    Stated product;
    for (const Indices& block : blocks) {
        const Rational factor =
            characteristicPolynomial(principalPart(matrix, block), context_.algebra.symbol(context_.eigenvalue));
        const Stated text = characteristicFactor(factor, context_, point_.stater());
        const auto append = [&](std::string& all, const std::string& more) {
            all += (all.empty() ? "" : "*") + (blocks.size() > 1 ? "(" + more + ")" : more);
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
