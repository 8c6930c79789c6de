// One model at many parameter values as a single system, so that the orbits of all of them share vector lanes.
// The parameters that differ are further variables, which stand still.
#pragma once

#include "core/flow/events/trace.h"

namespace switchplane {

struct FamilyStart {
    const Vector* parameters;
    Vector state;
};

struct CarriedOrbit {
    Vector state;
    /// Otherwise the lanes could take the orbit no further than this state, which may be its start.
    bool reachedTime = false;
};

/// The model has no delay, and the starts' parameters differ only in those that are `varied`.
[[nodiscard]] std::vector<CarriedOrbit> carryInLanes(const Model& model, const std::vector<std::size_t>& varied,
                                                     const Vector& scale, const std::vector<FamilyStart>& starts,
                                                     const TraceOptions& options, const std::stop_token& stop = {});

} // namespace switchplane
