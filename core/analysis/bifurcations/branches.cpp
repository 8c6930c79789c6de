#include "core/analysis/bifurcations/branches.h"

#include "core/analysis/bifurcations/boundary_points.h"
#include "core/analysis/bifurcations/branch_scan.h"
#include "core/analysis/bifurcations/double_tangencies.h"
#include "core/analysis/bifurcations/two_folds.h"
#include "core/analysis/equilibria/point_names.h"
#include "core/analysis/equilibria/region_numbers.h"
#include "core/analysis/equilibria/rest_modes.h"
#include "core/analysis/equilibria/survey.h"
#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/flow/system/modes.h"
#include "core/flow/system/orthant.h"
#include "core/numeric/open_box.h"
#include "core/numeric/parallel.h"
#include "core/numeric/relative.h"

#include <utility>

namespace switchplane {
namespace {

class Follower {
public:
    Follower(const Levels& levels, const BranchOptions& options)
        : levels_(levels), model_(levels.model), options_(options),
          system_(model_, options.parameters, options.scale, {true, options.varied}),
          stations_(stationsFor(model_, options)) {}

    Branches run() {
        const bool hasAllModes = listModes();
        // Shared among the modes, of which most need little.
        constexpr std::size_t budget = 60'000;
        constexpr std::size_t leastBudget = 1000;
        std::vector<BranchSeeds> seeds(modes_.size());
        std::vector<std::vector<Bifurcation>> collisions(modes_.size());
        expectWork(options_.progress, 2 * modes_.size());
        forEachInParallel(modes_.size(), [&](std::size_t m) {
            const Sides& sides = modes_[m].sides;
            seeds[m] =
                seedsFor(system_.equations(), sides, stations_, options_, leastBudget + budget / (2 + modes_.size()));
            modes_[m].follow(seeds[m]);
            if (model_.dimension() == 2 && model_.lags.empty() && boundCount(sides) == 1)
                collisions[m] = collisionsOfTangencies(sides);
            noteWork(options_.progress);
        });
        scanAll();
        for (std::vector<Bifurcation>& points : collisions)
            std::ranges::move(points, std::back_inserter(result_.bifurcations));
        result_.caveat = caveatFor(seeds, hasAllModes);
        if (result_.caveat.empty() && !std::ranges::all_of(seeds, &BranchSeeds::turnsComplete))
            result_.note = worded("A closed branch that lies between two of the {} values searched would be missed.",
                                  stations_.size());
        finish();
        if (const std::optional<double> value = unexplainedChange(); value && result_.caveat.empty())
            result_.caveat =
                worded("Near {} only test orbits can judge the stability, so a change of it is not located.",
                       shownNumber(*value, 3));
        return std::move(result_);
    }

private:
    [[nodiscard]] const Vector& sizes() const { return stations_[stations_.size() / 2].sizes; }

    [[nodiscard]] std::vector<Bifurcation> collisionsOfTangencies(const Sides& sides) const {
        std::vector<Bifurcation> found = twoFoldsOn(sides, model_, system_.equations(), sizes(), options_);
        std::ranges::move(doubleTangenciesOn(sides, system_.equations(), sizes(), options_), std::back_inserter(found));
        return found;
    }

    /// Returns whether they are all that can have an equilibrium.
    bool listModes() {
        constexpr std::size_t budget = 100'000;
        constexpr std::size_t mostModes = 729;
        Box box(model_.dimension(), wholeLine);
        box.push_back(options_.range);
        const RestModes modes =
            restModes(system_, box, pointAt(sizes(), options_.range.magnitude()), {budget, options_.stop});
        Equations equations = system_.equations();
        for (const Sides& sides : modes.list) {
            if (modes_.size() < mostModes && (boundCount(sides) == 0 || canHold(equations, sides)))
                modes_.emplace_back(system_.equations(), sides, stations_, options_);
        }
        return modes.complete && modes.list.size() <= mostModes;
    }

    /// Scanning a curve may lead to new ones, in its own mode and in others.
    void scanAll() {
        std::vector<std::size_t> scanned(modes_.size());
        for (bool more = true; std::exchange(more, false);) {
            for (std::size_t m = 0; m < modes_.size(); ++m) {
                noteWork(options_.progress, scanned[m] == 0 && !modes_[m].curves.empty() ? 1 : 0);
                for (; scanned[m] < modes_[m].curves.size() && !options_.stop.stop_requested(); more = true)
                    take(modes_[m],
                         scanCurve(model_, system_.equations(), modes_[m], modes_[m].curves[scanned[m]++], options_));
            }
        }
    }

