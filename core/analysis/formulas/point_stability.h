// From the linear terms at an equilibrium, and from the way in which its surface attracts, to one short condition.
#pragma once

#include "core/analysis/formulas/linearisation.h"

namespace switchplane {

class PointStability {
public:
    /// `relativeDegree` is the order of the first derivative of H that the switch changes; 3 stands for higher ones
    /// too. The result gets the names that the conditions need, and learns whether the point is neutral.
    PointStability(DerivationContext& context, const Subsystem& subsystem, const ExactPoint& point,
                   const Linearisation& linearisation, int relativeDegree, DerivedPoint& result)
        : context_(context), subsystem_(subsystem), point_(point), linearisation_(linearisation),
          relativeDegree_(relativeDegree), result_(result) {}

    /// `ofCoordinates` is what is known of the variables there, and `known` what is known of the parameters. Nothing if
    /// there is no method for this point.
    [[nodiscard]] std::optional<Alternatives> condition(const Facts& ofCoordinates, const Facts& known);
    /// One for each conserved total, and for each direction of a continuum.
    [[nodiscard]] std::size_t expectedZeroRoots() const { return context_.totals.size() + point_.family().free.size(); }

private:
    /// What is positive if orbits come back to the surface, and not just along it.
    [[nodiscard]] std::optional<Rationals> attractionOfSurface() const;
    /// Hurwitz's determinants, multiplied out if they then get short, and otherwise in terms of named coefficients.
    [[nodiscard]] Rationals conditionsOf(const StableFactor& factor,
                                         const std::function<Rationals(const Rationals&)>& shorten);
    [[nodiscard]] const Rationals& withNames(const StableFactor& factor);
    /// In the parameters alone, unless that is much longer than in the coordinates. Nothing if it vanishes.
    [[nodiscard]] std::optional<Rational> shortened(const Rational& positive, const Facts& ofCoordinates,
                                                    const Facts& known) const;
    /// The condition is simplified in the parameters, but may read better with the coordinates' names.
    void offerInCoordinates(const Rational& positive, const Rational& inParameters) const;

    DerivationContext& context_;
    const Subsystem& subsystem_;
    const ExactPoint& point_;
    const Linearisation& linearisation_;
    int relativeDegree_;
    DerivedPoint& result_;
    std::map<Rationals, Rationals> namedFactors_;
};

} // namespace switchplane
