// `switchplane orbit`: one orbit with its events, or the ends of a grid of them.
#include "app/cli/command.h"
#include "app/document/files.h"
#include "core/expr/error.h"
#include "core/flow/ensemble.h"

#include "core/scene/csv.h"
#include "core/scene/fit_view.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

struct OrbitRequest : Request {
    std::string from;
    std::string time;
    std::string tolerance = "1e-8";
    std::string captureRadius = "1e-4";
    std::string grid;
    std::string eventsOutput;
    int threads = 0;
};

Json orbitJson(const Model& model, const Orbit& orbit) {
    Json events = Json::array();
    for (const Event& event : orbit.events) {
        events.push_back({{"kind", nameOf(event.kind)},
                          {"t", event.time},
                          {"state", stateJson(model, event.state)},
                          {"surface", event.surface}});
        if (event.kind == Event::Kind::Capture)
            events.back()["radius"] = event.radius;
    }
    return {{"status", nameOf(orbit.ending)},
            {"end", {{"t", orbit.endTime}, {"state", stateJson(model, orbit.endState)}}},
            {"events", events},
            {"steps", orbit.steps},
            {"stiff_steps", orbit.stiffSteps}};
}

void printOrbit(const Model& model, const Vector& start, const Orbit& orbit, const Console& console) {
    constexpr std::size_t shownAtEachEnd = 12;
    Table table{joined({"event", "t"}, model.variables), withNumbers({"start", "0"}, start)};
    const std::size_t count = orbit.events.size();
    for (std::size_t i = 0; i < count; ++i) {
        const Event& event = orbit.events[i];
        if (i < shownAtEachEnd || i + shownAtEachEnd >= count)
            table.push_back(withNumbers(withNumbers({std::string(nameOf(event.kind))}, {event.time}), event.state));
        else if (i == shownAtEachEnd)
            table.push_back({fmt::format("({} more)", count - 2 * shownAtEachEnd)});
    }
    table.push_back(withNumbers(withNumbers({"end"}, {orbit.endTime}), orbit.endState));
    console.print(table);
    console.out << fmt::format("\nstatus: {}. The orbit {}.\n", nameOf(orbit.ending), explanationOf(orbit.ending));
}

/// A range that nobody gave must suit this orbit, and not the file's own.
Vector scaleFor(const OrbitRequest& request, const Workspace& workspace, const Vector& start, double time) {
    Setup setup = workspace.model->setupFor(workspace.settings.preset);
    Vector scale = workspace.settings.scale();
    if (!request.view.empty() || (request.from.empty() && request.time.empty()))
        return scale;
    setup.parameters = workspace.settings.parameters;
    setup.starts = {start};
    setup.duration = time;
    const Box fitted = fittedView(*workspace.model, setup);
    for (const std::size_t i : setup.unranged)
        scale[i] = fitted[i].width();
    return scale;
}

void runOne(const OrbitRequest& request, const Workspace& workspace, TraceOptions options, const Console& console) {
    const Model& model = *workspace.model;
    const Settings& settings = workspace.settings;
    // Scattered seeds are for pictures; an answer in numbers needs a start that someone chose.
    const bool chosen = !settings.seeds.empty() && settings.seeds != settingsFor(model, settings.preset).seeds;
    const bool hasStart = chosen || !model.setupFor(settings.preset).starts.empty();
    const Vector start =
        stateOf(model, request.from, hasStart && !settings.seeds.empty() ? settings.seeds.front().point : Vector{});
    const System system(model, settings.parameters, scaleFor(request, workspace, start, options.time));
    if (!system.inDomain(pointAt(start)))
        throw InputError("the start " + stateJson(model, start).dump() + " lies outside the model's domain");
    options.givenHistory =
        request.from.empty() && hasStart && !settings.seeds.empty() && settings.seeds.front().givenHistory;
    options.sampling.flatness = request.output.empty() ? 0 : 1e-5;
    const std::vector<Solution> solutions{{std::nullopt, trace(system, start, options)}};
    const Orbit& orbit = *solutions.front().parts().front();
    if (orbit.ending == Ending::NegativeDelay)
        throw TextError(
            model.lags.front().place,
            fmt::format("a delay is negative at t = {:.6g}: an advanced argument asks for the future", orbit.endTime))
            .inFile(request.file);
    if (!request.output.empty())
        writeFile(request.output, orbitsCsv(model, solutions));
    if (!request.eventsOutput.empty())
        writeFile(request.eventsOutput, eventsCsv(model, solutions));
    if (request.json)
        console.print(orbitJson(model, orbit));
    else
        printOrbit(model, start, orbit, console);
}

