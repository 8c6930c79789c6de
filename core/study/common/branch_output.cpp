#include "core/study/common/branch_output.h"

#include "core/analysis/bifurcations/bifurcation_words.h"
#include "core/study/common/option_values.h"
#include "core/study/common/report.h"
#include "core/study/common/result_of.h"
#include "core/study/common/scope.h"

namespace switchplane {
namespace {

struct FollowedBranches {
    std::size_t parameter = 0;
    Branches branches;
    Followed subject = Followed::Equilibria;
};

void writeBranches(const Model& model, const FollowedBranches& followed, const Csv::Sink& sink) {
    const Branches& branches = followed.branches;
    Csv csv;
    csv.texts({"branch", "name", "kind", model.parameters[followed.parameter].name})
        .texts(model.variables)
        .texts({"stability", "rightmost_real", "rightmost_imaginary"})
        .endRow();
    for (std::size_t i = 0; i < branches.branches.size(); ++i) {
        for (const auto& [value, point] : branches.branches[i].points) {
            csv.number(static_cast<double>(i + 1))
                .text(branches.branches[i].name)
                .text(nameOf(point.kind))
                .number(value)
                .numbers(point.state)
                .text(nameOf(point.stability));
            if (point.eigenvalues.empty())
                csv.texts({"", ""});
            else
                csv.number(point.eigenvalues.front().real()).number(point.eigenvalues.front().imag());
            csv.endRow();
        }
    }
    for (std::size_t i = 0; i < branches.cycles.size(); ++i) {
        for (const auto& [kind, end] : {std::pair("cycle-min", &Interval::lo), std::pair("cycle-max", &Interval::hi)}) {
            for (const CyclePoint& point : branches.cycles[i].points) {
                csv.number(static_cast<double>(branches.branches.size() + i + 1)).texts({"", kind}).number(point.value);
                for (const Interval& side : point.cycle.extent)
                    csv.number(side.*end);
                csv.texts({"stable", "", ""}).endRow();
            }
        }
    }
    for (const Bifurcation& point : branches.bifurcations)
        csv.texts({"", ""})
            .text(nameOf(point.kind))
            .number(point.value)
            .numbers(point.state)
            .texts({"", "", ""})
            .endRow();
    sink(csv.contents());
}

Json branchesJson(const Model& model, const FollowedBranches& followed) {
    const Branches& branches = followed.branches;
    Json json{{"parameter", model.parameters[followed.parameter].name},
              {"bifurcations", Json::array()},
              {"branches", Json::array()},
              {"cycles", Json::array()},
              {"stable", Json::array()},
              {"complete", branches.caveat.empty()},
              {"conserved", totalsJson(model, branches.totals)},
              {"note", branches.note}};
    for (const Bifurcation& point : branches.bifurcations) {
        Json entry{{"kind", nameOf(point.kind)},
                   {"value", point.value},
                   {"state", stateJson(model, point.state)},
                   {"description", describe(point)}};
        if (point.kind == Bifurcation::Kind::Hopf)
            entry["frequency"] = point.frequency;
        if (point.direction != 0)
            entry["direction"] = point.direction;
        if (!point.detail.empty())
            entry["type"] = point.detail;
        json["bifurcations"].push_back(std::move(entry));
    }
    for (const Branch& branch : branches.branches) {
        Json points = Json::array();
        for (const BranchPoint& point : branch.points) {
            const auto& roots = point.equilibrium.eigenvalues;
            points.push_back(
                {{"value", point.value},
                 {"state", stateJson(model, point.equilibrium.state)},
                 {"stable", point.equilibrium.stability == Stability::Stable},
                 {"rightmost", roots.empty() ? Json() : Json{roots.front().real(), roots.front().imag()}}});
        }
        json["branches"].push_back({{"name", branch.name},
                                    {"kind", nameOf(branch.points[branch.points.size() / 2].equilibrium.kind)},
                                    {"points", std::move(points)}});
    }
    for (const CycleFamily& family : branches.cycles) {
        Json& points = json["cycles"].emplace_back(Json::array());
        for (const CyclePoint& point : family.points)
            points.push_back({{"value", point.value},
                              {"period", point.cycle.period},
                              {"extent", boxJson(model, point.cycle.extent)}});
    }
    for (const Interval stretch : stableStretches(branches))
        json["stable"].push_back({stretch.lo, stretch.hi});
    // An empty list would say that there are none.
    if (followed.subject == Followed::Equilibria)
        json.erase("cycles");
    return json;
}

std::string branchesReport(const Model& model, const FollowedBranches& followed) {
    const Branches& branches = followed.branches;
    Table points{joined({"bifurcation", model.parameters[followed.parameter].name}, model.variables)};
    for (const Bifurcation& point : branches.bifurcations)
        points.push_back(withNumbers(withNumbers({describe(point)}, {point.value}), point.state));
    std::string text = branches.bifurcations.empty() ? "No bifurcation was found in this range.\n" : aligned(points);
    const std::vector<Interval> stable = stableStretches(branches);
    Table stretches{{}, {"an equilibrium is stable from", "to"}};
    for (const Interval stretch : stable)
        stretches.push_back(withNumbers({}, {stretch.lo, stretch.hi}));
    if (!stable.empty())
        text += aligned(stretches);
    return text + paragraph(branches.note);
}

} // namespace

BranchOptions applyBranchArguments(StudyJob& job) {
    // More steps than this cost time, and show in no figure.
    constexpr int finestResolution = 1000;
    std::size_t count = 0;
    if (job.arguments.isBound())
        count = applyVaried(*job.model, job.arguments.value("--vary"), 0, job.settings);
    BranchOptions options = branchOptionsFor(*job.model, job.settings, job.settings.study.parameters[0]);
    options.resolution = std::max(options.resolution, std::min(static_cast<int>(count), finestResolution));
    options.stop = job.stop;
    options.progress = job.progress;
    return options;
}

StudyResult branchResult(const StudyJob& job, const Branches& branches, Followed subject) {
    FollowedBranches followed{job.settings.study.parameters[0], branches, subject};
    StudyResult result = resultOf(job.model, std::move(followed), writeBranches, branchesJson, branchesReport);
    result.addCaveat(branches.caveat);
    result.note = branches.note;
    return result;
}

} // namespace switchplane
