#include "core/analysis/survey.h"

#include "core/expr/words.h"
#include "core/model/model.h"

namespace switchplane {

Survey survey(const Model& model, const Vector& parameters, const System& system, const ZeroSearch& search) {
    Survey result{findEquilibria(system, search), findTangencies(system, search)};
    for (Equilibrium& point : result.equilibria.list)
        point.name = model.nameAt(model.equilibriumNames, point.state, parameters, system.scale());
    for (Tangency& point : result.tangencies)
        point.name = model.nameAt(model.tangencyNames, point.state, parameters, system.scale());
    return result;
}

std::string caveatFor(const Survey& survey, const System& system) {
    if (!system.atRest().equations().autonomous)
        return worded("The equations depend on time, so no equilibria are sought.");
    if (survey.equilibria.complete && !std::ranges::all_of(survey.equilibria.list, &Equilibrium::rootsComplete))
        return worded("The delays are too long for all characteristic roots to be found: some may be missing.");
    return survey.equilibria.complete ? "" : worded("The search for equilibria was cut short: some may be missing.");
}

} // namespace switchplane
