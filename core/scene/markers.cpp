#include "core/scene/markers.h"

#include "core/expr/words.h"

namespace switchplane {
namespace {

using Kind = Equilibrium::Kind;
using Shape = Symbol::Shape;

void addEquilibrium(Scene& scene, const Projector& project, const Equilibrium& equilibrium, double time) {
    Vector sample = pointAt(equilibrium.state, time);
    sample.insert(sample.end(), equilibrium.controls.begin(), equilibrium.controls.end());
    Polyline line;
    for (const Vector& state : equilibrium.extent)
        line.push_back(project(pointAt(state, time)));
    if (!line.empty())
        scene.strokes.push_back({Ink::Continuum, {line}});
    else
        scene.markers.push_back({project(sample), symbolOf(equilibrium), labelOf(equilibrium), describe(equilibrium)});
}

/// The point and the controls there. At the end of a sliding segment, all the weight is on the field that touches.
Vector sampleAt(const Tangency& tangency, const System& system) {
    const bool touchesAbove = tangency.contacts[1] != Tangency::Contact::None;
    Vector sample = pointAt(tangency.state);
    for (const Side side : withSide(system.sidesAt(sample), tangency.surface, touchesAbove ? Side::Above : Side::Below))
        sample.push_back(side == Side::Above ? 1 : 0);
    return sample;
}

/// A projection could put a negative population among the others, where nothing would show that it is one.
bool isMeaningless(const Vector& state, const Portrait& portrait) {
    for (std::size_t i = 0; i < state.size(); ++i) {
        if (state[i] < 0 && portrait.survey.nonNegative[i] != 0 && portrait.settings.view[i].lo >= 0)
            return true;
    }
    return false;
}

} // namespace

Symbol symbolOf(const Equilibrium& equilibrium) {
    const Kind kind = equilibrium.kind;
    if (kind == Kind::Virtual)
        return {Shape::Disc, Stability::Undecided, true};
    const Shape pseudo = kind == Kind::PseudoFocus ? Shape::RingedDiamond : Shape::Diamond;
    return {kind == Kind::Real || kind == Kind::Boundary ? Shape::Disc : pseudo, equilibrium.stability};
}

Symbol symbolOf(const Tangency& tangency) {
    const bool visible = std::ranges::count(tangency.contacts, Tangency::Contact::Visible) > 0;
    const bool degenerate = std::ranges::count(tangency.contacts, Tangency::Contact::Degenerate) > 0;
    return {Shape::Triangle, degenerate ? Stability::Undecided : visible ? Stability::Stable : Stability::Unstable};
}

RichText labelOf(const Equilibrium& equilibrium) {
    if (equilibrium.name.empty())
        return {};
    RichText label = typesetName(equilibrium.name);
    static const std::map<Kind, std::string> marks{{Kind::Real, "R"}, {Kind::Virtual, "V"}, {Kind::Boundary, "B"}};
    if (!equilibrium.sides.empty() && marks.contains(equilibrium.kind))
        label.push_back({marks.at(equilibrium.kind), TextRun::Style::Upright, TextRun::Level::Superscript});
    return label;
}

void addMarkers(const Portrait& portrait, const Projector& project, bool overTime, Scene& scene) {
    const auto& equilibria = portrait.survey.equilibria.list;
    if (portrait.settings.shows(Layer::Markers)) {
        for (const Tangency& tangency : portrait.survey.tangencies) {
            const auto coincides = [&](const Equilibrium& equilibrium) {
                return scaledDistance(equilibrium.state, tangency.state, portrait.system->scale()) < 1e-7;
            };
            if (!overTime && std::ranges::none_of(equilibria, coincides) && !isMeaningless(tangency.state, portrait))
                scene.markers.push_back({project(sampleAt(tangency, *portrait.system)), symbolOf(tangency),
                                         tangency.name.empty() ? RichText{} : typesetName(tangency.name),
                                         describe(tangency)});
        }
        for (const Equilibrium& equilibrium : equilibria) {
            const bool isHidden = equilibrium.extent.empty() && isMeaningless(equilibrium.state, portrait);
            if (!isHidden && (!overTime || equilibrium.kind != Kind::Virtual))
                addEquilibrium(scene, project, equilibrium, portrait.settings.view.back().at(0.98));
        }
    }
    for (const Solution& solution : portrait.solutions) {
        for (const Orbit* orbit : solution.parts()) {
            if (stopsEarly(orbit->ending))
                scene.markers.push_back({project(pointAt(orbit->endState, orbit->endTime)),
                                         {Shape::Cross},
                                         {},
                                         worded("The orbit {}.", explanationOf(orbit->ending))});
        }
    }
    std::erase_if(scene.markers, [&](const Marker& marker) { return !scene.view.grown(1e-9).contains(marker.at); });
    // Where projection puts one marker on another, the stable one must be the one that is seen.
    std::ranges::stable_sort(scene.markers, {}, [](const Marker& marker) {
        return std::pair(!marker.symbol.isVirtual,
                         marker.symbol.shape != Shape::Triangle && marker.symbol.stability == Stability::Stable);
    });
}

} // namespace switchplane
