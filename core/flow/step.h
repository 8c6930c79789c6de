// The dense output of one step, as a polynomial in the fraction of the step.
#pragma once

#include "core/numeric/interval.h"

#include <array>

namespace switchplane {

/// A quintic on [0, 1] in Bernstein form, whose coefficients bound its values.
struct Quintic {
    std::array<double, 6> coefficients{};

    /// From the values at 0, 1/3, 2/3 and 1, and the slopes at the ends.
    [[nodiscard]] static Quintic through(const std::array<double, 4>& values, double firstSlope, double lastSlope);
    /// The cubic with these values at 0, 1/3, 2/3 and 1.
    [[nodiscard]] static Quintic cubicThrough(const std::array<double, 4>& values);

    [[nodiscard]] double at(double fraction) const;
    /// The same curve on `part`, stretched to [0, 1].
    [[nodiscard]] Quintic restrictedTo(Interval part) const;
    [[nodiscard]] Interval range() const;
    [[nodiscard]] Interval slopeRange() const;
    /// A bound on the second derivative.
    [[nodiscard]] double bend() const;
};

struct Step {
    double duration = 0;
    /// One for each variable, and one for time.
    std::vector<Quintic> coordinates;

    void at(double fraction, Vector& point) const {
        for (std::size_t i = 0; i < coordinates.size(); ++i)
            point[i] = coordinates[i].at(fraction);
    }
};

} // namespace switchplane
