#include "core/flow/capture.h"

#include "core/flow/chooser.h"

#include <utility>

namespace switchplane {

CaptureWatch::CaptureWatch(const System& system, bool backward, double focusRadius, double relativeTolerance)
    : system_(system), backward_(backward), focusRadius_(focusRadius),
      intersectionRadius_(std::min(focusRadius, std::max(relativeTolerance, 1e-9))), loopSizes_(system.surfaceCount()),
      captured_(system.surfaceCount()) {}

std::optional<Capture> CaptureWatch::afterSwitch(const Law& next, std::size_t surface, const Vector& point) {
    const bool repeated = std::ranges::count(recentSurfaces_, surface) > 0;
    recentSurfaces_.push_back(surface);
    if (recentSurfaces_.size() > 16 * system_.surfaceCount())
        recentSurfaces_.pop_front();
    if (!repeated || !isFree(next.sides[surface]))
        return std::nullopt;
    if (auto capture = atFocus(next, surface, point))
        return capture;
    return system_.surfaceCount() > 1 ? atIntersection(next, surface, point) : std::nullopt;
}

std::optional<Capture> CaptureWatch::atFocus(const Law& next, std::size_t surface, const Vector& point) {
    const TwoFold& fold = system_.twoFold(next.sides, surface, backward_);
    const double size = fold.loopSize(point);
    auto& [last, oneTurnAgo] = loopSizes_[surface];
    // Attraction is shown only in the limit, so this orbit itself must be seen to close in.
    const bool closingIn = size < oneTurnAgo;
    oneTurnAgo = std::exchange(last, size);
    Vector centre = point;
    if (!closingIn || size > focusRadius_ || !fold.ontoSet.apply(centre, focusRadius_))
        return std::nullopt;
    system_.law(withSide(next.sides, surface, Side::Held), backward_).ontoConstraints.apply(centre, focusRadius_);
    if (fold.winding(centre) != TwoFold::Winding::Inward)
        return std::nullopt;
    const auto touching = system_.surfacesThrough(centre, System::roundingReach);
    const Law& held = system_.law(withSide(next.sides, surface, Side::Held), backward_);
    if (chooseMotion(system_, centre, touching, &held, backward_) != &held)
        return std::nullopt;
    captured_[surface] = true;
    return Capture{&held, centre, std::max(size, scaledDistance(centre, point, system_.scale()))};
}

std::optional<Capture> CaptureWatch::atIntersection(const Law& next, std::size_t surface, const Vector& point) {
    // Such a spiral ends in finite time and shrinks geometrically, so following it to the tolerance is cheap.
    std::vector<std::size_t> near = system_.surfacesThrough(point, intersectionRadius_);
    std::erase_if(near,
                  [&](std::size_t k) { return isFree(next.sides[k]) && std::ranges::count(recentSurfaces_, k) == 0; });
    Vector centre = point;
    if (near.size() < boundCount(next.sides) + 2 || !system_.onto(near).apply(centre, focusRadius_))
        return std::nullopt;
    const Law* const law =
        chooseMotion(system_, centre, system_.surfacesThrough(centre, System::roundingReach), nullptr, backward_);
    if (law == nullptr || isFree(law->sides[surface]))
        return std::nullopt;
    return Capture{law, centre, scaledDistance(centre, point, system_.scale())};
}

bool CaptureWatch::stillAttracts(const Law& law, const Vector& point) const {
    for (std::size_t k = 0; k < captured_.size(); ++k) {
        if (captured_[k] && law.sides[k] == Side::Held &&
            system_.twoFold(law.sides, k, backward_).winding(point) == TwoFold::Winding::Outward)
            return false;
    }
    return true;
}

} // namespace switchplane
