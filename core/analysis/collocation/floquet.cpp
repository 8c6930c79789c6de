#include "core/analysis/collocation/floquet.h"

#include "core/analysis/collocation/cycle_site.h"
#include "core/analysis/collocation/monodromy.h"
#include "core/numeric/arnoldi.h"

namespace switchplane {
namespace {

using Spectrum = std::vector<std::complex<double>>;

double planarMultiplier(const CycleEquations& equations, const MeshedCycle& cycle) {
    // Beyond this the exponential would overflow.
    constexpr double largestExponent = 690;
    CycleSite site(equations, cycle);
    double jumps = 1;
    for (std::size_t stage = 0; stage < cycle.stages().size(); ++stage) {
        const MotionGuard* const exit = site.exitOf(stage);
        const std::size_t next = cycle.nextStage(stage);
        if (boundCount(cycle.stages()[next].sides) > 0)
            return 0;
        if (exit == nullptr)
            continue;
        site.moveTo(cycle.endOf(stage));
        const Linearised& margin = site.linearised(exit->margin);
        jumps *= site.rateOf(margin, site.velocity(site.motionOf(next))) /
                 site.rateOf(margin, site.velocity(site.motionOf(stage)));
    }
    double divergence = 0;
    for (std::size_t k = 0; k < cycle.elements().size(); ++k) {
        const MeshElement& element = cycle.elements()[k];
        for (const CollocationPoint& point : gaussRule()) {
            site.moveTo({k, point.at}, point.value);
            const Matrix& slopes = site.linearised(site.motionOf(element.stage)).slopes;
            divergence += element.length * point.weight * (slopes(0, 0) + slopes(1, 1));
        }
    }
    return jumps * std::exp(std::clamp(divergence, -largestExponent, largestExponent));
}

/// The restoring rate of a surface that holds the whole cycle shows as a multiplier. The true one is zero.
void removeRestoring(const CycleEquations& equations, const MeshedCycle& cycle, Spectrum& values) {
    const double restoring = std::exp(-equations.restoringRate() * cycle.period());
    for (std::size_t k = 0; k < equations.surfaceCount() && !values.empty(); ++k) {
        if (std::ranges::none_of(cycle.stages(), [k](const Stage& stage) { return isFree(stage.sides[k]); }))
            *std::ranges::min_element(values, {},
                                      [&](std::complex<double> value) { return std::abs(value - restoring); }) = 0;
    }
}

Spectrum leadingWithDelays(const Monodromy& monodromy) {
    // The longer the delay is against the period, the more multipliers crowd towards the unit circle.
    constexpr double fewest = 12;
    constexpr double perTurn = 12;
    constexpr double most = 80;
    const auto count = static_cast<std::size_t>(std::min(most, fewest + perTurn * monodromy.turnsRemembered()));
    return ritzValues([&](const Vector& past) { return monodromy.apply(past); }, monodromy.shift(), count);
}

} // namespace

std::size_t Multipliers::unstableCount() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(values, [](std::complex<double> value) { return std::abs(value) > 1; }));
}

bool Multipliers::areSure() const {
    // The noise is only an estimate.
    constexpr double largestNoise = 0.1;
    return !values.empty() && noise < largestNoise;
}

bool Multipliers::areClear() const {
    return areSure() && std::ranges::all_of(values, [this](std::complex<double> value) {
               return std::abs(std::log(std::abs(value))) > noise;
           });
}

Multipliers multipliersOf(const CycleEquations& equations, const MeshedCycle& cycle) {
    // What the mesh for a step leaves: of Liouville's integral, of a monodromy matrix, and with delays.
    constexpr double planarNoise = 2e-8;
    constexpr double matrixNoise = 2e-7;
    constexpr double delayedNoise = 2e-6;
    // The others drown in this share of the largest.
    constexpr double drowning = 1e-9;
    // One that has drowned is left out, if it may be wrong by more than this.
    constexpr double worstError = 1e-2;
    // Of Arnoldi's estimates, only the leading ones have settled.
    constexpr std::size_t keptShare = 3;
    const bool isPlanar = cycle.dimension() == 2 && equations.lagCount() == 0;
    Multipliers result;
    if (equations.lagCount() > 0) {
        result = {leadingWithDelays(Monodromy(equations, cycle)), delayedNoise};
    } else if (!isPlanar) {
        const auto [matrix, swell] = Monodromy(equations, cycle).transverse();
        result = {eigenvalues(matrix), matrixNoise + drowning * swell};
    } else {
        result = {{planarMultiplier(equations, cycle)}, planarNoise};
    }
    Spectrum& values = result.values;
    const auto sizeOf = [](std::complex<double> value) { return std::abs(value); };
    if (!isPlanar && !values.empty()) {
        removeRestoring(equations, cycle, values);
        const double drowned = drowning * sizeOf(std::ranges::max(values, {}, sizeOf));
        result.noise = std::max(result.noise, drowned);
        std::erase_if(values,
                      [&](std::complex<double> value) { return drowned > worstError && sizeOf(value) < drowned; });
    }
    for (std::complex<double>& value : values)
        value = !cycle.isBackward() ? value : value == 0.0 ? HUGE_VAL : 1.0 / value;
    std::ranges::stable_sort(values, std::greater(), sizeOf);
    if (equations.lagCount() > 0) {
        std::size_t kept = std::min(values.size(), std::max(result.unstableCount() + 1, values.size() / keptShare));
        // A complex pair stays together.
        kept += kept < values.size() && values[kept] == std::conj(values[kept - 1]) ? 1 : 0;
        values.resize(kept);
    }
    return result;
}

} // namespace switchplane
