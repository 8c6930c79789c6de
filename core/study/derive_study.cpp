// The study `derive`: the formulas that a paper would give for the model.
#include "core/analysis/formulas/derive.h"
#include "core/expr/number.h"
#include "core/expr/plain_form.h"
#include "core/study/common/article_text.h"
#include "core/study/common/option_values.h"
#include "core/study/common/study.h"
#include "core/study/derivation/derivation_article.h"
#include "core/study/derivation/derivation_json.h"

#include <boost/algorithm/string/trim.hpp>

namespace switchplane {
namespace {

std::vector<std::string> listedItems(const StudyJob& job, const std::string& option) {
    std::vector<std::string> items = splitOutsideBrackets(plainForm(job.arguments.value(option)));
    for (std::string& item : items)
        boost::trim(item);
    std::erase(items, "");
    return items;
}

double numberOption(const std::string& option, const std::string& text, Interval limits, bool isWhole) {
    try {
        const double value = parseNumber(text);
        if (limits.contains(value) && (!isWhole || value == std::round(value)))
            return value;
    } catch (const InputError& error) {
        throw InputError(option + ": " + error.what());
    }
    throw InputError(fmt::format("{}: expected a {}number from {} to {}, but found '{}'", option,
                                 isWhole ? "whole " : "", limits.lo, limits.hi, text));
}

void takeInfectionChoices(StudyJob& job) {
    constexpr Interval gainNumbers{1, 10'000};
    std::set<std::size_t> infected;
    for (const std::string& name : listedItems(job, "--infected"))
        infected.insert(choiceOf("infected variable", name, job.model->variables));
    StudyChoice& choice = job.settings.study;
    if (!infected.empty()) {
        choice.infected.assign(infected.begin(), infected.end());
        choice.newInfections.clear();
    }
    std::set<std::size_t> gains;
    for (const std::string& number : listedItems(job, "--new-infections"))
        gains.insert(static_cast<std::size_t>(numberOption("--new-infections", number, gainNumbers, true)));
    if (!gains.empty())
        choice.newInfections.assign(gains.begin(), gains.end());
}

DerivationOptions derivationOptionsOf(const StudyJob& job) {
    constexpr Interval seconds{0.001, 86'400};
    const Settings& settings = job.settings;
    DerivationOptions options{.parameters = settings.parameters,
                              .scale = scaleOf(*job.model, settings),
                              .view = settings.searchBox(),
                              .infected = settings.study.infected,
                              .newInfections = settings.study.newInfections,
                              .names = settings.names,
                              .stop = job.stop,
                              .progress = job.progress};
    if (!settings.seeds.empty())
        options.start.assign(settings.seeds.front().point.begin(), settings.seeds.front().point.end() - 1);
    if (const std::string limit = job.arguments.value("--time-limit"); !limit.empty())
        options.timeLimit = std::chrono::duration<double>(numberOption("--time-limit", limit, seconds, false));
    return options;
}

/// A row for each text in the JSON, with its path there.
void writeFormulas(const Json& json, const Csv::Sink& sink) {
    Csv csv;
    csv.texts({"key", "value"}).endRow();
    const Json flat = json.flatten();
    for (const auto& [path, value] : flat.items()) {
        if (!value.is_null())
            csv.text(path.substr(1)).text(value.is_string() ? value.get<std::string>() : value.dump()).endRow();
    }
    sink(csv.contents());
}

} // namespace

StudyResult runDerive(StudyJob& job) {
    takeInfectionChoices(job);
    const DerivationOptions options = derivationOptionsOf(job);
    std::optional<Derivation> derivation;
    try {
        derivation = derive(*job.model, options);
    } catch (const InputError& error) {
        return {.refusal = error.what()};
    }
    const std::size_t gainCount = derivation->gains.size();
    if (job.arguments.isBound() && !options.newInfections.empty() && options.newInfections.back() > gainCount)
        throw InputError(fmt::format("--new-infections: there is no gain {}; the infected variables have {}",
                                     options.newInfections.back(), gainCount));
    const Json json = derivationJson(*job.model, *derivation);
    const auto article = std::make_shared<const Article>(articleOf(*job.model, options.parameters, *derivation));
    StudyResult result{
        .csv = [json](const Csv::Sink& sink) { writeFormulas(json, sink); },
        .json = [json] { return textOf(json); },
        .report = [article,
                   values = options.parameters] { return plainText(article->passages, article->read(values)); },
        .caveats = derivation->gaps,
        .article = article};
    if (job.wantsScene)
        result.scene = computePortrait(job.model, job.settings, Quality::Print, job.stop, job.progress)->scene;
    return result;
}

} // namespace switchplane
