// Records as few points of each step as a smooth-looking curve needs.
#pragma once

#include "core/flow/events/orbit.h"
#include "core/flow/steppers/step.h"
#include "core/flow/system/law.h"

namespace switchplane {

struct Sampling {
    /// How far a chord may stray from the curve, as a share of each variable's unit. Zero records nothing.
    double flatness = 0;
    /// If not empty, a range for each variable: inside this box the same share of its sides applies as well.
    Box window{};
    /// The variables that are drawn on a logarithmic axis.
    std::vector<std::size_t> logarithmic{};
    /// For each variable, the length of which `flatness` is a share. If empty, the system's scale.
    Vector units{};
    /// The most time between two samples. A function of the state may bend where the state runs straight.
    double longestChord = HUGE_VAL;
};

class Sampler {
public:
    Sampler(const Sampling& sampling, const Vector& scale, Path& path);

    void add(const Law& law, const Vector& point);
    /// The points strictly between the step's start and this fraction of it.
    void addInterior(const Law& law, const Step& step, double fraction);

private:
    const Sampling& sampling_;
    const Vector& scale_;
    Path& path_;
};

} // namespace switchplane
