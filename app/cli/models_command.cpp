// `switchplane models`: the shipped models and their presets.
#include "app/cli/command.h"
#include "app/document/files.h"
#include "core/expr/error.h"
#include "core/import/load.h"

namespace switchplane {
namespace {

void listModels(const Request& request, const Console& console) {
    request.checkOutput(Writes::Data);
    Json list = Json::array();
    Table table;
    Csv csv;
    csv.texts({"model", "title", "preset", "caption"}).endRow();
    for (const ShippedModel& shipped : shippedModels()) {
        const ModelPtr model = readModel(shipped.text, shipped.name);
        table.push_back({shipped.name, model->title});
        csv.texts({shipped.name, model->title, "", ""}).endRow();
        Json presets = Json::array();
        for (const Preset& preset : model->presets) {
            presets.push_back({{"name", preset.name}, {"caption", preset.caption}});
            table.push_back({"  --preset " + preset.name, "  " + preset.caption});
            csv.texts({shipped.name, model->title, preset.name, preset.caption}).endRow();
        }
        list.push_back({{"name", shipped.name},
                        {"title", model->title},
                        {"about", model->about},
                        {"variables", model->variables},
                        {"presets", presets}});
    }
    const auto json = [&] { return Json{{"models", list}}; };
    writeData(
        request.output, [&] { return textOf(json()); }, [&](const Csv::Sink& sink) { sink(csv.contents()); });
    if (request.json)
        console.print(json());
    else
        console.print(table);
}

void printModel(const Request& request, const Console& console) {
    request.checkSparesInput("-o", request.output);
    if (const std::string suffix = suffixOf(request.output); !suffix.empty() && suffix != "eqs" && suffix != "txt")
        throw InputError("-o: cannot write a model's text as ." + suffix + "; end the name in .eqs");
    const ModelPtr model = loadModel(request.file);
    for (const std::string& remark : model->remarks)
        console.warn(remark);
    Settings values;
    values.parameters = model->setup.parameters;
    values.unvalued = unvaluedParameters(*model);
    if (const std::string warning = unvaluedWarning(*model, values); !warning.empty())
        console.warn(warning);
    if (request.output.empty())
        console.out << model->source;
    else
        writeFile(request.output, model->source);
}

} // namespace

void addModelsCommand(CLI::App& app, const Console& console) {
    const auto request = std::make_shared<Request>();
    CLI::App* const command = app.add_subcommand("models", "List the shipped models and their presets");
    command->add_option("NAME", request->file, "Print this model's text instead")->type_name("");
    command->add_flag("--json", request->json, "Print one JSON object");
    command->add_option("-o,--output", request->output, "Write the list as CSV or JSON, or the text as .eqs")
        ->type_name("PATH");
    command->callback([request, &console] { (request->file.empty() ? listModels : printModel)(*request, console); });
}

} // namespace switchplane
