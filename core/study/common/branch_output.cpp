#include "core/study/common/branch_output.h"

#include "core/analysis/bifurcations/bifurcation_words.h"
#include "core/study/common/family_output.h"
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
    const bool hasCycles = followed.subject == Followed::EquilibriaAndCycles;
    const std::vector<std::string> lastColumns = hasCycles ? cycleColumns : std::vector<std::string>{};
    const std::vector<std::string> noCycle(lastColumns.size());
    Csv csv;
    csv.texts({"branch", "name", "kind", model.parameters[followed.parameter].name})
        .texts(model.variables)
        .texts({"stability", "rightmost_real", "rightmost_imaginary"})
        .texts(lastColumns)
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
            csv.texts(noCycle).endRow();
        }
    }
    addFamilyRows(branches.cycles, branches.branches.size(), csv);
    for (const Bifurcation& point : branches.bifurcations) {
        csv.texts({"", ""}).text(nameOf(point.kind)).number(point.value).numbers(point.state).texts({"", "", ""});
        if (const std::optional<double> period = periodAt(point); period && hasCycles)
            csv.text("").text(point.cycle ? nameOf(point.cycle->kind) : "").number(*period);
        else
            csv.texts(noCycle);
        csv.endRow();
    }
    sink(csv.contents());
}

Json bifurcationJson(const Model& model, const Bifurcation& point) {
    Json json{{"kind", nameOf(point.kind)},
              {"value", point.value},
              {"state", stateJson(model, point.state)},
              {"description", describe(point)}};
    if (point.kind == Bifurcation::Kind::Hopf)
        json["frequency"] = point.frequency;
    if (point.direction != 0)
        json["direction"] = point.direction;
    if (!point.detail.empty())
        json["type"] = point.detail;
    if (point.criticality)
        json["criticality"] = nameOf(*point.criticality);
    if (point.lyapunovCoefficient)
        json["lyapunov_coefficient"] = *point.lyapunovCoefficient;
    if (point.equilibrium)
        json["equilibrium"] = nameOf(*point.equilibrium);
    if (const std::optional<double> period = periodAt(point))
        json["period"] = *period;
    if (point.cycle)
        json["extent"] = boxJson(model, point.cycle->extent);
    return json;
}

Json branchesJson(const Model& model, const FollowedBranches& followed) {
    const Branches& branches = followed.branches;
    Json json{{"parameter", model.parameters[followed.parameter].name},
              {"bifurcations", Json::array()},
              {"branches", Json::array()},
              {"stable", Json::array()},
              {"complete", branches.caveat.empty()},
              {"conserved", totalsJson(model, branches.totals)},
              {"note", branches.note}};
    for (const Bifurcation& point : branches.bifurcations)
        json["bifurcations"].push_back(bifurcationJson(model, point));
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
    for (const Interval stretch : stableStretches(branches))
        json["stable"].push_back({stretch.lo, stretch.hi});
    // An empty list would say that there are none.
    if (followed.subject == Followed::EquilibriaAndCycles)
        addFamiliesJson(model, branches.cycles, json);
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
    text += familiesReport(model.parameters[followed.parameter].name, branches.cycles);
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
