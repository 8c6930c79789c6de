#include "core/analysis/formulas/point_stability.h"

#include "core/analysis/formulas/contact.h"

namespace switchplane {
namespace {

/// A sixth of what the whole of a point's stability may take.
constexpr double workOfCondition = 5e6;
/// In terms. A longer condition is easier to read with a name for its parts.
constexpr std::size_t longestMultipliedOut = 12;

} // namespace

std::optional<Rationals> PointStability::attractionOfSurface() const {
    if (subsystem_.bound.empty())
        return Rationals{};
    // Where another surface passes through the point, two fields are not all there is.
    if (result_.isOnSurface)
        return std::nullopt;
    const SurfaceContact contact(context_, subsystem_);
    if (relativeDegree_ == 1)
        return Rationals{contact.derivative(Side::Below, 1) - contact.derivative(Side::Above, 1)};
    // A relay that acts on the third derivative or later always overshoots (Anosov, 1959).
    if (relativeDegree_ > 2)
        return Rationals{context_.algebra.number(-1)};
    if (!contact.onlyCrosses() && context_.model().dimension() > 2)
        return std::nullopt;
    return both(contact.winding(), {contact.contraction()});
}

std::optional<Alternatives> PointStability::condition(const Facts& ofCoordinates, const Facts& known) {
    const std::optional<StabilityTest> test = linearisation_.stability(ofCoordinates);
    const std::optional<Rationals> attraction = test ? attractionOfSurface() : std::nullopt;
    bool isNeutral = attraction && test->zeroRoots > expectedZeroRoots();
    const auto shorten = [&](const Rationals& all) {
        Rationals shorter;
        for (const Rational& positive : all) {
            const std::optional<Rational> own = shortened(positive, ofCoordinates, known);
            isNeutral |= !own;
            shorter.push_back(own.value_or(context_.algebra.number(1)));
        }
        return shorter;
    };
    Rationals positives = shorten(attraction ? test->positives : linearisation_.necessary());
    for (const Rational& own : attraction.value_or(Rationals{})) {
        const Rational shorter = shorten({own}).front();
        positives.push_back(shorter.size() <= longestMultipliedOut
                                ? shorter
                                : context_.named("kappa", point_.partlyAt(own), point_.stater(), result_.coefficients));
    }
    for (const StableFactor& polynomial : attraction ? test->polynomials : std::vector<StableFactor>{})
        positives = both(positives, conditionsOf(polynomial, shorten));
    if (!known.simplified(positives))
        return Alternatives{};
    if (!attraction)
        return std::nullopt;
    result_.isNeutral |= isNeutral;
    return isNeutral ? Alternatives{} : Alternatives{positives};
}

Rationals PointStability::conditionsOf(const StableFactor& factor,
                                       const std::function<Rationals(const Rationals&)>& shorten) {
    const Rationals& a = factor.coefficients;
    const std::size_t degree = a.size() - 1;
    Rationals conditions;
    for (std::size_t k = 1; k <= degree; ++k) {

        Rationals own;
        context_.algebra.ring().tryWithin(workOfCondition, [&] { own = shorten({hurwitzCondition(a, k)}); });
        const bool isShort = !own.empty() && (own.front().size() <= longestMultipliedOut || degree <= 2);
        conditions.push_back(isShort ? own.front() : hurwitzCondition(withNames(factor), k));
    }
    return conditions;
}

const Rationals& PointStability::withNames(const StableFactor& factor) {
    const auto [entry, isNew] = namedFactors_.try_emplace(factor.coefficients);
    if (isNew) {
        Rationals a = factor.coefficients;
        const auto isLong = [](const Rational& coefficient) { return coefficient.size() > longestMultipliedOut; };
        if (!factor.block.empty() && std::ranges::any_of(a, isLong)) {
            const ExactMatrix entries = context_.withNames(factor.block, point_.stater(), result_.coefficients);
            a = characteristicPolynomial(entries, context_.algebra.symbol(context_.eigenvalue))
                    .coefficients(context_.eigenvalue);
            std::ranges::reverse(a);
        }
        entry->second = context_.withNames(a, point_.stater(), result_.coefficients);
        Rational polynomial = context_.algebra.number(0);
        for (const Rational& coefficient : entry->second)
            polynomial = polynomial * context_.algebra.symbol(context_.eigenvalue) + coefficient;
        result_.isLongFactorWhole = a.size() == context_.model().dimension() + 1;
        result_.longFactors.push_back(point_.stater().polynomial(polynomial, context_.eigenvalue));
    }
    return entry->second;
}

std::optional<Rational> PointStability::shortened(const Rational& positive, const Facts& ofCoordinates,
                                                  const Facts& known) const {
    constexpr std::size_t alwaysShortEnough = 14;
    std::optional<Rational> best = ofCoordinates.essence(point_.partlyAt(positive));
    context_.algebra.ring().tryWithin(workOfCondition / 2, [&] {
        if (point_.vanishes(*best))
            return best.reset();
        const Rational inParameters = known.essence(point_.at(*best));
        if (inParameters.size() > std::max(alwaysShortEnough, best->size()))
            return;
        offerInCoordinates(positive, inParameters);
        best = inParameters;
    });
    return best;
}

void PointStability::offerInCoordinates(const Rational& positive, const Rational& inParameters) const {
    constexpr int leastSaving = 6;
    if (inParameters.number() || !point_.family().roots.empty())
        return;
    const Rational shown = point_.shortAt(positive);
    FormulaPrinter& printer = context_.printer;
    if (context_.stater().cost(shown) + leastSaving > printer.cost(inParameters))
        return;
    const auto [greater, lesser] = printer.sidesOf(shown.numerator());
    const Stater stater = point_.stater();
    context_.vocabulary.comparisons.push_back(
        {stater.value(greater).named, stater.value(lesser).named, point_.at(shown.numerator()), true});
}

} // namespace switchplane
