#include "core/study/checks.h"

#include "core/analysis/equilibria.h"
#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/model/commentary.h"
#include "core/scene/csv.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

constexpr std::string_view candidateMark = " # candidate\n";

/// Where the candidate's line begins, and its length.
std::pair<std::size_t, std::size_t> candidateLine(const std::string& text, const std::string& keyword) {
    for (std::size_t from = 0, end = 0; (end = text.find('\n', from)) != std::string::npos; from = end + 1) {
        const std::string_view line = std::string_view(text).substr(from, end + 1 - from);
        if (line.starts_with(keyword + " ") && line.ends_with(candidateMark))
            return {from, line.size()};
    }
    return {0, 0};
}

std::string pointText(const Model& model, const Vector& state) {
    std::string text;
    for (std::size_t i = 0; i < state.size(); ++i)
        text += (i == 0 ? "" : ", ") + model.variables[i] + " = " + shownNumber(state[i]);
    return text;
}

std::string detailsOf(const Model& model, const Check& check, const std::string& quantity) {
    if (check.verdict == Verdict::Undecided)
        return check.reason;
    if (check.verdict == Verdict::Fails)
        return check.reason + " " +
               worded("At {}, by {}.", pointText(model, check.witness), shownNumber(check.value, 3));
    std::string box;
    for (std::size_t i = 0; i < check.box.size(); ++i)
        box += fmt::format("{}{} ∈ [{}, {}]", i == 0 ? "" : ", ", model.variables[i], shownNumber(check.box[i].lo),
                           shownNumber(check.box[i].hi));
    return worded(
        "Interval arithmetic gives {} ≤ {} (tolerance {}) on {}, within the domain and where the function applies.",
        quantity, shownNumber(check.value, 2), shownNumber(check.tolerance, 2), box);
}

} // namespace

Checks runChecks(const Model& model, const Settings& settings, const std::stop_token& stop, Progress* progress) {
    const Commentary commentary = commentOn(model, settings.parameters);
    const CheckOptions options{
        .parameters = settings.parameters, .box = settings.searchBox(), .stop = stop, .progress = progress};
    Checks checks;
    if (commentary.dulac != nullptr)
        checks.dulac = checkDulac(model, commentary.dulac->function, options);
    if (commentary.lyapunov == nullptr)
        return checks;
    const NodeId function = commentary.lyapunov->function;
    checks.lyapunov = checkLyapunov(model, function, options);
    Graph graph;
    const Tape value(graph, model.bind({function}, settings.parameters, graph));
    for (const Equilibrium& point :
         findEquilibria(System(model, settings.parameters, settings.scale()), {options.box, 100'000, stop}).list) {
        const bool attracts = point.kind != Equilibrium::Kind::Virtual && point.stability != Stability::Unstable;
        if (attracts &&
            (checks.attractor.empty() || value.value(pointAt(point.state)) < value.value(pointAt(checks.attractor))))
            checks.attractor = point.state;
    }
    if (!checks.attractor.empty())
        checks.least = checkLeast(model, function, checks.attractor, options);
    return checks;
}

std::vector<Finding> findingsOf(const Model& model, const Checks& checks) {
    std::vector<Finding> findings;
    if (checks.lyapunov)
        findings.push_back(
            {"lyapunov", worded("V never rises"), *checks.lyapunov, detailsOf(model, *checks.lyapunov, "V′")});
    if (checks.least)
        findings.push_back({"least", worded("V is least at {}", pointText(model, checks.attractor)), *checks.least,
                            detailsOf(model, *checks.least, "V* − V")});
    if (checks.dulac) {
        const std::string scope = checks.dulac->verdict == Verdict::Holds
                                      ? worded(" This rules out cycles within one mode, not those that cross or slide.")
                                      : "";
        findings.push_back({"dulac", worded("div(BF) keeps one sign"), *checks.dulac,
                            detailsOf(model, *checks.dulac, "±div(BF)") + scope});
    }
    return findings;
}

std::string findingsCsv(const Model& model, const std::vector<Finding>& findings) {
    Csv csv;
    csv.texts({"check", "verdict", "value", "tolerance"}).texts(model.variables, "witness_").text("details").endRow();
    for (const Finding& finding : findings) {
        const Check& check = finding.check;
        csv.text(finding.key)
            .text(nameOf(check.verdict))
            .number(check.value)
            .number(check.tolerance)
            .numbers(check.witness);
        csv.texts(std::vector<std::string>(model.dimension() - check.witness.size())).text(finding.details).endRow();
    }
    return csv.contents();
}

std::string withCandidate(const std::string& text, const std::string& keyword, const std::string& expression) {
    const auto [from, length] = candidateLine(text, keyword);
    return (expression.empty() ? "" : keyword + " " + expression + std::string(candidateMark)) +
           std::string(text).erase(from, length);
}

std::string candidateIn(const std::string& text, const std::string& keyword) {
    const auto [from, length] = candidateLine(text, keyword);
    return length <= keyword.size() + candidateMark.size()
               ? ""
               : text.substr(from + keyword.size() + 1, length - keyword.size() - 1 - candidateMark.size());
}

} // namespace switchplane
