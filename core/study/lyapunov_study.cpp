// The study `lyapunov`: whether V falls, whether it is least at the attractor, and the sign of a Dulac function.
// With `--find` it searches for the two first.
#include "core/expr/error.h"
#include "core/model/reader.h"
#include "core/study/common/lyapunov_section.h"
#include "core/study/common/result_of.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

/// Puts the option's expression, if there is one, into the model as a line with this keyword.
void takeCandidate(const std::string& option, const std::string& keyword, StudyJob& job) {
    const std::string expression = job.arguments.value(option);
    try {
        if (expression.find_first_of("\r\n") != std::string::npos)
            throw InputError(option + ": expected one line");
        if (!expression.empty())
            job.model = parseModel(withCandidate(job.model->source, keyword, expression), job.model->title);
    } catch (const TextError& error) {
        throw InputError(fmt::format("{}: column {}: {}", option,
                                     error.place.column - static_cast<int>(keyword.size()) - 1, error.what()));
    }
}

Json findingJson(const Model& model, const Finding& finding) {
    const Check& check = finding.check;
    Json json{{"verdict", nameOf(check.verdict)}, {"claim", finding.claim},       {"conclusion", finding.conclusion},
              {"details", finding.details},       {"tolerance", check.tolerance}, {"box", boxJson(model, check.box)}};
    if (check.verdict == Verdict::Holds)
        json["bound"] = check.value;
    if (check.verdict == Verdict::Fails)
        json.update({{"witness", stateJson(model, check.witness)}, {"excess", check.value}});
    return json;
}

Json checksJson(const Model& model, const std::vector<Finding>& findings) {
    Json json{{"verdict", "undecided"}, {"details", "The model gives no Lyapunov function for these values."}};
    for (const Finding& finding : findings)
        (finding.key == "lyapunov" ? json : json[std::string(finding.key)]) = findingJson(model, finding);
    return json;
}

void writeChecks(const Model& model, const std::vector<Finding>& findings, const Csv::Sink& sink) {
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
    sink(csv.contents());
}

std::string checksReport(const Model& /*model*/, const std::vector<Finding>& findings) {
    std::string text;
    for (const Finding& finding : findings)
        text += fmt::format("{}: {}.\n  {}\n", nameOf(finding.check.verdict), finding.conclusion, finding.details);
    return text;
}

Json constantsJson(const std::vector<CandidateFormulas::Constant>& constants) {
    Json list = Json::array();
    for (const CandidateFormulas::Constant& constant : constants)
        list.push_back({{"name", constant.name},
                        {"formula", constant.formula.empty() || constant.isChosen ? Json() : Json(constant.formula)},
                        {"value", constant.value}});
    return list;
}

Json foundJson(const Model& model, const FoundFunctions& found) {
    Json json = checksJson(model, findingsOf(model, found.checks));
    if (!found.dulac.empty())
        json["dulac"]["function"] = found.dulac;
    if (!found.lyapunov) {
        json.update({{"verdict", "none-found"},
                     {"details", found.reason},
                     {"conclusion", "No Lyapunov function was found"},
                     {"box", boxJson(model, found.box)},
                     {"complete", !found.isCutShort}});
        return json;
    }
    Json rates = Json::array();
    for (const CandidateFormulas::Rate& rate : found.lyapunov->rates)
        rates.push_back({{"where", rate.condition.empty() ? Json() : Json(rate.condition)},
                         {"formula", rate.formula.empty() ? Json() : Json(rate.formula)},
                         {"evident", rate.isEvident}});
    json.update({{"function", found.lyapunov->function},
                 {"attractor", stateJson(model, found.checks.attractor)},
                 {"named", found.lyapunov->named},
                 {"coordinates", constantsJson(found.lyapunov->stars)},
                 {"weights", constantsJson(found.lyapunov->weights)},
                 {"derivative", rates},
                 {"remarks", conclusionsFrom(model, found)}});
    return json;
}

