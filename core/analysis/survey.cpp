#include "core/analysis/survey.h"

#include "core/model/model.h"

namespace switchplane {

Survey survey(const Model& model, const Vector& parameters, const System& system, const ZeroSearch& search) {
    Survey result{findEquilibria(system, search), findTangencies(system, search)};
    const auto giveNames = [&](auto& points, const std::vector<Landmark>& landmarks) {
        for (const Landmark& landmark : landmarks) {
            const Vector place = model.evaluate(landmark.coordinates, parameters);
            for (auto& point : points) {
                if (point.name.empty() && scaledDistance(point.state, place, system.scale()) < 1e-7)
                    point.name = landmark.name;
            }
        }
    };
    giveNames(result.equilibria.list, model.equilibriumNames);
    giveNames(result.tangencies, model.tangencyNames);
    return result;
}

std::string caveatFor(const Survey& survey, const System& system) {
    if (!system.equations().autonomous)
        return "The equations depend on time, so no equilibria are sought.";
    return survey.equilibria.complete ? "" : "The search for equilibria was cut short: some may be missing.";
}

} // namespace switchplane
