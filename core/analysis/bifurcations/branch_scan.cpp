#include "core/analysis/bifurcations/branch_scan.h"

#include "core/analysis/bifurcations/hopf_coefficient.h"
#include "core/analysis/bifurcations/pseudo_hopf.h"
#include "core/analysis/bifurcations/root_counts.h"
#include "core/analysis/bifurcations/two_folds.h"
#include "core/analysis/equilibria/stability.h"
#include "core/numeric/newton.h"
#include "core/numeric/parallel.h"

#include <utility>

namespace switchplane {
namespace {

using Kind = Equilibrium::Kind;

struct Sample {
    Vector place;
    Equilibrium equilibrium{};
};

class Scanner {
public:
    Scanner(const Model& model, const Equations& equations, const ModeCurves& mode, const BranchOptions& options)
        : model_(model), equations_(equations), mode_(mode), options_(options), parameter_(model.dimension()) {}

    Scan scan(const ModeCurves::Curve& curve) {
        // A weight this close to 0 or 1 ends the curve on a boundary equilibrium.
        constexpr double endDepth = 1e-8;
        std::vector<Vector> part{curve.front()};
        // For each kink, the number of the branch that begins there.
        std::vector<std::size_t> kinks;
        int attraction = mode_.attractionSign(curve.front());
        for (std::size_t i = 1; i < curve.size(); ++i) {
            std::vector<Cut> cuts = contactsBetween(curve[i - 1], curve[i]);
            const int sign = mode_.attractionSign(curve[i]);
            if (sign * attraction < 0)
                cuts.push_back(twoFoldBetween(curve[i - 1], curve[i], sign));
            attraction = sign == 0 ? attraction : sign;
            std::ranges::sort(cuts, {},
                              [&](const Cut& cut) { return mode_.arclength.distance(curve[i - 1], cut.place); });
            for (const Cut& cut : cuts) {
                part.push_back(cut.place);
                scanPart(std::exchange(part, {cut.place}));
                if (cut.isKink)
                    kinks.push_back(result_.branches.size());
                if (cut.surface)
                    result_.contacts.emplace_back(cut.place, *cut.surface);
            }
            part.push_back(curve[i]);
        }
        scanPart(part);
        std::ranges::for_each(kinks, [this](std::size_t next) { noteKink(next); });
        const Vector inside = depthsWithin(curve);
        for (const Vector& end : {curve.front(), curve.back()}) {
            for (std::size_t k = 0; k < mode_.sides.size(); ++k) {
                if (!isFree(mode_.sides[k]) && mode_.depths(end)[k] < endDepth && inside[k] != 0)
                    result_.contacts.emplace_back(end, k);
            }
        }
        return std::move(result_);
    }

private:
    /// Where one part of the curve ends and the next begins: on a surface, at a kink, or else at a two-fold.
    struct Cut {
        Vector place;
        std::optional<std::size_t> surface;
        bool isKink = false;
    };

    [[nodiscard]] Vector stateOf(const Vector& place) const {
        // What Newton's method leaves of an exact zero.
        constexpr double noiseShare = 1e-15;
        Vector state = mode_.arclength.sizes();
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] = std::abs(place[i]) < noiseShare * state[i] ? 0 : place[i];
        return state;
    }

    [[nodiscard]] Vector depthsWithin(const std::vector<Vector>& places) const {
        // Off centre, where a symmetric curve may touch a surface.
        return mode_.depths(
            mode_.arclength.between(places[(places.size() - 1) / 2], places[(places.size() + 1) / 2], 0.43));
    }

    [[nodiscard]] std::vector<Cut> contactsBetween(const Vector& from, const Vector& to) const {
        std::vector<Cut> found;
        const Vector before = mode_.depths(from);
        const Vector after = mode_.depths(to);
        for (std::size_t k = 0; k < before.size(); ++k) {
            if (isFree(mode_.sides[k]) && (before[k] < 0) != (after[k] < 0))
                found.push_back(
                    {mode_.locate(from, to, [&](const Vector& place) { return mode_.depths(place)[k]; }), k});
        }
        const Vector kinksBefore = mode_.kinkMargins(from);
        const Vector kinksAfter = mode_.kinkMargins(to);
        for (std::size_t k = 0; k < kinksBefore.size(); ++k) {
            if ((kinksBefore[k] < 0) != (kinksAfter[k] < 0))
                found.push_back({kinkBetween(from, to, k), std::nullopt, true});
        }
        return found;
    }

