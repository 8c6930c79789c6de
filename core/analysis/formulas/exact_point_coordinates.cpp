// The formulas and the names of a point's coordinates.
#include "core/analysis/formulas/exact_point.h"

namespace switchplane {
namespace {

/// In the printer's units, of about two for a symbol.
constexpr int longestUnnamedDiscriminant = 12;

/// The variable with the point's index: S1 of E1, S_p of E_p, Sstar of Estar. Later ones are for a name that is taken.
std::vector<std::string> namesOfCoordinate(const std::string& variable, const std::string& point) {
    const std::string index = point.substr(point.starts_with('E') ? 1 : 0);
    const std::string bare = index.substr(index.starts_with('_') ? 1 : 0);
    const bool isNumbered = !bare.empty() && bare.find_first_not_of("0123456789") ==
                                                 (bare.ends_with("star") ? bare.size() - 4 : std::string::npos);
    const bool hasIndex =
        variable.find('_') != std::string::npos || std::isdigit(static_cast<unsigned char>(variable.back())) != 0;
    const std::string name = variable + (isNumbered || hasIndex ? "" : "_") + bare;
    // R₀ and R₁ are for reproduction numbers, and E₁ is the point itself.
    if (((variable == "R" && isNumbered) || name == point) && !name.ends_with("star"))
        return {name + "star"};
    if (hasIndex && !isNumbered && bare.size() > 1)
        return {variable + "star", name};
    return {name, name + "star"};
}

} // namespace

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

} // namespace switchplane
