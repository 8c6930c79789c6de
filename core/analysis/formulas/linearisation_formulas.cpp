// The Jacobian and the characteristic equation as they are shown, and the engine's own for comparison.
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
