#include "app/document/plane_file.h"

#include "app/document/settings_json.h"
#include "core/expr/error.h"
#include "core/expr/unicode.h"
#include "core/expr/words.h"
#include "core/model/edit.h"
#include "core/model/reader.h"

namespace switchplane {
namespace {

using Ordered = nlohmann::ordered_json;

constexpr std::string_view formatName = "switchplane-workspace";
/// In the order of `Subject`.
constexpr std::array<std::string_view, 3> subjectNames{"portrait", "series", "study"};

FigureOptions readFigure(const JsonField& field) {
    FigureOptions figure{
        field["width"].number(FigureOptions::sideLimits), field["height"].number(FigureOptions::sideLimits),
        field["dpi"].number(FigureOptions::dpiLimits), field["text_size"].number(FigureOptions::textLimits)};
    if (field.has("columns"))
        figure.columns = static_cast<int>(field["columns"].number({1, FigureOptions::mostPanels}));
    if (field.has("workspace"))
        figure.carriesWorkspace = field["workspace"].flag();
    if (field.has("animation")) {
        figure.animationDpi = field["animation"]["dpi"].number(FigureOptions::dpiLimits);
        figure.framesPerSecond = field["animation"]["fps"].number(FigureOptions::frameRateLimits);
    }
    return figure;
}

Ordered figureJson(const FigureOptions& figure) {
    return {{"width", figure.width},
            {"height", figure.height},
            {"dpi", figure.dpi},
            {"text_size", figure.textSize},
            {"columns", figure.columns},
            {"workspace", figure.carriesWorkspace},
            {"animation", {{"dpi", figure.animationDpi}, {"fps", figure.framesPerSecond}}}};
}

/// Reads the text under this key, as an edit of `original` if there is one.
ModelPtr readModelAt(const JsonField& root, const std::string& key, const ModelPtr& original) {
    try {
        const std::string text = root[key].text();
        return original ? parseEdit(text, original) : parseModel(text, root["title"].text());
    } catch (const TextError& error) {
        throw error.inFile(worded("in '{}'", key));
    }
}

Workspace readWorkspace(const JsonField& root) {
    if (!root.has("format") || root["format"].text() != formatName)
        root.fail(worded("is not a Switchplane workspace"));
    if (const double version = root["version"].number({1, HUGE_VAL}); version != planeVersion)
        root.fail(worded("has format version {}, and this Switchplane reads up to version {}; it needs a newer one",
                         version, planeVersion));
    Workspace workspace;
    const ModelPtr original = root.has("original") ? readModelAt(root, "original", nullptr) : nullptr;
    workspace.model = readModelAt(root, "model", original);
    workspace.settings = readSettings(root, *workspace.model);
    workspace.figure = readFigure(root["figure"]);
    for (const JsonField& panel : root.itemsIfAny("panels", FigureOptions::mostPanels))
        workspace.panels.push_back(
            {readSettings(panel, *workspace.model),
             static_cast<Subject>(panel.has("shows") ? panel["shows"].choice(subjectNames) : 0)});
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
    Ordered json{{"format", formatName},
                 {"version", planeVersion},
                 {"title", model.title},
                 {"model", model.source},
                 {"figure", figureJson(workspace.figure)}};
    if (model.original && !model.outdated.empty())
        json["original"] = model.original->source;
    if (workspace.draft)
        json["draft"] = *workspace.draft;
    json.update(settingsJson(workspace.settings, model));
    for (const Panel& panel : workspace.panels) {
        json["panels"].push_back(settingsJson(panel.settings, model));
        json["panels"].back()["shows"] = subjectNames.at(static_cast<std::size_t>(panel.subject));
    }
    return json.dump(2, ' ', false, Ordered::error_handler_t::replace) + "\n";
}

Workspace readPlane(std::string_view text, const std::string& fileName) {
    try {
        const nlohmann::json json = nlohmann::json::parse(text);
        return readWorkspace({json, ""});
    } catch (const nlohmann::json::parse_error& error) {
        const std::string cause = error.byte > text.size() ? worded("the workspace is damaged: it ends too soon")
                                                           : worded("the workspace is damaged: this is not valid JSON");
        throw TextError(placeOf(text, error.byte), cause).inFile(fileName);
    } catch (const nlohmann::json::out_of_range&) {
        throw InputError(fileName + ": " + worded("the workspace is damaged: a number is out of range"));
    } catch (const InputError& error) {
        throw InputError(fileName + ": " + error.what());
    }
}

} // namespace switchplane
