#include "core/analysis/equilibria.h"

#include "core/analysis/modes.h"
#include "core/analysis/stability.h"

namespace switchplane {
namespace {

using Kind = Equilibrium::Kind;

/// Points closer than this share of the box are one; a point this close to a surface lies on it.
constexpr double sameReach = 1e-8;
constexpr double surfaceReach = 1e-11;

class Collector {
public:
    Collector(const System& system, const ZeroSearch& search)
        : system_(system), equations_(system.equations()), search_(search), scale_(widths(search.box)) {}

    /// The unknowns are the state, and a weight for each surface that binds it.
    void searchMode(const Sides& sides, bool withVirtual) {
        ZeroSearch search = search_;
        const Nodes functions = restConditions(equations_, sides, system_.dimension());
        search.box.insert(search.box.end(), boundCount(sides), {0, 1});
        Nodes margins = withVirtual ? Nodes{} : sideMargins(equations_, sides);
        margins.insert(margins.end(), equations_.domain.begin(), equations_.domain.end());
        Zeros zeros = findZeros(equations_.graph, functions, margins, search);
        if (withVirtual && !sides.empty() && !zeros.continua.empty()) {
            // Only the real part of a continuum is of interest, and it ends where its mode does.
            std::ranges::copy(sideMargins(equations_, sides), std::back_inserter(margins));
            zeros.continua = findZeros(equations_.graph, functions, margins, search).continua;
        }
        result_.complete = result_.complete && zeros.complete;
        for (const Vector& zero : zeros.points)
            result_.list.push_back(at(zero, sides));
        for (const std::vector<Vector>& curve : zeros.continua)
            addContinuum(curve, sides);
    }

    Equilibria finish(const System& delayed, bool modesComplete) {
        std::vector<Equilibrium> found = std::move(result_.list);
        std::ranges::stable_sort(found, {}, [](const Equilibrium& e) { return std::pair(e.extent.empty(), e.kind); });
        Equilibria result{{}, result_.complete && modesComplete};
        for (Equilibrium& candidate : found) {
            if (std::ranges::any_of(result.list, [&](const Equilibrium& kept) { return covers(kept, candidate); }))
                continue;
            if (candidate.extent.empty() && !search_.stop.stop_requested())
                classify(delayed, scale_, candidate);
            // A multiple zero is known to only half of the digits, so another mode may have found it a little way off.
            const auto isClose = [&](const Equilibrium& kept) {
                return scaledDistance(kept.state, candidate.state, scale_) < std::sqrt(surfaceReach) / 10;
            };
            if (candidate.type != Equilibrium::Type::Degenerate || std::ranges::none_of(result.list, isClose))
                result.list.push_back(std::move(candidate));
        }
        std::ranges::sort(result.list, {}, &Equilibrium::state);
        return result;
    }

private:
    [[nodiscard]] Vector stateOf(const Vector& zero) const {
        return {zero.begin(), zero.begin() + static_cast<std::ptrdiff_t>(system_.dimension())};
    }

    [[nodiscard]] Equilibrium at(const Vector& zero, const Sides& sides) {
        Equilibrium result{boundCount(sides) > 0 ? Kind::Pseudo : Kind::Real, stateOf(zero), sides};
        std::size_t nextWeight = system_.dimension();
        for (const Side side : sides)
            result.controls.push_back(isFree(side) ? (1 + signOf(side)) / 2 : std::clamp(zero[nextWeight++], 0.0, 1.0));
        if (result.kind == Kind::Pseudo)
            return result;
        const Vector point = pointAt(result.state);
        Sides actual = system_.sidesAt(point);
        for (const std::size_t k : system_.surfacesThrough(point, surfaceReach)) {
            actual[k] = sides[k];
            result.kind = separatesFields(equations_, sides, k) ? Kind::Boundary : result.kind;
        }
        result.kind = actual == sides ? result.kind : Kind::Virtual;
        return result;
    }

    void addContinuum(const std::vector<Vector>& curve, const Sides& sides) {
        Equilibrium set = at(curve[curve.size() / 2], sides);
        // If only the weights vary, both fields vanish at one point, which the search of either mode finds.
        if (std::ranges::all_of(curve, [&](const Vector& zero) { return isSame(zero, set.state); }))
            return;
        set.type = Equilibrium::Type::Continuum;
        for (const Vector& zero : curve)
            set.extent.push_back(stateOf(zero));
        if (set.extent.back() < set.extent.front())
            std::ranges::reverse(set.extent);
        result_.list.push_back(std::move(set));
    }

    [[nodiscard]] bool isSame(const Vector& a, const Vector& b) const {
        return scaledDistance(a, b, scale_) < sameReach;
    }

    [[nodiscard]] bool covers(const Equilibrium& kept, const Equilibrium& other) const {
        if (kept.extent.empty())
            return isSame(kept.state, other.state);
        const auto isOn = [&](const Vector& state) {
            return std::ranges::any_of(kept.extent,
                                       [&](const Vector& on) { return scaledDistance(on, state, scale_) < 3e-3; });
        };
        return other.extent.empty() ? isOn(other.state) : std::ranges::all_of(other.extent, isOn);
    }

    const System& system_;
    Equations equations_;
    const ZeroSearch& search_;
    Vector scale_;
    Equilibria result_;
};

} // namespace

Equilibria findEquilibria(const System& delayed, const ZeroSearch& search) {
    const System& system = delayed.atRest();
    if (!system.equations().autonomous)
        return {{}, false};
    const Modes modes = modesIn(system, search.box);
    Collector collector(system, search);
    for (std::size_t i = 0; i < modes.list.size() && !search.stop.stop_requested(); ++i)
        collector.searchMode(modes.list[i], modes.seen[i]);
    for (const Sides& sides : boundModes(modes, system.equations())) {
        if (!search.stop.stop_requested())
            collector.searchMode(sides, false);
    }
    return collector.finish(delayed, modes.complete);
}

} // namespace switchplane
