#include "core/study/derivation/derivation_json.h"

namespace switchplane {
namespace {

Json orNull(const std::optional<Stated>& formula) {
    return formula ? Json(formula->writtenOut) : Json();
}

Json writtenOut(const std::vector<Stated>& formulas) {
    Json list = Json::array();
    for (const Stated& formula : formulas)
        list.push_back(formula.writtenOut);
    return list;
}

Json writtenOut(const StatedMatrix& matrix) {
    Json rows = Json::array();
    for (const std::vector<Stated>& row : matrix)
        rows.push_back(writtenOut(row));
    return rows;
}

Json variableNames(const Model& model, const std::vector<std::size_t>& variables) {
    Json names = Json::array();
    for (const std::size_t variable : variables)
        names.push_back(variable < model.dimension() ? model.variables[variable] : "control");
    return names;
}

Json locationJson(const Model& model, const std::string& name, const Location& location) {
    Json state = Json::object();
    for (std::size_t i = 0; i < model.dimension(); ++i)
        state[model.variables[i]] = location.coordinates[i].value.writtenOut;
    Json json{{"name", name}, {"state", location.hasClosedForm() ? state : Json()}};
    if (!location.hasClosedForm())
        json.update({{"equation", location.equations.front().writtenOut},
                     {"equations", writtenOut(location.equations)},
                     {"unknowns", variableNames(model, location.roots)},
                     {"coordinates", state}});
    if (!location.free.empty())
        json["free"] = variableNames(model, location.free);
    if (location.coordinates.size() == model.dimension() + 1)
        json["control"] = location.coordinates.back().value.writtenOut;
    return json;
}

Json derivedPointJson(const Model& model, const Derivation& derivation, const DerivedPoint& point) {
    constexpr std::array kinds{"mode", "pseudo", "pseudo-focus"};
    Json json{{"name", point.name}, {"kind", kinds.at(static_cast<std::size_t>(point.kind))}};
    json.update(locationJson(model, point.name, point.location));
    json.update({{"real", point.real.writtenOut}, {"stable", orNull(point.stable)}, {"neutral", point.isNeutral}});
    if (point.kind == DerivedPoint::Kind::Mode)
        json["region"] = derivation.modes[point.owner.value_or(0)].region.writtenOut;
    if (point.characteristic)
        json["characteristic"] = point.characteristic->writtenOut;
    else if (!point.jacobian.empty())
        json["jacobian"] = writtenOut(point.jacobian);
    return json;
}

Json slidingJson(const Model& model, const DerivedSliding& sliding) {
    Json field;
    for (std::size_t i = 0; i < sliding.field.size(); ++i)
        field[model.variables[i]] = sliding.field[i].writtenOut;
    Json tangencies = Json::array();
    for (const DerivedTangency& point : sliding.tangencies) {
        tangencies.push_back(locationJson(model, point.name, point.location));
        tangencies.back().update(
            {{"exists", point.exists.writtenOut},
             {"visible", {{"below", orNull(point.visible[0])}, {"above", orNull(point.visible[1])}}}});
    }
    return {{"surface", sliding.surface.writtenOut},
            {"lie", {{"below", sliding.lieDerivatives[0].writtenOut}, {"above", sliding.lieDerivatives[1].writtenOut}}},
            {"region", sliding.attracting.writtenOut},
            {"repelling", sliding.repelling.writtenOut},
            {"order", sliding.secondDerivatives ? 2 : 1},
            {"field", field},
            {"control", sliding.control ? Json(sliding.control->value.writtenOut) : Json()},
            {"tangencies", tangencies}};
}

Json reproductionJson(const Model& model, const Derivation& derivation, const DerivedReproduction& number) {
    return {{"name", number.name},
            {"infected", variableNames(model, derivation.infected)},
            {"value", number.value.writtenOut},
            {"valid", number.validIf.writtenOut},
            {"region", derivation.modes[number.mode].region.writtenOut},
            {"at", locationJson(model, number.pointName, number.location)},
            {"F", writtenOut(number.infections)},
            {"V", writtenOut(number.transitions)}};
}

} // namespace

Json derivationJson(const Model& model, const Derivation& derivation) {
    Json json;
    for (const char* list : {"equilibria", "sliding", "reproduction", "gains", "regimes"})
        json[list] = Json::array();
    for (const DerivedPoint& point : derivation.points) {
        json["equilibria"].push_back(derivedPointJson(model, derivation, point));
        if (point.stableIfItExists && !point.isOnSurface && point.location.free.empty() && point.regime != neverTrue)
            json["regimes"].push_back({{"stable", point.name}, {"condition", point.regime.writtenOut}});
    }
    for (const DerivedSliding& sliding : derivation.sliding)
        json["sliding"].push_back(slidingJson(model, sliding));
    for (const DerivedReproduction& number : derivation.reproduction)
        json["reproduction"].push_back(reproductionJson(model, derivation, number));
    for (const DerivedGain& gain : derivation.gains)
        json["gains"].push_back({{"variable", model.variables[gain.variable]},
                                 {"term", gain.term.writtenOut},
                                 {"new_infection", gain.isNewInfection}});
    json.update({{"assuming", derivation.hypotheses.writtenOut},
                 {"eigenvalue", derivation.eigenvalueName},
                 {"complete", derivation.isComplete},
                 {"warnings", derivation.gaps}});
    return json;
}

} // namespace switchplane
