// The study `stability`: how the rightmost root of each equilibrium moves with one parameter.
//
// With a delay it also plots the curves S_n of Beretta and Kuang (SIAM J. Math. Anal. 33, 2002), whose zeros are the
// values at which a pair of roots crosses the imaginary axis.
#include "core/analysis/bifurcations/beretta_kuang.h"
#include "core/expr/words.h"
#include "core/scene/global_layers.h"
#include "core/study/common/branch_drawing.h"
#include "core/study/common/branch_output.h"

namespace switchplane {
namespace {

/// Shows the zero line, with room on both sides of it.
void frameAroundZero(Interval values, Scene& scene) {
    // As shares of the values' range: room for a label above the zero line, and for a marker at the border.
    constexpr double leastAbove = 0.15;
    constexpr double margin = 0.08;
    if (values.width() > 0) {
        const double top = std::max(values.hi, leastAbove * values.width());
        scene.view.y = Interval{values.lo, top}.widened(margin * values.width());
    }
    scene.strokes.insert(scene.strokes.begin(), {Ink::Guide, {{{scene.view.x.lo, 0}, {scene.view.x.hi, 0}}}});
}

double rightmostOf(const Equilibrium& point) {
    return point.eigenvalues.empty() ? NAN : point.eigenvalues.front().real();
}

bool hasHopf(const Branch& branch, const Branches& branches) {
    return std::ranges::any_of(branches.bifurcations, [&](const Bifurcation& found) {
        const auto isThere = [&](const BranchPoint& point) { return point.equilibrium.state == found.state; };
        return found.kind == Bifurcation::Kind::Hopf && std::ranges::any_of(branch.points, isThere);
    });
}

/// The branch's name or, failing that, the state at its middle.
RichText branchTitle(const Branch& branch, const Settings& settings) {
    // As a share of a variable's range: what is smaller is the rounding of a zero.
    constexpr double noise = 1e-9;
    Equilibrium middle = branch.points[branch.points.size() / 2].equilibrium;
    middle.name = branch.name;
    for (std::size_t i = 0; i < middle.state.size(); ++i) {
        if (std::abs(middle.state[i]) < noise * settings.home[i].width())
            middle.state[i] = 0;
    }
    return titleOf(middle);
}

/// Returns the greatest height of the curves, or zero if that is greater.
double addSwitchCurves(const Branch& branch, Colour colour, Scene& scene) {
    double highest = 0;
    for (SwitchCurve& curve : switchCurves(branch)) {
        const Vec2 top = std::ranges::max(curve.points, {}, &Vec2::y);
        const RichText name = typesetName("S" + std::to_string(curve.n)) + upright(curve.slope > 0 ? "" : "⁻");
        highest = std::max(highest, top.y);
        scene.markers.push_back({top, {Symbol::Shape::None}, name, ""});
        scene.strokes.push_back({Ink::Stable, {std::move(curve.points)}, colour});
    }
    return highest;
}

/// The curves fall without bound, so the frame ends where their tops are still seen.
double depthForSwitchCurves(double highest, double range) {
    constexpr double depthRatio = 8;
    return std::min(std::max(depthRatio * highest, range / depthRatio), range);
}

/// The rightmost real part against the parameter and, where they exist, Beretta and Kuang's curves.
Scene stabilityPlots(const Model& model, const Settings& settings, const Branches& branches) {
    Scene whole;
    whole.mayStack = true;
    Scene roots = plotAgainst(model, settings, upright("max Re ") + typesetName("lambda"));
    Scene curves = plotAgainst(model, settings, typesetName("S_n"));
    const bool anyHopf = std::ranges::count(branches.bifurcations, Bifurcation::Kind::Hopf, &Bifurcation::kind) > 0;
    Interval framed;
    double highest = 0;
    for (const Branch& branch : branches.branches) {
        if (branch.points[branch.points.size() / 2].equilibrium.eigenvalues.empty())
            continue;
        const Colour colour = whole.legend.size();
        whole.legend.push_back({Ink::Stable, branchTitle(branch, settings), colour});
        addStrokes(branch, rightmostOf, colour, roots);
        // A pair of roots may cross by a hair, so the frame follows the branches on which one does.
        if (anyHopf && !hasHopf(branch, branches))
            continue;
        for (const BranchPoint& point : branch.points) {
            if (const double real = rightmostOf(point.equilibrium); std::isfinite(real))
                framed = framed.hull({real, real});
        }
        highest = std::max(highest, addSwitchCurves(branch, colour, curves));
    }
    for (const Bifurcation& point : branches.bifurcations) {
        if (point.kind != Bifurcation::Kind::Boundary)
            roots.markers.push_back(markerOf(point, 0));
        if (point.kind == Bifurcation::Kind::Hopf)
            curves.markers.push_back({{point.value, 0}, bifurcationSymbol, {}, describe(point)});
    }
    frameAroundZero(framed, roots);
    whole.legend.push_back({Ink::Unstable, prose(worded("unstable"))});
    whole.panels.push_back(std::move(roots));
    if (!curves.strokes.empty()) {
        frameAroundZero({-depthForSwitchCurves(highest, curves.view.x.width()), highest}, curves);
        curves.cell = {0, 1};
        whole.panels.push_back(std::move(curves));
    }
    return whole;
}

} // namespace

StudyResult runStability(StudyJob& job) {
    const BranchOptions options = applyBranchArguments(job);
    const Branches branches = followBranches(*job.model, options);
    StudyResult result = branchResult(job, branches, Followed::Equilibria);
    if (job.wantsScene)
        result.scene = stabilityPlots(*job.model, job.settings, branches);
    return result;
}

} // namespace switchplane
