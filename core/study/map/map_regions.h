// A map as areas that fill its rectangle, with the curves of bifurcations for their borders.
#pragma once

#include "core/study/map/face_regimes.h"

namespace switchplane {

/// All in the values of the two parameters.
struct MapRegions {
    struct Region {
        /// Missing where the work was stopped.
        std::optional<Regime> regime;
        /// To be filled by the even-odd rule.
        Lines loops;
        /// Where its name has room, if anywhere, and where one letter has.
        std::optional<Vec2> namePlace{};
        std::optional<Vec2> letterPlace{};
    };

    std::vector<Region> regions;
    /// The parts of the curves that separate two regimes, and the other parts.
    std::map<Bifurcation::Kind, Lines> borders;
    std::map<Bifurcation::Kind, Lines> quiet;
    /// Borders that are no known curve, and are only as exact as the cells.
    Lines estimated;
};

/// The rest are as for `FaceRegimes`.
[[nodiscard]] MapRegions regionsOf(const PlaneCurves& curves, const RegimeMap& map, const Rect& view,
                                   const FaceRegimes::Probe& probe, bool allowsChaos);

} // namespace switchplane