    [[nodiscard]] Vector kinkBetween(const Vector& from, const Vector& to, std::size_t kink) const {
        // Around a sharp turn the curve was followed by a tiny step from the kink itself, and no chord is near it.
        constexpr double tinyStep = 1e-4;
        const auto margin = [&](const Vector& place) { return mode_.kinkMargins(place)[kink]; };
        if (mode_.arclength.distance(from, to) < tinyStep)
            return std::abs(margin(from)) < std::abs(margin(to)) ? from : to;
        return mode_.locate(from, to, margin);
    }

    /// Eigenvalues jump at a kink. That is a bifurcation only if the stability changes, or the curve turns back.
    void noteKink(std::size_t next) {
        if (next == 0 || next >= result_.branches.size())
            return;
        const std::vector<BranchPoint>& before = result_.branches[next - 1].points;
        const std::vector<BranchPoint>& after = result_.branches[next].points;
        const BranchPoint& kink = after.front();
        const bool turns = (before[before.size() - 2].value - kink.value) * (after[1].value - kink.value) > 0;
        const bool changes = characterOf(before.back().equilibrium) != characterOf(kink.equilibrium);
        if (kink.equilibrium.kind != Kind::Virtual && before.back().value == kink.value &&
            options_.isInside(kink.value) && (turns || changes))
            result_.kinks.push_back({Bifurcation::Kind::Boundary, kink.value, kink.equilibrium.state});
    }

    /// A pseudo-equilibrium passes between attracting and repelling sliding, and `to` has this sign of attraction.
    Cut twoFoldBetween(const Vector& from, const Vector& to, int attraction) {
        Vector place = mode_.locate(from, to, [this](const Vector& at) { return mode_.attraction(at); });
        const bool isReal = std::ranges::all_of(mode_.depths(place), [](double depth) { return depth >= 0; });
        if (isReal && options_.isInside(place[parameter_])) {
            Bifurcation found = twoFoldAt(stateOf(place), place[parameter_], mode_.sides, model_, equations_, options_);
            found.direction = to[parameter_] > from[parameter_] ? -attraction : attraction;
            result_.bifurcations.push_back(std::move(found));
        }
        return {std::move(place), std::nullopt};
    }

    [[nodiscard]] Sample judged(Vector place) const {
        Equilibrium point{kind_, stateOf(place), mode_.sides};
        if (kind_ != Kind::Virtual && !options_.stop.stop_requested()) {
            const double value = std::clamp(place[parameter_], options_.range.lo, options_.range.hi);
            Vector scale = mode_.arclength.scaleAt(place);
            scale.resize(parameter_);
            const System system(model_, options_.parametersAt(value), scale);
            point.sides = system.atRest().equations().sidesFrom(equations_, mode_.sides,
                                                                system.atRest().sidesAt(pointAt(point.state)));
            if (boundCount(point.sides) == boundCount(mode_.sides))
                classify(system, mode_.arclength.sizes(), point);
        }
        return {std::move(place), std::move(point)};
    }

    [[nodiscard]] Sample between(const Sample& from, const Sample& to, double share) const {
        return judged(mode_.arclength.between(from.place, to.place, share));
    }

    /// Steps shrink to nothing towards a kink, and a point that close to an end may lie on either side of it.
    [[nodiscard]] std::vector<Vector> clearOfEnds(const std::vector<Vector>& places) const {
        constexpr double clearance = 1e-4;
        std::vector<Vector> kept{places.front()};
        std::copy_if(places.begin() + 1, places.end() - 1, std::back_inserter(kept), [&](const Vector& place) {
            return std::min(mode_.arclength.distance(place, places.front()),
                            mode_.arclength.distance(place, places.back())) > clearance;
        });
        kept.push_back(places.back());
        return kept;
    }

    [[nodiscard]] Vector justInside(const Vector& end, const Vector& next) const {
        // Well beyond the error with which an end is located.
        constexpr double inset = 1e-6;
        const Arclength& arclength = mode_.arclength;
        const double share = std::min(0.5, inset / arclength.distance(end, next));
        if (mode_.kinkMargins(end).empty())
            return arclength.between(end, next, share);
        // At a kink the tangent may be that of the other piece, so only the chord is trusted.
        const Vector guess = pointBetween(end, next, share);
        return arclength.corrected(guess, arclength.chord(end, next)).value_or(guess);
    }

