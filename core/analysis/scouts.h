// A few orbits that show where a system tends to be. Where equilibria cannot all be found, those that matter most are
// the ones that orbits approach or circle.
#pragma once

#include "core/flow/system.h"

#include <stop_token>

namespace switchplane {

struct Haunt {
    Vector state;
    Sides sides;
};

/// The end of each orbit, and its mean over the later part. The system must have no delay.
[[nodiscard]] std::vector<Haunt> hauntsOf(const System& system, const Vector& sizes, const std::stop_token& stop);

} // namespace switchplane
