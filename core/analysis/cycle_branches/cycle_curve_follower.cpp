#include "core/analysis/cycle_branches/cycle_curve_follower.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/collocation/mesh_cutting.h"
#include "core/analysis/cycle_branches/slow_places.h"

#include <utility>

namespace switchplane {
namespace {

constexpr Rect unitSquare{{0, 1}, {0, 1}};
/// How far a step may stray from the tangent, as a share of the plane. A chord strays a quarter as far.
constexpr double curveStray = 6e-4;

Vec2 parameterPart(const MeshedCycle& cycle, const Vector& values) {
    return {values[cycle.firstParameter()], values[cycle.firstParameter() + 1]};
}

Vec2 placeOfCycle(const MeshedCycle& cycle) {
    return parameterPart(cycle, cycle.unknowns());
}

Vector combination(double first, const Vector& a, double second, const Vector& b) {
    Vector sum(a.size());
    for (std::size_t k = 0; k < sum.size(); ++k)
        sum[k] = first * a[k] + second * b[k];
    return sum;
}

/// A critical cycle, whose tangents lead across the curve and along it.
struct CurvePost {
    SolvedCycle solved;
    /// Of the test function, across the curve.
    double slope;

    [[nodiscard]] const MeshedCycle& cycle() const { return solved.cycle; }
    [[nodiscard]] const Vector& across() const { return solved.tangents[0]; }
    [[nodiscard]] const Vector& along() const { return solved.tangents[1]; }

    /// Makes the tangents orthonormal, with the second as near to `heading` as their plane allows.
    void head(const Vector& heading) {
        const CycleMetric metric(cycle());
        const Vector first = metric.normalised(across());
        const Vector second = metric.normalised(combination(1, along(), -metric.product(along(), first), first));
        const double angle = std::atan2(metric.product(heading, first), metric.product(heading, second));
        solved.tangents = {combination(std::cos(angle), first, -std::sin(angle), second),
                           combination(std::sin(angle), first, std::cos(angle), second)};
    }
};

class CycleCurveFollower {
public:
    CycleCurveFollower(CycleSolver& solver, Bifurcation::Kind kind, const CycleCondition& condition)
        : solver_(solver), condition_(condition), curve_{kind, {}} {}

    BifurcationCurve run(const MeshedCycle& start) {
        std::optional<CurvePost> post = firstPost(start);
        if (!post)
            return {curve_.kind, {placeOfCycle(start)}, {start.stateAt(0)}, {true, true}};
        const bool isOfMultiplier =
            condition_.kind != CycleCondition::Kind::Clearance && condition_.kind != CycleCondition::Kind::Slowness;
        isVouchedByMultiplier_ = isOfMultiplier && !solver_.equations.isPlanar() && hasCriticalMultiplier(start);
        add(post->cycle());
        for (bool& isLost : curve_.isLost) {
            isLost = !isClosed_ && !followFrom(*post);
            std::ranges::reverse(curve_.points);
            std::ranges::reverse(curve_.states);
            post->solved.tangents = {opposite(post->across()), opposite(post->along())};
            post->slope = -post->slope;
        }
        std::ranges::reverse(curve_.isLost);
        return std::move(curve_);
    }

private:
    /// The gradient of the test function, by differences, gives the first direction.
    std::optional<CurvePost> firstPost(const MeshedCycle& start) {
        // As a share of the longest step.
        constexpr double probe = 1e-3;
        // Two directions that are held must not be parallel on the surface, as the parameters are at a fold.
        const std::array held{parameterDirection(start, 0), parameterDirection(start, 1), swelling(start),
                              durationDirection(start, 0)};
        for (const auto& [first, second] :
             {std::pair(2, 1), std::pair(2, 0), std::pair(0, 1), std::pair(3, 1), std::pair(3, 0)}) {
            std::optional<SolvedCycle> solved =
                solver_.settle(start, {held.at(first), held.at(second)}, meshTolerance());
            if (!solved)
                continue;
            CurvePost post{solver_.remeshed(*solved, meshTolerance()), 0};
            post.head(Vector(post.along()));
            const auto valueAt = [&](const Vector& direction, double length) {
                const std::optional<SolvedCycle> beside =
                    solver_.solve(post.cycle().moved(direction, length), post.solved.tangents);
                return beside ? condition_.valueAt(solver_.equations, *beside) : NAN;
            };
            const auto slopeAlong = [&](const Vector& direction) {
                const double length = probe * longestCycleStep(post.cycle(), direction);
                return (valueAt(direction, length) - valueAt(direction, -length)) / (2 * length);
            };
            const Vec2 gradient{slopeAlong(post.across()), slopeAlong(post.along())};
            if (!std::isnormal(gradient.length()))
                continue;
            // In the new frame the test function rises across the curve, and so has this slope.
            post.head(combination(-gradient.y, post.across(), gradient.x, post.along()));
            post.slope = gradient.length();
            return post;
        }
        return std::nullopt;
    }