void runGrid(const OrbitRequest& request, const Workspace& workspace, TraceOptions options, const Console& console) {
    const Model& model = *workspace.model;
    const Settings& settings = workspace.settings;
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
    const System system(model, settings.parameters, settings.scale());
    std::vector<std::pair<Vector, Ending>> ends(cells[0] * cells[1]);
    const auto keep = [&](std::size_t cell, Orbit&& orbit) { ends[cell] = {std::move(orbit.endState), orbit.ending}; };
    traceAll(system, {ends.size(), startOf, keep, request.threads}, options);

    Csv csv;
    csv.texts(model.variables, "start_").texts(model.variables, "end_").text("status").endRow();
    std::map<std::string, std::size_t> counts;
    for (std::size_t cell = 0; cell < ends.size(); ++cell) {
        csv.numbers(startOf(cell)).numbers(ends[cell].first).text(nameOf(ends[cell].second)).endRow();
        ++counts[std::string(nameOf(ends[cell].second))];
    }
    if (!request.output.empty())
        writeFile(request.output, csv.contents());
    if (request.json)
        return console.print(Json{{"orbits", ends.size()}, {"statuses", counts}});
    Table table{{"status", "orbits"}};
    for (const auto& [status, count] : counts)
        table.push_back({status, std::to_string(count)});
    if (request.output.empty())
        console.out << csv.contents();
    else
        console.print(table);
}

} // namespace

void addOrbitCommand(CLI::App& app, const Console& console) {
    const auto request = std::make_shared<OrbitRequest>();
    CLI::App* const command =
        addModelCommand(app, "orbit", "Follow an orbit, or a grid of them", *request, "Write the points as CSV");
    command->add_option("--from", request->from, "The start (default: the model's first)")->type_name("x=1,y=2");
    command->add_option("--time", request->time, "The time span; a negative one runs backward")->type_name("T");
    command->add_option("--rtol", request->tolerance, "The relative tolerance (default: 1e-8)")->type_name("R");
    command
        ->add_option("--capture-radius", request->captureRadius,
                     "Capture at a pseudo-focus within this share of the view (default: 1e-4)")
        ->type_name("R");
    CLI::Option* const grid =
        command->add_option("--grid", request->grid, "Start at each cell centre of the view")->type_name("NxM");
    command->add_option("--threads", request->threads, "Threads for --grid (default: all cores)")
        ->check(CLI::Range(1, 4096).description(""))
        ->type_name("N");
    command->add_option("--events", request->eventsOutput, "Write the events as CSV")
        ->type_name("PATH")
        ->excludes(grid);
    command->callback([request, &console] {
        Workspace workspace = request->load(console);
        const Settings& settings = workspace.settings;
        const TraceOptions options{.time =
                                       request->time.empty() ? settings.duration : numberOf("--time", request->time),
                                   .relativeTolerance = numberOf("--rtol", request->tolerance, {1e-14, 0.1}),
                                   .captureRadius = numberOf("--capture-radius", request->captureRadius, {1e-9, 1e-4})};
        if (!Equations(*workspace.model, settings.parameters).lags.empty() && options.time < 0)
            throw InputError(
                "--time: an orbit with a delay cannot run backward, because its present does not determine its past");
        (request->grid.empty() ? runOne : runGrid)(*request, workspace, options, console);
    });
}

} // namespace switchplane
