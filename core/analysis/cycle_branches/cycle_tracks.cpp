#include "core/analysis/cycle_branches/cycle_tracks.h"

#include "core/analysis/cycle_branches/cycle_stride.h"

namespace switchplane {

bool liesOnChord(const Fingerprint& cycle, const Fingerprint& from, const Fingerprint& to, double error) {
    // A short chord is closer to its curve than a long one may be.
    constexpr double shareOfChord = 0.15;
    constexpr double solvingError = 1e-5;
    double along = 0;
    double squares = 1e-300;
    for (std::size_t k = 0; k < cycle.size(); ++k) {
        along += (cycle[k] - from[k]) * (to[k] - from[k]);
        squares += (to[k] - from[k]) * (to[k] - from[k]);
    }
    const double share = std::clamp(along / squares, 0.0, 1.0);
    const double reach = std::min(largestStray / 2, shareOfChord * std::sqrt(squares)) + solvingError + error;
    for (std::size_t k = 0; k < cycle.size(); ++k) {
        if (!(std::abs(cycle[k] - Interval{from[k], to[k]}.at(share)) <= reach))
            return false;
    }
    return true;
}

bool CycleTracks::passThrough(const Fingerprint& cycle, double error) const {
    return std::ranges::any_of(families_, [&](const std::vector<Fingerprint>& family) {
        for (std::size_t k = 0; k < family.size(); ++k) {
            if (liesOnChord(cycle, family[k == 0 ? 0 : k - 1], family[k], error))
                return true;
        }
        return false;
    });
}

} // namespace switchplane
