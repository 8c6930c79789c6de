#include "core/study/common/family_output.h"

#include "core/analysis/bifurcations/bifurcation_words.h"
#include "core/expr/words.h"
#include "core/study/common/report.h"

#include <numbers>

namespace switchplane {
namespace {

/// Cuts between each two neighbours whose cycles differ in `trait`.
template <class Trait>
std::vector<CycleRun> cutBy(CycleRun points, Trait trait) {
    std::vector<CycleRun> runs;
    std::size_t first = 0;
    for (std::size_t i = 1; i <= points.size(); ++i) {
        if (i < points.size() && std::invoke(trait, points[i].cycle) == std::invoke(trait, points[first].cycle))
            continue;
        runs.push_back(points.subspan(first, i - first));
        first = i;
    }
    return runs;
}

std::string_view nameOf(FamilyEnd::Reason reason) {
    constexpr std::array names{"bifurcation", "range", "domain", "closed", "unbounded", "centre", "lost"};
    return names.at(static_cast<std::size_t>(reason));
}

std::string_view stabilityName(const Cycle& cycle) {
    return nameOf(cycle.stable ? Stability::Stable : Stability::Unstable);
}

/// From the end with the lower value.
std::vector<const CyclePoint*> rising(CycleRun run) {
    std::vector<const CyclePoint*> points;
    for (const CyclePoint& point : run)
        points.push_back(&point);
    if (run.front().value > run.back().value)
        std::ranges::reverse(points);
    return points;
}

Json runJson(const Model& model, CycleRun run) {
    Json list = Json::array();
    for (const CyclePoint* point : rising(run)) {
        Json multipliers = Json::array();
        for (const std::complex<double> multiplier : point->cycle.multipliers)
            multipliers.push_back({multiplier.real() + 0.0, multiplier.imag() + 0.0});
        list.push_back({{"value", point->value},
                        {"period", point->cycle.period},
                        {"extent", boxJson(model, point->cycle.extent)},
                        {"kind", nameOf(point->cycle.kind)},
                        {"multipliers", std::move(multipliers)}});
    }
    return list;
}

Json endJson(const FamilyEnd& end) {
    return {{"reason", nameOf(end.reason)},
            {"value", end.value},
            {"kind", end.reason == FamilyEnd::Reason::Point ? Json(nameOf(end.kind)) : Json()}};
}

void addRunRows(CycleRun run, std::size_t branch, std::size_t family, Csv& csv) {
    for (const auto& [kind, end] : {std::pair("cycle-min", &Interval::lo), std::pair("cycle-max", &Interval::hi)}) {
        for (const CyclePoint* point : rising(run)) {
            csv.number(static_cast<double>(branch)).texts({"", kind}).number(point->value);
            for (const Interval& side : point->cycle.extent)
                csv.number(side.*end);
            csv.text(stabilityName(point->cycle)).texts({"", ""});
            csv.number(static_cast<double>(family)).text(nameOf(point->cycle.kind)).number(point->cycle.period);
            csv.endRow();
        }
    }
}

std::vector<std::string> stretchRow(CycleRun stretch) {
    const Cycle& first = stretch.front().cycle;
    const std::string words = fmt::format("  {} {} cycles", stabilityName(first), nameOf(first.kind));
    return withNumbers({words},
                       {stretch.front().value, stretch.back().value, first.period, stretch.back().cycle.period});
}

} // namespace

std::vector<CycleRun> runsOf(const CycleFamily& family) {
    return cutBy(family.points, &Cycle::stable);
}

bool hasInfinitePeriod(Bifurcation::Kind kind) {
    using Kind = Bifurcation::Kind;
    return kind == Kind::Homoclinic || kind == Kind::Heteroclinic || kind == Kind::SlidingHomoclinic;
}

std::optional<double> periodAt(const Bifurcation& point) {
    if (point.kind == Bifurcation::Kind::Hopf && point.frequency > 0)
        return 2 * std::numbers::pi / point.frequency;
    if (point.cycle == nullptr || hasInfinitePeriod(point.kind))
        return std::nullopt;
    return point.cycle->period;
}

std::string describe(const FamilyEnd& end) {
    switch (end.reason) {
    case FamilyEnd::Reason::Point: return titleOf(end.kind);
    case FamilyEnd::Reason::Range: return worded("edge of the range");
    case FamilyEnd::Reason::Domain: return worded("edge of the domain");
    case FamilyEnd::Reason::Closed: return worded("joins itself or another family");
    case FamilyEnd::Reason::Unbounded: return worded("grows without bound");
    case FamilyEnd::Reason::Centre: return worded("closed orbits of a centre");
    case FamilyEnd::Reason::Lost: break;
    }
    return worded("could not be followed further");
}

void addFamiliesJson(const Model& model, const std::vector<CycleFamily>& families, Json& json) {
    for (const char* key : {"cycles", "unstable_cycles", "cycle_families"})
        json[key] = Json::array();
    for (const CycleFamily& family : families) {
        Json parts = Json::array();
        for (const CycleRun run : runsOf(family)) {
            const char* const key = run.front().cycle.stable ? "cycles" : "unstable_cycles";
            parts.push_back({{"list", key}, {"index", json[key].size()}});
            json[key].push_back(runJson(model, run));
        }
        json["cycle_families"].push_back(
            {{"ends", Json::array({endJson(family.ends[0]), endJson(family.ends[1])})}, {"parts", std::move(parts)}});
    }
}

void addFamilyRows(const std::vector<CycleFamily>& families, std::size_t branchCount, Csv& csv) {
    for (std::size_t i = 0; i < families.size(); ++i) {
        for (const CycleRun run : runsOf(families[i]))
            addRunRows(run, ++branchCount, i + 1, csv);
    }
}

std::string familiesReport(const std::string& parameter, const std::vector<CycleFamily>& families) {
    Table table;
    for (std::size_t i = 0; i < families.size(); ++i) {
        const auto& [start, end] = families[i].ends;
        table.emplace_back();
        table.push_back({fmt::format("family of cycles {}", i + 1), parameter, "to", "period", "to"});
        table.push_back(withNumbers({"  begins: " + describe(start)}, {start.value}));
        for (const CycleRun run : runsOf(families[i]))
            std::ranges::transform(cutBy(run, &Cycle::kind), std::back_inserter(table), stretchRow);
        table.push_back(withNumbers({"  ends: " + describe(end)}, {end.value}));
    }
    return aligned(table);
}

} // namespace switchplane
