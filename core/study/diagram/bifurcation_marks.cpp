#include "core/study/diagram/bifurcation_marks.h"

#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/scene/highlight.h"
#include "core/study/common/branch_drawing.h"
#include "core/study/common/family_output.h"
#include "core/study/diagram/cycle_curves.h"
#include "core/study/diagram/diagram_frame.h"

namespace switchplane {
namespace {

/// Where its markers stand, the one with the label first. None if it has no place in this plot.
Vector markerHeights(const Bifurcation& point, const Settings& settings, const Scene& scene) {
    if (!settings.study.showsPeriod && !point.cycle)
        return {point.state[settings.study.variable]};
    if (!settings.study.showsPeriod) {
        const Interval extent = point.cycle->extent[settings.study.variable];
        return extent.width() > 0 ? Vector{extent.hi, extent.lo} : Vector{extent.hi};
    }
    if (hasInfinitePeriod(point.kind))
        return {scene.view.y.hi};
    const std::optional<double> period = periodAt(point);
    return period ? Vector{std::min(*period, scene.view.y.hi)} : Vector{};
}

/// The labels so far, by the kinds that they name.
class LabelCrowd {
public:
    explicit LabelCrowd(Scene& scene) : scene_(scene) {}

    /// Adds the marker, without its label if a neighbour's can speak for it.
    void add(Marker marker, Bifurcation::Kind kind) {
        const auto isBeside = [&](const Labelled& other) {
            const Vec2 gap = scene_.view.toUnit(marker.at) - scene_.view.toUnit(scene_.markers[other.marker].at);
            return other.kind == kind && std::abs(gap.x) < crowded.x && std::abs(gap.y) < crowded.y;
        };
        if (const auto neighbour = std::ranges::find_if(labelled_, isBeside); neighbour == labelled_.end()) {
            labelled_.push_back({kind, scene_.markers.size()});
        } else {
            RichText& shared = scene_.markers[neighbour->marker].label;
            if (shared != marker.label && !std::exchange(neighbour->speaksForOthers, true))
                shared = shared + prose(", …");
            marker.label.clear();
        }
        scene_.markers.push_back(std::move(marker));
    }

private:
    struct Labelled {
        Bifurcation::Kind kind;
        std::size_t marker;
        bool speaksForOthers = false;
    };

    /// As shares of the view: about three markers wide and two labels high.
    static constexpr Vec2 crowded{0.06, 0.15};

    Scene& scene_;
    std::vector<Labelled> labelled_;
};

} // namespace

void addBifurcations(const Branches& branches, const Settings& settings, Scene& scene) {
    LabelCrowd crowd(scene);
    for (const Bifurcation& point : branches.bifurcations) {
        const auto object = std::make_shared<const Highlight>(highlightOf(point, parametersAt(settings, point.value)));
        const Vector heights = markerHeights(point, settings, scene);
        for (std::size_t i = 0; i < heights.size(); ++i) {
            Marker marker = markerOf(point, heights[i]);
            if (point.cycle)
                marker.symbol = cycleBifurcationSymbol;
            if (const std::optional<double> period = periodAt(point))
                marker.description = worded("{}, period {}", marker.description, shownNumber(*period, 6));
            scene.picks.push_back({marker.at, object, marker.description});
            if (i == 0)
                crowd.add(std::move(marker), point.kind);
            else
                scene.markers.push_back({marker.at, marker.symbol, {}, marker.description});
        }
    }
}

} // namespace switchplane
