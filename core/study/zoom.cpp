#include "core/study/zoom.h"

namespace switchplane {
namespace {

Interval& sideAlong(Rect& view, std::size_t axis) {
    return axis == 0 ? view.x : view.y;
}

/// Shifts the side, so that a zoom or a pan keeps its width.
Interval onSameSideOfZero(Interval side, Interval slider) {
    if (slider.lo >= 0 && side.lo < 0)
        return {0, side.width()};
    if (slider.hi <= 0 && side.hi > 0)
        return {-side.width(), 0};
    return side;
}

/// A guide marks a zero, so it runs across any view.
void stretchGuide(Polyline& line, const Rect& view) {
    const Vec2 start = line.front();
    if (start.y == line.back().y)
        line = {{view.x.lo, start.y}, {view.x.hi, start.y}};
    else if (start.x == line.back().x)
        line = {{start.x, view.y.lo}, {start.x, view.y.hi}};
}

void reframe(Scene& plot, const Rect& view) {
    plot.view = view;
    std::erase_if(plot.notes, [&](const Label& note) { return !view.contains(note.at); });
    for (Tint& tint : plot.tints) {
        for (Polyline& loop : tint.loops) {
            for (Vec2& place : loop)
                place = {std::clamp(place.x, view.x.lo, view.x.hi), std::clamp(place.y, view.y.lo, view.y.hi)};
        }
    }
    for (Stroke& stroke : plot.strokes) {
        if (stroke.ink != Ink::Guide)
            continue;
        for (Polyline& line : stroke.lines)
            stretchGuide(line, view);
    }
}

/// Without the letter that it has in a map of many regimes.
std::string regimeNameOf(const LegendEntry& entry) {
    const std::string text = plainText(entry.text);
    const std::size_t end = text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    return end != std::string::npos && text.compare(end, 2, ": ") == 0 ? text.substr(end + 2) : text;
}

const Fill* regimeOf(const LegendEntry& entry) {
    const Fill* const fill = std::get_if<Fill>(&entry.key);
    return fill != nullptr && fill->kind == Fill::Kind::Regime ? fill : nullptr;
}

bool keepsAxes(const Model& original, const Settings& before, const Model& edited, const Settings& after) {
    StudyChoice recoloured = before.study;
    recoloured.coloursByEquilibria = after.study.coloursByEquilibria;
    if (after.study != recoloured || variedCount(after) != variedCount(before) ||
        edited.variables != original.variables)
        return false;
    for (std::size_t axis = 0; axis < variedCount(after); ++axis) {
        const std::size_t varied = after.study.parameters.at(axis);
        // A typed range is meant to be seen, but a value beyond the slider's end widens it only in passing.
        const Interval widened = before.ranges[varied].hull({after.parameters[varied], after.parameters[varied]});
        const bool keepsRange = after.ranges[varied] == before.ranges[varied] || after.ranges[varied] == widened;
        if (!keepsRange || edited.parameters[varied].name != original.parameters[varied].name)
            return false;
    }
    return true;
}

} // namespace

bool isResolvable(Interval side) {
    // As a share of its values: a narrower side has too few numbers in it for a continuation's steps.
    constexpr double narrowest = 1e-8;
    // Squares of these neither underflow nor overflow.
    constexpr Interval widths{1e-100, 1e100};
    return side.width() > narrowest * side.magnitude() && widths.contains(side.width());
}

StudyZoom viewsOf(const Scene& scene) {
    StudyZoom views;
    std::ranges::transform(scene.panels, std::back_inserter(views), &Scene::view);
    return views.empty() ? StudyZoom{scene.view} : views;
}

StudyZoom withView(StudyZoom views, std::size_t panel, Rect wanted, const Settings& settings) {
    for (std::size_t axis = 0; axis < variedCount(settings); ++axis) {
        Interval& side = sideAlong(wanted, axis);
        side = onSameSideOfZero(side, settings.ranges[settings.study.parameters.at(axis)]);
    }
    if (panel >= views.size() || !isResolvable(wanted.x) || !isResolvable(wanted.y))
        return views;
    views[panel] = wanted;
    for (Rect& view : views)
        view.x = wanted.x;
    return views;
}

Settings overVisibleRanges(Settings settings) {
    if (settings.studyZoom.empty())
        return settings;
    Rect view = settings.studyZoom.front();
    for (std::size_t axis = 0; axis < variedCount(settings); ++axis)
        settings.ranges[settings.study.parameters.at(axis)] = sideAlong(view, axis);
    return settings;
}

void dropZoomOfOtherAxes(const Model& original, const Settings& before, const Model& edited, Settings& after) {
    if (!keepsAxes(original, before, edited, after))
        after.studyZoom.clear();
}

Scene seenThrough(Scene scene, const StudyZoom& zoom) {
    if (zoom.empty())
        return scene;
    if (scene.panels.empty())
        reframe(scene, zoom.front());
    // A panel may have appeared since the zoom.
    for (std::size_t i = 0; i < scene.panels.size(); ++i)
        reframe(scene.panels[i], i < zoom.size() ? zoom[i] : Rect{zoom.front().x, scene.panels[i].view.y});
    return scene;
}

Scene inColoursOf(const Scene& whole, Scene part) {
    std::map<std::size_t, Fill> fills;
    for (const LegendEntry& entry : part.legend) {
        if (regimeOf(entry) == nullptr)
            continue;
        const auto twin = std::ranges::find(whole.legend, regimeNameOf(entry), regimeNameOf);
        if (twin == whole.legend.end() || regimeOf(*twin) == nullptr)
            return part;
        fills[regimeOf(entry)->index] = *regimeOf(*twin);
    }
    for (LegendEntry& entry : part.legend) {
        if (const Fill* const fill = regimeOf(entry))
            entry.key = fills.at(fill->index);
    }
    for (Tint& tint : part.tints) {
        if (tint.fill.kind == Fill::Kind::Regime)
            tint.fill = fills.at(tint.fill.index);
    }
    return part;
}

StudyResult computeStudyAsSeen(const ModelPtr& model, const Settings& settings, const std::stop_token& stop,
                               Progress* progress) {
    StudyResult result = computeStudy(model, overVisibleRanges(settings), stop, progress);
    if (!settings.studyZoom.empty() && std::ranges::any_of(result.scene.legend, regimeOf))
        result.scene = inColoursOf(computeStudy(model, settings, stop, progress).scene, std::move(result.scene));
    result.scene = seenThrough(std::move(result.scene), settings.studyZoom);
    return result;
}

} // namespace switchplane
