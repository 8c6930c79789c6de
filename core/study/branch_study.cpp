// The study `branch`: the equilibria and cycles along one parameter, and their bifurcations.
#include "core/analysis/cycle_branches/cycle_branches.h"
#include "core/expr/words.h"
#include "core/scene/first_picture/natural_view.h"
#include "core/study/common/branch_output.h"
#include "core/study/diagram/diagram_frame.h"
#include "core/study/diagram/diagram_scene.h"

namespace switchplane {
namespace {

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
    if (const std::string plotted = job.arguments.value("--plot"); !plotted.empty())
        applyPlotted(model, plotted, job.settings.study);
    Branches branches = followBranches(model, options);
    if (job.preview)
        job.preview(diagramResult(job, branches));
    const double span = settlingTime(model, job.settings.parameters, job.settings.duration);
    addCycleBranches(model, options, span, branches);
    StudyResult result = diagramResult(job, branches);
    if (job.wantsScene && job.settings.study.showsPeriod && branches.cycles.empty())
        result.addCaveat(worded("No cycle was found in this range, so there is no period to show."));
    return result;
}

} // namespace switchplane
