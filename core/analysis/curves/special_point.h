// A point of codimension two, at which curves of bifurcations begin, meet or change their nature.
#pragma once

#include "core/numeric/plane.h"

#include <string>

namespace switchplane {

struct SpecialPoint {
    enum class Kind { Cusp, BogdanovTakens, Bautin, ZeroHopf, DoubleHopf, BoundaryFold, BoundaryHopf };

    Kind kind;
    /// The values of the two parameters.
    Vec2 at;
    Vector state;
};

/// The word that the command line prints, and that scripts rely on.
[[nodiscard]] std::string_view nameOf(SpecialPoint::Kind kind);
/// In the user's language.
[[nodiscard]] std::string titleOf(SpecialPoint::Kind kind);
/// As papers label it, such as "BT".
[[nodiscard]] std::string_view initialsOf(SpecialPoint::Kind kind);

} // namespace switchplane
