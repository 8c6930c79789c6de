#include "core/study/common/branch_drawing.h"

#include "core/scene/ticks.h"

#include <utility>

namespace switchplane {
namespace {

Ink inkOf(const Equilibrium& point) {
    constexpr std::array inks{Ink::Stable, Ink::Unstable, Ink::Undecided};
    return point.kind == Equilibrium::Kind::Virtual ? Ink::Virtual : inks.at(static_cast<std::size_t>(point.stability));
}

} // namespace

void addStrokes(const Branch& branch, const std::function<double(const Equilibrium&)>& height, Colour colour,
                Scene& scene) {
    // As a share of the range: far less than a pixel.
    constexpr double longestSpeck = 1e-6;
    bool joins = false;
    for (std::size_t i = 1; i < branch.points.size(); ++i) {
        const BranchPoint& from = branch.points[i - 1];
        const BranchPoint& to = branch.points[i];
        const Ink ink = inkOf(inkOf(from.equilibrium) == Ink::Undecided ? to.equilibrium : from.equilibrium);
        if (!std::isfinite(height(from.equilibrium) + height(to.equilibrium))) {
            joins = false;
            continue;
        }
        // Right at a bifurcation the stability is always undecided.
        const bool isSpeck =
            ink == Ink::Undecided && std::abs(to.value - from.value) < longestSpeck * scene.view.x.width();
        if (!std::exchange(joins, true) || (scene.strokes.back().ink != ink && !isSpeck))
            scene.strokes.push_back({ink, {{{from.value, height(from.equilibrium)}}}, colour});
        scene.strokes.back().lines.front().push_back({to.value, height(to.equilibrium)});
    }
}

Scene plotAgainst(const Model& model, const Settings& settings, RichText quantity) {
    Scene scene;
    scene.view = {settings.ranges[settings.study.parameters[0]], {-1, 1}};
    scene.axisLabels = {typesetName(model.parameters[settings.study.parameters[0]].name), std::move(quantity)};
    return scene;
}

Marker markerOf(const Bifurcation& point, double height) {
    return {{point.value, height},
            bifurcationSymbol,
            prose(titleOf(point.kind) + " ") + figureNumber(point.value, 4),
            describe(point)};
}

} // namespace switchplane
