#include "core/analysis/bifurcations/cycle_branches.h"

#include "core/analysis/cycles/cycle_search.h"
#include "core/expr/words.h"
#include "core/numeric/parallel.h"

#include <numbers>

namespace switchplane {
namespace {

struct Slice {
    double value = 0;
    std::vector<Cycle> cycles;
};

double gapBetween(const Box& a, const Box& b, const Vector& scale) {
    double gap = 0;
    for (std::size_t i = 0; i < scale.size(); ++i)
        gap = std::max({gap, std::abs(a[i].lo - b[i].lo) / scale[i], std::abs(a[i].hi - b[i].hi) / scale[i]});
    return gap;
}

class CycleFollower {
public:
    CycleFollower(const Model& model, const BranchOptions& options, double duration, Branches& branches)
        : model_(model), options_(options), duration_(duration), branches_(branches), scale_(options.scale) {}

    void run() {
        std::vector<Slice> slices(static_cast<std::size_t>(options_.resolution) / 2 + 1);
        expectWork(options_.progress, slices.size());
        forEachInParallel(slices.size(), [&](std::size_t i) {
            slices[i] = sliceAt(options_.range.at(static_cast<double>(i) / static_cast<double>(slices.size() - 1)));
            noteWork(options_.progress);
        });
        std::vector<std::size_t> families;
        for (std::size_t i = 0; i < slices.size(); ++i) {
            std::vector<std::size_t> continued;
            for (const Cycle& cycle : slices[i].cycles)
                continued.push_back(attach(cycle, slices[i].value, slices[i == 0 ? 0 : i - 1], families));
            families = std::move(continued);
        }
        std::ranges::for_each(branches_.cycles, [this](CycleFamily& family) { joinHopfPoints(family.points); });
        std::ranges::sort(branches_.bifurcations, {}, &Bifurcation::value);
    }

private:
    [[nodiscard]] std::unique_ptr<System> systemAt(double value) const {
        return std::make_unique<System>(model_, options_.parametersAt(value), scale_);
    }

    /// The equilibria at this value are read off their branches.
    [[nodiscard]] Slice sliceAt(double value) const {
        std::vector<Equilibrium> equilibria;
        for (const Branch& branch : branches_.branches) {
            for (std::size_t i = 1; i < branch.points.size(); ++i) {
                const BranchPoint& from = branch.points[i - 1];
                const BranchPoint& to = branch.points[i];
                if (const double share = (value - from.value) / (to.value - from.value); share >= 0 && share < 1) {
                    Vector& state = equilibria.emplace_back(from.equilibrium).state;
                    std::ranges::transform(state, to.equilibrium.state, state.begin(),
                                           [share](double a, double b) { return a + share * (b - a); });
                }
            }
        }
        const auto system = systemAt(value);
        return {value, findCycles(*system, equilibria,
                                  {options_.box, duration_, system->hasDelay() ? 1U : 4U, false, {}, options_.stop})
                           .list};
    }

    /// Adds the cycle to the family of the nearest one in the slice before, or to a new one, and returns which.
    std::size_t attach(const Cycle& cycle, double value, const Slice& before,
                       const std::vector<std::size_t>& families) {
        std::size_t family = branches_.cycles.size();
        double nearest = 0.2;
        const Cycle* previous = nullptr;
        for (std::size_t k = 0; k < families.size(); ++k) {
            const double gap = gapBetween(cycle.extent, before.cycles[k].extent, scale_);
            if (gap < nearest && branches_.cycles[families[k]].points.back().value != value) {
                nearest = gap;
                family = families[k];
                previous = &before.cycles[k];
            }
        }
        if (previous == nullptr)
            branches_.cycles.emplace_back();
        else if (!cycle.multipliers.empty())
            findGrazing({before.value, {*previous}}, {value, {cycle}});
        branches_.cycles[family].points.push_back({value, cycle});
        return family;
    }

    void findGrazing(const Slice& first, const Slice& second) {
        for (std::size_t surface = 0; surface < systemAt(first.value)->surfaceCount(); ++surface) {
            const bool touched = first.cycles.front().touches(surface);
            if (touched == second.cycles.front().touches(surface))
                continue;
            Slice clear = touched ? second : first;
            Slice touching = touched ? first : second;
            while (std::abs(clear.value - touching.value) > 1e-8 * options_.range.width() &&
                   !options_.stop.stop_requested()) {
                const double middle = (clear.value + touching.value) / 2;
                const auto cycle = closeCycle(*systemAt(middle), clear.cycles.front().turn.endState,
                                              clear.cycles.front().period, true, options_.stop);
                // Right at the contact Newton's method may fail, which also shows that the cycle is no longer clear.
                if (cycle && !cycle->touches(surface))
                    clear = {middle, {*cycle}};
                else
                    touching = {middle, {cycle.value_or(touching.cycles.front())}};
            }
            noteGrazing(clear, touching.cycles.front(), surface);
        }
    }

    void noteGrazing(const Slice& clear, const Cycle& touching, std::size_t surface) {
        const auto system = systemAt(clear.value);
        const Path& path = clear.cycles.front().turn.path;
        std::size_t closest = 0;
        const auto heightAt = [&](std::size_t k) { return std::abs(system->surfaces().values(path.row(k))[surface]); };
        for (std::size_t k = 1; k < path.size(); ++k)
            closest = heightAt(k) < heightAt(closest) ? k : closest;
        Vector point(path.row(closest).begin(),
                     path.row(closest).begin() + static_cast<std::ptrdiff_t>(path.pointSize));
        if (!system->onto({surface}).apply(point, 3e-4))
            return;
        point.pop_back();
        branches_.bifurcations.push_back(
            {Bifurcation::Kind::Grazing, clear.value, point, 0, 0,
             touching.kind == Cycle::Kind::Sliding ? phrase("into sliding") : phrase("into crossing")});
    }

    /// A family that ends small, next to a Hopf point, is born there.
    void joinHopfPoints(std::vector<CyclePoint>& family) const {
        const double spacing = 2 * options_.range.width() / options_.resolution;
        for (const Bifurcation& point : branches_.bifurcations) {
            CyclePoint birth{point.value, {.period = 2 * std::numbers::pi / point.frequency}};
            for (const double value : point.state)
                birth.cycle.extent.push_back({value, value});
            const auto isNear = [&](const CyclePoint& end) {
                return std::abs(end.value - point.value) < 1.5 * spacing &&
                       std::abs(end.cycle.period / birth.cycle.period - 1) < 0.2 &&
                       gapBetween(end.cycle.extent, birth.cycle.extent, scale_) < 0.15;
            };
            if (point.kind == Bifurcation::Kind::Hopf && point.value < family.front().value && isNear(family.front()))
                family.insert(family.begin(), birth);
            else if (point.kind == Bifurcation::Kind::Hopf && point.value > family.back().value &&
                     isNear(family.back()))
                family.push_back(birth);
        }
    }

    const Model& model_;
    const BranchOptions& options_;
    double duration_;
    Branches& branches_;
    Vector scale_;
};

} // namespace

void addCycleBranches(const Model& model, const BranchOptions& options, double duration, Branches& branches) {
    const Levels levels = levelsThrough(options.start, model, options.parameters, {options.varied}, options.scale);
    CycleFollower(levels.model, options, duration, branches).run();
}

} // namespace switchplane
