// The attractor as a paper treats it: a symbol S* for each coordinate, and the equations that they satisfy.
//
// Those equations are solved for parameters, as in A = βS*I* + μS*. That needs no closed form of the attractor, and
// it is what brings V′ into its usual shape.
#pragma once

#include "core/analysis/lyapunov_search/summand.h"
#include "core/symbolic/printer.h"

namespace switchplane {

class StarredState {
public:
    /// Unless it `isExact`, the coordinates are only names for numbers, and nothing is solved.
    StarredState(ModelAlgebra& algebra, const Candidate& candidate, bool isExact);

    [[nodiscard]] ModelAlgebra& algebra() const { return algebra_; }
    /// Each is a starred symbol or, if that is all that it comes to, a number or a parameter.
    [[nodiscard]] const Rationals& coordinates() const { return coordinates_; }
    [[nodiscard]] const std::vector<SymbolId>& stars() const { return stars_; }
    /// In the parameters, for the stars that have one.
    [[nodiscard]] const Substitution& closedForms() const { return closedForms_; }
    /// Whether `reduced` uses all of the attractor's equations.
    [[nodiscard]] bool hasRelations() const { return hasRelations_; }

    /// A model's expression, in which a parameter that is zero has gone.
    [[nodiscard]] Rational of(NodeId node) const;
    /// In a form that is zero if the attractor's equations make it so.
    [[nodiscard]] Rational reduced(Rational value) const;
    /// With the closed forms in place of the stars, unless that would be very long.
    [[nodiscard]] Rational withClosedForms(const Rational& value) const;
    /// The shortest of some forms that are equal by those equations.
    [[nodiscard]] Rational tidied(const Rational& value) const;
    /// At the present values, and at the attractor.
    [[nodiscard]] double valueOf(const Rational& value) const;
    /// Whether that value is zero but for rounding. It is much quicker to tell than by `reduced`.
    [[nodiscard]] bool vanishes(const Rational& value) const;
    /// The variables, and the functions of them, that it is made of.
    [[nodiscard]] std::vector<SymbolId> stateSymbolsOf(const Rational& value) const;

private:
    [[nodiscard]] Rationals restEquations();
    void findClosedForms(const Rationals& equations);
    void findRelations(Rationals equations);

    ModelAlgebra& algebra_;
    /// Of each input of the algebra's graph.
    Vector values_;
    Rationals coordinates_;
    std::vector<SymbolId> stars_;
    /// The weight of one field, if the attractor lies on a surface.
    std::optional<SymbolId> control_;
    Substitution closedForms_;
    /// To be applied in this order.
    std::vector<std::pair<SymbolId, Rational>> relations_;
    bool hasRelations_ = false;
};

/// The symbols in its factors. It is a much quicker measure than the printer's.
[[nodiscard]] std::size_t factoredLength(const Rational& value);

/// The coefficients of a polynomial in these symbols, by their powers.
[[nodiscard]] std::map<std::vector<int>, Rational> coefficientsByPowers(const Rational& polynomial,
                                                                        const std::vector<SymbolId>& symbols);

} // namespace switchplane
