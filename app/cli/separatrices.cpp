// `switchplane separatrices`: the orbits that divide the portrait.
#include "app/cli/command.h"

namespace switchplane {
namespace {

void runSeparatrices(const Request& request, const Console& console) {
    request.checkOutput(Writes::DataOrFigure);
    Workspace workspace = request.load(console);
    const Model& model = *workspace.model;
    const PortraitPtr portrait = portraitWith(Layer::Separatrices, workspace, console);
    Json list = Json::array();
    Table table{joined(joined({"curve", "status", "from"}, std::vector<std::string>(model.dimension() - 1)), {"to"})};
    for (const Separatrix& curve : portrait->separatrices) {
        const Orbit& orbit = curve.orbit;
        const Vector start(orbit.path.values.begin(),
                           orbit.path.values.begin() + static_cast<std::ptrdiff_t>(model.dimension()));
        list.push_back({{"kind", nameOf(curve.kind)},
                        {"from", stateJson(model, start)},
                        {"status", nameOf(orbit.ending)},
                        {"end", {{"t", orbit.endTime}, {"state", stateJson(model, orbit.endState)}}}});
        table.push_back(withNumbers(
            withNumbers({std::string(nameOf(curve.kind)), std::string(nameOf(orbit.ending))}, start), orbit.endState));
    }
    const auto json = [&] { return Json{{"separatrices", list}}; };
    writeOutput(
        request.output, workspace, [&] { return portrait->scene; }, json,
        [&](const Csv::Sink& sink) { sink(separatricesCsv(model, portrait->separatrices)); });
    if (request.json)
        console.print(json());
    else
        console.print(list.empty()
                          ? Table{{"No saddle with a one-dimensional manifold, and no visible tangency, was found."}}
                          : table);
}

} // namespace

void addSeparatricesCommand(CLI::App& app, const Console& console) {
    const auto request = std::make_shared<Request>();
    addModelCommand(app, "separatrices", "Follow the manifolds of saddles, and the orbits through visible tangencies",
                    *request, "Write the data as CSV or JSON, or the picture as a figure")
        ->callback([request, &console] { runSeparatrices(*request, console); });
}

} // namespace switchplane
