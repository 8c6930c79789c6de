// The quantities along one orbit as functions of time: variables, controls, outputs and the Lyapunov function.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

struct Series {
    enum class Kind { Variable, Control, Output, Lyapunov };

    Kind kind;
    RichText name;
    /// Series of one group are of like size, and share their axes. Groups are numbered from zero without gaps.
    std::size_t group = 0;
    /// Time is x.
    Polyline points{};
};

/// All have the same times.
[[nodiscard]] std::vector<Series> seriesOf(const Portrait& portrait, std::size_t seed);

/// The Lyapunov function that applies, as a function of a point.
[[nodiscard]] std::optional<Tape> lyapunovOf(const Portrait& portrait);

/// By linear interpolation. The series must not be empty.
[[nodiscard]] double valueAt(const Series& series, double time);

} // namespace switchplane