    [[nodiscard]] std::string caveatFor(const std::vector<BranchSeeds>& seeds, bool hasAllModes) const {
        if (options_.stop.stop_requested())
            return worded("The search was cancelled.");
        if (std::ranges::any_of(seeds, &BranchSeeds::keptToBox))
            return worded("There are too many equilibria to follow them all: these are the branches through the view.");
        if (std::ranges::any_of(seeds, &BranchSeeds::metContinuum))
            return worded("Some equilibria form a continuum. They are not followed.");
        if (!hasAllModes || !std::ranges::all_of(seeds, &BranchSeeds::complete) ||
            std::ranges::any_of(modes_, &ModeCurves::isIncomplete))
            return worded("The search for branches was cut short: some may be missing, or end too soon.");
        return "";
    }

    [[nodiscard]] Vector stateOf(const Vector& place) const {
        return {place.begin(), place.begin() + static_cast<std::ptrdiff_t>(model_.dimension())};
    }

    void take(ModeCurves& mode, Scan scan) {
        for (Branch& branch : scan.branches) {
            for (BranchPoint& point : branch.points)
                levels_.dropAddedEigenvalues(point.equilibrium);
        }
        std::ranges::move(scan.branches, std::back_inserter(result_.branches));
        std::ranges::move(scan.bifurcations, std::back_inserter(result_.bifurcations));
        std::ranges::move(scan.kinks, std::back_inserter(kinks_));
        for (const Vector& crossing : scan.crossings)
            mode.followAcross(crossing);
        for (const auto& [place, surface] : scan.contacts)
            meet(mode, place, surface);
    }

    /// A short branch may lie between two searches, so the modes next to a contact are followed from it.
    void meet(const ModeCurves& mode, const Vector& place, std::size_t surface) {
        const Vector depths = mode.depths(place);
        for (std::size_t k = 0; k < depths.size(); ++k) {
            if (k != surface && depths[k] < 0)
                return;
        }
        const Sides& sides = mode.sides;
        const auto slot = static_cast<std::ptrdiff_t>(
            model_.dimension() + 1 + boundCount({sides.begin(), sides.begin() + static_cast<std::ptrdiff_t>(surface)}));
        Vector shared = place;
        Side side = Side::On;
        if (isFree(sides[surface])) {
            shared.insert(shared.begin() + slot, sides[surface] == Side::Above ? 1 : 0);
        } else {
            side = *(place.begin() + slot) > 0.5 ? Side::Above : Side::Below;
            shared.erase(shared.begin() + slot);
        }
        const auto neighbour = std::ranges::find(modes_, withSide(sides, surface, side), &ModeCurves::sides);
        if (neighbour == modes_.end())
            return;
        neighbour->followFrom(shared);
        if (const double value = place[model_.dimension()]; options_.isInside(value))
            result_.bifurcations.push_back({Bifurcation::Kind::Boundary, value, stateOf(place)});
    }

    [[nodiscard]] bool isAt(const Bifurcation& point, double value, const Vector& state) const {
        return std::abs(point.value - value) < 1e-6 * options_.range.width() &&
               relativeDistance(point.state, state, sizes()) < 2e-4;
    }

    /// A value at which a verdict of test orbits begins or ends, with no bifurcation to account for it.
    [[nodiscard]] std::optional<double> unexplainedChange() const {
        // Test orbits blur a place by about this share of the range.
        constexpr double blur = 0.02;
        const double reach = blur * options_.range.width();
        for (const Branch& branch : result_.branches) {
            for (std::size_t i = 1; i < branch.points.size(); ++i) {
                const Equilibrium& before = branch.points[i - 1].equilibrium;
                const auto& [value, after] = branch.points[i];
                const auto isNear = [&, at = value](const Bifurcation& point) {
                    return std::abs(point.value - at) < reach;
                };
                if (before.stability != after.stability && (before.byTestOrbits || after.byTestOrbits) &&
                    options_.range.widened(-reach).contains(value) &&
                    std::ranges::none_of(result_.bifurcations, isNear))
                    return value;
            }
        }
        return std::nullopt;
    }

