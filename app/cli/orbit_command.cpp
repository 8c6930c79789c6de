// `switchplane orbit`: one orbit with its events, or the ends of a grid of them.
#include "app/cli/orbit_grid.h"
#include "app/document/files.h"
#include "core/analysis/basins/fate.h"
#include "core/analysis/equilibria/survey.h"
#include "core/expr/error.h"
#include "core/scene/first_picture/natural_view.h"

#include <fmt/core.h>
#include <utility>

namespace switchplane {
namespace {

constexpr std::size_t shownAtEachEnd = 12;

/// A table that goes to its file as it grows. With an empty path, or one that asks for JSON, there is none.
class GrowingTable {
public:
    /// One that `waits` is held back until the end.
    GrowingTable(const std::string& path, bool waits) {
        if (path.empty() || isJsonPath(path))
            return;
        file_ = std::make_unique<OutputFile>(path);
        csv = waits ? Csv() : Csv([this](std::string_view rows) { file_->write(rows); });
    }

    [[nodiscard]] bool isWanted() const { return file_ != nullptr; }

    void finish() {
        if (isWanted()) {
            file_->write(csv.contents());
            file_->commit();
        }
    }

    Csv csv;

private:
    std::unique_ptr<OutputFile> file_;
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

/// `omitted` events are missing from the middle of the orbit's list.
void printOrbit(const Model& model, const Vector& start, const Orbit& orbit, std::size_t omitted,
                const Console& console) {
    Table table{joined({"event", "t"}, model.variables), withNumbers({"start", "0"}, start)};
    const std::size_t count = orbit.events.size();
    for (std::size_t i = 0; i < count; ++i) {
        const Event& event = orbit.events[i];
        if (i == shownAtEachEnd && omitted + count > 2 * shownAtEachEnd)
            table.push_back({fmt::format("({} more)", omitted + count - 2 * shownAtEachEnd)});
        if (i < shownAtEachEnd || i + shownAtEachEnd >= count)
            table.push_back(withNumbers(withNumbers({std::string(nameOf(event.kind))}, {event.time}), event.state));
    }
    table.push_back(withNumbers(withNumbers({"end"}, {orbit.endTime}), orbit.endState));
    console.print(table);
    console.out << fmt::format("\nstatus: {}. The orbit {}.\n", nameOf(orbit.ending), explanationOf(orbit.ending));
}

/// The scale must suit this orbit, and not the file's own.
Vector scaleFor(const Workspace& workspace, const Vector& start, double time) {
    Setup setup = workspace.model->setupFor(workspace.settings.preset);
    setup.parameters = workspace.settings.parameters;
    setup.starts = {start};
    setup.duration = time;
    return widths(naturalView(*workspace.model, setup));
}

/// Writes the tables on the way. Unless JSON needs them all, only the events that are printed are kept, and the
/// others are counted in `omitted`.
Orbit traceToFiles(const OrbitRequest& request, const Model& model, const System& system, const Vector& start,
                   TraceOptions options, std::size_t& omitted, const Console& console) {
    constexpr double progressSteps = 1000;
    GrowingTable samples(request.output, false);
    GrowingTable events(request.eventsOutput, samples.isWanted() && isSameFile(request.output, request.eventsOutput));
    const bool keepsAll = request.json || isJsonPath(request.output) || isJsonPath(request.eventsOutput);
    std::vector<Event> kept;
    addEventHeader(events.csv, model);
    options.sampling.flatness = samples.isWanted() ? 1e-5 : 0;
    options.drain = [&, isFirst = true](const Path& path, std::span<const Event> batch) mutable {
        if (std::exchange(isFirst, false))
            addSampleHeader(samples.csv, model, path.controlCount);
        for (std::size_t i = 0; i < path.size() && samples.isWanted(); ++i)
            addSample(samples.csv, model, 1, path.row(i), path.phases[i]);
        if (events.isWanted())
            addEvents(events.csv, 1, batch);
        kept.insert(kept.end(), batch.begin(), batch.end());
        if (!keepsAll && kept.size() > 2 * shownAtEachEnd) {
            omitted += kept.size() - 2 * shownAtEachEnd;
            kept.erase(kept.begin() + shownAtEachEnd, kept.end() - shownAtEachEnd);
        }
    };
    ProgressLine line(console.terminalBeside({request.output, request.eventsOutput}), "orbit");
    expectWork(line.progress(), static_cast<std::size_t>(progressSteps));
    options.onTime = [&](double time) {
        line.progress()->done = static_cast<std::size_t>(options.time == 0 ? 0 : progressSteps * time / options.time);
    };
    Orbit orbit = trace(system, start, options);
    if (orbit.ending == Ending::NegativeDelay)
        throw TextError(
            model.lags.front().place,
            fmt::format("a delay is negative at t = {:.6g}: an advanced argument asks for the future", orbit.endTime))
            .inFile(request.file);
    addEnding(events.csv, 1, orbit);
    samples.finish();
    events.finish();
    orbit.events = std::move(kept);
    return orbit;
}

Fate fateFor(const Workspace& workspace, const System& system, const Vector& start, const TraceOptions& options) {
    const Model& model = *workspace.model;
    const Settings& settings = workspace.settings;
    const Survey points =
        survey(model, settings.parameters, system, {settings.searchBox()}, settings.unranged, settings.names);
    const double span = settlingTime(model, settings.parameters, std::max(std::abs(options.time), settings.duration));
    return fateOf(system, points.everyEquilibrium(),
                  {pointAt(start), std::copysign(span, options.time), options.givenHistory});
}

Json fateJson(const Model& model, const Fate& fate) {
    Json json{{"kind", nameOf(fate.kind)}, {"t", fate.time}, {"state", stateJson(model, fate.state)}};
    if (fate.kind == Fate::Kind::Equilibrium)
        json["name"] = fate.name;
    if (fate.kind == Fate::Kind::Cycle)
        json["period"] = fate.period;
    if (fate.kind == Fate::Kind::Ends)
        json["status"] = nameOf(fate.ending);
    return json;
}

void runOne(const OrbitRequest& request, const Workspace& workspace, TraceOptions options, const Console& console) {
    const Model& model = *workspace.model;
    const Settings& settings = workspace.settings;
    // The first picture's own starts are for looking at; an answer in numbers needs a start that someone chose.
    const bool chosen = isWorkspaceFile(request.file) && settings.seeds != settingsFor(model, settings.preset).seeds;
    const bool hasStart = chosen || !model.setupFor(settings.preset).starts.empty();
    const Vector start =
        stateOf(model, request.from, hasStart && !settings.seeds.empty() ? settings.seeds.front().point : Vector{});
    const System system(model, settings.parameters, scaleFor(workspace, start, options.time));
    if (!system.inDomain(pointAt(start)))
        throw InputError("the start " + stateJson(model, start).dump() + " lies outside the model's domain");
    options.givenHistory =
        request.from.empty() && hasStart && !settings.seeds.empty() && settings.seeds.front().givenHistory;
    std::size_t omitted = 0;
    const Orbit orbit = traceToFiles(request, model, system, start, options, omitted, console);
    const std::optional<Fate> fate =
        request.wantsFate ? std::optional(fateFor(workspace, system, start, options)) : std::nullopt;
    const auto json = [&] {
        Json result = orbitJson(model, orbit);
        if (fate)
            result["fate"] = fateJson(model, *fate);
        return result;
    };
    for (const std::string& path : {request.output, request.eventsOutput}) {
        if (isJsonPath(path))
            writeFile(path, textOf(json()));
    }
    if (request.json)
        return console.print(json());
    printOrbit(model, start, orbit, omitted, console);
    if (fate)
        console.out << fmt::format("Followed to t = {:.6g}, it {}.\n", fate->time, explanationOf(*fate));
}

} // namespace

void addOrbitCommand(CLI::App& app, const Console& console) {
    const auto request = std::make_shared<OrbitRequest>();
    CLI::App* const command = addModelCommand(app, "orbit", "Follow an orbit, or a grid of them", *request,
                                              "Write the points as CSV, or the result as JSON");
    command->add_option("--from", request->from, "The start (default: the model's first)")->type_name("x=1,y=2");
    command->add_option("--time", request->time, "The time span; a negative one runs backward")->type_name("T");
    command->add_option("--rtol", request->tolerance, "The relative tolerance (default: 1e-8)")->type_name("R");
    command
        ->add_option("--capture-radius", request->captureRadius,
                     "Capture at a pseudo-focus within this share of the variables' sizes (default: 1e-4)")
        ->type_name("R");
    CLI::Option* const grid =
        command->add_option("--grid", request->grid, "Start at each cell centre of the view")->type_name("NxM");
    command->add_option("--threads", request->threads, "Threads for --grid (default: all cores)")
        ->check(CLI::Range(1, 4096).description(""))
        ->type_name("N");
    command->add_option("--events", request->eventsOutput, "Write the events as CSV or JSON")
        ->type_name("PATH")
        ->excludes(grid);
    command->add_flag("--fate", request->wantsFate, "Follow it further, and say where it is bound")->excludes(grid);
    command->callback([request, &console] {
        request->checkOutput(Writes::Data);
        request->checkOutput(Writes::Data, "--events", request->eventsOutput);
        checkApart("--events", request->eventsOutput, request->output);
        Workspace workspace = request->load(console);
        const Settings& settings = workspace.settings;
        // A span that was chosen for the picture changes with the parameters, which a script would not expect.
        const double span =
            isWorkspaceFile(request->file) ? settings.duration : workspace.model->setupFor(settings.preset).duration;
        const TraceOptions options{.time = request->time.empty() ? span : numberOf("--time", request->time),
                                   .relativeTolerance = numberOf("--rtol", request->tolerance, {1e-14, 0.1}),
                                   .captureRadius = numberOf("--capture-radius", request->captureRadius, {1e-9, 1e-4})};
        if (!Equations(*workspace.model, settings.parameters).lags.empty() && options.time < 0)
            throw InputError(
                "--time: an orbit with a delay cannot run backward, because its present does not determine its past");
        (request->grid.empty() ? runOne : runGrid)(*request, workspace, options, console);
    });
}

} // namespace switchplane
