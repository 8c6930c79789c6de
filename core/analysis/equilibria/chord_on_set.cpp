#include "core/analysis/equilibria/chord_on_set.h"

#include "core/numeric/newton.h"
#include "core/numeric/root.h"

namespace switchplane {

ChordOnSet::ChordOnSet(const Projection& onto, const Vector& from, const Vector& to, Vector units)
    : onto_(onto), from_(from), to_(to), units_(std::move(units)) {
    for (std::size_t i = 0; i < units_.size(); ++i)
        length_ += units_[i] > 0 ? std::abs(to[i] - from[i]) / units_[i] : 0;
}

Vector ChordOnSet::at(double share) const {
    Vector point = pointBetween(from_, to_, share);
    onto_.apply(point, length_, units_);
    return point;
}

Vector ChordOnSet::signChange(const std::function<double(const Vector&)>& function, std::array<double, 2> ends) const {
    constexpr double lastWidth = 1e-14;
    if (ends[0] == 0 || ends[1] == 0)
        return ends[0] == 0 ? from_ : to_;
    const auto valueAt = [&](double share) { return function(at(share)); };
    return at(narrowSignChange(valueAt, {0, 1}, ends[0], ends[1], lastWidth).middle());
}

} // namespace switchplane