    /// A stand-in for a loop differs from it by less than the error of an ordinary mesh.
    [[nodiscard]] double meshTolerance() const {
        return condition_.kind == CycleCondition::Kind::Slowness ? stepMeshTolerance / 20 : stepMeshTolerance;
    }

    /// Returns false if the curve is lost.
    bool followFrom(CurvePost post) {
        constexpr std::size_t mostSteps = 1500;
        // As shares of the plane: the longest step, and how closely an end is found.
        constexpr double longestChord = 0.05;
        constexpr double endError = 3e-5;
        constexpr double shortestShare = 1e-3;
        const Vec2 origin = placeOfCycle(post.cycle());
        double step = longestCycleStep(post.cycle(), post.along()) / 8;
        bool hasPassedEnd = false;
        int spentSteps = 0;
        for (std::size_t count = 0; count < mostSteps && !solver_.work.isOver(); ++count) {
            const double pace = parameterPart(post.cycle(), post.along()).length();
            const double longest = std::min(longestCycleStep(post.cycle(), post.along()), longestChord / pace);
            step = std::min(step, longest);
            if (hasPassedEnd && step * pace < endError)
                return true;
            if (step < shortestShare * longest)
                return hasPassedEnd || spentSteps > 0 || reachesEdge(post);
            const Vec2 from = placeOfCycle(post.cycle());
            const Outcome outcome = advance(post, step);
            hasPassedEnd = hasPassedEnd || outcome == Outcome::PastEnd;
            if (outcome != Outcome::Taken)
                continue;
            add(unitSquare.contains(placeOfCycle(post.cycle())) ? post.cycle()
                                                                : onEdge(post, from).value_or(post.cycle()));
            // Through a cusp the parameters stop too, but for one step only.
            spentSteps = isSpent(post) ? spentSteps + 1 : 0;
            if (!unitSquare.contains(placeOfCycle(post.cycle())) || spentSteps > 2 ||
                (count > 4 && closes(origin, from)))
                return true;
        }
        return false;
    }

    enum class Outcome { Taken, Failed, PastEnd };

