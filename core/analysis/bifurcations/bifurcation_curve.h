// The values of two parameters at which one kind of bifurcation occurs.
#pragma once

#include "core/analysis/bifurcations/branches.h"
#include "core/numeric/plane.h"

namespace switchplane {

/// The rectangle of two parameters in which curves are sought.
struct ParameterPlane {
    Vector parameters;
    std::array<std::size_t, 2> varied{};
    std::array<Interval, 2> ranges{};
    /// Where test orbits start.
    Box box;
    /// The typical size of each variable.
    Vector scale;
    /// The time that a test orbit gets to settle.
    double duration = 0;
    std::stop_token stop{};
};

/// A line across the plane, on which one of the two parameters is fixed, and what is found along it.
struct Transect {
    BranchOptions options;
    Branches branches;
};

struct BifurcationCurve {
    Bifurcation::Kind kind;
    /// So dense that no chord strays from the curve by more than about 10⁻⁴ of the rectangle.
    Polyline points;
    /// One for each point, as `Bifurcation::state`.
    std::vector<Vector> states{};
    /// Whether it ends for no known reason, before its first point and after its last.
    std::array<bool, 2> isLost{};
};

} // namespace switchplane
