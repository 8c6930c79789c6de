#include "core/scene/portrait.h"

#include "core/flow/parallel.h"
#include "core/scene/backdrop.h"
#include "core/scene/effort.h"
#include "core/scene/layouts.h"
#include "core/scene/legend.h"
#include "core/scene/tracks.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

void addWarnings(Portrait& portrait) {
    for (const Claim* assumption : portrait.commentary.brokenAssumptions)
        portrait.warnings.push_back(warningFor(*assumption));
    if (const std::string caveat = caveatFor(portrait.survey, *portrait.system);
        !caveat.empty() && portrait.system->atRest().equations().autonomous)
        portrait.warnings.push_back(prose(caveat));
    std::map<Ending, std::size_t> counts;
    for (const Solution& solution : portrait.solutions) {
        for (const Orbit* orbit : solution.parts())
            counts[orbit->ending] += stopsEarly(orbit->ending) ? 1 : 0;
    }
    for (const auto& [ending, count] : counts) {
        if (count > 0)
            portrait.warnings.push_back(
                prose(fmt::format("{} {} (×).", count == 1 ? "An orbit" : fmt::format("Each of {} orbits", count),
                                  explanationOf(ending))));
    }
}

} // namespace

std::vector<const Orbit*> Solution::parts() const {
    std::vector<const Orbit*> result;
    if (backward)
        result.push_back(&*backward);
    if (forward)
        result.push_back(&*forward);
    return result;
}

PortraitPtr computePortrait(const ModelPtr& model, const Settings& settings, Quality quality,
                            const std::stop_token& stop, Progress* progress) {
    const auto result = std::make_shared<Portrait>();
    Portrait& portrait = *result;
    portrait.model = model;
    portrait.settings = settings;
    portrait.quality = quality;
    portrait.system = std::make_shared<System>(*model, settings.parameters, settings.scale());
    portrait.commentary = commentOn(*model, settings.parameters);
    expectWork(progress, settings.seeds.size() + 1);
    portrait.survey = survey(*model, settings.parameters, *portrait.system,
                             {settings.searchBox(), effortFor(quality).searchBudget, stop});

    Scene& scene = portrait.scene;
    scene.view = settings.rect();
    portrait.solutions.resize(settings.seeds.size());
    const TraceOptions options = traceOptionsFor(portrait);
    const auto compute = [&](std::size_t job) {
        if (job > 0)
            portrait.solutions[job - 1] = solve(*portrait.system, settings.seeds[job - 1], options, stop);
        else if (settings.layout == Layout::Plane)
            addBackdrop(portrait);
        noteWork(progress);
    };
    forEachInParallel(settings.seeds.size() + 1, compute);

    arrangeScene(portrait);
    scene.legend = settings.shows(Layer::Legend) ? legendOf(portrait) : std::vector<LegendEntry>{};
    addWarnings(portrait);
    return result;
}

} // namespace switchplane
