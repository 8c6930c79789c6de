// How nearly the end of a sampled orbit comes back to itself.
#pragma once

#include "core/flow/events/orbit.h"

namespace switchplane {

/// Of the samples within these times.
[[nodiscard]] Box extentOf(const Path& path, Interval times = {-HUGE_VAL, HUGE_VAL});
/// The largest width, as a share of its scale.
[[nodiscard]] double sizeOf(const Box& extent, const Vector& scale);
[[nodiscard]] Vector stateAt(const Path& path, std::size_t sample);

/// A late sample where the orbit moves quickly, and that is not at an event. If it can be helped, it is neither sliding
/// nor in a deep trough. Zero if there is none.
[[nodiscard]] std::size_t baseSample(const Path& path, const Vector& scale);

struct Return {
    /// Positive, whichever way the orbit runs.
    double timeBefore;
    double distance;
};

/// The earlier passages, the latest first, through the plane that is normal to the orbit at this sample.
[[nodiscard]] std::vector<Return> returnsTo(const Path& path, std::size_t sample, const Vector& scale);
/// The latest that is about as close as any. There must be one.
[[nodiscard]] Return closingReturn(const std::vector<Return>& returns);

/// The samples that cover this much time up to one of them.
[[nodiscard]] Path turnBefore(const Path& path, std::size_t sample, double period);

/// Whether each population ends where it began, however small it is there.
[[nodiscard]] bool populationsReturn(const Vector& start, const Orbit& turn, const Vector& scale);

} // namespace switchplane
