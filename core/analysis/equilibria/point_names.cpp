#include "core/analysis/equilibria/point_names.h"

#include "core/expr/past.h"
#include "core/flow/system/orthant.h"

namespace switchplane {
namespace {

/// With the parameters as symbols, so that no slider changes it. A constant harvest spoils it only in its own mode.
Invariance invarianceIn(const Model& model, const System& atRest, const Sides& sides) {
    const auto& switches = atRest.equations().switches;
    Graph graph;
    const Nodes rates = graph.rewrite(model.graph, model.rates, [&](NodeId id, const Node&) -> std::optional<NodeId> {
        const auto found = switches.find(id);
        if (found == switches.end() || found->second.surface >= sides.size() || !isFree(sides[found->second.surface]))
            return std::nullopt;
        return sides[found->second.surface] == found->second.trueSide ? Graph::one : Graph::zero;
    });
    return {graph, rates};
}

/// Whether the switches still act where these variables are zero.
bool switchesWithout(const Model& model, const VariableSet& extinct) {
    Graph graph;
    const Nodes rates = graph.rewrite(model.graph, model.rates, [&](NodeId, const Node& node) {
        const bool isExtinct =
            node.op == Op::Input && node.inputIndex() < extinct.size() && extinct[node.inputIndex()] != 0;
        const bool wasExtinct =
            node.op == Op::Past && extinct[Recall::from(graph[node.operands[1]].value).variable] != 0;
        return isExtinct || wasExtinct ? std::optional(Graph::zero) : std::nullopt;
    });
    return std::ranges::any_of(graph.reachable(rates), [&](NodeId id) { return isComparison(graph[id].op); });
}

/// The names of those that could die out but have not, if they make a short index.
std::string survivorsOf(const Model& model, const VariableSet& mortal, const VariableSet& extinct) {
    constexpr std::size_t longestIndex = 6;
    std::string index;
    for (std::size_t i = 0; i < mortal.size(); ++i)
        index += mortal[i] != 0 && extinct[i] == 0 ? plainText(typesetName(model.variables[i])) : "";
    return index.size() <= longestIndex ? index : "b";
}

std::string familyOf(const Tangency& point, const System& system, const std::map<Sides, int>& regions) {
    const bool touchesBelow = point.contacts[0] != Tangency::Contact::None;
    const bool touchesAbove = point.contacts[1] != Tangency::Contact::None;
    const Sides sides =
        withSide(system.sidesAt(pointAt(point.state)), point.surface, touchesAbove ? Side::Above : Side::Below);
    return touchesBelow != touchesAbove && regions.contains(sides) ? "T" + std::to_string(regions.at(sides)) : "T";
}

struct Unnamed {
    Vector state;
    std::string* name;
};

class Namer {
public:
    Namer(const Model& model, Vector scale, VariableSet nonNegative)
        : scale_(std::move(scale)), nonNegative_(std::move(nonNegative)) {
        for (const auto* landmarks : {&model.equilibriumNames, &model.tangencyNames}) {
            for (const Landmark& landmark : *landmarks)
                taken_.insert(landmark.name);
        }
    }

    void add(const std::string& family, const Vector& state, std::string& name) {
        families_[family].push_back({state, &name});
    }

    NameMemory nameAll(const NameMemory& memory) {
        for (auto& [family, points] : families_) {
            std::ranges::stable_sort(points, {}, &Unnamed::state);
            recall(family, memory, points);
        }
        NameMemory given;
        for (auto& [family, points] : families_) {
            number(family, points);
            for (const Unnamed& point : points)
                given.points.push_back({family, *point.name, point.state});
        }
        return given;
    }

private:
    /// Drops from the longer list those that are farthest from the other, since they were born or lost at a fold. The
    /// rest pair off in order, which holds however far the slider has jumped.
    void recall(const std::string& family, const NameMemory& memory, std::vector<Unnamed> points) {
        std::vector<NamedPoint> known;
        std::ranges::copy_if(memory.points, std::back_inserter(known), [&](const NamedPoint& point) {
            return point.family == family && point.state.size() == scale_.size();
        });
        if (known.empty())
            return;
        std::ranges::stable_sort(known, {}, &NamedPoint::state);
        keepNearest(points, known);
        keepNearest(known, points);
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (taken_.insert(known[i].name).second)
                *points[i].name = known[i].name;
        }
    }

