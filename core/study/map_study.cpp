// The study `map`: the regimes over two parameters, and the curves of bifurcations between them.
#include "core/expr/error.h"
#include "core/expr/words.h"
#include "core/study/choice.h"
#include "core/study/common/option_values.h"
#include "core/study/common/result_of.h"
#include "core/study/common/scope.h"
#include "core/study/map/map_output.h"
#include "core/study/map/map_scene.h"

namespace switchplane {
namespace {

/// Values along an axis, unless `--vary` says how many: in a figure one column wide, a cell is then under 0.5 mm.
constexpr std::size_t usualCount = 200;

/// Applies both `--vary`, and returns the number of values along each axis.
std::array<std::size_t, 2> applyMapAxes(StudyJob& job) {
    const Model& model = *job.model;
    Settings& settings = job.settings;
    const std::vector<std::string> varied = job.arguments.values("--vary");
    if (varied.size() != 2)
        throw InputError("--vary: a map needs two parameters, as in --vary a=0:1:50 --vary b=0:2:50");
    const std::size_t columns = applyVaried(model, varied[0], 0, settings);
    const std::size_t first = settings.study.parameters[0];
    const std::size_t rows = applyVaried(model, varied[1], 1, settings);
    if (settings.study.parameters[1] == first)
        throw InputError("--vary: '" + model.parameters[first].name + "' is given twice");
    return {columns > 0 ? columns : usualCount, rows > 0 ? rows : usualCount};
}

void applyShard(const StudyJob& job, MapOptions& options) {
    const auto [shard, shards] = pairOf("--shard", job.arguments.value("--shard"), '/', {1, 1e6});
    const bool areWhole = shard == std::floor(shard) && shards == std::floor(shards);
    if (shard > shards || !areWhole || (shards > 1 && job.wantsScene))
        throw InputError("--shard: expected whole numbers i/n with i from 1 to n, and CSV or JSON output");
    options.shard = static_cast<std::size_t>(shard) - 1;
    options.shards = static_cast<std::size_t>(shards);
}

MapOptions optionsFor(const StudyJob& job, const std::array<std::size_t, 2>& counts) {
    MapOptions options = mapOptionsFor(*job.model, job.settings, counts);
    options.listsEquilibria = job.settings.study.coloursByEquilibria;
    options.stop = job.stop;
    options.progress = job.progress;
    return options;
}

MapRegions regionsFor(const StudyJob& job, MapOptions options, const MapShard& shard) {
    const Model& model = *job.model;
    options.progress = nullptr;
    const auto probe = [&](const Polyline& places) { return regimesAtPlaces(model, options, places); };
    const bool allowsChaos = model.dimension() > 2 + shard.map.totals.size() || !model.lags.empty();
    return regionsOf(shard.curves, shard.map, mapView(job.settings), probe, allowsChaos);
}

StudyResult mapResult(const StudyJob& job, const MapOptions& options, RegimeMap map, const PlaneCurves& curves) {
    MapShard shard{std::move(map), options.shard == 0, curves, options.listsEquilibria};
    Scene scene;
    std::string note = shard.map.note;
    if (job.wantsScene) {
        MapRegions regions = regionsFor(job, options, shard);
        if (!regions.estimated.empty())
            note += (note.empty() ? "" : " ") +
                    worded("A dotted border is no continued curve, and is only as exact as the cells.");
        scene = mapScene(*job.model, job.settings, curves, std::move(regions));
    }
    StudyResult result = resultOf(job.model, std::move(shard), writeMap, mapJson, mapReport);
    result.scene = std::move(scene);
    result.note = job.stop.stop_requested() ? worded("The search was cancelled.") : note;
    if (!job.stop.stop_requested())
        result.addCaveat(curves.caveat);
    return result;
}

/// The grid that the command line asks for, with both ends of each range.
StudyResult mapAsAsked(StudyJob& job) {
    const std::array<std::size_t, 2> counts = applyMapAxes(job);
    if (const std::string colouring = job.arguments.value("--colour,--color"); !colouring.empty())
        job.settings.study.coloursByEquilibria =
            choiceOf("colouring", colouring, {colouringNames.begin(), colouringNames.end()}) == 1;
    if (!Equations(*job.model, job.settings.parameters, {.atRest = true}).autonomous)
        throw InputError("the equations depend on time, so they have no regimes to map");
    MapOptions options = optionsFor(job, counts);
    applyShard(job, options);
    const PlaneCurves curves =
        options.shard == 0 ? mapCurves(*job.model, options, mapView(job.settings)) : PlaneCurves{};
    return mapResult(job, options, mapRegimes(*job.model, options), curves);
}

/// For the panel. At cell centres, since the end of a slider is often a degenerate case such as a rate of zero.
MapOptions overSliders(MapOptions options, std::size_t count) {
    for (MapAxis& axis : options.axes) {
        axis.count = count;
        axis.range = axis.range.widened(-axis.range.width() / static_cast<double>(count) / 2);
    }
    return options;
}

} // namespace

StudyResult runMap(StudyJob& job) {
    // Few enough to come at once.
    constexpr std::size_t previewCount = 12;
    // With a delay, each cell costs a search for characteristic roots.
    constexpr std::size_t delayedCount = 48;
    if (job.arguments.isBound())
        return mapAsAsked(job);
    const Model& model = *job.model;
    const MapOptions whole = optionsFor(job, {2, 2});
    MapOptions coarse = overSliders(whole, previewCount);
    coarse.progress = nullptr;
    const RegimeMap sketch = job.preview ? mapRegimes(model, coarse) : RegimeMap{};
    if (job.preview)
        job.preview(mapResult(job, coarse, sketch, {}));
    const PlaneCurves curves = mapCurves(model, whole, mapView(job.settings));
    if (job.preview && !job.stop.stop_requested())
        job.preview(mapResult(job, coarse, sketch, curves));
    const MapOptions fine = overSliders(whole, model.lags.empty() ? usualCount : delayedCount);
    return mapResult(job, fine, mapRegimes(model, fine), curves);
}

} // namespace switchplane
