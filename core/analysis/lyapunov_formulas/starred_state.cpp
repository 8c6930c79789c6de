#include "core/analysis/lyapunov_formulas/starred_state.h"

#include "core/expr/tape.h"
#include "core/symbolic/exact_solver.h"

namespace switchplane {

namespace {

/// Such as "Sstar", unless the file has that name for something else.
std::string starNameOf(ModelAlgebra& algebra, SymbolId variable, double value) {
    constexpr double agreement = 1e-9;
    const Model& model = algebra.model();
    const std::string& stem = model.variables[variable];
    const auto own = std::ranges::find(model.readouts, stem + "star", &Readout::name);
    if (own != model.readouts.end() &&
        std::abs(model.evaluate({own->value}, algebra.parameters()).front() / value - 1) <= agreement)
        return own->name;
    if (!algebra.isTaken(stem + "star"))
        return algebra.freeName(stem + "star");
    return algebra.freeName(stem + (stem.find('_') == std::string::npos ? "_e" : "e"));
}

} // namespace

StarredState::StarredState(ModelAlgebra& algebra, const Candidate& candidate, bool isExact)
    : algebra_(algebra), values_(candidate.attractor.state) {
    const Vector& state = candidate.attractor.state;
    values_.push_back(0);
    values_.insert(values_.end(), algebra.parameters().begin(), algebra.parameters().end());
    values_.resize(algebra.ring().symbolCount(), NAN);
    for (std::size_t i = 0; i < state.size(); ++i) {
        if (state[i] == 0) {
            coordinates_.push_back(algebra.number(0));
            continue;
        }
        stars_.push_back(algebra.addUnknown(starNameOf(algebra, i, state[i]), state[i] > 0 ? 1 : -1));
        coordinates_.push_back(algebra.symbol(stars_.back()));
        values_[stars_.back()] = state[i];
    }
    Rationals equations = isExact ? restEquations() : Rationals{};
    if (equations.empty())
        return;
    findClosedForms(equations);
    constexpr std::size_t longestPlainNumber = 6;
    Substitution plain = closedForms_;
    std::erase_if(plain, [&](const auto& entry) {
        const Rational& form = entry.second;
        if (!form.number())
            return form != algebra.symbol(form.symbols().front());
        const std::string text = FormulaPrinter(algebra, Spelling::Named).text(form);
        return text.size() > longestPlainNumber || text.find('/') != std::string::npos;
    });
    std::erase_if(stars_, [&](SymbolId star) { return plain.contains(star); });
    for (Rationals* values : {&coordinates_, &equations}) {
        for (Rational& value : *values)
            value = algebra.substituted(value, plain);
    }
    findRelations(std::move(equations));
}

Rational StarredState::of(NodeId node) const {
    Substitution zeros;
    for (std::size_t k = 0; k < algebra_.parameters().size(); ++k) {
        if (algebra_.parameters()[k] == 0)
            zeros.emplace(algebra_.model().firstParameterInput() + k, algebra_.number(0));
    }
    return algebra_.substituted(algebra_.of(node), zeros);
}

/// In the stars. None if the attractor lies on several surfaces.
Rationals StarredState::restEquations() {
    // A pseudo-equilibrium is located more closely than this share of its coordinates.
    constexpr double blur = 1e-10;
    Graph& graph = algebra_.graph();
    const std::size_t size = coordinates_.size();
    Nodes rates = algebra_.model().rates;
    for (NodeId& rate : rates)
        rate = withKinksAsSwitches(graph, rate);
    const Piecewise pieces(graph, rates, size);
    Box around;
    for (std::size_t i = 0; i < algebra_.model().firstParameterInput() + algebra_.parameters().size(); ++i)
        around.push_back(Interval{values_[i], values_[i]}.widened(i < size ? blur * std::abs(values_[i]) : 0));
    Nodes weights;
    Nodes outputs;
    for (const NodeId surface : pieces.surfaces()) {
        const Interval range = Tape(graph, {surface}).range(around);
        if (range.contains(0) && control_)
            return {};
        if (range.contains(0)) {
            control_ = algebra_.addUnknown(algebra_.freeName("control"));
            outputs.push_back(surface);
        }
        weights.push_back(range.contains(0) ? graph.input(*control_) : range.lo > 0 ? Graph::one : Graph::zero);
    }
    std::ranges::copy(pieces.blend(graph, weights), std::back_inserter(outputs));
    Substitution atRest;
    for (std::size_t i = 0; i < size; ++i)
        atRest.emplace(i, coordinates_[i]);
    Rationals equations;
    for (const NodeId output : outputs)
        equations.push_back(algebra_.substituted(of(output), atRest));
    return equations;
}

void StarredState::findClosedForms(const Rationals& equations) {
    // About a second. The rest can do without closed forms.
    constexpr double solverWork = 3e6;
    constexpr double agreement = 1e-9;
    std::vector<SymbolId> unknowns = stars_;
    if (control_)
        unknowns.push_back(*control_);
    algebra_.ring().allow(solverWork);
    try {
        for (const SolutionFamily& family : solveExactly(algebra_, equations, unknowns)) {
            Substitution forms;
            bool agrees = true;
            for (const auto& [star, form] : family.values) {
                // One that holds the root of an equation has no value.
                const double miss = std::abs(algebra_.presentValue(form) / values_[star] - 1);
                agrees = agrees && !(miss > agreement);
                if (miss <= agreement)
                    forms.emplace(star, form);
            }
            if (agrees && forms.size() > closedForms_.size())
                closedForms_ = std::move(forms);
        }
    } catch (const TooLarge&) {
        closedForms_.clear();
    }
    algebra_.ring().allow(solverWork);
}

void StarredState::findRelations(Rationals equations) {
    const Rationals original = equations;
    // The control first. Then a parameter, best one that belongs to this equation alone and multiplies little.
    const auto reluctance = [&](const Rational& equation, SymbolId symbol) {
        const bool isParameter = algebra_[symbol].kind == AlgebraSymbol::Kind::Input;
        const auto uses = std::ranges::count_if(original, [&](const Rational& each) { return each.has(symbol); });
        const Rational slope = equation.coefficients(symbol)[1];
        const bool isCoordinate = std::ranges::count(coordinates_, algebra_.symbol(symbol)) > 0;
        return std::tuple(symbol != control_, !isParameter, isCoordinate, uses, slope.size(), slope.symbols().size());
    };
    while (true) {
        std::erase_if(equations, std::mem_fn(&Rational::isZero));
        if (equations.empty())
            break;
        std::vector<std::pair<Rational, SymbolId>> choices;
        for (const Rational& equation : equations) {
            Rational numerator = equation.numerator();
            for (const SymbolId star : stars_) {
                while (numerator.coefficients(star).front().isZero())
                    numerator = numerator / algebra_.symbol(star);
            }
            for (const SymbolId symbol : numerator.symbols()) {
                if (numerator.degree(symbol) == 1 && !algebra_.hides(numerator, symbol) &&
                    (symbol == control_ || valueOf(numerator.coefficients(symbol)[1]) != 0))
                    choices.emplace_back(numerator, symbol);
            }
        }
        if (choices.empty())
            return;
        const auto [equation, symbol] =
            std::ranges::min(choices, {}, [&](const auto& choice) { return reluctance(choice.first, choice.second); });
        const Rationals parts = equation.coefficients(symbol);
        relations_.emplace_back(symbol, -parts[0] / parts[1]);
        for (Rational& other : equations)
            other = algebra_.substituted(other, {relations_.back()});
    }
    hasRelations_ = true;
}

Rational StarredState::reduced(Rational value) const {
    for (const auto& relation : relations_)
        value = algebra_.substituted(value, {relation});
    return value;
}

Rational StarredState::withClosedForms(const Rational& value) const {
    // Beyond this many terms before they are gathered, the closed forms are never the shortest way.
    constexpr double mostTerms = 400;
    auto terms = static_cast<double>(value.size());
    for (const auto& [star, meaning] : closedForms_)
        terms *= std::pow(meaning.size(), value.numerator().degree(star) + value.denominator().degree(star));
    return terms <= mostTerms ? algebra_.substituted(value, closedForms_) : value;
}

Rational StarredState::tidied(const Rational& value) const {
    Rationals forms{value, reduced(value), withClosedForms(value)};
    // Each of these is 1.
    Rationals ones;
    for (const auto& [symbol, meaning] : relations_) {
        if (symbol != control_ && !meaning.isZero())
            ones.push_back(algebra_.symbol(symbol) / reduced(meaning));
    }
    for (const auto& [star, meaning] : closedForms_) {
        if (std::ranges::count(stars_, star) > 0)
            ones.push_back(algebra_.symbol(star) / meaning);
    }
    for (Rational& form : forms) {
        for (const Rational& one : ones) {
            for (const Rational& other : {form * one, form / one})
                form = other.size() <= form.size() && factoredLength(other) < factoredLength(form) ? other : form;
        }
    }
    return std::ranges::min(forms, {}, factoredLength);
}

double StarredState::valueOf(const Rational& value) const {
    const NodeId node = algebra_.nodeOf(value);
    return Tape(algebra_.graph(), {node}).value(values_);
}

bool StarredState::vanishes(const Rational& value) const {
    constexpr double blur = 1e-13;
    Box around;
    for (const double input : values_)
        around.push_back(Interval{input, input}.widened(blur * std::abs(input)));
    const NodeId node = algebra_.nodeOf(value.numerator());
    return Tape(algebra_.graph(), {node}).range(around).contains(0);
}

std::vector<SymbolId> StarredState::stateSymbolsOf(const Rational& value) const {
    std::vector<SymbolId> symbols = value.symbols();
    std::erase_if(symbols, [this](SymbolId symbol) { return !algebra_.dependsOnState(algebra_.symbol(symbol)); });
    return symbols;
}

std::size_t factoredLength(const Rational& value) {
    // A longer one is never wanted, and costs much to factor.
    constexpr std::size_t mostTerms = 40;
    if (value.isZero() || value.size() > mostTerms)
        return value.isZero() ? 0 : mostTerms * value.size();
    std::size_t length = 0;
    for (const auto& [factor, exponent] : value.factored().factors) {
        for (const Monomial& monomial : factor.monomials())
            length += std::max<std::size_t>(1, monomial.powers.size());
    }
    return length;
}

std::map<std::vector<int>, Rational> coefficientsByPowers(const Rational& polynomial,
                                                          const std::vector<SymbolId>& symbols) {
    std::map<std::vector<int>, Rational> groups;
    if (!polynomial.isZero())
        groups.emplace(std::vector<int>{}, polynomial);
    for (const SymbolId symbol : symbols) {
        std::map<std::vector<int>, Rational> finer;
        for (const auto& [powers, group] : groups) {
            std::vector<int> longer = powers;
            longer.push_back(0);
            for (const Rational& coefficient : group.coefficients(symbol)) {
                if (!coefficient.isZero())
                    finer.emplace(longer, coefficient);
                ++longer.back();
            }
        }
        groups = std::move(finer);
    }
    return groups;
}

} // namespace switchplane
