#include "core/scene/first_picture/time_span.h"

namespace switchplane {
namespace {

/// As a share of a variable's whole range. A smaller change cannot be seen beside a marker.
constexpr double visibleShare = 0.01;

/// The times of the maxima from which the variable falls by more than `depth`.
Vector peakTimes(const Path& path, std::size_t variable, double depth) {
    Vector times;
    bool rises = false;
    std::size_t extreme = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const double onward = (path.row(i)[variable] - path.row(extreme)[variable]) * (rises ? 1 : -1);
        if (onward < -depth) {
            if (rises)
                times.push_back(path.time(extreme));
            rises = !rises;
        }
        if (onward > 0 || onward < -depth)
            extreme = i;
    }
    return times;
}

/// The time from which the variable stays near its `late` range and has been to both ends of it.
double arrivalTime(const Path& path, std::size_t variable, Interval late, double slack) {
    std::size_t sample = path.size() - 1;
    while (sample > 0 && late.widened(slack).contains(path.row(sample - 1)[variable]))
        --sample;
    Interval covered{path.row(sample)[variable], path.row(sample)[variable]};
    while (sample + 1 < path.size() && covered.width() < late.width() - 2 * slack) {
        const double value = path.row(++sample)[variable];
        covered = covered.hull({value, value});
    }
    return path.time(sample);
}

std::optional<double> timeToSettle(const Path& path, std::size_t variable, Interval whole, Interval late) {
    // Enough to see that the motion repeats.
    constexpr std::size_t turnsOnAttractor = 3;
    // More would fill the picture with ink. An attractor in space needs more of them than a spiral does.
    const std::size_t mostTurns = path.pointSize > 3 ? 40 : 20;
    const double slack = visibleShare * whole.width();
    const Vector peaks = peakTimes(path, variable, slack);
    const bool rests = late.width() < slack;
    const bool oscillates = peaks.size() > 1 && peaks.back() > path.time(path.size() - 1) / 2;
    if (!rests && !oscillates)
        return std::nullopt;
    const double arrival = arrivalTime(path, variable, late, slack);
    const auto turnsBefore = static_cast<std::size_t>(std::ranges::lower_bound(peaks, arrival) - peaks.begin());
    if (rests)
        return turnsBefore > mostTurns ? peaks[mostTurns] : arrival;
    return peaks[std::min({turnsBefore + turnsOnAttractor, mostTurns, peaks.size() - 1})];
}

} // namespace

Box extentFrom(const Path& path, double time) {
    Box extent(path.pointSize - 1, {HUGE_VAL, -HUGE_VAL});
    for (std::size_t i = 0; i < path.size(); ++i) {
        // The last sample before the time counts too, since the steps of a slow motion are long.
        if (i + 1 < path.size() && path.time(i + 1) <= time)
            continue;
        for (std::size_t k = 0; k < extent.size(); ++k)
            extent[k] = extent[k].hull({path.row(i)[k], path.row(i)[k]});
    }
    return extent;
}

std::optional<double> timeToSettle(const Orbit& orbit) {
    // A variable that changes by less than this share of its value is constant, up to the error of the steps.
    constexpr double constantShare = 1e-5;
    if (orbit.ending == Ending::Escaped || orbit.ending == Ending::NotFinite || orbit.path.size() < 2)
        return std::nullopt;
    if (orbit.ending != Ending::ReachedTime && orbit.ending != Ending::WorkLimit)
        return orbit.endTime > 0 ? std::optional(orbit.endTime) : std::nullopt;
    const Box whole = extentFrom(orbit.path, 0);
    const Box late = extentFrom(orbit.path, orbit.endTime / 2);
    double longest = 0;
    for (std::size_t i = 0; i < whole.size(); ++i) {
        if (whole[i].width() > constantShare * whole[i].magnitude())
            longest = std::max(longest, timeToSettle(orbit.path, i, whole[i], late[i]).value_or(0));
    }
    return longest > 0 ? std::optional(longest) : std::nullopt;
}

} // namespace switchplane
