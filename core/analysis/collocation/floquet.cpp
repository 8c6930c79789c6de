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

void sortBySize(Spectrum& values) {
    std::ranges::stable_sort(values, std::greater(), [](std::complex<double> value) { return std::abs(value); });
}

Spectrum leadingWithDelays(const Monodromy& monodromy, const Vector& shift) {
    // The longer the delay is against the period, the more multipliers crowd towards the unit circle.
    constexpr double fewest = 12;
    constexpr double perTurn = 12;
    constexpr double most = 80;
    // Of Arnoldi's estimates, only the leading third have settled.
    constexpr std::size_t settledPart = 3;
    const auto count = static_cast<std::size_t>(std::min(most, fewest + perTurn * monodromy.turnsRemembered()));
    Multipliers found{ritzValues([&](const Vector& past) { return monodromy.apply(past); }, shift, count)};
    Spectrum& values = found.values;
    sortBySize(values);
    std::size_t kept = std::min(values.size(), std::max(found.unstableCount() + 1, values.size() / settledPart));
    // A complex pair stays together.
    kept += kept < values.size() && values[kept] == std::conj(values[kept - 1]) ? 1 : 0;
    values.resize(kept);
    return std::move(values);
}

Multipliers monodromyMultipliers(const CycleEquations& equations, const MeshedCycle& cycle) {
    // The least error, however well the trivial multiplier comes out.
    constexpr double matrixNoise = 2e-7;
    constexpr double delayedNoise = 2e-6;
    // The others drown in this share of the largest.
    constexpr double drowning = 1e-9;
    const Monodromy monodromy(equations, cycle);
    Multipliers result;
    double error = 0;
    if (equations.lagCount() > 0) {
        const Vector shift = monodromy.shift();
        result = {leadingWithDelays(monodromy, shift), delayedNoise};
        error = relativeGap(shift, monodromy.apply(shift));
    } else {
        const Monodromy::Transverse transverse = monodromy.transverse();
        result = {eigenvalues(transverse.matrix), matrixNoise};
        error = transverse.error + matrixNoise * transverse.shear;
    }
    Spectrum& values = result.values;
    removeRestoring(equations, cycle, values);
    sortBySize(values);
    const double largest = values.empty() ? 1 : std::max(1.0, std::abs(values.front()));
    // An error in the direction of the flow grows with the largest multiplier, and moves the others no more for that.
    result.leadingNoise = result.noise + error / largest;
    result.noise = result.leadingNoise + drowning * largest;
    while (values.size() > 1 && !result.areSure() && std::abs(values.back()) < result.noise)
        values.pop_back();
    return result;
}

} // namespace

std::size_t Multipliers::unstableCount() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(values, [](std::complex<double> value) { return std::abs(value) > 1; }));
}

bool Multipliers::isOddBeyond(double edge) const {
    return std::ranges::count_if(
               values, [edge](std::complex<double> value) { return value.imag() == 0 && value.real() * edge > 1; }) %
               2 ==
           1;
}

bool Multipliers::areClear() const {
    return areSure() && std::ranges::all_of(values, [this](std::complex<double> value) {
               return std::abs(std::log(std::abs(value))) > noise;
           });
}

Multipliers multipliersOf(const CycleEquations& equations, const MeshedCycle& cycle) {
    // What the mesh for a step leaves of Liouville's integral.
    constexpr double planarNoise = 2e-8;
    Multipliers result = equations.isPlanar()
                             ? Multipliers{{planarMultiplier(equations, cycle)}, planarNoise, planarNoise}
                             : monodromyMultipliers(equations, cycle);
    for (std::complex<double>& value : result.values)
        value = !cycle.isBackward() ? value : value == 0.0 ? HUGE_VAL : 1.0 / value;
    sortBySize(result.values);
    return result;
}

} // namespace switchplane
