#include "core/symbolic/exact_solver.h"

namespace switchplane {
namespace {

struct SolverCase {
    Rationals equations;
    Rationals nonzero;
    /// What is known so far. Its free unknowns are those that are still open.
    SolutionFamily found;
};

class ExactSolver {
public:
    ExactSolver(ModelAlgebra& algebra, std::optional<SymbolId> kept) : algebra_(algebra), kept_(kept) {}

    [[nodiscard]] std::vector<SolutionFamily> take() { return std::move(families_); }

    void solve(SolverCase system) {
        if (!isPossible(system))
            return;
        std::erase_if(system.equations,
                      [&](const Rational& equation) { return vanishesAt(algebra_, equation, system.found.roots); });
        if (system.equations.empty())
            return families_.push_back(std::move(system.found));
        std::ranges::stable_sort(system.equations, {}, &Rational::size);
        if (splitAtFactors(system) || eliminateLinear(system) || takeRoot(system, true) || lowerDegrees(system))
            return;
        takeRoot(system, false);
    }

private:
    /// The lowest go first, so that what remains is in the model's own variables.
    [[nodiscard]] int rankOf(SymbolId unknown) const {
        return unknown == kept_ ? 2 : unknown < algebra_.model().dimension() ? 1 : 0;
    }

    [[nodiscard]] std::vector<SymbolId> openIn(const Rational& value, const SolverCase& system) const {
        std::vector<SymbolId> open = system.found.free;
        std::erase_if(open, [&](SymbolId unknown) { return !algebra_.dependsOn(value, unknown); });
        return open;
    }

    [[nodiscard]] bool isPolynomialIn(const Rational& equation, SymbolId unknown) const {
        return equation.has(unknown) && !algebra_.hides(equation, unknown);
    }

    /// Also breaks what must not vanish into its factors.
    bool isPossible(SolverCase& system) const {
        std::set<Rational> factors;
        for (const Rational& value : system.nonzero) {
            if (vanishesAt(algebra_, value, system.found.roots))
                return false;
            if (openIn(value, system).empty())
                continue;
            for (const auto& [factor, exponent] : value.numerator().factored().factors)
                factors.insert(factor);
        }
        system.nonzero.assign(factors.begin(), factors.end());
        return true;
    }

    /// Those that can vanish, the shortest first.
    [[nodiscard]] Rationals factorsOf(const Rational& equation, const SolverCase& system) const {
        Rationals factors;
        for (const auto& [factor, exponent] : equation.numerator().factored().factors) {
            if (openIn(factor, system).empty() || std::ranges::count(system.nonzero, factor) > 0)
                continue;
            const AlgebraSymbol& first = algebra_[factor.symbols().front()];
            if (factor.size() == 1 && (first.op == Op::Power || first.op == Op::Sqrt))
                std::ranges::copy(factorsOf(first.operands.front(), system), std::back_inserter(factors));
            else if (factor.size() == 1 && first.op == Op::Ln)
                std::ranges::copy(factorsOf(first.operands.front() - 1, system), std::back_inserter(factors));
            else if (factor.size() > 1 || first.op != Op::Exp)
                factors.push_back(factor);
        }
        std::ranges::stable_sort(factors, {}, &Rational::size);
        return factors;
    }

    bool splitAtFactors(SolverCase& system) {
        for (Rational& equation : system.equations) {
            const Rationals factors = factorsOf(equation, system);
            if (factors.size() == 1) {
                equation = factors.front();
                continue;
            }
            for (const Rational& factor : factors) {
                equation = factor;
                solve(system);
                system.nonzero.push_back(factor);
            }
            return true;
        }
        return false;
    }

    bool eliminateLinear(SolverCase& system) {
        // Whether other unknowns are left in it, its rank, whether its coefficient may vanish, and the size.
        using Cost = std::tuple<bool, int, bool, std::size_t>;
        std::optional<std::tuple<Cost, std::size_t, SymbolId>> best;
        for (std::size_t i = 0; i < system.equations.size(); ++i) {
            const Rational& equation = system.equations[i];
            const std::vector<SymbolId> open = openIn(equation, system);
            for (const SymbolId unknown : open) {
                if (!isPolynomialIn(equation, unknown) || equation.degree(unknown) != 1)
                    continue;
                const bool mayVanish = !openIn(equation.partial(unknown), system).empty();
                const std::tuple choice(Cost{open.size() > 1, rankOf(unknown), mayVanish, equation.size()}, i, unknown);
                best = best ? std::min(*best, choice) : choice;
            }
        }
        if (!best)
            return false;
        const auto [cost, index, unknown] = *best;
        const Rationals parts = system.equations[index].coefficients(unknown);
        splitAtLeadingCoefficient(system, index, unknown);
        system.equations.erase(system.equations.begin() + static_cast<std::ptrdiff_t>(index));
        if (!vanishesAt(algebra_, parts[1], system.found.roots))
            assign(std::move(system), unknown, -parts[0] / parts[1]);
        return true;
    }

