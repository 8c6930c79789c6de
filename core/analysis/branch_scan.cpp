#include "core/analysis/branch_scan.h"

#include "core/analysis/stability.h"
#include "core/flow/parallel.h"

#include <utility>

namespace switchplane {
namespace {

using Kind = Equilibrium::Kind;

struct Sample {
    Vector place;
    Equilibrium equilibrium{};
};

/// Rounding puts the eigenvalues of a centre a hair to either side of the axis.
double noiseOf(const Equilibrium& point) {
    double largest = 0;
    for (const std::complex<double> value : point.eigenvalues)
        largest = std::max(largest, std::abs(value));
    return 1e-12 * largest;
}

std::ptrdiff_t unstableCount(const Equilibrium& point) {
    return std::ranges::count_if(point.eigenvalues,
                                 [noise = noiseOf(point)](std::complex<double> value) { return value.real() > noise; });
}

std::complex<double> nearestToAxis(const Equilibrium& point) {
    const auto found = std::ranges::min_element(point.eigenvalues, {},
                                                [](std::complex<double> value) { return std::abs(value.real()); });
    return found == point.eigenvalues.end() ? HUGE_VAL : *found;
}

/// A pseudo-equilibrium can also change across its surface, which no eigenvalue shows.
auto characterOf(const Equilibrium& point) {
    const bool explained = !point.eigenvalues.empty() && point.eigenvalues.front().real() > 0;
    return std::pair(unstableCount(point), !explained && point.stability == Stability::Unstable);
}

class Scanner {
public:
    Scanner(const Model& model, const Equations& equations, const ModeCurves& mode, const BranchOptions& options)
        : model_(model), equations_(equations), mode_(mode), options_(options), parameter_(model.dimension()) {}

    Scan scan(const ModeCurves::Curve& curve) {
        std::vector<Vector> part{curve.front()};
        for (std::size_t i = 1; i < curve.size(); ++i) {
            for (const auto& contact : contactsBetween(curve[i - 1], curve[i])) {
                part.push_back(contact.first);
                scanPart(std::exchange(part, {contact.first}));
                result_.contacts.push_back(contact);
            }
            part.push_back(curve[i]);
        }
        scanPart(part);
        for (const Vector& end : {curve.front(), curve.back()}) {
            for (std::size_t k = 0; k < mode_.sides.size(); ++k) {
                if (!isFree(mode_.sides[k]) && mode_.depths(end)[k] < 1e-8)
                    result_.contacts.emplace_back(end, k);
            }
        }
        return std::move(result_);
    }

private:
    [[nodiscard]] std::vector<std::pair<Vector, std::size_t>> contactsBetween(const Vector& from,
                                                                              const Vector& to) const {
        std::vector<std::pair<Vector, std::size_t>> found;
        const Vector before = mode_.depths(from);
        const Vector after = mode_.depths(to);
        for (std::size_t k = 0; k < before.size(); ++k) {
            if (isFree(mode_.sides[k]) && (before[k] < 0) != (after[k] < 0))
                found.emplace_back(mode_.locate(from, to, [&](const Vector& place) { return mode_.depths(place)[k]; }),
                                   k);
        }
        std::ranges::sort(found, {}, [&](const auto& contact) {
            return scaledDistance(contact.first, from, mode_.arclength.scale());
        });
        return found;
    }

    [[nodiscard]] Sample judged(Vector place) const {
        Vector parameters = options_.parameters;
        parameters[options_.varied] = std::clamp(place[parameter_], options_.range.lo, options_.range.hi);
        Equilibrium point{kind_, {place.begin(), place.begin() + static_cast<std::ptrdiff_t>(parameter_)}, mode_.sides};
        if (kind_ != Kind::Virtual && !options_.stop.stop_requested()) {
            const System system(model_, parameters, widths(options_.box));
            point.sides = system.atRest().equations().sidesFrom(equations_, mode_.sides,
                                                                system.atRest().sidesAt(pointAt(point.state)));
            if (boundCount(point.sides) == boundCount(mode_.sides))
                classify(system, system.scale(), point);
        }
        return {std::move(place), std::move(point)};
    }

    [[nodiscard]] Sample between(const Sample& from, const Sample& to, double share) const {
        return judged(mode_.arclength.between(from.place, to.place, share));
    }

