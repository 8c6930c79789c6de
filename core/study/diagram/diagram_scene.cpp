#include "core/study/diagram/diagram_scene.h"

#include "core/expr/words.h"
#include "core/study/common/branch_drawing.h"
#include "core/study/diagram/bifurcation_marks.h"
#include "core/study/diagram/cycle_curves.h"
#include "core/study/diagram/diagram_frame.h"

namespace switchplane {
namespace {

constexpr std::size_t regularColour = 0;
constexpr std::size_t pseudoColour = 1;

/// Branches that differ only in other variables lie on each other, and share one label.
void addName(Marker name, Scene& scene) {
    // As a share of the view: about the size of a label.
    constexpr double sameSpot = 0.05;
    const auto isTwin = [&](const Marker& other) {
        const Vec2 gap = scene.view.toUnit(other.at) - scene.view.toUnit(name.at);
        return other.label == name.label && std::hypot(gap.x, gap.y) < sameSpot;
    };
    if (std::ranges::none_of(scene.markers, isTwin))
        scene.markers.push_back(std::move(name));
}

void addEquilibria(const Branch& branch, std::size_t variable, Scene& scene) {
    const BranchPoint& middle = branch.points[branch.points.size() / 2];
    const bool isVirtual = middle.equilibrium.kind == Equilibrium::Kind::Virtual;
    const std::size_t kindColour = boundCount(middle.equilibrium.sides) > 0 ? pseudoColour : regularColour;
    const auto height = [&](const Equilibrium& point) { return point.state[variable]; };
    addStrokes(branch, height, isVirtual ? Colour{} : kindColour, scene);
    if (!branch.name.empty() && !isVirtual)
        addName({{middle.value, height(middle.equilibrium)},
                 {Symbol::Shape::None},
                 typesetName(branch.name),
                 describe(middle.equilibrium)},
                scene);
}

std::string keyText(Ink ink, Colour colour) {
    const std::string noun = colour == pseudoColour ? worded("pseudo-equilibrium") : worded("equilibrium");
    switch (ink) {
    case Ink::CycleExtent: return worded("stable cycle");
    case Ink::UnstableCycleExtent: return worded("unstable cycle");
    case slidingBand: return worded("cycle with sliding");
    case Ink::Stable: return qualified(worded("stable"), noun);
    case Ink::Unstable: return qualified(worded("unstable"), noun);
    case Ink::Virtual: return qualified(worded("virtual"), noun);
    default: return qualified(worded("neutral or undecided"), noun);
    }
}

void addDiagramLegend(Scene& scene) {
    // The equilibria come first, and the virtual ones last among them.
    std::set<std::tuple<Colour, bool, Ink>, std::greater<>> keys;
    for (const Stroke& stroke : scene.strokes)
        keys.emplace(stroke.colour, stroke.ink == Ink::Virtual, stroke.ink);
    for (const auto& [colour, isVirtual, ink] : keys)
        scene.legend.push_back({ink, prose(keyText(ink, colour)), colour});
    for (const auto& [symbol, words] : {std::pair(cycleBifurcationSymbol, phrase("bifurcation of cycles")),
                                        std::pair(lostSymbol, phrase("cycles lost"))}) {
        if (std::ranges::count(scene.markers, symbol, &Marker::symbol) > 0)
            scene.legend.push_back({symbol, prose(translated(words))});
    }
}

} // namespace

Scene bifurcationDiagram(const Model& model, const Settings& settings, const Branches& branches) {
    const StudyChoice& choice = settings.study;
    Scene scene = plotAgainst(
        model, settings, choice.showsPeriod ? prose(worded("period")) : typesetName(model.variables[choice.variable]));
    scene.view.y = frameFor(settings, branches);
    if (!choice.showsPeriod) {
        for (const Branch& branch : branches.branches)
            addEquilibria(branch, choice.variable, scene);
    }
    for (const CycleFamily& family : branches.cycles)
        addFamily(family, settings, scene);
    addBifurcations(branches, settings, scene);
    std::ranges::stable_sort(scene.strokes, {}, &Stroke::ink);
    addDiagramLegend(scene);
    return scene;
}

} // namespace switchplane