    /// Shortens `points` to the length of `others`.
    template <class Point, class Other>
    void keepNearest(std::vector<Point>& points, const std::vector<Other>& others) const {
        const auto gapOf = [&](const Point& point) {
            double least = HUGE_VAL;
            for (const Other& other : others)
                least = std::min(least, scaledDistance(point.state, other.state, scale_));
            return least;
        };
        while (points.size() > others.size())
            points.erase(std::ranges::max_element(points, {}, gapOf));
    }

    void number(const std::string& family, std::vector<Unnamed> points) {
        // Of more than this, as of a pendulum, those near the origin are the ones in view.
        constexpr std::size_t few = 6;
        const auto isMeaningful = [this](const Unnamed& point) { return liesInOrthant(point.state, nonNegative_); };
        if (points.size() > few)
            std::ranges::stable_sort(points, {}, [this](const Unnamed& point) {
                return static_cast<float>(scaledDistance(point.state, Vector(scale_.size()), scale_));
            });
        std::stable_partition(points.begin(), points.end(), isMeaningful);
        const bool isAlone = points.size() == 1 || std::ranges::count_if(points, isMeaningful) == 1;
        if (isAlone && points.front().name->empty() && taken_.insert(family).second)
            *points.front().name = family;
        std::size_t next = taken_.contains(family) ? 2 : 1;
        for (const Unnamed& point : points) {
            while (point.name->empty()) {
                const std::string name = numberedName(family, next++);
                if (!families_.contains(name) && taken_.insert(name).second)
                    *point.name = name;
            }
        }
    }

    Vector scale_;
    VariableSet nonNegative_;
    std::map<std::string, std::vector<Unnamed>> families_;
    std::set<std::string> taken_;
};

} // namespace

std::string familyOf(const Model& model, const System& atRest, const Equilibrium& point,
                     const std::map<Sides, int>& regions) {
    const Invariance invariance = invarianceIn(model, atRest, point.sides);
    const VariableSet mortal = invariance.largestWithin(VariableSet(model.dimension(), 1));
    VariableSet isZero;
    for (const double value : point.state)
        isZero.push_back(value == 0 ? 1 : 0);
    const VariableSet extinct = invariance.largestWithin(isZero);
    const bool isInterior = std::ranges::count(extinct, 1) == 0;
    const std::string survivors = isInterior ? "" : survivorsOf(model, mortal, extinct);
    if (boundCount(point.sides) > 0)
        return "E_p" + (isInterior || !survivors.empty() ? survivors : "0");
    const bool hasRegion = regions.contains(point.sides) && switchesWithout(model, extinct);
    const std::string region = hasRegion ? std::to_string(regions.at(point.sides)) : "";
    if (isInterior)
        return hasRegion ? "E" + region : "Estar";
    return (survivors.empty() ? "E0" : "E_" + survivors) + region;
}

std::string numberedName(const std::string& family, std::size_t number) {
    return family == "Estar" ? "E" + std::to_string(number) + "star" : family + std::to_string(number);
}

void nameTheRest(const Model& model, const System& system, const NameMemory& memory, Survey& survey) {
    Namer namer(model, system.scale(), survey.nonNegative);
    for (auto* points : {&survey.equilibria.list, &survey.outside}) {
        for (Equilibrium& point : *points) {
            if (point.name.empty())
                namer.add(familyOf(model, system.atRest(), point, survey.regionNumbers), point.state, point.name);
        }
    }
    for (Tangency& point : survey.tangencies) {
        if (point.name.empty())
            namer.add(familyOf(point, system, survey.regionNumbers), point.state, point.name);
    }
    survey.givenNames = namer.nameAll(memory);
}

} // namespace switchplane
