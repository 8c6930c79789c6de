// The whole Morris–Lecar diagram, with its cycles, against AUTO-07p. tests/auto/time_diagram says what AUTO is given.
#include "core/import/load.h"
#include "core/study/choice.h"
#include "tests/bench/support.h"

#include <QProcess>
#include <nlohmann/json.hpp>

namespace switchplane {
namespace {

struct AutoTiming {
    double seconds = 0;
    /// The part of them that goes to starting its program.
    double starting = 0;
    double meshIntervals = 0;
    double error = 0;
    /// From a much finer mesh.
    std::array<double, 2> folds{};
};

std::optional<AutoTiming> timeAuto(const char* tolerance) {
    QProcess process;
    process.start(SOURCE_DIR "/tests/auto/time_diagram", {tolerance});
    process.waitForFinished(-1);
    std::istringstream words(process.readAllStandardOutput().toStdString());
    AutoTiming timing;
    words >> timing.seconds >> timing.starting >> timing.meshIntervals >> timing.error;
    words >> timing.folds[0] >> timing.folds[1];
    return words ? std::optional(timing) : std::nullopt;
}

double errorOfFolds(const StudyResult& result, const std::array<double, 2>& folds) {
    const nlohmann::json points = nlohmann::json::parse(result.json())["bifurcations"];
    double worst = 0;
    for (const double fold : folds) {
        double least = HUGE_VAL;
        for (const nlohmann::json& point : points) {
            if (point["kind"] == "cycle-fold")
                least = std::min(least, std::abs(point["value"].get<double>() / fold - 1));
        }
        worst = std::max(worst, least);
    }
    return worst;
}

/// Our time is that of the study, from the parsed model to all branches and points, before any text is made of them.
void diagramAgainstAuto(benchmark::State& state, const char* tolerance) {
    const std::optional<AutoTiming> peer = timeAuto(tolerance);
    if (!peer)
        return state.SkipWithError("AUTO did not run");
    const ModelPtr model = loadModel(SOURCE_DIR "/tests/auto/models/morris-lecar-hopf.eqs");
    Settings settings = settingsFor(*model);
    const auto current = std::ranges::find(model->parameters, "I", &Parameter::name) - model->parameters.begin();
    settings.study.vary(0, static_cast<std::size_t>(current));
    settings.ranges[settings.study.parameters[0]] = {0, 300};
    StudyResult result;
    const auto compute = [&] {
        StudyJob job{model, settings};
        result = runStudy(studyNamed("branch"), job);
    };
    const double seconds = secondsFor(compute, 20);
    state.counters = {{"faster", peer->seconds / seconds},
                      {"faster_without_starts", (peer->seconds - peer->starting) / seconds},
                      {"ours_s", seconds},
                      {"ours_error", errorOfFolds(result, peer->folds)},
                      {"peer_s", peer->seconds},
                      {"peer_error", peer->error},
                      {"peer_mesh", peer->meshIntervals}};
}

[[maybe_unused]] const bool diagramRegistered = [] {
    // The least that the comparison of results asks for, and about what Switchplane gives.
    for (const char* tolerance : {"1e-6", "1e-9"})
        addMeasurement(std::string("diagram/morris-lecar/AUTO/") + tolerance,
                       [tolerance](benchmark::State& state) { diagramAgainstAuto(state, tolerance); });
    return true;
}();

} // namespace
} // namespace switchplane
