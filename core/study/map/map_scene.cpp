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
    // More colours than this are too close to be matched with the legend, so the regimes get letters.
    constexpr std::size_t mostUnlettered = 6;
    constexpr std::size_t alphabet = 26;
    std::size_t next = 0;
    for (MapRegions::Region& region : regions) {
        const Fill fill = isVague(region) ? Fill{Fill::Kind::Undecided} : Fill{Fill::Kind::Regime, next++, count};
        const RichText words = wordsForCell(region.regime);
        scene.tints.push_back({fill, std::move(region.loops)});
        const bool isLettered = count > mostUnlettered && !isVague(region);
        const std::string letter(1 + fill.index / alphabet, static_cast<char>('A' + fill.index % alphabet));
        scene.legend.push_back({fill, isLettered ? prose(letter + ": ") + words : words});
        if (region.namePlace)
            scene.notes.push_back({*region.namePlace, words});
        else if (isLettered && region.letterPlace)
            scene.notes.push_back({*region.letterPlace, prose(letter)});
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
    std::stable_partition(kinds.begin(), kinds.end(), [](Kind kind) { return kind == Kind::Hopf; });
    std::stable_partition(kinds.begin(), kinds.end(), [](Kind kind) { return kind == Kind::Boundary; });
    for (std::size_t i = 0; i < kinds.size(); ++i)
        addLines(inks.at(i % inks.size()), colours.at(i / inks.size() % colours.size()), std::move(borders[kinds[i]]),
                 titleOf(kinds[i]), scene);
}

/// All alike and thin, in a colour that shows on every regime.
void addQuietCurves(const std::map<Bifurcation::Kind, Lines>& curves, Scene& scene) {
    constexpr std::size_t mostNamed = 2;
    Lines all;
    std::string titles;
    for (const auto& [kind, lines] : curves) {
        all.insert(all.end(), lines.begin(), lines.end());
        titles += (titles.empty() ? "" : ", ") + titleOf(kind);
    }
    const std::string words =
        curves.size() > mostNamed ? worded("bifurcations within a regime") : worded("{} within a regime", titles);
    addLines(Ink::Frame, 0, std::move(all), words, scene);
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
    addQuietCurves(regions.quiet, scene);
    addLines(Ink::Curve, {}, std::move(regions.estimated), worded("border from the cells"), scene);
    std::ranges::stable_sort(scene.strokes, {}, &Stroke::ink);
    addPoints(curves.points, scene);
    addLostEnds(curves.curves, scene);
    return scene;
}

} // namespace switchplane
