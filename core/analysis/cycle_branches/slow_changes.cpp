#include "core/analysis/cycle_branches/slow_changes.h"

namespace switchplane {

SlowChanges::Finding SlowChanges::watch(const CycleSample& sample, std::size_t number) {
    Finding finding;
    const double share = sample.cycle.parameterShare();
    if (std::abs(sample.rise()) > leastRise) {
        finding.fold = sample.rise() * heading_ < 0 ? furthest_ : std::nullopt;
        heading_ = sample.rise();
        furthest_.reset();
    } else if (!furthest_ || (share - furthestShare_) * heading_ > 0) {
        furthest_ = number;
        furthestShare_ = share;
    }
    if (finding.fold)
        unstableCount_.reset();
    // Within a canard the multipliers may be clear again before the parameter moves.
    if (sample.multipliers.areClear() && !furthest_) {
        finding.isUnexplained = unstableCount_ && unstableCount_ != sample.multipliers.unstableCount();
        unstableCount_ = sample.multipliers.unstableCount();
    }
    return finding;
}

} // namespace switchplane