    /// Sets the step for the next try.
    Outcome advance(CurvePost& post, double& step) {
        // As shares of the step: how closely the curve is met, and how far away it may be.
        constexpr double tolerance = 3e-4;
        constexpr double reach = 0.3;
        // An error of the mesh may move the curve by this share of the cycle's size, however short the step.
        constexpr double meshShift = 1e-3;
        constexpr double worstMesh = 2.5;
        constexpr double aim = 0.75;
        const double length = std::exchange(step, step / 2);
        const CycleMetric metric(post.cycle());
        const double allowance = meshShift * metric.length(swelling(post.cycle()));
        const MeshedCycle predicted = post.cycle().moved(post.along(), length);
        SecantSearch search{tolerance * (length + allowance), reach * length + allowance, post.slope};
        std::optional<SolvedCycle> solved = meetCondition(solver_, condition_, predicted, post.solved.tangents, search);
        if (!solved)
            return endsByItsNature(post, length) ? Outcome::PastEnd : Outcome::Failed;
        const double strayShare =
            std::sqrt((placeOfCycle(solved->cycle) - placeOfCycle(predicted)).length() / curveStray);
        const double bendShare =
            metric.length(directionBetween(predicted, solved->cycle)) / (reach * length + allowance);
        if (strayShare > 1 || bendShare > 1 ||
            std::ranges::max(elementsNeeded(solved->cycle, meshTolerance())) > worstMesh)
            return Outcome::Failed;
        if (!isOrbit(solved->cycle) || (isVouchedByMultiplier_ && !hasCriticalMultiplier(solved->cycle)))
            return Outcome::PastEnd;
        // On an arc the chord lies midway between the tangents. A short one is too uncertain to say more than itself.
        const Vector chord = metric.normalised(directionBetween(post.cycle(), solved->cycle));
        const double trust = length / (length + allowance);
        CurvePost next{std::move(*solved), search.slope};
        next.head(combination(1.5 * trust, chord, 1 - 1.5 * trust, post.along()));
        post = {solver_.remeshed(next.solved, meshTolerance()), next.slope};
        step = length * std::min(2.0, aim / std::max(strayShare, bendShare));
        return Outcome::Taken;
    }

    /// Where the curve has left the plane, on its way from this place to the post.
    std::optional<MeshedCycle> onEdge(const CurvePost& post, Vec2 from) {
        // As a share of the reach.
        constexpr double tolerance = 1e-5;
        const Vec2 to = placeOfCycle(post.cycle());
        const std::vector<Polyline> inside = clipped({from, to}, unitSquare);
        if (inside.empty())
            return std::nullopt;
        const Vec2 edge = inside.front().back();
        const std::size_t held = std::min(edge.x, 1 - edge.x) < std::min(edge.y, 1 - edge.y) ? 0 : 1;
        const double overshoot = post.cycle().parameterShare(held) - std::round(held == 0 ? edge.x : edge.y);
        const MeshedCycle guess =
            post.cycle().moved(post.along(), -overshoot / post.along()[post.cycle().firstParameter() + held]);
        const double reach = longestCycleStep(guess, post.across()) / 4;
        SecantSearch search{tolerance * reach, reach};
        const std::optional<SolvedCycle> solved =
            meetCondition(solver_, condition_, guess, {post.across(), parameterDirection(guess, held)}, search);
        return solved && (placeOfCycle(solved->cycle) - edge).length() < 2 * curveStray ? std::optional(solved->cycle)
                                                                                        : std::nullopt;
    }

    /// Whether the model has this cycle, and it has the bifurcation.
    [[nodiscard]] bool isOrbit(const MeshedCycle& cycle) const {
        // The clearance that is held at zero, and its twin on a symmetric cycle, are met no better than this.
        constexpr double slack = 2e-5;
        const std::vector<Clearance> clearances = clearancesOf(solver_.equations, cycle);
        for (std::size_t k = 0; k < clearances.size(); ++k) {
            if (clearances[k].value < -slack &&
                !(condition_.kind == CycleCondition::Kind::Clearance && k == condition_.index))
                return false;
        }
        return condition_.kind != CycleCondition::Kind::Slowness ||
               restingPointAt(solver_.equations, cycle,
                              slowPlacesOf(solver_.equations, cycle, condition_.measure).front());
    }

    [[nodiscard]] bool hasCriticalMultiplier(const MeshedCycle& cycle) const {
        static constexpr double nearCircle = 0.05;
        const Multipliers multipliers = multipliersOf(solver_.equations, cycle);
        return multipliers.noise < nearCircle &&
               std::ranges::any_of(multipliers.values, [](std::complex<double> value) {
                   return std::abs(std::abs(value) - 1) < nearCircle;
               });
    }