    void scanPart(const std::vector<Vector>& allPlaces) {
        const std::vector<Vector> places = clearOfEnds(allPlaces);
        if (places.size() < 3 && mode_.arclength.distance(places.front(), places.back()) < 1e-8)
            return;
        const Vector depths = depthsWithin(places);
        const double depth = depths.empty() ? 1 : std::ranges::min(depths);
        // With a weight of 0 or 1 all along, it is a free mode's boundary equilibrium.
        if (depth <= 0 && boundCount(mode_.sides) > 0 && (depth < 0 || boundCount(mode_.sides) == mode_.sides.size()))
            return;
        kind_ = boundCount(mode_.sides) > 0 ? Kind::Pseudo
                : depth > 0                 ? Kind::Real
                : depth == 0                ? Kind::Boundary
                                            : Kind::Virtual;
        std::vector<Sample> samples(places.size());
        forEachInParallel(places.size(), [&](std::size_t i) {
            // An end often lies on a bifurcation, so it takes the character of the points just inside.
            const bool isEnd = i == 0 || i + 1 == places.size();
            samples[i] = judged(isEnd ? justInside(places[i], places[i == 0 ? 1 : i - 1]) : places[i]);
            samples[i].place = places[i];
            samples[i].equilibrium.state = stateOf(places[i]);
        });
        for (std::size_t i = 1; i + 1 < samples.size(); ++i) {
            // A sample that falls right on a bifurcation is on neither side of it.
            const int neutral = neutralCount(samples[i].equilibrium);
            if (neutral > neutralCount(samples[i - 1].equilibrium) &&
                neutral > neutralCount(samples[i + 1].equilibrium))
                samples[i] = between(samples[i], samples[i + 1], 0.3);
        }
        lookIntoDips(samples);
        Branch& branch = result_.branches.emplace_back();
        add(samples.front(), branch);
        for (std::size_t i = 1; i < samples.size(); ++i)
            walk(samples[i - 1], samples[i], branch);
    }

    /// A root may cross the axis and come back between two samples.
    void lookIntoDips(std::vector<Sample>& samples) const {
        const auto gap = [&](std::size_t i) { return gapToAxis(samples[i].equilibrium); };
        const auto differs = [&](std::size_t i) {
            return characterOf(samples[i].equilibrium) != characterOf(samples[i + 1].equilibrium);
        };
        int left = 24;
        for (std::size_t i = 1; i + 1 < samples.size() && left > 0; ++i) {
            if (!(gap(i) > 0 && gap(i) <= std::min(gap(i - 1), gap(i + 1)) &&
                  2 * gap(i) < std::max(gap(i - 1), gap(i + 1))) ||
                differs(i - 1) || differs(i))
                continue;
            const auto at = static_cast<std::ptrdiff_t>(i);
            samples.insert(samples.begin() + at + 1, between(samples[i], samples[i + 1], 0.5));
            samples.insert(samples.begin() + at, between(samples[i - 1], samples[i], 0.5));
            --i;
            --left;
        }
    }

    void add(const Sample& sample, Branch& branch) const {
        branch.points.push_back(
            {std::clamp(sample.place[parameter_], options_.range.lo, options_.range.hi), sample.equilibrium});
    }

    /// Adds the points after `from`, up to `to`, with a pair close around each change.
    void walk(Sample from, const Sample& to, Branch& branch) {
        constexpr int mostChanges = 6;
        const auto rises = [&, chord = mode_.arclength.chord(from.place, to.place)](const Vector& place) {
            return mode_.arclength.tangent(place, chord)[parameter_];
        };
        // A stretch at one value of the parameter is a continuum, on which only rounding changes.
        constexpr double leastRise = 1e-9;
        const double firstRise = rises(from.place);
        const double lastRise = rises(to.place);
        if (std::max(std::abs(firstRise), std::abs(lastRise)) < leastRise &&
            from.equilibrium.type == Equilibrium::Type::Degenerate &&
            to.equilibrium.type == Equilibrium::Type::Degenerate)
            return add(to, branch);
        const bool turns = firstRise * lastRise < 0;
        const bool rising = to.place[parameter_] > from.place[parameter_];
        bool explained = false;
        for (int i = 0; i < mostChanges && characterOf(from.equilibrium) != characterOf(to.equilibrium) &&
                        !options_.stop.stop_requested();
             ++i) {
            const Equilibrium first = from.equilibrium;
            Sample after = to;
            // Test orbits are slow, and blur the place anyway.
            const double width = from.equilibrium.byTestOrbits || to.equilibrium.byTestOrbits ? 1e-4 : 1e-10;
            for (int halvings = 0; halvings < 40 && mode_.arclength.distance(from.place, after.place) > width;
                 ++halvings) {
                Sample middle = between(from, after, 0.5);
                (characterOf(middle.equilibrium) == characterOf(from.equilibrium) ? from : after) = std::move(middle);
            }
            if (isCrossing(first, from.equilibrium, after.equilibrium, to.equilibrium))
                note(from, after, turns, rising);
            explained = true;
            add(from, branch);
            add(after, branch);
            from = std::move(after);
        }
        if (turns && !explained && kind_ != Kind::Virtual && from.equilibrium.eigenvalues.empty()) {
            const Sample tip = judged(mode_.locate(from.place, to.place, rises));
            result_.bifurcations.push_back({Bifurcation::Kind::Fold, tip.place[parameter_], tip.equilibrium.state});
        }
        add(to, branch);
    }

