#include "app/document/study_json.h"

#include "core/expr/words.h"
#include "core/study/zoom.h"

namespace switchplane {
namespace {

void readVariedParameters(const JsonField& field, const Model& model, StudyChoice& study) {
    const std::size_t count = model.parameters.empty() ? 0 : 2;
    const std::vector<JsonField> parameters = field.items(count, count);
    for (std::size_t i = 0; i < count; ++i)
        study.parameters.at(i) = parameters[i].choice(model.parameterNames());
    if (count == 2 && model.parameters.size() > 1 && study.parameters[0] == study.parameters[1])
        parameters[1].fail(worded("repeats a parameter"));
}

void readInfections(const JsonField& field, const Model& model, StudyChoice& study) {
    // Far more than a model has whose formulas can be derived.
    constexpr std::size_t mostGains = 10'000;
    const auto add = [](std::vector<std::size_t>& list, std::size_t member, const JsonField& item) {
        if (std::ranges::count(list, member) > 0)
            item.fail(worded("repeats an earlier item"));
        list.push_back(member);
    };
    for (const JsonField& name : field.itemsIfAny("infected", model.dimension()))
        add(study.infected, name.choice(model.variables), name);
    for (const JsonField& item : field.itemsIfAny("new_infections", mostGains)) {
        const double number = item.number({1, mostGains});
        if (number != std::floor(number))
            item.fail(worded("must be a whole number"));
        add(study.newInfections, static_cast<std::size_t>(number), item);
    }
}

Interval readZoomedSide(const JsonField& field) {
    const Interval side = field.range();
    if (!isResolvable(side))
        field.fail(worded("is too narrow or too wide to be drawn"));
    return side;
}

StudyZoom readStudyZoom(const JsonField& field) {
    // Far more than any study has.
    constexpr std::size_t mostStudyPanels = 100;
    const Interval shared = readZoomedSide(field["x"]);
    StudyZoom zoom;
    for (const JsonField& height : field["y"].items(1, mostStudyPanels))
        zoom.push_back({shared, readZoomedSide(height)});
    return zoom;
}

nlohmann::ordered_json studyZoomJson(const StudyZoom& zoom) {
    nlohmann::ordered_json heights = nlohmann::ordered_json::array();
    for (const Rect& view : zoom)
        heights.push_back({view.y.lo, view.y.hi});
    return {{"x", {zoom.front().x.lo, zoom.front().x.hi}}, {"y", heights}};
}

} // namespace

void readStudy(const JsonField& field, const Model& model, Settings& settings) {
    const std::vector<std::string> names = choiceNames();
    settings.study = {names[field["kind"].choice(names)], {}, field["variable"].choice(model.variables)};
    readVariedParameters(field["parameters"], model, settings.study);
    readInfections(field, model, settings.study);
    settings.study.showsPeriod = field.has("period") && field["period"].flag();
    settings.study.coloursByEquilibria = field.has("colour") && field["colour"].choice(colouringNames) == 1;
    if (field.has("zoom"))
        settings.studyZoom = readStudyZoom(field["zoom"]);
}

nlohmann::ordered_json studyJson(const Settings& settings, const Model& model) {
    const StudyChoice& study = settings.study;
    nlohmann::ordered_json json{{"kind", study.name},
                                {"parameters", nlohmann::ordered_json::array()},
                                {"variable", model.variables[study.variable]}};
    for (std::size_t i = 0; i < 2 && !model.parameters.empty(); ++i)
        json["parameters"].push_back(model.parameters[study.parameters.at(i)].name);
    for (const std::size_t variable : study.infected)
        json["infected"].push_back(model.variables[variable]);
    if (!study.newInfections.empty())
        json["new_infections"] = study.newInfections;
    if (study.showsPeriod)
        json["period"] = true;
    if (study.coloursByEquilibria)
        json["colour"] = colouringNames[1];
    if (!settings.studyZoom.empty())
        json["zoom"] = studyZoomJson(settings.studyZoom);
    return json;
}

} // namespace switchplane
