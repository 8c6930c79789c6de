#include "core/analysis/formulas/exact_point.h"

namespace switchplane {

std::vector<ExactPoint> ExactPoint::of(DerivationContext& context, const SolutionFamily& family) {
    ExactPoint point(context, family);
    std::vector<RootEquation>& roots = point.family_.roots;
    for (RootEquation& root : roots) {
        root.equation = root.equation.numerator();
        const Rational leading = root.equation.coefficients(root.unknown).back();
        if (context.algebra.presentValue(leading) < 0 || context.algebra.evidentSign(leading) < 0)
            root.equation = -root.equation;
    }
    if (roots.size() != 1 || !family.free.empty() || roots[0].equation.degree(roots[0].unknown) != 2 ||
        context.algebra.hides(roots[0].equation, roots[0].unknown))
        return {point};
    const Rationals parts = roots[0].equation.coefficients(roots[0].unknown);
    point.quadratic_ = std::make_shared<Quadratic>(Quadratic{parts, parts[1].power(2) - 4 * parts[2] * parts[0]});
    if (context.algebra.evidentSign(point.quadratic_->discriminant) < 0)
        return {};
    std::vector pair{point, point};
    pair[0].branch_ = -1;
    pair[1].branch_ = 1;
    return pair;
}

Rational ExactPoint::at(const Rational& value) const {
    return context_->algebra.substituted(context_->algebra.atRest(value), family_.values);
}

bool ExactPoint::vanishes(const Rational& value) const {
    return !isSeenNonzero(value) && vanishesAt(context_->algebra, at(value), family_.roots);
}

bool ExactPoint::isSeenNonzero(const Rational& value) const {
    ModelAlgebra& algebra = context_->algebra;
    const Rational present = algebra.atRest(value);
    Rationals all{present};
    std::ranges::transform(family_.roots, std::back_inserter(all), &RootEquation::equation);
    std::ranges::transform(family_.values, std::back_inserter(all), &Substitution::value_type::second);
    std::set<SymbolId> symbols;
    for (const Rational& part : all)
        symbols.insert(part.symbols().begin(), part.symbols().end());
    std::vector<SymbolId> constants;
    for (const SymbolId symbol : symbols) {
        if (algebra.moves(symbol) && symbol >= context_->model().dimension())
            return false;
        if (!algebra.moves(symbol) && std::ranges::count(context_->subsystems.controls(), symbol) == 0)
            constants.push_back(symbol);
    }
    Rational number = present.specialised(constants);
    for (const auto& [symbol, coordinate] : family_.values)
        number = number.with(symbol, coordinate.specialised(constants));
    std::vector<RootEquation> roots = family_.roots;
    for (RootEquation& root : roots)
        root.equation = root.equation.specialised(constants);
    return !vanishesAt(algebra, number, roots);
}

Rational ExactPoint::partlyAt(const Rational& value) const {
    Substitution plain = family_.values;
    std::erase_if(plain, [this](const auto& entry) {
        const Rational& coordinate = entry.second;
        return aliases_.contains(entry.first) &&
               (context_->algebra.dependsOnState(coordinate) || context_->algebra.evidentSign(coordinate) == 0);
    });
    return context_->algebra.substituted(context_->algebra.atRest(value), plain);
}

Rational ExactPoint::shortAt(const Rational& value) const {
    // Beyond this many terms, the printer need not be asked.
    constexpr std::size_t longestConsidered = 12;
    // A formula in the parameters alone is worth a few more symbols.
    constexpr int allowance = 4;
    if (vanishes(value))
        return context_->algebra.number(0);
    Substitution unnamed = family_.values;
    std::erase_if(unnamed, [this](const auto& entry) { return aliases_.contains(entry.first); });
    Rational best = context_->algebra.substituted(context_->algebra.atRest(value), unnamed);
    context_->algebra.ring().tryWithin(workOfReducing, [&] {
        const Rational whole = at(value);
        if (whole.size() > longestConsidered)
            return;
        best = stater().cost(whole) <= context_->printer.cost(best) + allowance ? whole : best;
    });
    return best;
}

bool ExactPoint::isSameAs(const ExactPoint& other) const {
    const auto equation = &RootEquation::equation;
    return branch_ == other.branch_ && family_.values == other.family_.values &&
           std::ranges::equal(family_.roots, other.family_.roots, {}, equation, equation);
}

Vector ExactPoint::presentState() const {
    ModelAlgebra& algebra = context_->algebra;
    Vector inputs = context_->result.inputs;
    const auto valueOf = [&](const Rational& value) {
        const NodeId node = algebra.nodeOf(value);
        return Tape(algebra.graph(), {node}).value(inputs);
    };
    if (quadratic_) {
        const double root = branch_ * std::sqrt(valueOf(quadratic_->discriminant));
        inputs[family_.roots[0].unknown] =
            (root - valueOf(quadratic_->coefficients[1])) / (2 * valueOf(quadratic_->coefficients[2]));
    } else if (!family_.roots.empty() || !family_.free.empty()) {
        return {};
    }
    Vector state;
    for (const SymbolId variable : context_->variables())
        state.push_back(valueOf(at(algebra.symbol(variable))));
    return allFinite(state) ? state : Vector{};
}

} // namespace switchplane
