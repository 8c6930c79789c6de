// Points between two known ones of a curve or a surface.
#pragma once

#include "core/flow/system/projection.h"

namespace switchplane {

/// The chord between two nearby points of a set, moved onto that set.
class ChordOnSet {
public:
    /// A variable whose unit is zero is not moved.
    ChordOnSet(const Projection& onto, const Vector& from, const Vector& to, Vector units);

    [[nodiscard]] Vector at(double share) const;
    /// Where the function changes sign, given its values at the two ends.
    [[nodiscard]] Vector signChange(const std::function<double(const Vector&)>& function,
                                    std::array<double, 2> ends) const;

private:
    const Projection& onto_;
    const Vector& from_;
    const Vector& to_;
    Vector units_;
    double length_ = 0;
};

} // namespace switchplane
