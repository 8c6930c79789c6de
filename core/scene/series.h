// The quantities along one orbit as functions of time: variables, controls and the Lyapunov function.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

struct Series {
    enum class Kind { Variable, Control, Lyapunov };

    Kind kind;
    RichText name;
    /// Time is x.
    Polyline points{};
};

/// All have the same times.
[[nodiscard]] std::vector<Series> seriesOf(const Portrait& portrait, std::size_t seed);

/// The Lyapunov function that applies, as a function of a point.
[[nodiscard]] std::optional<Tape> lyapunovOf(const Portrait& portrait);

} // namespace switchplane
