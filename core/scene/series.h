// The quantities along one orbit as functions of time: variables, controls, outputs, V and the thresholds.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

struct Series {
    enum class Kind { Variable, Control, Output, Lyapunov, Signal, Threshold };

    Kind kind;
    RichText name;
    /// Series of one group are of like size, and share their axes. Groups are numbered from zero without gaps.
    std::size_t group = 0;
    /// How a user asks for it. A threshold has that of its signal.
    std::string formula{};
    /// Time is x.
    Polyline points{};
    /// A variation this small may be the error of the integration.
    double noise = 0;
};

/// All have the same times. Of a large model, only a few of each kind: the variables on the axes and the first others,
/// and the controls that switch along this orbit.
[[nodiscard]] std::vector<Series> seriesOf(const Portrait& portrait, std::size_t seed);

/// The range of values to show for a group. What is constant within its noise gets a range in which it looks so.
[[nodiscard]] Interval shownRange(const std::vector<Series>& all, std::size_t group);

/// The Lyapunov function that applies, as a function of a point.
[[nodiscard]] std::optional<Tape> lyapunovOf(const Portrait& portrait);

/// By linear interpolation. The series must not be empty.
[[nodiscard]] double valueAt(const Series& series, double time);

} // namespace switchplane