    void judgeHopf(Bifurcation& point) const {
        const HopfCoefficient coefficient(model_, options_.parameters, {options_.varied}, equations_, mode_.sides);
        const Vector sizes = pointAt(mode_.arclength.sizes(), options_.range.width());
        point.criticality = coefficient.criticalityAt(point.state, {point.value}, point.frequency, sizes);
        if (const auto first = coefficient.at(point.state, {point.value}, point.frequency); first && point.criticality)
            point.lyapunovCoefficient = point.criticality == Criticality::Degenerate ? 0 : first->value;
    }

    void note(const Sample& before, const Sample& after, bool turns, bool rising) {
        using Type = Bifurcation::Kind;
        const auto change = characterOf(after.equilibrium) > characterOf(before.equilibrium) ? 1 : -1;
        const Equilibrium& unstable = (change > 0 ? after : before).equilibrium;
        const std::complex<double> root = lastUnstable(unstable);
        Bifurcation found{Type::Transcritical, before.place[parameter_], before.equilibrium.state, 0,
                          rising ? change : -change};
        if (unstableCount(before.equilibrium) == unstableCount(after.equilibrium)) {
            // A verdict that only gives way to no verdict, or that test orbits gave, places no bifurcation.
            const bool isSure = unstable.stability == Stability::Unstable && !before.equilibrium.byTestOrbits &&
                                !after.equilibrium.byTestOrbits;
            const bool winds = kind_ == Kind::Pseudo && before.equilibrium.type == Equilibrium::Type::Focus &&
                               after.equilibrium.type == Equilibrium::Type::Focus;
            if (!turns && !(isSure && winds))
                return;
            found.kind = turns ? Type::Fold : Type::PseudoHopf;
            if (!turns)
                found.criticality =
                    pseudoFocusCriticality(found, mode_.sides, model_, equations_, mode_.arclength.sizes(), options_);
        } else if ((unstableCount(after.equilibrium) - unstableCount(before.equilibrium)) % 2 == 0 &&
                   std::abs(root.imag()) > 1e3 * std::abs(root.real())) {
            found.kind = Type::Hopf;
            found.frequency = std::abs(root.imag());
            // Where symmetry makes several pairs cross at once, no one coefficient decides.
            if (std::abs(unstableCount(after.equilibrium) - unstableCount(before.equilibrium)) == 2)
                judgeHopf(found);
        } else if (turns) {
            found.kind = Type::Fold;
        } else {
            found.kind =
                mode_.arclength.crossingCurveTurns(before.place, parameter_) ? Type::Pitchfork : Type::Transcritical;
            result_.crossings.push_back(before.place);
        }
        found.direction = found.kind == Type::Fold ? 0 : found.direction;
        result_.bifurcations.push_back(std::move(found));
    }

    const Model& model_;
    const Equations& equations_;
    const ModeCurves& mode_;
    const BranchOptions& options_;
    /// Its position within a place.
    std::size_t parameter_;
    Kind kind_ = Kind::Real;
    Scan result_;
};

} // namespace

Scan scanCurve(const Model& model, const Equations& equations, const ModeCurves& mode, const ModeCurves::Curve& curve,
               const BranchOptions& options) {
    return Scanner(model, equations, mode, options).scan(curve);
}

} // namespace switchplane
