#include "core/study/map/map_scene.h"

#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/study/common/branch_drawing.h"

#include <set>

namespace switchplane {
namespace {

void addRegions(std::vector<MapRegions::Region> regions, Scene& scene) {
    // In the order of their names, so that a regime keeps its colour while the map is refined.
    std::ranges::sort(regions, {},
                      [](const MapRegions::Region& region) { return plainText(wordsForCell(region.regime)); });
    const auto isVague = [](const MapRegions::Region& region) { return !region.regime || region.regime->empty(); };
    const std::size_t count = regions.size() - static_cast<std::size_t>(std::ranges::count_if(regions, isVague));
    std::size_t next = 0;
    for (MapRegions::Region& region : regions) {
        const Fill fill = isVague(region) ? Fill{Fill::Kind::Undecided} : Fill{Fill::Kind::Regime, next++, count};
        const RichText words = wordsForCell(region.regime);
        scene.tints.push_back({fill, std::move(region.loops)});
        scene.legend.push_back({fill, words});
        if (region.namePlace)
            scene.notes.push_back({*region.namePlace, words});
    }
}

void addLines(Ink ink, Colour colour, Lines lines, const std::string& words, Scene& scene) {
    if (lines.empty())
        return;
    scene.strokes.push_back({ink, std::move(lines), colour});
    scene.legend.push_back({ink, prose(words), colour});
}

/// Kinds differ in their dashes, which read in grey. Only once those are used up do they differ in colour too.
void addBorders(std::map<Bifurcation::Kind, Lines> borders, Scene& scene) {
    using Kind = Bifurcation::Kind;
    constexpr std::array inks{Ink::Border, Ink::Unstable, Ink::Undecided, Ink::Stable};
    // Those of the series' colours that stand out from the regimes'.
    constexpr std::array<Colour, 4> colours{std::nullopt, 1, 0, 3};
    std::vector<Kind> kinds;
    std::ranges::transform(borders, std::back_inserter(kinds), [](const auto& entry) { return entry.first; });
    // Papers draw these solid.
    std::ranges::stable_partition(kinds, [](Kind kind) { return kind == Kind::Hopf; });
    std::ranges::stable_partition(kinds, [](Kind kind) { return kind == Kind::Boundary; });
    for (std::size_t i = 0; i < kinds.size(); ++i)
        addLines(inks.at(i % inks.size()), colours.at(i / inks.size() % colours.size()), std::move(borders[kinds[i]]),
                 titleOf(kinds[i]), scene);
}

void addPoints(const std::vector<SpecialPoint>& points, Scene& scene) {
    constexpr Symbol symbol{Symbol::Shape::Disc};
    std::set<SpecialPoint::Kind> kinds;
    for (const SpecialPoint& point : points) {
        const std::string initials(initialsOf(point.kind));
        const std::string description =
            fmt::format("{}, {} = {}, {} = {}", titleOf(point.kind), plainText(scene.axisLabels[0]),
                        shownNumber(point.at.x, 6), plainText(scene.axisLabels[1]), shownNumber(point.at.y, 6));
        scene.markers.push_back({point.at, symbol, prose(initials), description});
        if (kinds.insert(point.kind).second)
            scene.legend.push_back({symbol, prose(initials + ": " + titleOf(point.kind))});
    }
}

void addLostEnds(const std::vector<BifurcationCurve>& curves, Scene& scene) {
    constexpr Symbol symbol{Symbol::Shape::Cross};
    const std::size_t before = scene.markers.size();
    for (const BifurcationCurve& curve : curves) {
        const std::string description = titleOf(curve.kind) + ": " + worded("curve lost");
        if (curve.isLost[0])
            scene.markers.push_back({curve.points.front(), symbol, {}, description});
        if (curve.isLost[1])
            scene.markers.push_back({curve.points.back(), symbol, {}, description});
    }
    if (scene.markers.size() > before)
        scene.legend.push_back({symbol, prose(worded("curve lost"))});
}

} // namespace

Rect mapView(const Settings& settings) {
    return {settings.ranges[settings.study.parameters[0]], settings.ranges[settings.study.parameters[1]]};
}

Scene mapScene(const Model& model, const Settings& settings, const PlaneCurves& curves, MapRegions regions) {
    Scene scene;
    scene.view = mapView(settings);
    scene.axisLabels = {typesetName(model.parameters[settings.study.parameters[0]].name),
                        typesetName(model.parameters[settings.study.parameters[1]].name)};
    addRegions(std::move(regions.regions), scene);
    addBorders(std::move(regions.borders), scene);
    addLines(Ink::Frame, {}, std::move(regions.quiet), worded("bifurcation within a regime"), scene);
    addLines(Ink::Curve, {}, std::move(regions.estimated), worded("border from the cells"), scene);
    std::ranges::stable_sort(scene.strokes, {}, &Stroke::ink);
    addPoints(curves.points, scene);
    addLostEnds(curves.curves, scene);
    return scene;
}

} // namespace switchplane
