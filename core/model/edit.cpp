#include "core/model/edit.h"

#include "core/model/draft.h"
#include "core/model/freeze.h"
#include "core/model/reader.h"
#include "core/model/signature.h"

namespace switchplane {
namespace {

bool hadSameEquations(const Model& original, const Model& edited) {
    if (!hasFrozen(original))
        return haveSameEquations(original, edited);
    try {
        return haveSameEquations(*parseUnfrozenEquations(original.source), edited);
    } catch (const TextError&) {
        // They could be read only while frozen, so the edited ones are others.
        return false;
    }
}

} // namespace

ModelPtr parseEdit(std::string_view text, const ModelPtr& previous) {
    const auto edited = std::make_shared<Model>(*parseModel(text, previous->title));
    edited->original = previous->original ? previous->original : previous;
    if (hasFrozen(*edited))
        return edited;
    std::set<std::string> unchanged;
    std::ranges::set_intersection(claimingStatements(*edited->original), claimingStatements(*edited),
                                  std::inserter(unchanged, unchanged.end()));
    if (!unchanged.empty() && !hadSameEquations(*edited->original, *edited))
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
    if (!hasFrozen(model))
        renewed->outdated.clear();
    return renewed;
}

} // namespace switchplane
