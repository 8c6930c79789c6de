// All the formulas of each published model, from the equations to the article.
#include "core/import/load.h"
#include "core/study/table.h"

#include <benchmark/benchmark.h>

namespace switchplane {
namespace {

void derivation(benchmark::State& state, const char* name) {
    const ModelPtr model = loadModel(name);
    const Settings settings = settingsFor(*model);
    for ([[maybe_unused]] auto iteration : state) {
        StudyJob job{model, settings};
        if (!runStudy(studyNamed("derive"), job).caveats.empty())
            state.SkipWithError("part of the derivation is missing");
    }
}

[[maybe_unused]] const bool derivationsRegistered = [] {
    for (const char* name : {"threshold", "ratio", "roguing", "roguing-proportional", "eco-epidemic", "hbv",
                             "hbv-delay", "hbv-delay-recovered"})
        benchmark::RegisterBenchmark((std::string("derivation/") + name).c_str(), derivation, name)
            ->UseRealTime()
            ->Unit(benchmark::kMillisecond);
    return true;
}();

} // namespace
} // namespace switchplane
