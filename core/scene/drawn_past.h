// Values between and before the samples of a drawn orbit, which are as exact as the picture.
#pragma once

#include "core/expr/past.h"
#include "core/scene/portrait.h"

namespace switchplane {

/// The point and the controls of a solution at this time, by linear interpolation.
[[nodiscard]] Vector sampleAtTime(const Solution& solution, double time);

class DrawnPast final : public Past {
public:
    DrawnPast(const Portrait& portrait, std::size_t seed)
        : portrait_(portrait), seed_(portrait.settings.seeds[seed]), solution_(portrait.solutions[seed]) {}

    double value(Recall recall, double time) override;
    Interval range(Recall /*recall*/, Interval /*times*/) override { return {-HUGE_VAL, HUGE_VAL}; }

private:
    const Portrait& portrait_;
    const Seed& seed_;
    const Solution& solution_;
};

} // namespace switchplane
