#include "core/scene/sliding_marks.h"

#include "core/analysis/equilibria/sliding_words.h"
#include "core/expr/words.h"
#include "core/scene/effort.h"

namespace switchplane {
namespace {

/// Among the colours of series: green, which no orbit has, and the purple of a repelling segment.
constexpr std::size_t foldColour = 2;
constexpr std::size_t repellingColour = 3;

/// As in a drawing of a solid, what is out of sight is dotted.
Stroke foldStroke(bool isVisible) {
    return {isVisible ? Ink::FoldLine : Ink::Curve, {}, foldColour};
}

void addFoldLines(const Portrait& portrait, const Projector& project, const Box& view, Scene& scene) {
    const SlidingSets& surveyed = portrait.survey.slidingSets;
    const SlidingSets sets = surveyed.box == view
                                 ? surveyed
                                 : traceSlidingSets(*portrait.system, {view, effortFor(portrait.quality).searchBudget});
    for (const bool isVisible : {true, false}) {
        Stroke stroke = foldStroke(isVisible);
        for (const FoldLine& line : sets.lines) {
            const auto has = [&](Tangency::Contact contact) { return std::ranges::count(line.contacts, contact) > 0; };
            if (has(Tangency::Contact::Visible) != isVisible || (!isVisible && !has(Tangency::Contact::Invisible)))
                continue;
            Polyline& drawn = stroke.lines.emplace_back();
            for (const Vector& state : line.states)
                drawn.push_back(project(pointAt(state)));
        }
        if (stroke.lines.empty())
            continue;
        const std::string name = qualified(isVisible ? worded("visible") : worded("invisible"), worded("fold line"));
        scene.legend.push_back({stroke.ink, prose(name), stroke.colour});
        scene.strokes.push_back(std::move(stroke));
    }
}

/// Filled like a tangency: full if it is visible.
Symbol foldPointSymbol(FoldPointType type) {
    const Stability filling = type == FoldPointType::Visible     ? Stability::Stable
                              : type == FoldPointType::Invisible ? Stability::Unstable
                                                                 : Stability::Undecided;
    const bool isTwoFold = type != FoldPointType::Cusp && type != FoldPointType::Degenerate;
    return {isTwoFold ? Symbol::Shape::Square : Symbol::Shape::Triangle, filling, false, foldColour};
}

void addFoldPoints(const Portrait& portrait, const Projector& project, const Box& view, Scene& scene) {
    std::set<FoldPointType> types;
    for (const Tangency& point : portrait.survey.slidingSets.points) {
        if (!std::ranges::equal(view, point.state, [](Interval side, double value) { return side.contains(value); }))
            continue;
        const FoldPointType type = typeOfFoldPoint(point);
        scene.markers.push_back({project(pointAt(point.state)), foldPointSymbol(type), {}, describe(type)});
        // A degenerate two-fold is a cusp of one of its lines.
        types.insert(type == FoldPointType::Degenerate ? FoldPointType::Cusp : type);
    }
    for (const FoldPointType type : types)
        scene.legend.push_back({foldPointSymbol(type), prose(describe(type))});
}

} // namespace

Stroke meshStroke(Stretch::Kind kind, Polyline line) {
    return {kind == Stretch::Kind::Attracting ? Ink::SlidingSurface : Ink::Surface,
            {std::move(line)},
            kind == Stretch::Kind::Repelling ? Colour(repellingColour) : std::nullopt};
}

void addSlidingMarks(const Portrait& portrait, const Projector& project, Scene& scene) {
    const Settings& settings = portrait.settings;
    if (std::ranges::count(scene.strokes, Colour(repellingColour), &Stroke::colour) > 0)
        scene.legend.push_back({Ink::Surface, prose(worded("repelling region")), repellingColour});
    const std::size_t time = portrait.model->dimension();
    if (!hasSlidingSets(*portrait.system) || settings.camera.axis == time ||
        std::ranges::count(settings.section.axes, time) > 0)
        return;
    const Box view(settings.view.begin(), settings.view.end() - 1);
    addFoldLines(portrait, project, view, scene);
    if (settings.shows(Layer::Markers))
        addFoldPoints(portrait, project, view, scene);
}

} // namespace switchplane
