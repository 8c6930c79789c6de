// Ten orbits of the hepatitis B model to t = 500 and the roots of its equilibria, as the window computes them.
#include "core/import/load.h"
#include "core/scene/portrait.h"

#include <benchmark/benchmark.h>

namespace switchplane {
namespace {

void delayedPortrait(benchmark::State& state, const char* preset) {
    const ModelPtr model = loadModel("hbv-delay");
    Settings settings = settingsFor(*model, preset);
    settings.seeds.clear();
    for (int i = 1; i <= 10; ++i)
        settings.seeds.push_back({{0.2 * i, 0.1 + 0.08 * i, 0}});
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(computePortrait(model, settings, Quality::Screen));
}

[[maybe_unused]] const bool delaysRegistered = [] {
    for (const char* preset : {"short", "cycle", "long", "extinct"})
        benchmark::RegisterBenchmark((std::string("delayedPortrait/") + preset).c_str(), delayedPortrait, preset)
            ->UseRealTime()
            ->Unit(benchmark::kMillisecond);
    return true;
}();

} // namespace
} // namespace switchplane
