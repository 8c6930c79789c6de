#include "app/document/plane_file.h"

#include "app/document/json_field.h"
#include "core/expr/error.h"
#include "core/expr/unicode.h"
#include "core/model/reader.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

using Ordered = nlohmann::ordered_json;

constexpr std::string_view formatName = "switchplane-workspace";
constexpr std::array<std::string_view, 3> directionNames{"forward", "backward", "both"};
constexpr std::size_t mostOrbits = 100'000;

std::vector<std::string> coordinateNames(const Model& model) {
    std::vector<std::string> names = model.variables;
    names.emplace_back("t");
    return names;
}

Ordered toJson(double value) {
    return value;
}

Ordered toJson(Interval range) {
    return {range.lo, range.hi};
}

template <class Value>
Ordered byName(const std::vector<std::string>& names, const std::vector<Value>& values) {
    Ordered json = Ordered::object();
    for (std::size_t i = 0; i < names.size(); ++i)
        json[names[i]] = toJson(values[i]);
    return json;
}

Vector numbersIn(const JsonField& field, const std::vector<std::string>& names) {
    Vector values;
    std::ranges::transform(names, std::back_inserter(values),
                           [&](const std::string& name) { return field[name].number(); });
    return values;
}

Box rangesIn(const JsonField& field, const std::vector<std::string>& names) {
    Box box;
    std::ranges::transform(names, std::back_inserter(box),
                           [&](const std::string& name) { return field[name].range(); });
    return box;
}

void readArrangement(const JsonField& root, const std::vector<std::string>& names, Settings& settings) {
    const std::size_t axisCount = std::min<std::size_t>(3, names.size());
    const std::vector<JsonField> axes = root["axes"].items(axisCount, axisCount);
    std::set<std::size_t> seen;
    for (std::size_t i = 0; i < axes.size(); ++i) {
        if (!seen.insert(axes[i].choice(names)).second)
            axes[i].fail("repeats an axis");
        settings.setAxis(i, axes[i].choice(names));
    }
    settings.section.base = numbersIn(root["slice"], names);
    settings.layout = static_cast<Layout>(root["layout"].choice(layoutNames));
    if (!settings.allows(settings.layout))
        root["layout"].fail("needs more variables than the model has");
    settings.camera.azimuth = root["camera"]["azimuth"].number({-360, 360});
    settings.camera.elevation = root["camera"]["elevation"].number({-90, 90});
    for (const JsonField& layer : root["layers"].items(0, layerNames.size()))
        settings.layers.insert(static_cast<Layer>(layer.choice(layerNames)));
}

Study readStudy(const JsonField& field, const Model& model) {
    Study study{
        static_cast<Study::Kind>(field["kind"].choice(studyNames)), {}, field["variable"].choice(model.variables)};
    const std::size_t count = model.parameters.empty() ? 0 : 2;
    const std::vector<JsonField> parameters = field["parameters"].items(count, count);
    for (std::size_t i = 0; i < count; ++i)
        study.parameters.at(i) = parameters[i].choice(model.parameterNames());
    return study;
}

Ordered studyJson(const Study& study, const Model& model) {
    Ordered parameters = Ordered::array();
    for (std::size_t i = 0; i < 2 && !model.parameters.empty(); ++i)
        parameters.push_back(model.parameters[study.parameters.at(i)].name);
    return {{"kind", studyNames.at(static_cast<std::size_t>(study.kind))},
            {"parameters", parameters},
            {"variable", model.variables[study.variable]}};
}

Settings readSettings(const JsonField& root, const Model& model) {
    const std::vector<std::string> names = coordinateNames(model);
    Settings settings;
    settings.preset = root["preset"].text();
    static_cast<void>(model.setupFor(settings.preset));
    settings.parameters = numbersIn(root["parameters"], model.parameterNames());
    settings.ranges = rangesIn(root["ranges"], model.parameterNames());
    for (const JsonField& orbit : root["orbits"].items(0, mostOrbits))
        settings.seeds.push_back({numbersIn(orbit["start"], names),
                                  static_cast<Seed::Direction>(orbit["direction"].choice(directionNames)),
                                  orbit.has("history") && orbit["history"].flag()});
    settings.duration = root["time"].number({std::numeric_limits<double>::denorm_min(), HUGE_VAL});
    settings.home = rangesIn(root["home"], names);
    settings.view = rangesIn(root["view"], names);
    readArrangement(root, names, settings);
    if (root.has("study"))
        settings.study = readStudy(root["study"], model);
    return settings;
}