    /// A complex pair of multipliers may become real, and a trough may leave its stage.
    [[nodiscard]] bool endsByItsNature(const CurvePost& post, double length) const {
        const SolvedCycle ahead{post.cycle().moved(post.along(), length), post.solved.tangents};
        if (condition_.kind == CycleCondition::Kind::Clearance)
            return !isOrbit(ahead.cycle) || condition_.valueAt(solver_.equations, ahead) == 1;
        return condition_.kind == CycleCondition::Kind::Torus &&
               !std::isfinite(condition_.valueAt(solver_.equations, ahead));
    }

    /// Whether the cycle, a stage or a population is vanishing, or the period growing without bound, while the
    /// parameters have all but stopped.
    [[nodiscard]] static bool isSpent(const CurvePost& post) {
        // What is left of the curve, as a share of the plane.
        constexpr double remaining = 1e-4;
        constexpr double small = 0.02;
        constexpr double briefShare = 2e-3;
        const MeshedCycle& cycle = post.cycle();
        const CycleOutline outline(cycle);
        double rate =
            std::max(periodRate(cycle, post.along()), outline.size < small ? -growthRate(cycle, post.along()) : 0);
        for (std::size_t stage = 0; stage < cycle.stages().size(); ++stage) {
            if (cycle.timesOf(stage).width() < briefShare * cycle.period())
                rate = std::max(rate, -post.along()[cycle.firstDuration() + stage]);
        }
        for (std::size_t i = 0; i < cycle.dimension(); ++i) {
            if (cycle.chart().isLogarithmic[i] != 0 && outline.extent[i].hi < small * cycle.chart().scale[i])
                rate = std::max(rate, -cycle.interpolate(post.along(), outline.extremeTimes[i][1])[i]);
        }
        return parameterPart(cycle, post.along()).length() < remaining * rate;
    }

    /// The edge of a range is often a degenerate case, where no cycle can be solved for. The curve is then drawn on.
    bool reachesEdge(const CurvePost& post) {
        constexpr double nearEdge = 4e-3;
        const Vec2 heading = parameterPart(post.cycle(), post.along());
        const Vec2 beyond = placeOfCycle(post.cycle()) + nearEdge / heading.length() * heading;
        if (unitSquare.contains(beyond))
            return false;
        curve_.points.push_back(beyond);
        curve_.states.push_back(curve_.states.back());
        return true;
    }

    bool closes(Vec2 origin, Vec2 from) {
        const Vec2 to = curve_.points.back();
        const Vec2 first = curve_.points[1] - curve_.points[0];
        const bool headsAlike = first.x * (to - from).x + first.y * (to - from).y > 0;
        isClosed_ = origin == curve_.points.front() && headsAlike && (origin - from).length() < (to - from).length() &&
                    distanceToSegment(origin, from, to) < std::min(curveStray, (origin - from).length() / 4);
        curve_.points.back() = isClosed_ ? origin : to;
        return isClosed_;
    }

    void add(const MeshedCycle& cycle) {
        curve_.points.push_back(placeOfCycle(cycle));
        if (condition_.kind == CycleCondition::Kind::Slowness)
            curve_.states.push_back(slowPlacesOf(solver_.equations, cycle, condition_.measure).front().state);
        else if (condition_.kind == CycleCondition::Kind::Clearance)
            curve_.states.push_back(cycle.stateAt(clearancesOf(solver_.equations, cycle)[condition_.index].time));
        else
            curve_.states.push_back(cycle.stateAt(0));
    }

    CycleSolver& solver_;
    const CycleCondition& condition_;
    BifurcationCurve curve_;
    bool isClosed_ = false;
    /// Next to a homoclinic loop the test function is noise, whose zeros would trace the loop's curve.
    bool isVouchedByMultiplier_ = false;
};

} // namespace

BifurcationCurve followCycleCurve(CycleSolver& solver, Bifurcation::Kind kind, const CriticalCycle& start) {
    return CycleCurveFollower(solver, kind, start.condition).run(start.cycle);
}

} // namespace switchplane
