// The study `analyze`: equilibria, tangencies, sliding segments, read-outs and the regime.
#include "core/scene/claims.h"
#include "core/scene/effort.h"
#include "core/scene/many_switches.h"
#include "core/study/common/report.h"
#include "core/study/common/result_of.h"
#include "core/study/common/sliding_output.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

struct Overview {
    Survey survey;
    std::vector<Stretch> stretches;
    Commentary commentary;
    std::string caveat;
    Standing regime{};
    Settings opening{};
    std::string slidingReport{};
};

std::string withdrawalOf(const Standing& regime) {
    return "The file's regime is withdrawn. " + regime.reason;
}

/// The picture as the window would open it.
Json openingJson(const Model& model, const Settings& settings) {
    Json json{{"view", boxJson(model, {settings.view.begin(), settings.view.end() - 1})},
              {"axes", Json::array()},
              {"time", settings.duration},
              {"starts", Json::array()}};
    for (const std::size_t axis : settings.section.axes)
        json["axes"].push_back(coordinateName(model, axis));
    if (settings.layout == Layout::Space)
        json["axes"].push_back(coordinateName(model, settings.camera.axis));
    for (const Seed& seed : settings.seeds)
        json["starts"].push_back(stateJson(model, {seed.point.begin(), seed.point.end() - 1}));
    return json;
}

Json overviewJson(const Model& model, const Overview& overview) {
    Json json{{"equilibria", Json::array()}, {"complete", overview.survey.equilibria.complete},
              {"tangencies", Json::array()}, {"sliding", Json::array()},
              {"crossing", Json::array()},   {"values", Json::object()},
              {"regime", nullptr},           {"warnings", Json::array()}};
    for (const Equilibrium& point : overview.survey.equilibria.list)
        json["equilibria"].push_back(equilibriumJson(model, point));
    json["box"] = boxJson(model, overview.survey.equilibria.box);
    json["outside"] = Json::array();
    for (const Equilibrium& point : overview.survey.outside)
        json["outside"].push_back(equilibriumJson(model, point));
    json["outside_complete"] = overview.survey.equilibria.completeOutside;
    json["non_negative"] = Json::array();
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        if (overview.survey.nonNegative[i] != 0)
            json["non_negative"].push_back(model.variables[i]);
    }
    for (const Tangency& point : overview.survey.tangencies)
        json["tangencies"].push_back({{"name", point.name},
                                      {"state", stateJson(model, point.state)},
                                      {"surface", point.surface},
                                      {"off", nameOf(point.contacts[0])},
                                      {"on", nameOf(point.contacts[1])}});
    const auto placeJson = [&](Vec2 place) { return stateJson(model, {place.x, place.y}); };
    for (const Stretch& stretch : overview.stretches)
        json[stretch.kind == Stretch::Kind::Crossing ? "crossing" : "sliding"].push_back(
            {{"kind", nameOf(stretch.kind)},
             {"surface", stretch.surface},
             {"from", placeJson(stretch.line.front())},
             {"to", placeJson(stretch.line.back())}});
    if (!overview.survey.slidingSets.box.empty())
        json.update(slidingSetsJson(model, overview.survey.slidingSets));
    for (std::size_t i = 0; i < model.readouts.size(); ++i)
        json["values"][model.readouts[i].name] = overview.commentary.readouts[i];
    if (const Claim* const regime = overview.commentary.regime)
        json[overview.regime.isWithdrawn() ? "withdrawn_regime" : "regime"] = {
            {"condition", plainText(regime->condition)}, {"caption", regime->caption}, {"source", regime->source}};
    if (overview.regime.isWithdrawn())
        json["warnings"].push_back(withdrawalOf(overview.regime));
    for (const Claim* assumption : overview.commentary.brokenAssumptions)
        json["warnings"].push_back(plainText(warningFor(*assumption)));
    std::ranges::copy(model.remarks, std::back_inserter(json["warnings"]));
    if (const std::string warning = unvaluedWarning(model, overview.opening); !warning.empty())
        json["warnings"].push_back(warning);
    if (!overview.caveat.empty())
        json["warnings"].push_back(overview.caveat);
    json.update(openingJson(model, overview.opening));
    return json;
}

std::string remarkOn(const Model& model, const Equilibrium& point) {
    if (!point.extent.empty())
        return "from " + stateJson(model, point.extent.front()).dump() + " to " +
               stateJson(model, point.extent.back()).dump() + (point.goesOn ? ", and beyond" : "");
    std::string remark = eigenvalueText(point);
    for (std::size_t k = 0; k < point.sides.size(); ++k) {
        if (!isFree(point.sides[k]))
            remark += fmt::format("{}control {:.6g}", remark.empty() ? "" : "; ", point.controls[k]);
    }
    return remark;
}

std::vector<std::string> equilibriumRow(const Model& model, const Equilibrium& point) {
    return joined(withNumbers({point.name, describe(point)}, point.state), {remarkOn(model, point)});
}

std::string regimeReport(const Overview& overview) {
    const Claim* const regime = overview.commentary.regime;
    if (regime == nullptr || overview.regime.isWithdrawn())
        return "";
    const std::string source = regime->source.empty() ? "" : " (" + regime->source + ")";
    return fmt::format("Regime {}, as the file states it: {}{}\n\n", plainText(regime->condition), regime->caption,
                       source);
}

