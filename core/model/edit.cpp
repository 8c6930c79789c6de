#include "core/model/edit.h"

#include "core/model/reader.h"
#include "core/model/signature.h"

namespace switchplane {
namespace {

std::set<std::string> claimingStatements(const Model& model) {
    std::set<std::string> statements;
    if (!model.about.empty())
        statements.insert(model.aboutSaying.statement);
    for (const Claim& regime : model.regimes)
        statements.insert(regime.saying.statement);
    for (const Overlay& region : model.invariantRegions)
        statements.insert(region.saying.statement);
    // Without words, a function is only a candidate.
    for (const auto* functions : {&model.lyapunovFunctions, &model.dulacFunctions}) {
        for (const Overlay& function : *functions) {
            if (!function.saying.words.empty())
                statements.insert(function.saying.statement);
        }
    }
    return statements;
}

} // namespace

ModelPtr parseEdit(std::string_view text, const ModelPtr& previous) {
    const auto edited = std::make_shared<Model>(*parseModel(text, previous->title));
    edited->original = previous->original ? previous->original : previous;
    std::set<std::string> unchanged;
    std::ranges::set_intersection(claimingStatements(*edited->original), claimingStatements(*edited),
                                  std::inserter(unchanged, unchanged.end()));
    if (!unchanged.empty() && !haveSameEquations(*edited->original, *edited))
        edited->outdated = std::move(unchanged);
    return edited;
}

ModelPtr reread(const Model& model) {
    if (!model.original)
        return parseModel(model.source, model.title);
    return parseEdit(model.source, parseModel(model.original->source, model.title));
}

ModelPtr withClaimsRenewed(const Model& model) {
    const auto renewed = std::make_shared<Model>(model);
    renewed->original = nullptr;
    renewed->outdated.clear();
    return renewed;
}

} // namespace switchplane
