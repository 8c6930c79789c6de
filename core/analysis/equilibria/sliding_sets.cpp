#include "core/analysis/equilibria/sliding_sets.h"

#include "core/analysis/equilibria/chord_on_set.h"
#include "core/analysis/equilibria/mode_borders.h"
#include "core/analysis/equilibria/surface_mesh.h"
#include "core/flow/system/modes.h"
#include "core/flow/system/sizes.h"
#include "core/numeric/relative.h"
#include "core/numeric/work.h"

namespace switchplane {
namespace {

using Contacts = std::array<Tangency::Contact, 2>;

/// Tells how the two fields of one border touch it.
class ContactJudge {
public:
    ContactJudge(const Graph& graph, const ModeBorder& border, const Vector& sizes)
        : sizes_(sizes), derivatives_(graph, {border.rates[0], border.rates[1], border.bends[0], border.bends[1]}),
          fields_{Tape(graph, border.fields[0]), Tape(graph, border.fields[1])} {}

    [[nodiscard]] Contacts at(const Vector& point) const {
        const Box ranges = derivatives_.ranges(around(point));
        Contacts contacts{};
        for (std::size_t side = 0; side < 2; ++side) {
            // At a pole the rate changes sign too.
            if (ranges[side].bounded() && ranges[side].contains(0))
                contacts.at(side) = contactOf(ranges[2 + side], side == 1);
        }
        return contacts;
    }

    [[nodiscard]] double bendAt(const Vector& point, std::size_t side) const {
        return derivatives_.values(point)[2 + side];
    }

    /// A field that vanishes is tangent to everything. That is a boundary equilibrium.
    [[nodiscard]] bool isAtRest(const Vector& point) const {
        return std::ranges::any_of(fields_, [&](const Tape& field) {
            return std::ranges::all_of(field.ranges(around(point)), [](Interval rate) { return rate.contains(0); });
        });
    }

private:
    [[nodiscard]] Box around(const Vector& point) const {
        constexpr double placeError = 1e-10;
        return withRelativeError(point, sizes_, placeError);
    }

    const Vector& sizes_;
    Tape derivatives_;
    std::array<Tape, 2> fields_;
};

class SlidingTracer {
public:
    SlidingTracer(const System& system, const Box& box)
        : equations_(system.equations()), sizes_(typicalSizes(equations_, system.scale())) {
        sets_.box = box;
    }

    void trace(std::size_t budget, const std::stop_token& stop) {
        // Enough for a curve to look smooth; the work grows as its cube.
        constexpr double mostCells = 28;
        const auto cells = static_cast<std::size_t>(std::min(mostCells, std::cbrt(static_cast<double>(budget))));
        // By the surface's function and then the margins that have cut it. Borders share the first of those.
        std::map<Nodes, SurfaceMesh> meshes;
        sets_.complete = forEachBorder(equations_, [&](const ModeBorder& border) {
            Nodes key{border.function};
            if (!meshes.contains(key))
                meshes.emplace(key, inDomain({equations_.graph, border.function, sets_.box, cells}));
            for (const NodeId margin : border.margins) {
                const SurfaceMesh& uncut = meshes.at(key);
                key.push_back(margin);
                if (!meshes.contains(key))
                    meshes.emplace(key, uncut.where(Tape(equations_.graph, {margin})));
            }
            if (const SurfaceMesh& mesh = meshes.at(key); !mesh.isEmpty())
                traceOn(border, mesh);
            return !stop.stop_requested();
        });
    }

    void findPoints(const ZeroSearch& search) {
        // Most searches take a small part of the budget, and one that does not must leave some for the others.
        constexpr std::size_t leastSearches = 6;
        Work work(search.budget, search.stop);
        const bool hasAll = forEachBorder(equations_, [&](ModeBorder border) {
            const ContactJudge judge(equations_.graph, border, sizes_);
            border.margins.insert(border.margins.end(), equations_.domain.begin(), equations_.domain.end());
            const auto [a, b] = border.rates;
            for (const auto& [first, second] : {std::pair(a, b), {a, border.bends[0]}, {b, border.bends[1]}}) {
                if (first == second)
                    continue;
                const Zeros zeros =
                    zerosInViewAtLeast(equations_.graph, {{border.function, first, second}, border.margins, sizes_},
                                       {search.box, search.budget / leastSearches, search.stop}, sets_.box);
                for (const Vector& state : zeros.points)
                    addPoint(state, border.surface, judge);
                sets_.complete = sets_.complete && (zeros.complete || !zeros.continua.empty());
                work.spend(zeros.workSpent);
            }
            return !work.isOver();
        });
        sets_.complete = sets_.complete && hasAll;
        std::ranges::sort(sets_.points, {}, &Tangency::state);
    }

    [[nodiscard]] const SlidingSets& sets() const { return sets_; }

private:
    [[nodiscard]] SurfaceMesh inDomain(SurfaceMesh mesh) const {
        // The domain is closed, and its edge is often a face of the box.
        for (const NodeId margin : equations_.domain)
            mesh = mesh.where(Tape(equations_.graph, {margin}), std::numeric_limits<double>::min());
        return mesh;
    }

    /// Without the time, and with zero for what rounding has left of it.
    [[nodiscard]] Vector stateOf(const Vector& point) const {
        return {cleaned(point[0], 0), cleaned(point[1], 1), cleaned(point[2], 2)};
    }

