#include "core/scene/portrait.h"

#include "core/flow/parallel.h"
#include "core/scene/backdrop.h"
#include "core/scene/effort.h"
#include "core/scene/legend.h"
#include "core/scene/markers.h"
#include "core/scene/tracks.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

RichText sliceCaption(const Model& model, const Section& section, bool hasBackdrop) {
    constexpr std::size_t mostNamed = 4;
    RichText fixed;
    std::size_t count = 0;
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        if (std::ranges::count(section.axes, i) > 0 || ++count > mostNamed)
            continue;
        fixed = fixed + prose(count > 1 ? ", " : "") + typesetName(model.variables[i]) +
                upright(fmt::format(" = {:.4g}", section.base[i]));
    }
    if (count == 0)
        return {};
    const RichText projected = prose("Orbits and markers are projected onto this plane.");
    if (!hasBackdrop)
        return projected;
    return projected + prose(" All else is the slice ") + fixed + prose(count > mostNamed ? ", …" : ".");
}

void addWarnings(Portrait& portrait) {
    for (const Claim* assumption : portrait.commentary.brokenAssumptions)
        portrait.warnings.push_back(warningFor(*assumption));
    if (portrait.system->equations().autonomous && !portrait.survey.equilibria.complete)
        portrait.warnings.push_back(prose(caveatFor(portrait.survey, *portrait.system)));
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
    Progress unwatched;
    Progress& count = progress != nullptr ? *progress : unwatched;
    count.done = 0;
    count.total = settings.seeds.size() + 1;
    portrait.survey = survey(*model, settings.parameters, *portrait.system,
                             {settings.searchBox(), effortFor(quality).searchBudget, stop});

    Scene& scene = portrait.scene;
    scene.view = settings.rect();
    for (std::size_t i = 0; i < 2; ++i)
        scene.axisLabels.at(i) = typesetName(coordinateName(*model, settings.section.axes.at(i)));
    portrait.solutions.resize(settings.seeds.size());
    scene.tracks.resize(settings.seeds.size());
    const TraceOptions options = traceOptionsFor(portrait);
    const auto compute = [&](std::size_t job) {
        if (job == 0) {
            addBackdrop(portrait);
        } else {
            const Seed& seed = settings.seeds[job - 1];
            portrait.solutions[job - 1] = solve(*portrait.system, seed, options, stop);
            scene.tracks[job - 1] = trackOf(seed, portrait.solutions[job - 1], settings.section);
        }
        ++count.done;
    };
    forEachInParallel(count.total, compute);

    scene.caption = sliceCaption(*model, settings.section, !scene.field.empty() || !scene.strokes.empty());
    addMarkers(portrait);
    std::ranges::stable_sort(scene.strokes, {}, &Stroke::ink);
    scene.legend = settings.shows(Layer::Legend) ? legendOf(portrait) : std::vector<LegendEntry>{};
    addWarnings(portrait);
    return result;
}

} // namespace switchplane
