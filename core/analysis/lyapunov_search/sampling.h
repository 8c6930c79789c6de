// The states at which a candidate is tried before any proof: all over a box, close to the attractor, close to the
// faces on which a population vanishes, and far out.
#pragma once

#include "core/expr/interval.h"

#include <random>

namespace switchplane {

/// The same states every time. A population is a variable whose side of the box is not negative.
class StateSampler {
public:
    /// `units` are the distances from `centre` that count as near. The box is stretched by `reach`, which may be
    /// infinite.
    StateSampler(const Box& box, Vector centre, Vector units, double reach);

    [[nodiscard]] Vector next();
    /// A state of the region whose offsets from the centre differ from this one's by about this share.
    [[nodiscard]] Vector near(Vector state, double share);
    [[nodiscard]] bool covers(const Vector& state) const;

private:
    [[nodiscard]] double uniform();
    /// Spread evenly over this many decades below 1.
    [[nodiscard]] double fraction(double decades);
    [[nodiscard]] double anyCoordinate(std::size_t i);

    Box box_;
    Box region_;
    Vector centre_;
    Vector units_;
    std::mt19937 random_;
};

} // namespace switchplane
