// Recognises an orbit that is about to switch infinitely often, and moves it to the set on which it is closing in.
#pragma once

#include "core/flow/system.h"

#include <deque>

namespace switchplane {

struct Capture {
    const Law* law;
    Vector point;
    /// The orbit was within this share of the scale from the set.
    double radius;
};

class CaptureWatch {
public:
    CaptureWatch(const System& system, bool backward, double focusRadius, double relativeTolerance);

    /// To be told of each switch at `surface`, with the motion that would follow it.
    [[nodiscard]] std::optional<Capture> afterSwitch(const Law& next, std::size_t surface, const Vector& point);

    /// False once a pseudo-focus that captured the orbit has turned repelling.
    [[nodiscard]] bool stillAttracts(const Law& law, const Vector& point) const;

private:
    std::optional<Capture> atFocus(const Law& next, std::size_t surface, const Vector& point);
    std::optional<Capture> atIntersection(const Law& next, std::size_t surface, const Vector& point);

    const System& system_;
    bool backward_;
    double focusRadius_;
    double intersectionRadius_;
    /// For each surface, the size of the loop at its last two crossings.
    std::vector<std::array<double, 2>> loopSizes_;
    std::vector<bool> captured_;
    std::deque<std::size_t> recentSurfaces_;
};

} // namespace switchplane
