#include "core/analysis/stability.h"

#include "core/analysis/delay_stability.h"
#include "core/expr/derivative.h"
#include "core/flow/trace.h"
#include "core/numeric/linear.h"

namespace switchplane {
namespace {

using Kind = Equilibrium::Kind;
using Type = Equilibrium::Type;

/// How far a computed equilibrium may lie from the true one. At a double zero half of the digits are lost.
constexpr double simpleReach = 1e-11;
constexpr double doubleReach = 1e-7;

/// In units of the scale, which leaves the eigenvalues alone and keeps the matrix balanced.
Matrix scaledJacobian(const System& system, const Vector& entries) {
    const std::size_t size = system.dimension();
    Matrix result(size, size);
    for (std::size_t row = 0; row < size; ++row) {
        for (std::size_t i = 0; i < size; ++i)
            result(row, i) = entries[row * (size + 1) + i] * system.scale()[i] / system.scale()[row];
    }
    return result;
}

double norm(const Matrix& matrix) {
    double sum = 0;
    for (const double entry : matrix.values)
        sum = std::hypot(sum, entry);
    return sum;
}

/// Fills in the eigenvalues along the law's constraints, and counts those that surely lie to each side of the axis.
struct Spectrum {
    Spectrum(const System& system, const Law& law, Equilibrium& equilibrium) {
        const Vector point = pointAt(equilibrium.state);
        const Matrix slopes = scaledJacobian(system, law.jacobian().values(point));
        Equations equations = system.equations();
        const Nodes constraints = filippovField(equations, law.sides, false).constraints;
        Matrix normals(constraints.size(), system.dimension());
        Tape(equations.graph, jacobian(equations.graph, constraints, normals.columns)).evaluate(point, normals.values);
        for (std::size_t i = 0; i < normals.values.size(); ++i)
            normals.values[i] *= system.scale()[i % normals.columns];
        equilibrium.eigenvalues = eigenvalues(restrictedToKernel(slopes, normals));
        isKnown = equilibrium.eigenvalues.size() + constraints.size() == system.dimension();

        const double noise = uncertainty(system, law, point, simpleReach) + 1e-13 * norm(slopes);
        const double vanishing = noise + uncertainty(system, law, point, doubleReach);
        for (const std::complex<double> value : equilibrium.eigenvalues) {
            const bool neutral = std::abs(value.real()) <= noise || std::abs(value) <= vanishing;
            ++(neutral ? onAxis : value.real() < 0 ? left : right);
            singular |= std::abs(value) <= vanishing;
            // A repeated real eigenvalue splits by the square root of the rounding error.
            turns |= std::abs(value.imag()) > 1e-7 * std::abs(value);
        }
    }

    static double uncertainty(const System& system, const Law& law, const Vector& point, double reach) {
        return norm(scaledJacobian(system, widths(law.jacobian().ranges(system.nearby(point, reach)))));
    }

    [[nodiscard]] Type type() const {
        if (!isKnown || singular)
            return Type::Degenerate;
        if (left > 0 && right > 0)
            return Type::Saddle;
        if (onAxis > 0)
            return left + right == 0 ? Type::Centre : Type::Degenerate;
        return turns ? Type::Focus : Type::Node;
    }

    [[nodiscard]] Stability stability() const {
        if (right > 0)
            return Stability::Unstable;
        return isKnown && onAxis == 0 ? Stability::Stable : Stability::Undecided;
    }

