#include "core/scene/claims.h"

#include "core/expr/words.h"
#include "core/flow/events/trace.h"
#include "core/model/assertions.h"
#include "core/model/freeze.h"
#include "core/scene/backdrop.h"
#include "core/scene/counterexamples.h"
#include "core/scene/tracks.h"

namespace switchplane {
namespace {

/// As a share of the scale. A file may give an equilibrium's place in rounded numbers.
constexpr double namingReach = 0.01;

bool liesAt(const Equilibrium& point, const Vector& place, const Portrait& portrait) {
    return scaledDistance(point.state, place, portrait.system->scale()) < namingReach;
}

Standing contradicted(std::string reason) {
    return {Standing::Kind::Contradicted, std::move(reason)};
}

/// A contradiction says more than an edit does, so it comes first.
Standing consideringEdits(Standing standing, const Model& model, const Saying& saying) {
    if (standing.isWithdrawn() || !model.outdated.contains(saying.statement))
        return standing;
    return {Standing::Kind::Outdated,
            hasFrozen(model) ? worded("Part of the model is frozen.") : worded("The equations have been edited.")};
}

Standing weighEquilibrium(const Portrait& portrait, const Landmark& landmark, bool mustBeReal) {
    const Vector place = portrait.model->evaluate(landmark.coordinates, portrait.settings.parameters);
    const Equilibria& found = portrait.survey.equilibria;
    const std::string name = landmark.name.empty() ? worded("the origin") : plainText(typesetName(landmark.name));
    bool wasSearched = found.completeOutside || (found.complete && liesIn({.state = place, .sides = {}}, found.box));
    Standing standing = contradicted(worded("No equilibrium lies at {}.", name));
    for (const Equilibrium& point : portrait.survey.everyEquilibrium()) {
        // A continuum is listed by a few of its points, and may pass through the place.
        wasSearched = wasSearched && point.extent.empty();
        if (!liesAt(point, place, portrait))
            continue;
        if (point.kind == Equilibrium::Kind::Virtual && mustBeReal)
            standing = contradicted(worded("The equilibrium at {} is virtual.", name));
        else if (point.stability == Stability::Unstable && !point.byTestOrbits)
            standing = contradicted(worded("The equilibrium at {} is unstable.", name));
        else if (point.stability == Stability::Stable)
            return {};
        else
            return {Standing::Kind::Unconfirmed};
    }
    // The right one may lie just beyond the edge of the box, next to a wrong one inside it.
    return wasSearched ? standing : Standing{};
}

/// Where the orbit has got to once it has escaped. One that is outside the picture when its span ends is followed on.
std::optional<Vector> escapeOf(const Portrait& portrait, const Orbit& orbit) {
    constexpr double furtherSpans = 100;
    constexpr std::size_t workLimit = 2000;
    if (orbit.ending == Ending::Escaped)
        return orbit.endState;
    const bool isInPicture = std::ranges::equal(portrait.settings.searchBox(), orbit.endState, &Interval::contains);
    if (orbit.ending != Ending::ReachedTime || isInPicture || portrait.system->hasDelay())
        return std::nullopt;
    const Orbit further = trace(*portrait.system, orbit.endState,
                                {.time = furtherSpans * portrait.settings.duration,
                                 .startTime = orbit.endTime,
                                 .relativeTolerance = 1e-5,
                                 .workLimit = workLimit,
                                 .recordEvents = false});
    return further.ending == Ending::Escaped ? std::optional(further.endState) : std::nullopt;
}

/// An orbit that leaves the view may still be on its way to an attractor that lies far outside it.
bool escapesPast(const Portrait& portrait, const Vector& attractor) {
    constexpr double margin = 100;
    const auto sizeOf = [](const Vector& state) {
        return scaledDistance(state, Vector(state.size()), Vector(state.size(), 1));
    };
    const Equations& equations = portrait.system->equations();
    const Tape domain(equations.graph, equations.domain);
    for (std::size_t i = 0; i < portrait.solutions.size(); ++i) {
        const std::optional<Orbit>& orbit = portrait.solutions[i].forward;
        const std::optional<Vector> escape = orbit ? escapeOf(portrait, *orbit) : std::nullopt;
        if (!escape || sizeOf(*escape) <= margin * sizeOf(attractor))
            continue;
        // "Globally" is commonly meant of the inside of the domain.
        if (std::ranges::all_of(domain.values(portrait.settings.seeds[i].point), [](double gap) { return gap > 0; }))
            return true;
    }
    return false;
}

Standing weighGlobalAttraction(const Portrait& portrait, const Assertions& assertions) {
    const std::vector<Equilibrium> everywhere = portrait.survey.everyEquilibrium();
    std::vector<const Equilibrium*> attractors;
    for (const Equilibrium& point : everywhere) {
        if (point.kind != Equilibrium::Kind::Virtual && point.stability == Stability::Stable && !point.byTestOrbits)
            attractors.push_back(&point);
    }
    if (assertions.stable.empty() && attractors.empty())
        return {};
    const Vector place = assertions.stable.empty() ? attractors.front()->state
                                                   : portrait.model->evaluate(assertions.stable.front().coordinates,
                                                                              portrait.settings.parameters);
    if (!allFinite(place))
        return {};
    if (escapesPast(portrait, place))
        return contradicted(worded("A computed orbit escapes."));
    if (std::ranges::any_of(attractors, [&](const Equilibrium* point) { return !liesAt(*point, place, portrait); }))
        return contradicted(worded("Another equilibrium is stable."));
    if (!portrait.cycles.list.empty())
        return contradicted(worded("There is a limit cycle."));
    return {};
}

Standing weighStability(const Portrait& portrait, const Assertions& assertions) {
    if (assertions.isGlobal) {
        if (Standing global = weighGlobalAttraction(portrait, assertions); global.isWithdrawn())
            return global;
    }
    Standing worst;
    for (const Landmark& landmark : assertions.stable) {
        Standing own = weighEquilibrium(portrait, landmark, assertions.areReal || assertions.isGlobal);
        if (own.kind > worst.kind)
            worst = std::move(own);
    }
    return worst;
}

Standing weighTrend(const Portrait& portrait, const Assertions& assertions) {
    const Overlay* const lyapunov = portrait.commentary.lyapunov;
    if (lyapunov == nullptr || !assertions.neverRises)
        return {};
    const Signs signs = signsOfRate(portrait, lyapunov->function);
    if (signs.positive)
        return contradicted(worded("V rises along a computed orbit."));
    if (signs.negative && assertions.neverFalls)
        return contradicted(worded("V falls along a computed orbit."));
    return {};
}

Standing weighDulac(const Portrait& portrait, const Overlay& dulac) {
    if (!assertionsIn(dulac.saying.words, *portrait.model).excludesCycles)
        return {};
    if (!portrait.cycles.list.empty())
        return contradicted(worded("There is a limit cycle."));
    if (divergenceChangesSign(portrait, dulac.function))
        return contradicted(worded("div(BF) takes both signs along the computed orbits."));
    return {};
}

} // namespace

Standings weighClaims(const Portrait& portrait) {
    const Model& model = *portrait.model;
    const Commentary& commentary = portrait.commentary;
    Standings standings;
    if (const Claim* const regime = commentary.regime)
        standings.regime = consideringEdits(weighStability(portrait, assertionsIn(regime->saying.words, model)), model,
                                            regime->saying);
    if (const Overlay* const lyapunov = commentary.lyapunov)
        standings.lyapunov = consideringEdits(weighTrend(portrait, assertionsIn(lyapunov->saying.words, model)), model,
                                              lyapunov->saying);
    if (const Overlay* const dulac = commentary.dulac)
        standings.dulac = consideringEdits(weighDulac(portrait, *dulac), model, dulac->saying);
    const Assertions described = assertionsIn(model.aboutSaying.words, model);
    Standing about = weighStability(portrait, described);
    if (!about.isWithdrawn() && described.namesV)
        about = weighTrend(portrait, described);
    standings.about = consideringEdits(about, model, model.aboutSaying);
    if (!portrait.settings.shows(Layer::Curves))
        return standings;
    for (const auto& [ink, overlay] : activeOverlays(portrait)) {
        if (ink == Ink::Invariant &&
            (model.outdated.contains(overlay->saying.statement) || someOrbitLeaves(portrait, overlay->function)))
            standings.withdrawnRegions.insert(overlay);
    }
    return standings;
}

Standing weighRegime(const ModelPtr& model, const Settings& settings, const System& system, const Survey& survey) {
    constexpr std::size_t mostOrbits = 8;
    Portrait portrait;
    portrait.commentary = commentOn(*model, settings.parameters);
    const Claim* const regime = portrait.commentary.regime;
    if (regime == nullptr)
        return {};
    const Assertions assertions = assertionsIn(regime->saying.words, *model);
    portrait.model = model;
    portrait.settings = settings;
    portrait.settings.seeds.resize(assertions.isGlobal ? std::min(settings.seeds.size(), mostOrbits) : 0);
    portrait.system = std::shared_ptr<const System>(std::shared_ptr<void>(), &system);
    portrait.survey = survey;
    portrait.solutions = solveAll(system, portrait.settings.seeds, traceOptionsFor(portrait));
    return consideringEdits(weighStability(portrait, assertions), *model, regime->saying);
}

} // namespace switchplane
