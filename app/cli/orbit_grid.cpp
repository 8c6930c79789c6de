#include "app/cli/orbit_grid.h"

#include "core/expr/error.h"
#include "core/flow/lanes/ensemble.h"

namespace switchplane {
namespace {

using StatusCounts = std::map<std::string, std::size_t>;

/// Follows the orbits in batches, so that the memory does not grow with the grid. `csv` may be null.
StatusCounts traceGrid(const System& system, const Ensemble& grid, const TraceOptions& options, Csv* csv,
                       Progress* progress) {
    constexpr std::size_t batch = 65'536;
    StatusCounts counts;
    expectWork(progress, grid.count);
    for (std::size_t first = 0; first < grid.count;) {
        // The last batch takes the rest along, as a handful of orbits would not run in lanes.
        std::vector<std::pair<Vector, Ending>> ends(grid.count - first < 2 * batch ? grid.count - first : batch);
        const auto startOf = [&](std::size_t i) { return grid.startOf(first + i); };
        const auto keep = [&](std::size_t i, Orbit&& orbit) {
            ends[i] = {std::move(orbit.endState), orbit.ending};
            noteWork(progress);
        };
        traceAll(system, {ends.size(), startOf, keep, grid.threads}, options);
        for (std::size_t i = 0; i < ends.size(); ++i) {
            if (csv != nullptr)
                csv->numbers(startOf(i)).numbers(ends[i].first).text(nameOf(ends[i].second)).endRow();
            ++counts[std::string(nameOf(ends[i].second))];
        }
        first += ends.size();
    }
    return counts;
}

} // namespace

void runGrid(const OrbitRequest& request, const Workspace& workspace, TraceOptions options, const Console& console) {
    const Model& model = *workspace.model;
    Settings settings = workspace.settings;
    settings.dropGuessedAxis();
    const std::array<std::size_t, 2> cells = gridOf(request.grid);
    if (model.dimension() < 2)
        throw InputError("--grid needs a model with at least two variables");
    const bool overTime = std::ranges::count(settings.section.axes, model.dimension()) > 0;
    const Section section{overTime ? Section{}.axes : settings.section.axes,
                          pointAt(stateOf(model, request.from, settings.section.base))};
    const Grid grid{{settings.view[section.axes[0]], settings.view[section.axes[1]]}, cells[0], cells[1]};
    const auto startOf = [&](std::size_t cell) {
        Vector start = section.pointAt(cellCentre(grid, cell));
        start.pop_back();
        return start;
    };
    options.recordEvents = false;
    const System system(model, settings.parameters, scaleOf(model, settings));
    const Ensemble starts{cells[0] * cells[1], startOf, {}, request.threads};

    StatusCounts counts;
    const auto follow = [&](Csv* csv) {
        ProgressLine line(
            console.terminalBeside({request.output.empty() && csv != nullptr ? "/dev/stdout" : request.output}),
            "orbit");
        counts = traceGrid(system, starts, options, csv, line.progress());
    };
    const auto followInto = [&](const Csv::Sink& sink) {
        Csv csv(sink);
        csv.texts(model.variables, "start_").texts(model.variables, "end_").text("status").endRow();
        follow(&csv);
        csv.flush();
    };
    if (request.output.empty() && !request.json)
        return followInto([&](std::string_view rows) { console.out << rows; });
    if (request.output.empty() || isJsonPath(request.output))
        follow(nullptr);
    const auto json = [&] { return Json{{"orbits", starts.count}, {"statuses", counts}}; };
    writeData(
        request.output, [&] { return textOf(json()); }, followInto);
    if (request.json)
        return console.print(json());
    Table table{{"status", "orbits"}};
    for (const auto& [status, count] : counts)
        table.push_back({status, std::to_string(count)});
    console.print(table);
}

} // namespace switchplane
