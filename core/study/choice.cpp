#include "core/study/choice.h"

#include "core/expr/words.h"

#include <cmath>

namespace switchplane {

std::vector<const Study*> panelStudies() {
    std::vector<const Study*> rows;
    for (const Study& study : studies()) {
        if (study.isInPanel())
            rows.push_back(&study);
    }
    return rows;
}

std::vector<std::string> choiceNames() {
    std::vector<std::string> names{std::string(StudyChoice::none)};
    for (const Study* study : panelStudies())
        names.push_back(study->name);
    return names;
}

const Study* chosenStudy(const Settings& settings) {
    const auto found = std::ranges::find(studies(), settings.study.name, &Study::name);
    return found == studies().end() ? nullptr : &*found;
}

bool hasStudyPlot(const Settings& settings) {
    const Study* const study = chosenStudy(settings);
    return study != nullptr && study->display == Study::Display::Plot;
}

bool hasArticle(const Settings& settings) {
    const Study* const study = chosenStudy(settings);
    return study != nullptr && study->display == Study::Display::Article;
}

bool hasColourings(const Settings& settings) {
    return variedCount(settings) == 2;
}

std::size_t variedCount(const Settings& settings) {
    const Study* const study = chosenStudy(settings);
    return study != nullptr && study->variedCount <= settings.parameters.size() ? study->variedCount : 0;
}

StudyResult computeStudy(const ModelPtr& model, const Settings& settings, const std::stop_token& stop,
                         Progress* progress, const std::function<void(StudyResult)>& preview) {
    const Study* const study = chosenStudy(settings);
    if (study == nullptr)
        return {.refusal = worded("No study is open.")};
    if (study->variedCount > settings.parameters.size())
        return {.refusal = worded("This model has too few parameters to vary.")};
    if (study->variedCount > 0 && !Equations(*model, settings.parameters, {.atRest = true}).autonomous)
        return {.refusal = worded("The equations depend on time, so no equilibria are sought.")};
    StudyJob job{model, settings, {}, hasStudyPlot(settings), stop, progress, preview};
    return study->run(job);
}

const Study& articleStudy() {
    return studyNamed("derive");
}

StudyResult deriveArticle(const ModelPtr& model, Settings settings, const std::stop_token& stop, Progress* progress) {
    articleStudy().open(settings);
    return computeStudy(model, settings, stop, progress);
}

Settings articleKey(const Settings& settings) {
    Settings key;
    key.study.infected = settings.study.infected;
    key.study.newInfections = settings.study.newInfections;
    for (const double value : settings.parameters)
        key.parameters.push_back(value == 0 ? 0 : std::copysign(1.0, value));
    // The first start fixes the conserved totals.
    if (!settings.seeds.empty())
        key.seeds = {{settings.seeds.front().point}};
    return key;
}

Settings studyKey(Settings settings) {
    if (hasArticle(settings)) {
        Settings key = articleKey(settings);
        key.study = settings.study;
        return key;
    }
    Settings key;
    key.study = settings.study;
    key.home = settings.searchBox();
    key.duration = settings.duration;
    key.preset = settings.preset;
    // The first start fixes the conserved totals.
    if (variedCount(settings) > 0 && !settings.seeds.empty())
        key.seeds = {{settings.seeds.front().point}};
    for (std::size_t axis = 0; axis < variedCount(settings); ++axis) {
        const std::size_t varied = settings.study.parameters.at(axis);
        settings.parameters[varied] = 0;
        key.ranges.push_back(settings.ranges[varied]);
    }
    key.parameters = std::move(settings.parameters);
    return key;
}

std::string studyPlotName(const Model& model, const Settings& settings) {
    std::string name = settings.study.name;
    for (std::size_t axis = 0; axis < variedCount(settings); ++axis)
        name.append(axis == 0 ? ": " : ", ").append(model.parameters[settings.study.parameters.at(axis)].name);
    if (const Study* const study = chosenStudy(settings); study != nullptr && study->showsVariable)
        name.append(", ").append(settings.study.showsPeriod ? "(period)" : model.variables[settings.study.variable]);
    return name;
}

} // namespace switchplane