    int left = 0;
    int right = 0;
    int onAxis = 0;
    bool isKnown = false;
    bool singular = false;
    bool turns = false;
};

/// Stable if orbits from all around come much closer; unstable if one gets far away.
Stability byTestOrbits(const System& system, const Equilibrium& equilibrium) {
    constexpr double offset = 1e-6;
    double slowest = HUGE_VAL;
    for (const std::complex<double> value : equilibrium.eigenvalues)
        slowest = std::min(slowest, std::abs(value.real()));
    Stability verdict = Stability::Stable;
    for (std::size_t probe = 0; probe < 4 * system.dimension(); ++probe) {
        Vector start = equilibrium.state;
        for (std::size_t i = 0; i < start.size(); ++i) {
            const double share = i == probe / 4 ? (probe % 2 == 0 ? 1 : -1) : (probe % 4 < 2 ? 0.3 : -0.3);
            start[i] += share * offset * system.scale()[i];
        }
        const Vector point = pointAt(start);
        if (!system.inDomain(point))
            continue;
        const Vector velocity = system.atRest().law(system.atRest().sidesAt(point)).field.values(point);
        const double speed = scaledDistance(velocity, Vector(velocity.size()), system.scale());
        double span = std::max(1e3 * offset / speed, 30 / slowest);
        for (const double earlier : system.delays().times.values(point))
            span = std::max(span, -40 * earlier);
        if (!std::isfinite(span))
            return Stability::Undecided;
        const Orbit orbit = trace(system, start,
                                  {.time = span,
                                   .relativeTolerance = 1e-10,
                                   .captureRadius = offset / 20,
                                   .escapeDistance = 3e3 * offset,
                                   .workLimit = 4000,
                                   .recordEvents = false});
        if (orbit.ending == Ending::Escaped)
            return Stability::Unstable;
        if (!(scaledDistance(orbit.endState, equilibrium.state, system.scale()) < offset / 10))
            verdict = Stability::Undecided;
    }
    return verdict;
}

void test(const System& system, Equilibrium& equilibrium) {
    equilibrium.stability = byTestOrbits(system, equilibrium);
    equilibrium.byTestOrbits = equilibrium.stability != Stability::Undecided;
}

void classifyTwoFold(const System& system, std::size_t surface, Equilibrium& equilibrium) {
    using Winding = TwoFold::Winding;
    const Winding winding = system.twoFold(equilibrium.sides, surface).winding(pointAt(equilibrium.state));
    if (winding == Winding::None)
        return test(system, equilibrium);
    equilibrium.kind = Kind::PseudoFocus;
    equilibrium.type = Type::Focus;
    equilibrium.sides[surface] = Side::Held;
    const Stability along = Spectrum(system, system.law(equilibrium.sides), equilibrium).stability();
    if (winding == Winding::Outward || along == Stability::Unstable)
        equilibrium.stability = Stability::Unstable;
    else if (winding == Winding::Inward)
        equilibrium.stability = along;
    else if (system.surfacesThrough(pointAt(equilibrium.state), simpleReach).size() > 1)
        test(system, equilibrium);
}

const Guard& attractionOf(const Law& law) {
    return *std::ranges::find(law.guards, Condition::Kind::Attraction,
                              [](const Guard& guard) { return guard.condition.kind; });
}

void classifyPseudo(const System& system, Equilibrium& equilibrium) {
    const Law& law = system.law(equilibrium.sides);
    const Guard* const attraction = &attractionOf(law);
    const Interval pull = attraction->margin.range(system.nearby(pointAt(equilibrium.state), simpleReach));
    const bool single = boundCount(law.sides) == 1;
    if (single && pull.contains(0))
        return classifyTwoFold(system, attraction->condition.surface, equilibrium);
    const Spectrum along(system, law, equilibrium);
    equilibrium.type = along.type();
    if (!single)
        return test(system, equilibrium);
    // Across the surface the point acts as if it had one more eigenvalue, of infinite size.
    const bool attracts = pull.lo > 0;
    equilibrium.stability = attracts ? along.stability() : Stability::Unstable;
    if ((attracts ? along.right : along.left) > 0)
        equilibrium.type = Type::Saddle;
}

void classifyWithDelay(const System& system, Equilibrium& equilibrium) {
    double pull = 1;
    if (equilibrium.kind == Kind::Pseudo) {
        // Without sliding there is no motion along the surface to linearise.
        const Interval range = attractionOf(system.atRest().law(equilibrium.sides))
                                   .margin.range(system.nearby(pointAt(equilibrium.state), simpleReach));
        pull = range.contains(0) || boundCount(equilibrium.sides) > 1 ? 0 : range.lo;
    }
    const bool linearised = pull != 0 && classifyByRoots(system, equilibrium);
    if (linearised && pull < 0)
        equilibrium.stability = Stability::Unstable;
    if (equilibrium.kind == Kind::Boundary || (!linearised && equilibrium.kind != Kind::Virtual))
        test(system, equilibrium);
}

} // namespace

void classify(const System& system, Equilibrium& equilibrium) {
    if (system.hasDelay())
        return classifyWithDelay(system, equilibrium);
    if (equilibrium.kind == Kind::Pseudo)
        return classifyPseudo(system, equilibrium);
    const Spectrum spectrum(system, system.law(equilibrium.sides), equilibrium);
    equilibrium.type = spectrum.type();
    equilibrium.stability = spectrum.stability();
    if (equilibrium.kind == Kind::Boundary)
        test(system, equilibrium);
}

} // namespace switchplane