FigureOptions readFigure(const JsonField& field) {
    return {field["width"].number(FigureOptions::sideLimits), field["height"].number(FigureOptions::sideLimits),
            field["dpi"].number(FigureOptions::dpiLimits), field["text_size"].number(FigureOptions::textLimits)};
}

Workspace readWorkspace(const JsonField& root) {
    if (!root.has("format") || root["format"].text() != formatName)
        root.fail("is not a Switchplane workspace");
    if (const double version = root["version"].number({1, HUGE_VAL}); version != planeVersion)
        root.fail(
            fmt::format("has format version {}, and this Switchplane reads up to version {}; it needs a newer one",
                        version, planeVersion));
    Workspace workspace;
    try {
        workspace.model = parseModel(root["model"].text(), root["title"].text());
    } catch (const TextError& error) {
        throw error.inFile("in 'model'");
    }
    workspace.settings = readSettings(root, *workspace.model);
    workspace.figure = readFigure(root["figure"]);
    if (root.has("draft"))
        workspace.draft = root["draft"].text();
    return workspace;
}

Place placeOf(std::string_view text, std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    return {1 + static_cast<int>(std::ranges::count(before, '\n')),
            std::max(1, static_cast<int>(toCodePoints(before.substr(before.rfind('\n') + 1)).size()))};
}

} // namespace

std::string writePlane(const Workspace& workspace) {
    const Model& model = *workspace.model;
    const Settings& settings = workspace.settings;
    const FigureOptions& figure = workspace.figure;
    const std::vector<std::string> names = coordinateNames(model);
    Ordered json{
        {"format", formatName},
        {"version", planeVersion},
        {"title", model.title},
        {"model", model.source},
        {"preset", settings.preset},
        {"parameters", byName(model.parameterNames(), settings.parameters)},
        {"ranges", byName(model.parameterNames(), settings.ranges)},
        {"time", settings.duration},
        {"home", byName(names, settings.home)},
        {"view", byName(names, settings.view)},
        {"axes", Ordered::array()},
        {"slice", byName(names, settings.section.base)},
        {"layout", layoutNames.at(static_cast<std::size_t>(settings.layout))},
        {"camera", {{"azimuth", settings.camera.azimuth}, {"elevation", settings.camera.elevation}}},
        {"layers", Ordered::array()},
        {"figure",
         {{"width", figure.width}, {"height", figure.height}, {"dpi", figure.dpi}, {"text_size", figure.textSize}}},
        {"study", studyJson(settings.study, model)},
        {"orbits", Ordered::array()}};
    for (const std::size_t axis : {settings.section.axes[0], settings.section.axes[1], settings.camera.axis}) {
        if (axis < names.size())
            json["axes"].push_back(names[axis]);
    }
    for (const Layer layer : settings.layers)
        json["layers"].push_back(layerNames.at(static_cast<std::size_t>(layer)));
    for (const Seed& seed : settings.seeds)
        json["orbits"].push_back({{"start", byName(names, seed.point)},
                                  {"direction", directionNames.at(static_cast<std::size_t>(seed.direction))},
                                  {"history", seed.givenHistory}});
    if (workspace.draft)
        json["draft"] = *workspace.draft;
    return json.dump(2, ' ', false, Ordered::error_handler_t::replace) + "\n";
}

Workspace readPlane(std::string_view text, const std::string& fileName) {
    try {
        const nlohmann::json json = nlohmann::json::parse(text);
        return readWorkspace({json, ""});
    } catch (const nlohmann::json::parse_error& error) {
        const char* const cause = error.byte > text.size() ? "the workspace is damaged: it ends too soon"
                                                           : "the workspace is damaged: this is not valid JSON";
        throw TextError(placeOf(text, error.byte), cause).inFile(fileName);
    } catch (const nlohmann::json::out_of_range&) {
        throw InputError(fileName + ": the workspace is damaged: a number is out of range");
    } catch (const InputError& error) {
        throw InputError(fileName + ": " + error.what());
    }
}

} // namespace switchplane
