#include "core/flow/events/sampler.h"

namespace switchplane {

Sampler::Sampler(const Sampling& sampling, const Vector& scale, Path& path)
    : sampling_(sampling), scale_(sampling.units.empty() ? scale : sampling.units), path_(path) {
    path.pointSize = scale.size() + 1;
}

void Sampler::add(const Law& law, const Vector& point) {
    if (sampling_.flatness == 0)
        return;
    path_.controlCount = law.sides.size();
    if (path_.values.empty()) {
        constexpr std::size_t usualCount = 96;
        path_.values.reserve(usualCount * (point.size() + path_.controlCount));
        path_.phases.reserve(usualCount);
    }
    path_.values.insert(path_.values.end(), point.begin(), point.end());
    path_.values.resize(path_.values.size() + path_.controlCount);
    const std::span controls = std::span(path_.values).last(path_.controlCount);
    if (boundCount(law.sides) == 0) {
        std::ranges::transform(law.sides, controls.begin(), [](Side side) { return side == Side::Above ? 1 : 0; });
        return path_.phases.push_back(Phase::Free);
    }
    law.controls.evaluate(point, controls);
    for (double& control : controls)
        control = std::clamp(control, 0.0, 1.0);
    const bool held = std::ranges::count(law.sides, Side::Held) > 0;
    path_.phases.push_back(held ? Phase::Held : Phase::Sliding);
}

void Sampler::addInterior(const Law& law, const Step& step, double fraction) {
    constexpr double mostChords = 200;
    if (sampling_.flatness == 0)
        return;
    double bend = 0;
    double windowBend = 0;
    bool inWindow = !sampling_.window.empty();
    for (std::size_t i = 0; i < scale_.size(); ++i) {
        const Quintic& coordinate = step.coordinates[i];
        const double curvature = coordinate.bend();
        const Interval range = coordinate.range();
        // Far outside the view only the relative shape matters.
        bend = std::max(bend, curvature / std::max(scale_[i], range.magnitude() / 1e3));
        inWindow = inWindow && range.overlaps(sampling_.window[i]);
        windowBend = inWindow ? std::max(windowBend, curvature / sampling_.window[i].width()) : 0;
    }
    for (const std::size_t i : sampling_.logarithmic) {
        // The bend of ln x, for an axis of a few decades.
        if (const Interval range = step.coordinates[i].range();
            range.hi > 1e-12 * (i < scale_.size() ? scale_[i] : 0)) {
            const double least = std::max(range.lo, range.hi / 100);
            bend = std::max(bend, (step.coordinates[i].bend() / least + std::pow(range.width() / least, 2)) / 5);
        }
    }
    // A chord over a share s of the step strays by at most bend·s²/8. A sliding control needs points of its own.
    const double needed = fraction * std::sqrt(std::max(bend, windowBend) / (8 * sampling_.flatness));
    const double fewest = boundCount(law.sides) > 0 ? 4 : 1;
    const double forTime = fraction * step.coordinates.back().range().width() / sampling_.longestChord;
    const int chords = static_cast<int>(std::ceil(std::max({fewest, std::min(mostChords, needed), forTime})));
    thread_local Vector point;
    point.resize(step.coordinates.size());
    for (int i = 1; i < chords; ++i) {
        step.at(fraction * i / chords, point);
        add(law, point);
    }
}

} // namespace switchplane
