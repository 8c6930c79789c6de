#include "core/analysis/branches.h"

#include "core/analysis/branch_scan.h"
#include "core/analysis/modes.h"
#include "core/analysis/rest_modes.h"
#include "core/expr/words.h"
#include "core/flow/parallel.h"

#include <utility>

namespace switchplane {
namespace {

using Kind = Equilibrium::Kind;

class Follower {
public:
    Follower(const Model& model, const BranchOptions& options)
        : model_(model), options_(options),
          system_(model, options.parameters, widths(options.box), {true, options.varied}) {}

    Branches run() {
        constexpr int searches = 12;
        Box box = options_.box;
        box.push_back(options_.range);
        const RestModes modes = restModes(system_, box, widths(box), {100000, options_.stop});
        Equations equations = system_.equations();
        for (const Sides& sides : modes.list) {
            if (boundCount(sides) == 0 || canHold(equations, sides))
                modes_.emplace_back(system_.equations(), sides, options_);
        }
        expectWork(options_.progress, 2 * modes_.size());
        forEachInParallel(modes_.size(), [&](std::size_t m) {
            // Off the round values, where bifurcations like to lie.
            for (int i = 0; i <= searches && !options_.stop.stop_requested(); ++i)
                modes_[m].searchAt(options_.range.at((i + 0.0137) / (searches + 0.031)));
            noteWork(options_.progress);
        });
        std::vector<std::size_t> scanned(modes_.size());
        for (bool more = true; std::exchange(more, false);) {
            for (std::size_t m = 0; m < modes_.size(); ++m) {
                for (; scanned[m] < modes_[m].curves.size() && !options_.stop.stop_requested(); more = true)
                    take(modes_[m],
                         scanCurve(model_, system_.equations(), modes_[m], modes_[m].curves[scanned[m]++], options_));
            }
        }
        if (options_.stop.stop_requested())
            result_.caveat = worded("The search was cancelled.");
        else if (!modes.complete || std::ranges::any_of(modes_, &ModeCurves::isIncomplete))
            result_.caveat = worded("The search for branches was cut short: some may be missing, or end too soon.");
        finish();
        return std::move(result_);
    }

private:
    [[nodiscard]] Vector stateOf(const Vector& place) const {
        return {place.begin(), place.begin() + static_cast<std::ptrdiff_t>(model_.dimension())};
    }

    void take(ModeCurves& mode, Scan scan) {
        std::ranges::move(scan.branches, std::back_inserter(result_.branches));
        std::ranges::move(scan.bifurcations, std::back_inserter(result_.bifurcations));
        for (const Vector& crossing : scan.crossings) {
            const Vector direction = mode.arclength.crossingDirection(crossing, model_.dimension());
            for (const double length : {1e-3, -1e-3}) {
                if (const auto beside =
                        mode.arclength.corrected(mode.arclength.moved(crossing, direction, length), direction))
                    mode.followFrom(*beside, direction);
            }
        }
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
        if (const double value = place[model_.dimension()];
            options_.range.widened(-1e-8 * options_.range.width()).contains(value))
            result_.bifurcations.push_back({Bifurcation::Kind::Boundary, value, stateOf(place)});
    }

    [[nodiscard]] bool isAt(const Bifurcation& point, double value, const Vector& state) const {
        return std::abs(point.value - value) < 1e-6 * options_.range.width() &&
               scaledDistance(point.state, state, system_.scale()) < 1e-4;
    }

    /// The equilibria that meet on the surface either pass from one side of the value to the other, or end together.
    [[nodiscard]] std::string boundaryType(const Bifurcation& point) const {
        std::array<int, 2> counts{};
        for (const Branch& branch : result_.branches) {
            const auto& points = branch.points;
            for (const auto& [end, inner] :
                 {std::pair(&points.front(), &points[1]), std::pair(&points.back(), &points[points.size() - 2])}) {
                if (end->equilibrium.kind != Kind::Virtual && isAt(point, end->value, end->equilibrium.state))
                    ++counts.at(inner->value > end->value ? 1 : 0);
            }
        }
        return counts[0] > 0 && counts[1] > 0 ? phrase("persistence")
               : counts[0] + counts[1] > 1    ? phrase("non-smooth fold")
                                              : "";
    }

    void finish() {
        // Both curves through a crossing report it, and the one that turns there takes it for a fold.
        std::vector<Bifurcation> found = std::exchange(result_.bifurcations, {});
        std::ranges::stable_sort(found, std::greater(), &Bifurcation::kind);
        for (Bifurcation& point : found) {
            const auto repeats = [&](const Bifurcation& kept) {
                return isAt(kept, point.value, point.state) &&
                       std::abs(kept.frequency - point.frequency) <= 1e-3 * kept.frequency;
            };
            if (std::ranges::any_of(result_.bifurcations, repeats))
                continue;
            point.detail = point.kind == Bifurcation::Kind::Boundary ? boundaryType(point) : "";
            result_.bifurcations.push_back(std::move(point));
        }
        std::ranges::sort(result_.bifurcations, {}, &Bifurcation::value);
        for (Branch& branch : result_.branches) {
            const BranchPoint& middle = branch.points[branch.points.size() / 3];
            Vector parameters = options_.parameters;
            parameters[options_.varied] = middle.value;
            branch.name = model_.nameAt(model_.equilibriumNames, middle.equilibrium.state, parameters, system_.scale());
            if (result_.caveat.empty() && !std::ranges::all_of(branch.points, [](const BranchPoint& point) {
                    return point.equilibrium.rootsComplete;
                }))
                result_.caveat =
                    worded("Some characteristic roots could not be found, so bifurcations may be missing.");
        }
    }

    const Model& model_;
    const BranchOptions& options_;
    System system_;
    std::vector<ModeCurves> modes_;
    Branches result_;
};

} // namespace

Branches followBranches(const Model& model, const BranchOptions& options) {
    if (!Equations(model, options.parameters, {.atRest = true}).autonomous)
        return {{}, {}, worded("The equations depend on time, so no equilibria are sought.")};
    return Follower(model, options).run();
}

std::vector<Interval> stableStretches(const Branches& branches) {
    std::vector<Interval> parts;
    for (const Branch& branch : branches.branches) {
        for (std::size_t i = 1; i < branch.points.size(); ++i) {
            const BranchPoint& from = branch.points[i - 1];
            const BranchPoint& to = branch.points[i];
            if (from.equilibrium.stability == Stability::Stable || to.equilibrium.stability == Stability::Stable)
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

std::string_view nameOf(Bifurcation::Kind kind) {
    constexpr std::array names{"two-fold",  "pseudo-hopf", "fold",     "transcritical",
                               "pitchfork", "hopf",        "boundary", "grazing"};
    return names.at(static_cast<std::size_t>(kind));
}

} // namespace switchplane
