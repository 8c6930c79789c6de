#include "core/model/commentary.h"

#include "core/expr/words.h"

namespace switchplane {

Commentary commentOn(const Model& model, const Vector& parameters) {
    const auto holds = [&](const Claim& claim) { return model.evaluate({claim.holds}, parameters).front() != 0; };
    Commentary result;
    Nodes readouts;
    for (const Readout& readout : model.readouts)
        readouts.push_back(readout.value);
    result.readouts = model.evaluate(readouts, parameters);
    for (const Claim& assumption : model.assumptions) {
        if (!holds(assumption))
            result.brokenAssumptions.push_back(&assumption);
    }
    const auto regime = std::ranges::find_if(model.regimes, holds);
    if (regime != model.regimes.end() && result.brokenAssumptions.empty())
        result.regime = &*regime;
    const auto firstOf = [&](const std::vector<Overlay>& overlays) {
        const auto found =
            std::ranges::find_if(overlays, [&](const Overlay& overlay) { return applies(model, overlay, parameters); });
        return found == overlays.end() ? nullptr : &*found;
    };
    result.lyapunov = firstOf(model.lyapunovFunctions);
    result.dulac = firstOf(model.dulacFunctions);
    return result;
}

bool applies(const Model& model, const Overlay& overlay, const Vector& parameters) {
    return model.evaluate({overlay.when}, parameters).front() != 0;
}

RichText warningFor(const Claim& assumption) {
    return prose(worded("The assumption ")) + assumption.condition +
           prose(worded(" is broken.") + (assumption.caption.empty() ? "" : " " + assumption.caption));
}

} // namespace switchplane