    [[nodiscard]] double cleaned(double value, std::size_t variable) const {
        constexpr double noiseShare = 1e-14;
        return std::abs(value) < noiseShare * sets_.box[variable].width() ? 0 : value;
    }

    void traceOn(const ModeBorder& border, const SurfaceMesh& mesh) {
        Graph& graph = equations_.graph;
        const ContactJudge judge(graph, border, sizes_);
        for (std::size_t side = 0; side < 2; ++side) {
            // Orbits slide where this side's field points upward and the other's downward.
            const NodeId rate = border.rates.at(side);
            const SurfaceMesh rising = mesh.where(Tape(graph, {rate}));
            const NodeId falling = graph.apply(Op::Negate, border.rates.at(1 - side));
            for (SurfaceMesh::Patch& patch : rising.where(Tape(graph, {falling})).patches()) {
                for (std::size_t i = 0; i < patch.extent.size(); ++i)
                    patch.extent[i] = {cleaned(patch.extent[i].lo, i), cleaned(patch.extent[i].hi, i)};
                sets_.regions.push_back({side == 0 ? Stretch::Kind::Attracting : Stretch::Kind::Repelling,
                                         border.surface, patch.extent, stateOf(patch.middle)});
            }
            const Projection ontoFold(graph, {border.function, rate}, widths(sets_.box));
            for (const std::vector<Vector>& line : rising.cutLines())
                addLines(withCusps(line, judge, ontoFold, side), border.surface, side, judge, ontoFold);
        }
    }

    /// With a further point wherever a field that is tangent along the line changes its visibility.
    [[nodiscard]] std::vector<Vector> withCusps(const std::vector<Vector>& line, const ContactJudge& judge,
                                                const Projection& ontoFold, std::size_t side) const {
        std::vector<Vector> points{line.front()};
        for (std::size_t i = 1; i < line.size(); ++i) {
            for (const std::size_t field : {side, 1 - side}) {
                const auto bend = [&](const Vector& point) { return judge.bendAt(point, field); };
                const std::array ends{bend(points.back()), bend(line[i])};
                if (ends[0] * ends[1] < 0 && judge.at(line[i]).at(field) != Tangency::Contact::None)
                    points.push_back(
                        ChordOnSet(ontoFold, points.back(), line[i], widths(sets_.box)).signChange(bend, ends));
            }
            points.push_back(line[i]);
        }
        return points;
    }

    void addLines(const std::vector<Vector>& points, std::size_t surface, std::size_t side, const ContactJudge& judge,
                  const Projection& ontoFold) {
        // A step below this share of the box is too short to have contacts of its own.
        constexpr double leastStep = 1e-7;
        // Off the middle, where a symmetric model has its two-fold.
        constexpr double share = 0.43;
        std::vector<FoldLine> parts;
        for (std::size_t i = 1, last = 0; i < points.size(); ++i) {
            if (scaledDistance(points[last], points[i], widths(sets_.box)) < leastStep)
                continue;
            const Contacts contacts =
                judge.at(ChordOnSet(ontoFold, points[last], points[i], widths(sets_.box)).at(share));
            if (parts.empty() || parts.back().contacts != contacts)
                parts.push_back({surface, contacts, {stateOf(points[last])}});
            parts.back().states.push_back(stateOf(points[i]));
            last = i;
        }
        if (parts.size() > 1 && points.front() == points.back() && parts.front().contacts == parts.back().contacts) {
            std::vector<Vector>& states = parts.front().states;
            states.insert(states.begin(), parts.back().states.begin(), parts.back().states.end() - 1);
            parts.pop_back();
        }
        for (FoldLine& part : parts) {
            if (part.states.back() < part.states.front())
                std::ranges::reverse(part.states);
            // A line of both fields is listed with the one below.
            const auto touches = [&](std::size_t field) { return part.contacts.at(field) != Tangency::Contact::None; };
            if (touches(side) && (side == 0 || !touches(0)))
                sets_.lines.push_back(std::move(part));
        }
    }

    void addPoint(const Vector& state, std::size_t surface, const ContactJudge& judge) {
        constexpr double sameReach = 1e-7;
        constexpr double sameShareAtZero = 1e-3;
        const auto isSame = [&](const Tangency& known) {
            return relativeDistance(known.state, state, sizes_, sameShareAtZero) < sameReach;
        };
        if (!judge.isAtRest(pointAt(state)) && std::ranges::none_of(sets_.points, isSame))
            sets_.points.push_back({state, surface, judge.at(pointAt(state))});
    }

    Equations equations_;
    Vector sizes_;
    SlidingSets sets_;
};

} // namespace

bool hasSlidingSets(const System& system) {
    return system.dimension() == 3 && system.equations().autonomous && system.surfaceCount() > 0 &&
           system.surfaceCount() <= mostListedSurfaces;
}

SlidingSets traceSlidingSets(const System& system, const ZeroSearch& view) {
    SlidingTracer tracer(system, view.box);
    tracer.trace(view.budget, view.stop);
    return tracer.sets();
}

SlidingSets findSlidingSets(const System& system, const ZeroSearch& view, const Box& ranges) {
    SlidingTracer tracer(system, view.box);
    tracer.trace(view.budget, view.stop);
    tracer.findPoints({ranges, view.budget, view.stop});
    return tracer.sets();
}

} // namespace switchplane
