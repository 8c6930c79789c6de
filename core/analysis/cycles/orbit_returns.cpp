#include "core/analysis/cycles/orbit_returns.h"

namespace switchplane {
namespace {

/// A gap in a variable does not show where it is below this share of its peak, or of its scale.
constexpr double visibleShare = 1e-3;

/// Whether the variable is positive and not dying out, so that its troughs matter however deep they are.
bool isPopulation(Interval extent, double scale) {
    return extent.lo > 0 && extent.hi > visibleShare * scale;
}

/// Less than 1 where a population is in a deep trough.
double presenceAt(const Path& path, std::size_t sample, const Box& extent, const Vector& scale) {
    double presence = 1;
    for (std::size_t i = 0; i < scale.size(); ++i) {
        if (isPopulation(extent[i], scale[i]))
            presence = std::min(presence, path.row(sample)[i] / (visibleShare * extent[i].hi));
    }
    return presence;
}

} // namespace

Box extentOf(const Path& path, Interval times) {
    Box box(path.pointSize - 1, {HUGE_VAL, -HUGE_VAL});
    for (std::size_t k = 0; k < path.size(); ++k) {
        for (std::size_t i = 0; i < box.size() && times.contains(path.time(k)); ++i)
            box[i] = box[i].hull({path.row(k)[i], path.row(k)[i]});
    }
    return box;
}

double sizeOf(const Box& extent, const Vector& scale) {
    return extent.front().empty() ? 0 : scaledDistance(widths(extent), Vector(extent.size()), scale);
}

Vector stateAt(const Path& path, std::size_t sample) {
    return {path.row(sample).begin(), path.row(sample).begin() + static_cast<std::ptrdiff_t>(path.pointSize) - 1};
}

std::size_t baseSample(const Path& path, const Vector& scale) {
    std::size_t best = 0;
    double fastest = 0;
    const Box extent = extentOf(path);
    for (std::size_t k = std::max<std::size_t>(2, 3 * path.size() / 4); k + 2 < path.size(); ++k) {
        if (path.time(k - 1) == path.time(k) || path.time(k + 1) == path.time(k))
            continue;
        const double speed = scaledDistance(stateAt(path, k + 1), stateAt(path, k - 1), scale) /
                             std::abs(path.time(k + 1) - path.time(k - 1));
        // Of nearly equal speeds the latest is taken, as the orbit has then settled most.
        const double score = speed * presenceAt(path, k, extent, scale) * (path.phases[k] == Phase::Free ? 1 : 1e-6);
        if (score > 0.5 * fastest) {
            fastest = std::max(fastest, score);
            best = k;
        }
    }
    return best;
}

std::vector<Return> returnsTo(const Path& path, std::size_t sample, const Vector& scale) {
    const Vector base = stateAt(path, sample);
    const auto heightOf = [&](std::size_t k) {
        double height = 0;
        for (std::size_t i = 0; i < base.size(); ++i)
            height += (path.row(k)[i] - base[i]) * (path.row(sample + 1)[i] - path.row(sample - 1)[i]) /
                      (scale[i] * scale[i]);
        return height;
    };
    std::vector<Return> returns;
    for (std::size_t k = sample - 1; k > 0 && returns.size() < 24; --k) {
        if (!(heightOf(k - 1) < 0 && heightOf(k) >= 0))
            continue;
        const double share = heightOf(k) / (heightOf(k) - heightOf(k - 1));
        Vector point(path.pointSize);
        for (std::size_t i = 0; i < point.size(); ++i)
            point[i] = path.row(k)[i] + share * (path.row(k - 1)[i] - path.row(k)[i]);
        returns.push_back({std::abs(path.time(sample) - point.back()), scaledDistance(point, base, scale)});
    }
    return returns;
}

Return closingReturn(const std::vector<Return>& returns) {
    const double closest = std::ranges::min(returns, {}, &Return::distance).distance;
    return *std::ranges::find_if(returns, [&](const Return& each) { return each.distance <= 2 * closest + 1e-3; });
}

Path turnBefore(const Path& path, std::size_t sample, double period) {
    Path turn{path.pointSize, path.controlCount, {}, {}};
    for (std::size_t i = 0; i <= sample; ++i) {
        if (std::abs(path.time(sample) - path.time(std::min(i + 1, sample))) <= period) {
            std::ranges::copy(path.row(i), std::back_inserter(turn.values));
            turn.phases.push_back(path.phases[i]);
        }
    }
    return turn;
}

bool populationsReturn(const Vector& start, const Orbit& turn, const Vector& scale) {
    // The period is then off by no more than this share of a time of growth.
    constexpr double relativeGap = 1e-3;
    const Box extent = extentOf(turn.path);
    for (std::size_t i = 0; i < scale.size(); ++i) {
        if (isPopulation(extent[i], scale[i]) && std::abs(turn.endState[i] / start[i] - 1) > relativeGap)
            return false;
    }
    return true;
}

} // namespace switchplane