    /// Solves the case in which it vanishes, and leaves the other.
    void splitAtLeadingCoefficient(SolverCase& system, std::size_t index, SymbolId unknown) {
        const Rational equation = system.equations[index];
        const Rational leading = equation.coefficients(unknown).back();
        SolverCase degenerate = system;
        degenerate.equations[index] = equation - leading * algebra_.symbol(unknown).power(equation.degree(unknown));
        degenerate.equations.push_back(leading);
        solve(std::move(degenerate));
        system.nonzero.push_back(leading);
    }

    void assign(SolverCase system, SymbolId unknown, const Rational& value) {
        const auto substitute = [&](Rational& target) { target = algebra_.substituted(target, {{unknown, value}}); };
        try {
            std::ranges::for_each(system.nonzero, substitute);
            std::ranges::for_each(system.equations, substitute);
            for (auto& known : system.found.values)
                substitute(known.second);
            for (RootEquation& root : system.found.roots)
                substitute(root.equation);
        } catch (const std::domain_error&) {
            // A pole is no solution.
            return;
        }
        system.found.values.emplace(unknown, value);
        std::erase(system.found.free, unknown);
        solve(std::move(system));
    }

    /// Leaves one equation unsolved, as the definition of an unknown.
    bool takeRoot(SolverCase& system, bool onlyOfOneUnknown) {
        for (auto equation = system.equations.begin(); equation != system.equations.end(); ++equation) {
            const std::vector<SymbolId> open = openIn(*equation, system);
            if (onlyOfOneUnknown && open.size() > 1)
                continue;
            system.found.roots.push_back({open.front(), *equation});
            std::erase(system.found.free, open.front());
            system.equations.erase(equation);
            solve(std::move(system));
            return true;
        }
        return false;
    }

    bool lowerDegrees(SolverCase& system) {
        std::optional<std::tuple<int, int, std::size_t, SymbolId>> best;
        for (const SymbolId unknown : system.found.free) {
            const auto holds = [&](const Rational& equation) { return isPolynomialIn(equation, unknown); };
            if (std::ranges::count_if(system.equations, holds) < 2)
                continue;
            for (std::size_t i = 0; i < system.equations.size(); ++i) {
                const std::tuple choice(rankOf(unknown), system.equations[i].degree(unknown), i, unknown);
                if (holds(system.equations[i]))
                    best = best ? std::min(*best, choice) : choice;
            }
        }
        if (!best)
            return false;
        const auto [rank, degree, index, unknown] = *best;
        splitAtLeadingCoefficient(system, index, unknown);
        for (std::size_t i = 0; i < system.equations.size(); ++i) {
            if (i != index && isPolynomialIn(system.equations[i], unknown))
                system.equations[i] = pseudoRemainder(system.equations[i], system.equations[index], unknown);
        }
        solve(std::move(system));
        return true;
    }

    ModelAlgebra& algebra_;
    std::optional<SymbolId> kept_;
    std::vector<SolutionFamily> families_;
};

} // namespace

std::vector<SolutionFamily> solveExactly(ModelAlgebra& algebra, const Rationals& functions,
                                         const std::vector<SymbolId>& unknowns, std::optional<SymbolId> kept) {
    SolverCase system{{}, {}, {.free = unknowns}};
    for (const Rational& function : functions) {
        system.equations.push_back(function.numerator());
        system.nonzero.push_back(function.denominator());
    }
    ExactSolver solver(algebra, kept);
    solver.solve(std::move(system));
    return solver.take();
}

Rational pseudoRemainder(Rational dividend, const Rational& divisor, SymbolId symbol) {
    const Rational leading = divisor.coefficients(symbol).back();
    while (!dividend.isZero() && dividend.degree(symbol) >= divisor.degree(symbol)) {
        const Rational shift = dividend.ring().symbol(symbol).power(dividend.degree(symbol) - divisor.degree(symbol));
        const Rational share = dividend.coefficients(symbol).back() / leading;
        dividend = share.denominator() * dividend - share.numerator() * shift * divisor;
    }
    return dividend;
}

bool vanishesAt(const ModelAlgebra& algebra, const Rational& value, const std::vector<RootEquation>& roots) {
    Rational rest = value.numerator();
    for (auto root = roots.rbegin(); root != roots.rend(); ++root) {
        const Rational equation = root->equation.numerator();
        if (!algebra.hides(equation, root->unknown))
            rest = pseudoRemainder(rest, equation, root->unknown);
        else if (rest.isMultipleOf(equation))
            return true;
    }
    return rest.isZero();
}

} // namespace switchplane
