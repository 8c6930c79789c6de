// The study `branch`: the equilibria and cycles along one parameter, and their bifurcations.
#include "core/analysis/bifurcations/cycle_branches.h"
#include "core/expr/words.h"
#include "core/scene/first_picture/natural_view.h"
#include "core/study/common/branch_drawing.h"
#include "core/study/common/branch_output.h"

namespace switchplane {
namespace {

constexpr std::size_t regularColour = 0;
constexpr std::size_t pseudoColour = 1;

/// The view's range of the variable. If nobody has given that, it also holds the attractors and the bifurcations.
Interval frameFor(const Settings& settings, const Branches& branches) {
    // As a share of the range: enough that a branch along the edge of the view stands clear of the axis.
    constexpr double margin = 0.02;
    const std::size_t variable = settings.study.variable;
    const Interval range = settings.ranges[settings.study.parameters[0]];
    Interval frame = settings.searchBox()[variable];
    if (std::ranges::count(settings.unranged, variable) == 0)
        return frame.widened(margin * frame.width());
    for (const Bifurcation& point : branches.bifurcations)
        frame = frame.hull({point.state[variable], point.state[variable]});
    for (const CycleFamily& family : branches.cycles) {
        for (const CyclePoint& point : family.points)
            frame = frame.hull(point.cycle.extent[variable]);
    }
    for (const Branch& branch : branches.branches) {
        for (const auto& [value, point] : branch.points) {
            // At the end of a range a branch often runs off to infinity.
            if (point.stability == Stability::Stable && range.widened(-margin * range.width()).contains(value))
                frame = frame.hull({point.state[variable], point.state[variable]});
        }
    }
    return frame.widened(2 * margin * frame.width());
}

void addCycleExtent(const std::vector<CyclePoint>& family, std::size_t variable, Scene& scene) {
    // A cycle met at one value only is drawn as a dash, which reaches this share of the range to each side.
    constexpr double dashReach = 0.003;
    Lines edges(2);
    for (const CyclePoint& point : family) {
        for (const double shift : family.size() > 1 ? Vector{0} : Vector{-dashReach, dashReach}) {
            const double value = point.value + shift * scene.view.x.width();
            edges[0].push_back({value, point.cycle.extent[variable].lo});
            edges[1].push_back({value, point.cycle.extent[variable].hi});
        }
    }
    scene.strokes.push_back({Ink::CycleExtent, std::move(edges)});
}

void addDiagramLegend(Scene& scene) {
    std::set<std::pair<Colour, Ink>, std::greater<>> keys;
    for (const Stroke& stroke : scene.strokes)
        keys.emplace(stroke.colour, stroke.ink);
    const std::map<Ink, std::string> words{{Ink::Stable, phrase("stable")},
                                           {Ink::Unstable, phrase("unstable")},
                                           {Ink::Undecided, phrase("neutral or undecided")},
                                           {Ink::Virtual, phrase("virtual")}};
    for (const auto& [colour, ink] : keys) {
        const std::string noun = colour == pseudoColour ? worded("pseudo-equilibrium") : worded("equilibrium");
        const std::string text =
            ink == Ink::CycleExtent ? worded("extent of a stable cycle") : qualified(translated(words.at(ink)), noun);
        scene.legend.push_back({ink, prose(text), colour});
    }
}

/// One variable against the parameter, with stability in the line style.
Scene bifurcationDiagram(const Model& model, const Settings& settings, const Branches& branches) {
    const std::size_t variable = settings.study.variable;
    Scene scene = plotAgainst(model, settings, typesetName(model.variables[variable]));
    scene.view.y = frameFor(settings, branches);
    for (const Branch& branch : branches.branches) {
        const BranchPoint& middle = branch.points[branch.points.size() / 2];
        const bool isVirtual = middle.equilibrium.kind == Equilibrium::Kind::Virtual;
        const std::size_t kindColour = boundCount(middle.equilibrium.sides) > 0 ? pseudoColour : regularColour;
        const Colour colour = isVirtual ? Colour{} : kindColour;
        addStrokes(
            branch, [&](const Equilibrium& point) { return point.state[variable]; }, colour, scene);
        if (!branch.name.empty() && !isVirtual)
            scene.markers.push_back({{middle.value, middle.equilibrium.state[variable]},
                                     {Symbol::Shape::None},
                                     typesetName(branch.name),
                                     describe(middle.equilibrium)});
    }
    for (const Bifurcation& point : branches.bifurcations)
        scene.markers.push_back(markerOf(point, point.state[variable]));
    for (const CycleFamily& family : branches.cycles)
        addCycleExtent(family.points, variable, scene);
    std::ranges::stable_sort(scene.strokes, {}, &Stroke::ink);
    addDiagramLegend(scene);
    return scene;
}

StudyResult diagramResult(const StudyJob& job, const Branches& branches) {
    StudyResult result = branchResult(job, branches, Followed::EquilibriaAndCycles);
    if (job.wantsScene)
        result.scene = bifurcationDiagram(*job.model, job.settings, branches);
    return result;
}

} // namespace

StudyResult runBranch(StudyJob& job) {
    const Model& model = *job.model;
    const BranchOptions options = applyBranchArguments(job);
    Branches branches = followBranches(model, options);
    if (job.preview)
        job.preview(diagramResult(job, branches));
    const double span = settlingTime(model, job.settings.parameters, job.settings.duration);
    addCycleBranches(model, options, span, branches);
    return diagramResult(job, branches);
}

} // namespace switchplane
