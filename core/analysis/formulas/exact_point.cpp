#include "core/analysis/formulas/exact_point.h"

#include <utility>

namespace switchplane {
namespace {

/// In the printer's units, of about two for a symbol.
constexpr int longestUnnamedDiscriminant = 12;
constexpr double workOfReducing = 2e6;

Rational remainderOf(Rational dividend, const Rational& monic, SymbolId symbol) {
    for (int excess = 0; (excess = dividend.degree(symbol) - monic.degree(symbol)) >= 0;)
        dividend =
            dividend - dividend.coefficients(symbol).back() * dividend.ring().symbol(symbol).power(excess) * monic;
    return dividend;
}

/// The variable with the point's index: S1 of E1, S_p of E_p, Sstar of Estar. Later ones are for a name that is taken.
std::vector<std::string> namesOfCoordinate(const std::string& variable, const std::string& point) {
    const std::string index = point.substr(point.starts_with('E') ? 1 : 0);
    const std::string bare = index.substr(index.starts_with('_') ? 1 : 0);
    const bool isNumbered = !bare.empty() && bare.find_first_not_of("0123456789") ==
                                                 (bare.ends_with("star") ? bare.size() - 4 : std::string::npos);
    const bool hasIndex =
        variable.find('_') != std::string::npos || std::isdigit(static_cast<unsigned char>(variable.back())) != 0;
    const std::string name = variable + (isNumbered || hasIndex ? "" : "_") + bare;
    // R₀ and R₁ are for reproduction numbers.
    if (variable == "R" && isNumbered && !name.ends_with("star"))
        return {name + "star"};
    if (hasIndex && !isNumbered && bare.size() > 1)
        return {variable + "star", name};
    return {name, name + "star"};
}

} // namespace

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
    constexpr std::size_t longestConsidered = 24;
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

std::optional<Rational> ExactPoint::definingQuadratic(const Facts& known) const {
    const auto signOf = [&](std::size_t k) { return known.signOf(quadratic_->coefficients[k]); };
    return branch_ > 0 && signOf(2) > 0 && signOf(0) < 0 ? std::optional(family_.roots[0].equation) : std::nullopt;
}

Rational ExactPoint::reducedOne(const Rational& positive, const Facts& known) const {
    // Longer ones seldom collapse, and are slow to try.
    constexpr std::size_t longestTried = 60;
    if (family_.roots.size() != 1 || !positive.has(family_.roots[0].unknown) || positive.size() > longestTried)
        return positive;
    const auto& [unknown, equation] = family_.roots[0];
    Rational best = known.essence(positive);
    if (!context_->algebra.hides(equation, unknown) && equation.size() <= longestTried) {
        const Rational monic = equation / equation.coefficients(unknown).back();
        const Rational rest = known.essence(remainderOf(best, monic, unknown));
        best = !rest.isZero() && rest.size() <= best.size() && !rest.has(unknown) ? rest : best;
    }
    for (const SymbolId symbol : equation.symbols()) {
        if (!positive.has(symbol) || equation.degree(symbol) != 1 || context_->algebra.hides(equation, symbol))
            continue;
        const Rationals parts = equation.coefficients(symbol);
        const Rational without = positive.with(symbol, -parts[0] / parts[1]);
        const auto isShorter = [&](const auto& factor) { return factor.first.size() < best.size(); };
        if (without.isZero() || without.size() > longestTried ||
            !std::ranges::all_of(without.factored().factors, isShorter))
            continue;
        const Rational candidate = known.essence(without);
        best = candidate.size() < best.size() ? candidate : best;
    }
    // The one positive root is above a positive number exactly if the quadratic is negative there.
    if (best.degree(unknown) != 1 || context_->algebra.hides(best, unknown) || !definingQuadratic(known))
        return best;
    const Rationals parts = best.coefficients(unknown);
    const Rational bound = -parts[0] / parts[1];
    const bool isPlain = bound.size() == 1 && bound.symbols().size() <= 1;
    return isPlain || known.signOf(bound) <= 0 ? best : -parts[1] * equation.with(unknown, bound);
}

Alternatives ExactPoint::reduced(Alternatives condition, const Facts& known) const {
    for (Rationals& alternative : condition) {
        for (Rational& positive : alternative)
            context_->algebra.ring().tryWithin(workOfReducing, [&] { positive = reducedOne(positive, known); });
    }
    return simplified(condition, known);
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

void ExactPoint::nameQuadratic() {
    const Rationals& exact = quadratic_->coefficients;
    std::vector<NamedFormula>& defined = quadratic_->auxiliaries;
    Rationals parts = exact[1].isZero() ? exact : context_->withNames(exact, context_->stater(), defined);
    const Rational discriminant = parts[1].power(2) - 4 * parts[2] * parts[0];
    const bool isShort =
        exact[1].isZero() || (parts == exact && context_->printer.cost(discriminant) <= longestUnnamedDiscriminant);
    parts.push_back(isShort ? discriminant : context_->named("Delta", discriminant, context_->stater(), defined));
    const Rationals meanings = both(exact, {quadratic_->discriminant});
    for (std::size_t k = 0; k < parts.size(); ++k) {
        if (parts[k] != meanings[k])
            context_->vocabulary.comparisons.push_back(
                {context_->algebra[parts[k].symbols().front()].name, "0", meanings[k]});
    }
    quadratic_->written = parts;
}

Rational ExactPoint::rootFormula() {
    ModelAlgebra& algebra = context_->algebra;
    const Rationals& exact = quadratic_->coefficients;
    if (!quadratic_->written)
        nameQuadratic();
    const Rationals& parts = *quadratic_->written;
    const SymbolId unknown = family_.roots[0].unknown;
    const Rational x = algebra.symbol(unknown);
    location_.quadratic = context_->stater().polynomial(parts[2] * x * x + parts[1] * x + parts[0], unknown);
    location_.quadraticIn = unknown;
    location_.auxiliaries = quadratic_->auxiliaries;
    if (exact[1].isZero() && algebra.evidentSign(exact[2]) > 0)
        return branch_ * algebra.apply(Op::Sqrt, {-exact[0] / exact[2]});
    return (branch_ * algebra.apply(Op::Sqrt, {parts[3]}) - parts[1]) / (2 * parts[2]);
}

Rational ExactPoint::byEarlierCoordinates(const Rational& value) const {
    // A formula in the parameters alone is worth a few more symbols.
    constexpr int leastSaving = 5;
    const Stater words = stater();
    Rational best = value;
    int leastCost = words.cost(value) - leastSaving;
    for (const auto& [symbol, alias] : aliases_) {
        const auto earlier = family_.values.find(symbol);
        if (earlier == family_.values.end() || earlier->second.size() <= 2)
            continue;
        const Rational multiple = value / earlier->second * context_->algebra.symbol(symbol);
        if (multiple.size() < value.size() && context_->printer.cost(multiple) < leastCost)
            std::tie(best, leastCost) = std::pair(multiple, context_->printer.cost(multiple));
    }
    return best;
}

void ExactPoint::placeCoordinate(SymbolId symbol, const std::string& pointName, const Rational& value) {
    Location::Coordinate coordinate{symbol, "", stater().value(value)};
    coordinate.value.named = stater().value(byEarlierCoordinates(value)).named;
    const bool isBare =
        value.number() ||
        (value.symbols().size() == 1 && value == context_->algebra.symbol(value.symbols()[0]) &&
         context_->algebra[value.symbols()[0]].operands.empty() && !aliases_.contains(value.symbols()[0]));
    const bool isRoot = quadratic_ && symbol == family_.roots[0].unknown;
    if (!isBare || isRoot) {
        const bool isOwn = isRoot || context_->algebra.dependsOnState(value);
        std::string ownName;
        std::string& name = isOwn ? ownName : context_->coordinateNames[{symbol, value}];
        if (name.empty())
            name = context_->nameInFile(value);
        if (name.empty()) {
            name = context_->algebra.firstFreeName(namesOfCoordinate(context_->algebra[symbol].name, pointName));
            context_->define({name, coordinate.value});
        }
        coordinate.name = name;
        aliases_[symbol] = {coordinate.name, coordinate.value.writtenOut};
        if (!isOwn && symbol < context_->model().dimension())
            context_->addComparisons(coordinate.name, value);
    }
    location_.coordinates.push_back(std::move(coordinate));
}

void ExactPoint::place(const std::string& name) {
    if (!location_.coordinates.empty())
        return;
    location_.free = family_.free;
    if (quadratic_)
        placeCoordinate(family_.roots[0].unknown, name, rootFormula());
    for (const RootEquation& root : quadratic_ ? std::vector<RootEquation>{} : family_.roots) {
        const bool isPolynomial = !context_->algebra.hides(root.equation, root.unknown);
        location_.equations.push_back(isPolynomial ? stater().polynomial(root.equation, root.unknown)
                                                   : stater().value(root.equation));
        location_.roots.push_back(root.unknown);
        location_.isTranscendental |= !isPolynomial;
    }
    for (const auto* unknowns : {&location_.roots, &location_.free}) {
        for (const SymbolId unknown : *unknowns)
            placeCoordinate(unknown, name, context_->algebra.symbol(unknown));
    }
    for (const auto& [symbol, value] : family_.values)
        placeCoordinate(symbol, name, value);
    std::ranges::sort(location_.coordinates, {}, &Location::Coordinate::input);
    probes_ = context_->referee.probesAt(location_);
    for (const Location::Coordinate& coordinate : location_.coordinates)
        context_->referee.confirmed(
            coordinate.value, [&](const Box& probe) { return probe[coordinate.input]; }, probes_);
}

Facts ExactPoint::facts(Facts known) const {
    for (const RootEquation& root : family_.roots)
        known = known.withZero(root.equation);
    return quadratic_ ? known.withPositive({branch_ * family_.roots[0].equation.partial(family_.roots[0].unknown)})
                      : known;
}

Rationals ExactPoint::marginsAt(const Nodes& margins) const {
    Rationals values;
    for (const Rational& margin : context_->algebra.of(margins)) {
        if (!vanishes(margin))
            values.push_back(at(margin));
    }
    return values;
}

Alternatives ExactPoint::withRealRoot(Rationals positives, const Facts& assumed) const {
    const Rationals& parts = quadratic_->coefficients;
    const Rational root = context_->algebra.symbol(family_.roots[0].unknown);
    Alternatives real{{quadratic_->discriminant}};
    if (assumed.signOf(parts[2]) > 0 && std::erase(positives, root) > 0) {
        real = {{-parts[1], quadratic_->discriminant, parts[0]}};
        if (branch_ > 0)
            real.insert(real.begin(), {-parts[0]});
    }
    // The parameters' conditions come first, so that no complex root is ever evaluated.
    const auto holdsRoot = [&](const Rational& value) {
        return context_->algebra.dependsOnState(value) || value.has(family_.roots[0].unknown);
    };
    Rationals ofRoot;
    std::ranges::copy_if(positives, std::back_inserter(ofRoot), holdsRoot);
    std::erase_if(positives, holdsRoot);
    return both(simplified(both(real, Alternatives{positives}), assumed), Alternatives{ofRoot});
}

Stated ExactPoint::whenExistsWith(const Alternatives& condition, const Facts& assumed) const {
    Alternatives result = simplified(condition, facts(assumed));
    if (quadratic_) {
        for (const Rationals& alternative : std::exchange(result, {}))
            std::ranges::copy(withRealRoot(alternative, assumed), std::back_inserter(result));
    }
    return stater().condition(result, assumed);
}

Stated ExactPoint::given(const Facts& known, const Alternatives& condition) const {
    return stater().condition(simplified(condition, known), known);
}

} // namespace switchplane
