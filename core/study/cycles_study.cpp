// The study `cycles`: the limit cycles that test orbits find.
#include "core/analysis/equilibria/equilibrium_search.h"
#include "core/scene/effort.h"
#include "core/scene/first_picture/natural_view.h"
#include "core/study/common/report.h"
#include "core/study/common/result_of.h"

namespace switchplane {
namespace {

struct FoundCycles {
    std::vector<Cycle> list;
    /// What was searched, or why nothing was.
    std::string note;
};

FoundCycles cyclesFor(const StudyJob& job) {
    const Model& model = *job.model;
    const Settings& settings = job.settings;
    const System system(model, settings.parameters, scaleOf(model, settings));
    const Effort effort = effortFor(Quality::Print);
    const Box box = settings.searchBox();
    const Equilibria equilibria = findEquilibriaAnywhere(system, {box, effort.searchBudget, job.stop}, box);
    const CycleSearch search{.box = box,
                             .duration = settlingTime(model, settings.parameters, settings.duration),
                             .probes = effort.cycleProbes,
                             .stop = job.stop,
                             .progress = job.progress};
    const Cycles cycles = findCycles(system, equilibria.list, search);
    const std::string obstacle = reasonAgainstCycles(system);
    return {cycles.list, obstacle.empty() ? summaryOf(cycles) : obstacle};
}

void writeCycles(const Model& model, const FoundCycles& found, const Csv::Sink& sink) {
    sink(cyclesCsv(model, found.list));
}

Json cyclesJson(const Model& model, const FoundCycles& found) {
    Json list = Json::array();
    for (const Cycle& cycle : found.list) {
        Json multipliers = Json::array();
        for (const std::complex<double> value : cycle.multipliers)
            multipliers.push_back({value.real(), value.imag()});
        list.push_back({{"kind", nameOf(cycle.kind)},
                        {"stable", cycle.stable},
                        {"period", cycle.period},
                        {"multiplier", cycle.multipliers.empty() ? Json() : Json(std::abs(cycle.multipliers.front()))},
                        {"multipliers", multipliers},
                        {"state", stateJson(model, cycle.turn.endState)},
                        {"extent", boxJson(model, cycle.extent)}});
    }
    return {{"cycles", list}, {"note", found.note}};
}

std::string cyclesReport(const Model& model, const FoundCycles& found) {
    Table table{joined({"cycle", "period", "|multiplier|"}, model.variables)};
    for (const Cycle& cycle : found.list) {
        const double multiplier = cycle.multipliers.empty() ? NAN : std::abs(cycle.multipliers.front());
        table.push_back(withNumbers(withNumbers({describe(cycle)}, {cycle.period, multiplier}), cycle.turn.endState));
    }
    return (found.list.empty() ? "" : aligned(table)) + found.note + '\n';
}

} // namespace

StudyResult runCycles(StudyJob& job) {
    StudyResult result = resultOf(job.model, cyclesFor(job), writeCycles, cyclesJson, cyclesReport);
    if (job.wantsScene)
        result.scene = portraitShowing(Layer::Cycles, job)->scene;
    return result;
}

} // namespace switchplane