std::string pointsReport(const Model& model, const Survey& survey) {
    const std::vector<std::string> columns = joined(joined({"what"}, model.variables), {"eigenvalues"});
    Table points{joined({"name"}, columns)};
    for (const Equilibrium& point : survey.equilibria.list)
        points.push_back(equilibriumRow(model, point));
    for (const Tangency& point : survey.tangencies)
        points.push_back(withNumbers({point.name, describe(point)}, point.state));
    const std::string box = boxText(model, survey.equilibria.box);
    const std::string where = box.empty() ? "" : " with " + box;
    std::string text = points.size() > 1 ? aligned(points) : "No equilibrium was found" + where + ".\n";
    if (survey.equilibria.complete && !survey.equilibria.list.empty())
        text += "There is no other equilibrium" + where + ".\n";
    if (const std::string invariance = invarianceText(model, survey); !invariance.empty())
        text += invariance + "\n";
    Table outside{{}, joined({"outside"}, columns)};
    for (const Equilibrium& point : survey.outside)
        outside.push_back(equilibriumRow(model, point));
    return survey.outside.empty() ? text : text + aligned(outside);
}

std::string stretchesReport(const std::vector<Stretch>& stretches) {
    Table table{{}, {"switching line", "from", "to"}};
    const auto text = [](Vec2 place) { return fmt::format("({:.8g}, {:.8g})", place.x + 0.0, place.y + 0.0); };
    for (const Stretch& stretch : stretches)
        table.push_back({std::string(nameOf(stretch.kind)), text(stretch.line.front()), text(stretch.line.back())});
    return stretches.empty() ? "" : aligned(table);
}

std::string readoutsReport(const Model& model, const Vector& values) {
    Table table{{}};
    for (std::size_t i = 0; i < model.readouts.size(); ++i)
        table.push_back(joined(withNumbers({model.readouts[i].name}, {values[i]}), {model.readouts[i].description}));
    return model.readouts.empty() ? "" : aligned(table);
}

std::string overviewReport(const Model& model, const Overview& overview) {
    return regimeReport(overview) + pointsReport(model, overview.survey) + stretchesReport(overview.stretches) +
           overview.slidingReport + readoutsReport(model, overview.commentary.readouts);
}

void writeOverview(const Model& model, const Overview& overview, const Csv::Sink& sink) {
    sink(surveyCsv(model, overview.survey));
}

/// The view, with every range that nobody has given widened until the sliding segments end within it.
Box boxAroundTangencies(const Settings& settings, const Survey& survey) {
    // So that the crossing stretch beyond a tangency is seen too.
    constexpr double margin = 0.1;
    Box box = settings.searchBox();
    for (const std::size_t i : settings.unranged) {
        for (const Tangency& point : survey.tangencies) {
            if (const double value = point.state[i]; !box[i].contains(value))
                box[i] = box[i].hull(Interval{value, value}.widened(margin * std::abs(value)));
        }
    }
    return box;
}

Overview overviewFor(const StudyJob& job) {
    // Along each side of the grid in which the switching lines are traced. An end at a tangency is exact anyway.
    constexpr std::size_t cells = 512;
    const Model& model = *job.model;
    const Settings& settings = job.settings;
    const System system(model, settings.parameters, scaleOf(model, settings));
    const std::size_t budget = effortFor(Quality::Print).searchBudget;
    Overview overview{survey(model, settings.parameters, system, {settings.searchBox(), budget, job.stop},
                             settings.unranged, settings.names),
                      {},
                      commentOn(model, settings.parameters),
                      ""};
    overview.opening = settings;
    overview.caveat = caveatFor(overview.survey, system);
    overview.regime = weighRegime(job.model, settings, system, overview.survey);
    const Box box = boxAroundTangencies(settings, overview.survey);
    if (model.dimension() == 2 && system.equations().autonomous)
        overview.stretches = stretchesOn(model, settings.parameters, system, {{0, 1}, Vector(3)},
                                         {{box[0], box[1]}, cells, cells}, overview.survey.tangencies);
    if (const SlidingSets& sets = overview.survey.slidingSets; !sets.box.empty())
        overview.slidingReport = slidingSetsReport(model, system, sets);
    for (Stretch& stretch : overview.stretches) {
        if (const Vec2 along = stretch.line.back() - stretch.line.front();
            std::pair(along.x, along.y) < std::pair(0.0, 0.0))
            std::ranges::reverse(stretch.line);
    }
    std::ranges::sort(overview.stretches, {}, [](const Stretch& stretch) {
        return std::tuple(stretch.surface, stretch.line.front().x, stretch.line.front().y);
    });
    return overview;
}

} // namespace

StudyResult runAnalyze(StudyJob& job) {
    const Overview overview = overviewFor(job);
    StudyResult result = resultOf(job.model, overview, writeOverview, overviewJson, overviewReport);
    result.addCaveat(overview.caveat);
    if (overview.regime.isWithdrawn())
        result.addCaveat(withdrawalOf(overview.regime));
    return result;
}

} // namespace switchplane
