// Times two things in one run, at the tolerances at which they reach the same error.
#pragma once

#include <benchmark/benchmark.h>

#include <chrono>
#include <cmath>
#include <functional>

namespace switchplane {

/// The best of several runs, in seconds.
inline double secondsFor(const std::function<void()>& work, int runs = 3) {
    double best = HUGE_VAL;
    for (int i = 0; i < runs; ++i) {
        const auto start = std::chrono::steady_clock::now();
        work();
        best = std::min(best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    return best;
}

/// The loosest tolerance, in steps of this factor, at which the error is at most `target`.
inline double toleranceFor(const std::function<double(double)>& errorAt, double target, double factor = 1.5) {
    double tolerance = 1e-4;
    while (tolerance > 1e-12 && !(errorAt(tolerance) <= target))
        tolerance /= factor;
    return tolerance;
}

/// For a measurement that does its own timing, and reports through counters.
inline void addMeasurement(const std::string& name, const std::function<void(benchmark::State&)>& measure) {
    const auto once = [measure](benchmark::State& state) {
        for ([[maybe_unused]] auto iteration : state)
            measure(state);
    };
    benchmark::RegisterBenchmark(name.c_str(), once)->Iterations(1)->Unit(benchmark::kSecond);
}

} // namespace switchplane
