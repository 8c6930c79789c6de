// The study `basins`: the share of the view that each attractor takes.
#include "core/analysis/equilibria/survey.h"
#include "core/expr/error.h"
#include "core/scene/effort.h"
#include "core/scene/first_picture/natural_view.h"
#include "core/scene/global_layers.h"
#include "core/study/common/option_values.h"
#include "core/study/common/report.h"
#include "core/study/common/result_of.h"

namespace switchplane {
namespace {

struct BasinGrid {
    Section section;
    Basins basins;
};

BasinGrid basinGridFor(const StudyJob& job, const std::array<std::size_t, 2>& cells) {
    const Model& model = *job.model;
    const Settings& settings = job.settings;
    const System system(model, settings.parameters, scaleOf(model, settings));
    if (!system.atRest().equations().autonomous)
        throw InputError("the equations depend on time, so they have no attractors to sort the starts by");
    const double span = settlingTime(model, settings.parameters, settings.duration);
    const Effort effort = effortFor(Quality::Print);
    const Box box = settings.searchBox();
    const auto equilibria =
        survey(model, settings.parameters, system, {box, effort.searchBudget, job.stop}).everyEquilibrium();
    const Cycles cycles =
        findCycles(system, equilibria, {.box = box, .duration = span, .probes = effort.cycleProbes, .stop = job.stop});
    const std::vector<Attractor> attractors = attractorsAmong(system, equilibria, cycles.list, span);
    const Grid grid{settings.sectionRect(), cells[0], cells[1]};
    return {settings.section, findBasins(system, attractors, {settings.section, grid, span, job.stop, job.progress})};
}

void writeBasins(const Model& model, const BasinGrid& grid, const Csv::Sink& sink) {
    Csv csv(sink);
    addBasins(csv, model, grid.section, grid.basins);
    csv.flush();
}

Json basinsJson(const Model& model, const BasinGrid& grid) {
    const Basins& basins = grid.basins;
    Json list = Json::array();
    for (std::size_t k = 0; k < basins.attractors.size(); ++k) {
        const Attractor& attractor = basins.attractors[k];
        if (const double share = basins.shareOf(static_cast<int>(k)); share > 0)
            list.push_back({{"kind", attractor.kind()},
                            {"name", plainText(titleOf(attractor))},
                            {"state", stateJson(model, attractor.state())},
                            {"share", share}});
    }
    return {{"attractors", list},
            {"escaped", basins.shareOf(Basins::escaped)},
            {"undecided", basins.shareOf(Basins::undecided)}};
}

std::string basinsReport(const Model& model, const BasinGrid& grid) {
    const Basins& basins = grid.basins;
    Table table{joined({"attractor", "share"}, model.variables)};
    for (std::size_t k = 0; k < basins.attractors.size(); ++k) {
        const Attractor& attractor = basins.attractors[k];
        if (const double share = basins.shareOf(static_cast<int>(k)); share > 0)
            table.push_back(withNumbers(withNumbers({plainText(titleOf(attractor))}, {share}), attractor.state()));
    }
    table.push_back(withNumbers({"escaped"}, {basins.shareOf(Basins::escaped)}));
    table.push_back(withNumbers({"undecided"}, {basins.shareOf(Basins::undecided)}));
    return aligned(table);
}

} // namespace

StudyResult runBasins(StudyJob& job) {
    job.settings.dropGuessedAxis();
    job.settings.quantities = {};
    applyAxes(*job.model, job.arguments.value("--axes"), job.settings);
    applySlice(*job.model, job.arguments.value("--slice"), job.settings);
    job.settings.layout = Layout::Plane;
    const std::array<std::size_t, 2> cells = gridOf(job.arguments.value("--grid"));
    StudyResult result = resultOf(job.model, basinGridFor(job, cells), writeBasins, basinsJson, basinsReport);
    if (job.wantsScene)
        result.scene = portraitShowing(Layer::Basins, job)->scene;
    return result;
}

} // namespace switchplane