    void finish() {
        // What is smaller than this share of its size is zero.
        constexpr double locatingError = 1e-9;
        // Both curves through a crossing report it, and the one that turns there takes it for a fold.
        std::vector<Bifurcation> found = std::exchange(result_.bifurcations, {});
        // A curve that lies on an axis gives the place more exactly.
        std::ranges::stable_sort(found, std::greater(), [](const Bifurcation& point) {
            return std::tuple(point.kind, point.direction != 0, std::ranges::count(point.state, 0.0));
        });
        std::ranges::move(kinks_, std::back_inserter(found));
        for (Bifurcation& point : found) {
            const auto repeats = [&](const Bifurcation& kept) {
                return isAt(kept, point.value, point.state) &&
                       std::abs(kept.frequency - point.frequency) <= 1e-3 * kept.frequency;
            };
            if (std::ranges::any_of(result_.bifurcations, repeats))
                continue;
            point.value = std::abs(point.value) < locatingError * options_.range.width() ? 0 : point.value;
            for (std::size_t i = 0; i < point.state.size() && point.kind != Bifurcation::Kind::Hopf; ++i)
                point.state[i] = std::abs(point.state[i]) < locatingError * sizes()[i] ? 0 : point.state[i];
            if (point.kind == Bifurcation::Kind::Boundary)
                judgeBoundary(point, result_.branches,
                              [&](const BranchPoint& end) { return isAt(point, end.value, end.equilibrium.state); });
            result_.bifurcations.push_back(std::move(point));
        }
        std::ranges::sort(result_.bifurcations, {}, &Bifurcation::value);
        const Vector midway = options_.parametersAt(options_.range.middle());
        const System atRest(model_, midway, system_.scale(), {.atRest = true});
        const VariableSet nonNegative = provedNonNegative(model_, midway);
        const auto regions = regionNumbers(model_, midway, atRest);
        for (Branch& branch : result_.branches) {
            const BranchPoint& middle = branch.points[branch.points.size() / 3];
            branch.name = landmarkAt(model_, model_.equilibriumNames, middle.equilibrium.state,
                                     options_.parametersAt(middle.value), system_);
            const auto isMeaningful = [&](const BranchPoint& point) {
                return liesInOrthant(point.equilibrium.state, nonNegative);
            };
            // A branch of negative populations must not pass for its namesake.
            if (model_.equilibriumNames.empty() && std::ranges::any_of(branch.points, isMeaningful))
                branch.name = familyOf(model_, atRest, middle.equilibrium, regions);
            if (result_.caveat.empty() && !std::ranges::all_of(branch.points, [](const BranchPoint& point) {
                    return point.equilibrium.rootsComplete;
                }))
                result_.caveat =
                    worded("Some characteristic roots could not be found, so bifurcations may be missing.");
        }
    }

    const Levels& levels_;
    const Model& model_;
    const BranchOptions& options_;
    System system_;
    std::vector<Station> stations_;
    std::vector<ModeCurves> modes_;
    std::vector<Bifurcation> kinks_;
    Branches result_;
};

} // namespace

Branches followBranches(const Model& model, const BranchOptions& options) {
    if (!Equations(model, options.parameters, {.atRest = true}).autonomous)
        return {{}, {}, worded("The equations depend on time, so no equilibria are sought.")};
    const Levels levels = levelsThrough(options.start, model, options.parameters, {options.varied}, options.scale);
    Branches branches = Follower(levels, options).run();
    branches.totals = levels.totals;
    branches.note = levels.note() + (levels.totals.empty() || branches.note.empty() ? "" : " ") + branches.note;
    return branches;
}

std::vector<Interval> stableStretches(const Branches& branches) {
    const auto attracts = [&](const Equilibrium& point) {
        return point.stability == Stability::Stable && liesInOrthant(point.state, branches.populations);
    };
    std::vector<Interval> parts;
    for (const Branch& branch : branches.branches) {
        for (std::size_t i = 1; i < branch.points.size(); ++i) {
            const BranchPoint& from = branch.points[i - 1];
            const BranchPoint& to = branch.points[i];
            if (attracts(from.equilibrium) || attracts(to.equilibrium))
                parts.push_back({std::min(from.value, to.value), std::max(from.value, to.value)});
        }
    }
    std::ranges::sort(parts, {}, &Interval::lo);
    std::vector<Interval> merged;
    for (const Interval part : parts) {
        if (!merged.empty() && part.lo <= merged.back().hi + 1e-6 * (parts.back().hi - parts.front().lo))
            merged.back() = merged.back().hull(part);
        else
            merged.push_back(part);
    }
    return merged;
}

} // namespace switchplane
