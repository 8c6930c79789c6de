#include "core/analysis/cycle_branches/family_starts.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/collocation/cycle_sketch.h"
#include "core/analysis/collocation/mesh_cutting.h"

#include <numbers>

namespace switchplane {
namespace {

/// In scales, the real and then the imaginary parts of a vector v with (iω − Σ Aₖ exp(−iωτₖ))·v = 0.
Vector hopfEigenvector(const CycleEquations& equations, const Bifurcation& point, const Sides& sides) {
    const std::size_t size = equations.dimension();
    const Vector& scale = equations.scope.scale;
    const Vector inputs = restingInputs(equations, point.state, {point.value});
    const Differentiated& field = equations.motion(sides, false).field;
    const Vector values = field.withSlopes.values(inputs);
    const Vector delays = equations.delays.values.values(inputs);
    Matrix matrix(2 * size, 2 * size);
    const auto add = [&](std::size_t row, std::size_t column, std::complex<double> entry) {
        matrix(row, column) += entry.real();
        matrix(size + row, size + column) += entry.real();
        matrix(row, size + column) -= entry.imag();
        matrix(size + row, column) += entry.imag();
    };
    for (std::size_t i = 0; i < size; ++i)
        add(i, i, {0, point.frequency});
    for (std::size_t k = 0; k < field.pattern.size(); ++k) {
        const auto [row, input, node] = field.pattern[k];
        if (input >= equations.firstParameterInput())
            continue;
        const double delay = input < size ? 0 : delays[input / size - 1];
        add(row, input % size,
            -values[size + k] * scale[input % size] / scale[row] * std::polar(1.0, -point.frequency * delay));
    }
    return weakestDirection(matrix);
}

Path ellipseAround(const CycleEquations& equations, const Bifurcation& point, const Vector& eigenvector,
                   double amplitude, Phase phase) {
    constexpr int chords = 64;
    const std::size_t size = equations.dimension();
    Path path{size + 1, 0, {}, std::vector(chords + 1, phase)};
    for (int k = 0; k <= chords; ++k) {
        const double angle = 2 * std::numbers::pi * k / chords;
        for (std::size_t i = 0; i < size; ++i)
            path.values.push_back(point.state[i] +
                                  amplitude * equations.scope.scale[i] *
                                      (eigenvector[i] * std::cos(angle) - eigenvector[size + i] * std::sin(angle)));
        path.values.push_back(angle / point.frequency);
    }
    return path;
}

double firstAmplitude(const CycleEquations& equations, const Bifurcation& point, const Vector& eigenvector) {
    // In scales; and as a share of a population that is present.
    constexpr double usual = 2e-3;
    constexpr double shareOfPopulation = 0.03;
    double amplitude = usual;
    for (std::size_t i = 0; i < point.state.size(); ++i) {
        const double share = point.state[i] / equations.scope.scale[i];
        if (equations.populations[i] != 0 && share > absentShare)
            amplitude = std::min(amplitude, shareOfPopulation * share /
                                                std::hypot(eigenvector[i], eigenvector[point.state.size() + i]));
    }
    return amplitude;
}

std::optional<CycleSample> startAlong(CycleSolver& solver, const MeshedCycle& cycle, const Vector& direction,
                                      double length) {
    const CycleEquations& equations = solver.equations;
    const MeshedCycle near = cycle.moved(direction, length);
    const Box extent = CycleOutline(near).extent;
    const Box before = CycleOutline(cycle).extent;
    for (std::size_t i = 0; i < extent.size(); ++i) {
        const double zero = -absentShare * equations.scope.scale[i];
        if (equations.populations[i] != 0 && extent[i].lo < zero && before[i].lo >= zero)
            return std::nullopt;
    }
    Chart chart = chartFor(equations, extent);
    std::ranges::transform(chart.isLogarithmic, cycle.chart().isLogarithmic, chart.isLogarithmic.begin(),
                           std::logical_or());
    const MeshedCycle guess = recharted(near, chart, near.parameterShares());
    const MeshedCycle further = recharted(near.moved(direction, length / 2), chart, near.parameterShares());
    return solver.sampleNear(guess, directionBetween(guess, further));
}

/// How often the cycle goes round the same curve.
int turnsIn(const MeshedCycle& cycle) {
    constexpr int mostTurns = 24;
    // As a share of the cycle's size: the error of the mesh.
    constexpr double samePlace = 1e-4;
    const Vector reach(cycle.dimension(), samePlace * std::ranges::max(widths(coordinateRanges(cycle))));
    for (int turns = mostTurns; turns > 1; --turns) {
        const auto repeats = [&](const MeshElement& element) {
            const Vector later = cycle.interpolate(cycle.unknowns(), element.start + cycle.period() / turns);
            return scaledDistance(cycle.interpolate(cycle.unknowns(), element.start), later, reach) < 1;
        };
        if (std::ranges::all_of(cycle.elements(), repeats))
            return turns;
    }
    return 1;
}

std::optional<CycleSample> startOnTurn(CycleSolver& solver, const Path& turn, double period, double value) {
    const std::optional<MeshedCycle> guess = sketchOf(solver.equations, turn, period, {value});
    std::optional<CycleSample> start = guess ? solver.sampleNear(*guess, parameterDirection(*guess)) : std::nullopt;
    // An orbit that closes in by a spiral comes back nearest after several turns.
    const int turns = start ? turnsIn(start->cycle) : 1;
    return turns == 1 ? std::move(start) : startOnTurn(solver, turn, period / turns, value);
}

/// A population that dies out or invades very slowly seems to have settled. The cycle is then the one without it.
Path withoutScarce(const CycleEquations& equations, const Sighting& sighting) {
    // As a share of its scale.
    constexpr double scarce = 0.05;
    Path turn = sighting.turn;
    for (std::size_t i = 0; i < equations.dimension(); ++i) {
        if (equations.populations[i] == 0 || sighting.extent[i].magnitude() > scarce * equations.scope.scale[i])
            continue;
        for (std::size_t k = 0; k < turn.size(); ++k)
            turn.values[k * (turn.pointSize + turn.controlCount) + i] = 0;
    }
    return turn;
}

/// Whether a cycle whose halves were pulled apart by this length has them together again.
bool hasFallenBack(const MeshedCycle& cycle, double length) {
    return CycleMetric(cycle).length(halfTurnGaps(cycle, cycle.unknowns())) < length / 4;
}

/// Each try is this much smaller than the one before.
constexpr std::array tryShares{1.0, 0.2, 0.04, 0.008, 0.0016};

/// Whether nothing can have happened between the birth, at this share of the range, and the cycle.
bool isNewborn(const CycleSample& sample, double birthShare) {
    constexpr double firstParameterStep = 2e-3;
    constexpr double firstMultiplierStep = 0.2;
    const auto isNearOne = [](std::complex<double> value) { return std::abs(value - 1.0) < firstMultiplierStep; };
    return std::abs(sample.cycle.parameterShare() - birthShare) < firstParameterStep &&
           (!sample.multipliers.areSure() || std::ranges::any_of(sample.multipliers.values, isNearOne));
}

} // namespace

std::optional<CycleSample> startAtHopf(CycleSolver& solver, const Bifurcation& point) {
    constexpr double periodError = 0.01;
    const CycleEquations& equations = solver.equations;
    const Vector inputs = restingInputs(equations, point.state, {point.value});
    const double period = 2 * std::numbers::pi / point.frequency;
    // An equilibrium next to a surface is more likely held by it.
    for (const Phase phase : {Phase::Sliding, Phase::Free}) {
        const Sides sides = sidesOfInputs(equations, inputs, phase == Phase::Sliding);
        if (phase == Phase::Sliding && boundCount(sides) == 0)
            continue;
        const Vector eigenvector = hopfEigenvector(equations, point, sides);
        for (const double share : tryShares) {
            const Path ellipse = ellipseAround(equations, point, eigenvector,
                                               share * firstAmplitude(equations, point, eigenvector), phase);
            const std::optional<MeshedCycle> guess = sketchOf(equations, ellipse, period, {point.value});
            std::optional<CycleSample> first = guess ? solver.sampleNear(*guess, swelling(*guess)) : std::nullopt;
            if (guess && first && std::abs(first->cycle.period() / period - 1) < periodError &&
                isNewborn(*first, guess->parameterShare()))
                return first;
        }
    }
    return std::nullopt;
}

std::vector<CycleSample> startsAtBranching(CycleSolver& solver, const Bifurcation& point) {
    // As a share of the cycle's size.
    constexpr double offset = 0.01;
    const bool doubles = point.kind == Bifurcation::Kind::PeriodDoubling;
    const MeshedCycle cycle = doubles ? doubled(point.critical->cycle) : point.critical->cycle;
    const std::optional<Vector> direction = branchingDirection(solver.equations, cycle);
    const double length = offset * CycleMetric(cycle).length(swelling(cycle));
    std::vector<CycleSample> starts;
    // After a doubling, the other way gives the same cycle half a turn later.
    for (const double sign : doubles ? Vector{1} : Vector{1, -1}) {
        for (const double share : tryShares) {
            std::optional<CycleSample> first =
                direction ? startAlong(solver, cycle, *direction, sign * share * length) : std::nullopt;
            if (first && isNewborn(*first, cycle.parameterShare()) &&
                !(doubles && hasFallenBack(first->cycle, share * length))) {
                starts.push_back(std::move(*first));
                break;
            }
        }
    }
    return starts;
}

std::optional<CycleSample> startAtSighting(CycleSolver& solver, const Sighting& sighting) {
    std::optional<CycleSample> start = startOnTurn(solver, sighting.turn, sighting.period, sighting.value);
    if (start)
        return start;
    const Path without = withoutScarce(solver.equations, sighting);
    return without.values == sighting.turn.values ? std::nullopt
                                                  : startOnTurn(solver, without, sighting.period, sighting.value);
}

} // namespace switchplane
