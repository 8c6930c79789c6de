#include "core/scene/portrait.h"

#include "core/expr/words.h"
#include "core/numeric/parallel.h"
#include "core/scene/backdrop.h"
#include "core/scene/effort.h"
#include "core/scene/global_layers.h"
#include "core/scene/highlight.h"
#include "core/scene/inset.h"
#include "core/scene/layouts.h"
#include "core/scene/legend.h"
#include "core/scene/tracks.h"

namespace switchplane {
namespace {

void addWarnings(Portrait& portrait) {
    if (const std::string warning = unvaluedWarning(*portrait.model, portrait.settings); !warning.empty())
        portrait.warnings.push_back(prose(warning));
    for (const Claim* assumption : portrait.commentary.brokenAssumptions)
        portrait.warnings.push_back(warningFor(*assumption));
    if (const std::string caveat = caveatFor(portrait.survey, *portrait.system);
        !caveat.empty() && portrait.system->atRest().equations().autonomous)
        portrait.warnings.push_back(prose(caveat));
    if (portrait.settings.layout != Layout::Plane && portrait.settings.section.logarithmic != std::array<bool, 2>{})
        portrait.warnings.push_back(prose(worded("Only the portrait in one plane has logarithmic axes.")));
    std::map<Ending, std::size_t> counts;
    for (const Solution& solution : portrait.solutions) {
        for (const Orbit* orbit : solution.parts())
            counts[orbit->ending] += stopsEarly(orbit->ending) ? 1 : 0;
    }
    for (const auto& [ending, count] : counts) {
        if (count > 0)
            portrait.warnings.push_back(prose(count == 1
                                                  ? worded("An orbit {} (×).", explanationOf(ending))
                                                  : worded("Each of {} orbits {} (×).", count, explanationOf(ending))));
    }
}

std::vector<Solution> solutionsFor(const Portrait& portrait, const Portrait* previous, const std::stop_token& stop,
                                   Progress* progress) {
    const Settings& settings = portrait.settings;
    const bool sameOptions = previous != nullptr && previous->settings.view == settings.view &&
                             previous->settings.duration == settings.duration &&
                             previous->settings.plotsQuantity() == settings.plotsQuantity() &&
                             previous->settings.section.axes == settings.section.axes &&
                             previous->settings.section.logarithmic == settings.section.logarithmic;
    std::vector<Solution> solutions(settings.seeds.size());
    std::vector<Seed> missing;
    for (std::size_t i = 0; i < solutions.size(); ++i) {
        if (sameOptions && i < previous->solutions.size() && previous->settings.seeds[i].startsLike(settings.seeds[i]))
            solutions[i] = previous->solutions[i];
        else
            missing.push_back(settings.seeds[i]);
    }
    std::vector<Solution> fresh = solveAll(*portrait.system, missing, traceOptionsFor(portrait), stop, progress);
    auto next = fresh.begin();
    for (Solution& solution : solutions) {
        if (!solution.forward && !solution.backward)
            solution = std::move(*next++);
    }
    return solutions;
}

void assemble(Portrait& portrait) {
    portrait.standings = weighClaims(portrait);
    arrangeScene(portrait);
    portrait.scene.legend = portrait.settings.shows(Layer::Legend) ? legendOf(portrait) : std::vector<LegendEntry>{};
    finishHighlight(portrait);
    for (const std::string& warning :
         applyStyling(portrait.settings.styling, plotName(*portrait.model, portrait.settings), portrait.scene))
        portrait.warnings.push_back(prose(warning));
    addWarnings(portrait);
}

std::shared_ptr<Portrait> computeView(const ModelPtr& model, const Settings& settings, Quality quality,
                                      const std::stop_token& stop, Progress* progress,
                                      const std::function<void(PortraitPtr)>& preview, const Portrait* previous) {
    auto result = std::make_shared<Portrait>();
    Portrait& portrait = *result;
    portrait.model = model;
    portrait.settings = settings;
    portrait.quality = quality;
    const bool sameModel =
        previous != nullptr && previous->model == model && previous->settings.preset == settings.preset;
    // Within a drag the scale is kept, and it is found afresh when the drag rests.
    const bool keepsScale = sameModel && quality == Quality::Draft;
    const bool sameSystem =
        sameModel && !previous->wasStopped && previous->settings.parameters == settings.parameters &&
        previous->settings.home == settings.home && (keepsScale || previous->quality != Quality::Draft);
    const bool reusable = sameSystem && previous->quality >= quality;
    portrait.system =
        sameSystem ? previous->system
                   : std::make_shared<System>(*model, settings.parameters,
                                              keepsScale ? previous->system->scale() : scaleOf(*model, settings));
    portrait.commentary = commentOn(*model, settings.parameters);
    expectWork(progress, settings.seeds.size());
    portrait.survey =
        reusable && previous->settings.searchBox() == settings.searchBox()
            ? previous->survey
            : survey(*model, settings.parameters, *portrait.system,
                     {settings.searchBox(), effortFor(quality).searchBudget, stop}, settings.unranged, settings.names);

    portrait.scene.view = settings.rect();
    forEachInParallel(2, [&](std::size_t job) {
        if (job == 1)
            portrait.solutions = solutionsFor(portrait, reusable ? previous : nullptr, stop, progress);
        else if (settings.layout == Layout::Plane)
            addBackdrop(portrait);
    });
    if (preview && quality != Quality::Draft && settings.shows(Layer::Basins)) {
        const auto coarse = std::make_shared<Portrait>(portrait);
        findGlobalFeatures(*coarse, Quality::Draft, stop, nullptr);
        assemble(*coarse);
        preview(coarse);
    }
    findGlobalFeatures(portrait, quality, stop, progress);
    assemble(portrait);
    portrait.wasStopped = stop.stop_requested();
    if (stop.stop_requested() &&
        std::ranges::any_of(settings.layers, [](Layer layer) { return layer >= Layer::Cycles; }))
        portrait.warnings.push_back(
            prose(worded("The work was cancelled, so cycles, separatrices and basins are incomplete.")));
    return result;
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
                            const std::stop_token& stop, Progress* progress,
                            const std::function<void(PortraitPtr)>& preview, const Portrait* previous) {
    const std::shared_ptr<Portrait> portrait = computeView(model, settings, quality, stop, progress, preview, previous);
    if (const std::string warning = unseenLevelsWarning(*portrait); !warning.empty())
        portrait->warnings.push_back(prose(warning));
    if (const std::optional<Settings> magnified = insetSettings(*portrait))
        addInset(*computeView(model, *magnified, quality, stop, progress, {}, portrait.get()), *portrait);
    return portrait;
}

} // namespace switchplane
