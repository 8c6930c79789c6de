// The equilibria of one mode as curves in the state, the varied parameter, and the weight of each binding surface.
#pragma once

#include "core/analysis/arclength.h"
#include "core/analysis/branches.h"
#include "core/flow/equations.h"

namespace switchplane {

/// A "place" is a state, the parameter, and then the weights.
class ModeCurves {
public:
    using Curve = std::vector<Vector>;

    /// The equations must have the varied parameter free.
    ModeCurves(Equations equations, Sides onSides, const BranchOptions& options);

    /// Follows the curves through every zero that has this value of the parameter.
    void searchAt(double value);
    /// Follows the curve through this place, unless it is known. `direction` picks one where two cross.
    void followFrom(const Vector& place, const Vector& direction = {});

    /// How far inside its own region the place lies, for each surface: H on a free side, and the weight's distance
    /// from 0 and 1 on a binding one.
    [[nodiscard]] Vector depths(const Vector& place) const { return depths_.values(place); }
    /// The place between these two at which `f` changes sign.
    [[nodiscard]] Vector locate(const Vector& from, const Vector& to,
                                const std::function<double(const Vector&)>& f) const;

    Sides sides;
    Arclength arclength;
    std::vector<Curve> curves;
    /// Whether a search was cut short, or a curve lost.
    bool isIncomplete = false;

private:
    [[nodiscard]] static Box boundsOf(const Sides& sides, const BranchOptions& options);
    /// Negative outside the box, the range, the domain, or the limits of the weights.
    [[nodiscard]] double room(const Vector& place) const;
    [[nodiscard]] bool isKnown(const Vector& place) const;

    Equations equations_;
    const BranchOptions& options_;
    Box bounds_;
    Tape depths_;
    Tape domain_;
};

} // namespace switchplane