    void scanPart(const std::vector<Vector>& places) {
        if (places.size() < 3 && scaledDistance(places.front(), places.back(), mode_.arclength.scale()) < 1e-8)
            return;
        const Vector depths = mode_.depths(
            mode_.arclength.between(places[(places.size() - 1) / 2], places[(places.size() + 1) / 2], 0.5));
        const bool inside = std::ranges::all_of(depths, [](double depth) { return depth >= 0; });
        if (!inside && boundCount(mode_.sides) > 0)
            return;
        kind_ = boundCount(mode_.sides) > 0 ? Kind::Pseudo : inside ? Kind::Real : Kind::Virtual;
        std::vector<Sample> samples(places.size());
        forEachInParallel(places.size(), [&](std::size_t i) {
            // An end often lies on a bifurcation, so it takes the character of the points just inside.
            const bool isEnd = i == 0 || i + 1 == places.size();
            samples[i] =
                judged(isEnd ? mode_.arclength.between(places[i], places[i == 0 ? 1 : i - 1], 1e-4) : places[i]);
            samples[i].place = places[i];
            samples[i].equilibrium.state.assign(places[i].begin(),
                                                places[i].begin() + static_cast<std::ptrdiff_t>(parameter_));
        });
        lookIntoDips(samples);
        Branch& branch = result_.branches.emplace_back();
        add(samples.front(), branch);
        for (std::size_t i = 1; i < samples.size(); ++i)
            walk(samples[i - 1], samples[i], branch);
    }

    /// A root may cross the axis and come back between two samples.
    void lookIntoDips(std::vector<Sample>& samples) const {
        const auto gap = [&](std::size_t i) { return std::abs(nearestToAxis(samples[i].equilibrium).real()); };
        const auto differs = [&](std::size_t i) {
            return characterOf(samples[i].equilibrium) != characterOf(samples[i + 1].equilibrium);
        };
        int left = 24;
        for (std::size_t i = 1; i + 1 < samples.size() && left > 0; ++i) {
            if (!(gap(i) > 1e3 * noiseOf(samples[i].equilibrium) && gap(i) <= std::min(gap(i - 1), gap(i + 1)) &&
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
        const bool turns = rises(from.place) * rises(to.place) < 0;
        const bool rising = to.place[parameter_] > from.place[parameter_];
        bool explained = false;
        for (int i = 0; i < mostChanges && characterOf(from.equilibrium) != characterOf(to.equilibrium) &&
                        !options_.stop.stop_requested();
             ++i) {
            Sample after = to;
            // Test orbits are slow, and blur the place anyway.
            const double width = from.equilibrium.byTestOrbits || to.equilibrium.byTestOrbits ? 1e-4 : 1e-10;
            for (int halvings = 0;
                 halvings < 40 && scaledDistance(from.place, after.place, mode_.arclength.scale()) > width;
                 ++halvings) {
                Sample middle = between(from, after, 0.5);
                (characterOf(middle.equilibrium) == characterOf(from.equilibrium) ? from : after) = std::move(middle);
            }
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

    void note(const Sample& before, const Sample& after, bool turns, bool rising) {
        using Type = Bifurcation::Kind;
        const auto change = characterOf(after.equilibrium) > characterOf(before.equilibrium) ? 1 : -1;
        const Equilibrium& unstable = (change > 0 ? after : before).equilibrium;
        const std::complex<double> root = nearestToAxis(unstable);
        Bifurcation found{Type::Transcritical, before.place[parameter_], before.equilibrium.state, 0,
                          rising ? change : -change};
        if (std::abs(found.value) < 1e-9 * options_.range.width())
            found.value = 0;
        const bool sameCount = unstableCount(before.equilibrium) == unstableCount(after.equilibrium);
        const bool throughInfinity = characterOf(before.equilibrium).second != characterOf(after.equilibrium).second &&
                                     !sameCount && kind_ == Kind::Pseudo && std::abs(root) > 1;
        if (sameCount || throughInfinity) {
            // A verdict that only gives way to no verdict, or that test orbits gave, places no bifurcation.
            const auto isSure = [](const Equilibrium& point) {
                return point.stability != Stability::Undecided && !point.byTestOrbits;
            };
            if (!turns && (!isSure(unstable) || before.equilibrium.byTestOrbits || after.equilibrium.byTestOrbits ||
                           kind_ != Kind::Pseudo))
                return;
            found.kind = turns ? Type::Fold : unstable.kind == Kind::PseudoFocus ? Type::PseudoHopf : Type::TwoFold;
        } else if ((unstableCount(after.equilibrium) - unstableCount(before.equilibrium)) % 2 == 0 &&
                   std::abs(root.imag()) > 1e3 * std::abs(root.real())) {
            found.kind = Type::Hopf;
            found.frequency = std::abs(root.imag());
        } else if (turns) {
            found.kind = Type::Fold;
        } else {
            found.kind = mode_.arclength.isSymmetric(before.place, parameter_) ? Type::Pitchfork : Type::Transcritical;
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
