// One solution of a system as a point: its coordinates and their names, and conditions on it.
//
// Coordinates are never expanded into square roots. The unknown of a quadratic stays a symbol, and what is known of it
// is that the polynomial vanishes, and the sign of its slope, which tells the two roots apart.
#pragma once

#include "core/analysis/formulas/derivation_context.h"
#include "core/symbolic/exact_solver.h"

namespace switchplane {

class ExactPoint {
public:
    /// One for each root of a quadratic, the smaller first, and otherwise just one.
    [[nodiscard]] static std::vector<ExactPoint> of(DerivationContext& context, const SolutionFamily& family);

    [[nodiscard]] Rational at(const Rational& value) const;
    [[nodiscard]] bool vanishes(const Rational& value) const;
    /// With the coordinates put in if that is short, and otherwise in terms of their names.
    [[nodiscard]] Rational shortAt(const Rational& value) const;
    /// With those coordinates put in that are zero or a plain product.
    [[nodiscard]] Rational partlyAt(const Rational& value) const;
    [[nodiscard]] bool isSameAs(const ExactPoint& other) const;
    [[nodiscard]] const SolutionFamily& family() const { return family_; }
    /// The quadratic of which it is the one positive root, if there is one.
    [[nodiscard]] std::optional<Rational> definingQuadratic(const Facts& known) const;

    /// The state at the present values; empty if there is none, or no closed form.
    [[nodiscard]] Vector presentState() const;
    /// Names its coordinates after the point, and states them, unless that is done. Those below need it.
    void place(const std::string& name);
    [[nodiscard]] const Location& location() const { return location_; }
    [[nodiscard]] const Probes& probes() const { return probes_; }
    [[nodiscard]] Stater stater() const { return context_->stater(aliases_); }

    /// With what is known of any real point of this kind.
    [[nodiscard]] Facts facts(Facts known) const;
    /// The margins at the point, less those that vanish there for all values.
    [[nodiscard]] Rationals marginsAt(const Nodes& margins) const;
    /// The condition on the parameters that the point is a real one and satisfies this.
    [[nodiscard]] Stated whenExistsWith(const Alternatives& condition, const Facts& assumed) const;
    /// Shortened by the equation of its root.
    [[nodiscard]] Alternatives reduced(Alternatives condition, const Facts& known) const;
    /// The condition for a point that satisfies the facts.
    [[nodiscard]] Stated given(const Facts& known, const Alternatives& condition) const;

private:
    /// For one try at a shorter form. If it fails, the longer one stays.
    static constexpr double workOfReducing = 2e6;

    /// Its coefficients run from the constant one up.
    struct Quadratic {
        Rationals coefficients;
        Rational discriminant;
        /// The coefficients and the discriminant by their names. The two roots share them.
        std::optional<Rationals> written{};
        std::vector<NamedFormula> auxiliaries{};
    };

    ExactPoint(DerivationContext& context, SolutionFamily family) : context_(&context), family_(std::move(family)) {}

    /// With numbers for the parameters, which is quick however long the formulas are.
    [[nodiscard]] bool isSeenNonzero(const Rational& value) const;
    [[nodiscard]] Rational reducedOne(const Rational& positive, const Facts& known) const;
    [[nodiscard]] Rational rootFormula();
    void nameQuadratic();
    /// As a multiple of a coordinate that has been placed, if that is much shorter.
    [[nodiscard]] Rational byEarlierCoordinates(const Rational& value) const;
    void placeCoordinate(SymbolId symbol, const std::string& pointName, const Rational& value);
    /// Replaces "the root is positive" by Descartes' rule of signs, and otherwise asks that it be real.
    [[nodiscard]] Alternatives withRealRoot(Rationals positives, const Facts& assumed) const;

    DerivationContext* context_;
    SolutionFamily family_;
    std::shared_ptr<Quadratic> quadratic_;
    /// The sign of the quadratic's slope at this root.
    int branch_ = 0;
    Location location_;
    std::map<SymbolId, Stated> aliases_;
    Probes probes_;
};

} // namespace switchplane
