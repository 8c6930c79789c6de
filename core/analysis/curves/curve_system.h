// The extended system whose zeros are one curve of bifurcations (Kuznetsov, Elements of Applied Bifurcation Theory,
// chapter 10). Its vectors are normalised by their largest entry, so it serves only until another entry outgrows that.
//
// A "point" is a place of the mode, then ω² on a Hopf curve, and then the vectors. Without those it is a "site".
#pragma once

#include "core/analysis/bifurcations/bifurcation_curve.h"
#include "core/analysis/curves/critical_vectors.h"
#include "core/analysis/curves/curve_recipe.h"
#include "core/numeric/arclength.h"

namespace switchplane {

/// What ends a curve.
enum class CurveLimit { Range, Domain, Surface, Frequency, Winding };

class CurveSystem {
public:
    /// Near the site. `sizes` are the variables' typical ones. `across` is a direction in the unit square of the plane
    /// that is not along the curve.
    CurveSystem(PlaneMode mode, const CurveRecipe& recipe, const ParameterPlane& plane, const Vector& site,
                const Vector& sizes, Vec2 across);

    [[nodiscard]] const Arclength& arclength() const { return *arclength_; }
    /// Only of a curve on which a root lies on the imaginary axis.
    [[nodiscard]] const CriticalVectors& vectors() const { return *vectors_; }
    /// A point at the site, which is yet to be corrected.
    [[nodiscard]] const Vector& guess() const { return guess_; }
    [[nodiscard]] Vector siteOf(const Vector& point) const;

    /// The curve holds where none of them is negative.
    [[nodiscard]] Vector margins(const Vector& point) const { return margins_.values(point); }
    [[nodiscard]] CurveLimit limitOf(std::size_t margin) const { return limits_[margin]; }
    /// The margins that are negative beyond doubt. A curve may run along a limit.
    [[nodiscard]] std::vector<std::size_t> brokenMargins(const Vector& point) const;

    /// Whether the step to `to` calls for a new system.
    [[nodiscard]] bool isOutgrown(const Vector& from, const Vector& to) const;

private:
    /// Adds unknowns with these values and units, and returns their inputs.
    Nodes addUnknowns(PlaneMode& mode, const Vector& values, const Vector& units);
    [[nodiscard]] Nodes conditionsFor(PlaneMode& mode, const CurveRecipe& recipe);
    [[nodiscard]] Nodes singularConditions(PlaneMode& mode, bool isFold);
    [[nodiscard]] Nodes branchPointConditions(PlaneMode& mode, Nodes rest);
    [[nodiscard]] Nodes hopfConditions(PlaneMode& mode);
    void addMargins(PlaneMode& mode, const CurveRecipe& recipe, const ParameterPlane& plane);

    std::size_t dimension_;
    std::size_t siteSize_;
    Vector guess_;
    Vector scale_;
    /// The variables that are zero and stay so. Held at zero, they pass branch points without trouble.
    std::vector<std::size_t> extinct_;
    /// Only Moore's system depends on it.
    std::optional<Vec2> across_;
    std::optional<CriticalVectors> vectors_;
    std::optional<Arclength> arclength_;
    Tape margins_;
    std::vector<CurveLimit> limits_;
};

} // namespace switchplane
