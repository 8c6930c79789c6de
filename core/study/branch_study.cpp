// The study `branch`: the equilibria and cycles along one parameter, and their bifurcations.
#include "core/analysis/cycle_branches/cycle_branches.h"
#include "core/expr/words.h"
#include "core/scene/first_picture/natural_view.h"
#include "core/study/common/branch_output.h"
#include "core/study/diagram/diagram_frame.h"
#include "core/study/diagram/diagram_scene.h"
#include "core/study/diagram/population_part.h"

namespace switchplane {
namespace {

StudyResult diagramResult(const StudyJob& job, const Branches& branches, const Branches& shown) {
    StudyResult result = branchResult(job, branches, Followed::EquilibriaAndCycles);
    if (job.wantsScene)
        result.scene = bifurcationDiagram(*job.model, job.settings, shown);
    return result;
}

} // namespace

StudyResult runBranch(StudyJob& job) {
    const Model& model = *job.model;
    BranchOptions options = applyBranchArguments(job);
    if (const std::string plotted = job.arguments.value("--plot"); !plotted.empty())
        applyPlotted(model, plotted, job.settings.study);
    Branches branches = followBranches(model, options);
    const bool isOfPopulations = keepsToPopulations(model, options);
    Branches shown = isOfPopulations ? populationPart(branches, options.scale) : branches;
    if (isOfPopulations) {
        branches.populations.assign(model.dimension(), 1);
        for (Interval& side : options.box)
            side = {std::max(side.lo, 0.0), std::max(side.hi, 0.0)};
        shown.note +=
            (shown.note.empty() ? "" : " ") + worded("The picture and the cycles keep to non-negative values.");
    }
    if (job.preview)
        job.preview(diagramResult(job, branches, shown));
    addCycleBranches(model, options, settlingTime(model, job.settings.parameters, job.settings.duration), shown);
    if (isOfPopulations)
        dropNegativeCycles(shown, options.scale);
    addCyclesOf(shown, branches);
    StudyResult result = diagramResult(job, branches, shown);
    if (job.wantsScene && job.settings.study.showsPeriod && branches.cycles.empty())
        result.addCaveat(worded("No cycle was found in this range, so there is no period to show."));
    return result;
}

} // namespace switchplane