void writeFound(const Model& model, const FoundFunctions& found, const Csv::Sink& sink) {
    Csv csv;
    csv.texts({"check", "verdict", "function", "details"}).endRow();
    if (!found.lyapunov)
        csv.texts({"lyapunov", "none-found", "", found.reason}).endRow();
    const std::string function = found.lyapunov ? found.lyapunov->function : "";
    for (const Finding& finding : findingsOf(model, found.checks)) {
        csv.text(finding.key).text(nameOf(finding.check.verdict));
        csv.texts({finding.key == "dulac" ? found.dulac : function, finding.details}).endRow();
    }
    sink(csv.contents());
}

std::string formulasReport(const CandidateFormulas& formulas) {
    std::string text = fmt::format("V = {}\n", formulas.named);
    for (const auto* constants : {&formulas.stars, &formulas.weights}) {
        for (const auto& [name, formula, value, isChosen] : *constants) {
            if (formula.empty() || isChosen)
                text += fmt::format("  {} = {:.6g} ({})\n", name, value, isChosen ? "one choice of many" : "numerical");
            else if (formula == fmt::format("{:.6g}", value))
                text += fmt::format("  {} = {}\n", name, formula);
            else
                text += fmt::format("  {} = {} = {:.6g}\n", name, formula, value);
        }
    }
    for (const CandidateFormulas::Rate& rate : formulas.rates) {
        if (!rate.formula.empty())
            text +=
                fmt::format("V′ = {}{}{}\n", rate.formula, rate.condition.empty() ? "" : "  where ", rate.condition);
    }
    return text + fmt::format("As a line of the model:\n  lyapunov {}\n", formulas.function);
}

std::string foundReport(const Model& model, const FoundFunctions& found) {
    std::string text = found.lyapunov
                           ? formulasReport(*found.lyapunov)
                           : fmt::format("none-found: No Lyapunov function was found.\n  {}\n", found.reason);
    if (!found.dulac.empty())
        text += fmt::format("A Dulac function: B = {}\n", found.dulac);
    text += checksReport(model, findingsOf(model, found.checks));
    for (const std::string& sentence : conclusionsFrom(model, found))
        text += sentence + '\n';
    return text;
}

StudyResult runSearch(StudyJob& job) {
    if (!job.arguments.value("--function").empty() || !job.arguments.value("--dulac").empty())
        throw InputError("--find: leave out --function and --dulac, or leave out --find to check them");
    const FoundFunctions found = findFunctions(*job.model, job.settings, job.stop, job.progress);
    job.model = parseModel(withFoundFunctions(job.model->source, found), job.model->title);
    StudyResult result = resultOf(job.model, found, writeFound, foundJson, foundReport);
    result.findings = findingsOf(*job.model, found.checks);
    if (job.wantsScene && !found.lyapunov)
        throw InputError("no Lyapunov function was found to draw. " + found.reason);
    if (job.wantsScene)
        result.scene = portraitShowing(Layer::Levels, job)->scene;
    return result;
}

} // namespace

StudyResult runLyapunov(StudyJob& job) {
    if (job.arguments.isGiven("--find"))
        return runSearch(job);
    takeCandidate("--function", "lyapunov", job);
    takeCandidate("--dulac", "dulac", job);
    const Checks checks = runChecks(*job.model, job.settings, job.stop, job.progress);
    const std::vector<Finding> findings = findingsOf(*job.model, checks);
    if (findings.empty())
        return {.refusal = "the model gives no 'lyapunov' or 'dulac' function for these values; add one, or use "
                           "--function or --find"};
    StudyResult result = resultOf(job.model, findings, writeChecks, checksJson, checksReport);
    result.findings = findings;
    if (job.wantsScene)
        result.scene = portraitShowing(Layer::Levels, job)->scene;
    return result;
}

} // namespace switchplane
