#include "core/study/derivation/sliding_passages.h"

#include "core/expr/words.h"
#include "core/study/derivation/point_passages.h"

#include <utility>

namespace switchplane {
namespace {

std::string surfaceName(const Model& model) {
    return std::ranges::count(model.variables, "H") + std::ranges::count(model.parameters, "H", &Parameter::name) > 0
               ? "Phi"
               : "H";
}

void writeDerivatives(ArticleWriter& writer, const Model& model, const DerivedSliding& sliding,
                      const std::array<Stated, 2>& derivatives, int order, std::string lead) {
    for (std::size_t side = 0; side < 2; ++side) {
        const Formula index{Formula::Kind::Upright, std::to_string(sliding.modeNumbers.at(side))};
        const Formula exponent = order == 1 ? Formula{} : Formula{Formula::Kind::Upright, std::to_string(order)};
        const Formula name{
            Formula::Kind::Row, "", {scripted(formulaOfName("L"), index, exponent), formulaOfName(surfaceName(model))}};
        writer.define(name, derivatives.at(side), std::exchange(lead, ""));
    }
}

} // namespace

void writeSliding(ArticleWriter& writer, const Model& model, const DerivedSliding& sliding) {
    const RichText equation = writer.inLine(sliding.equation[0]) + upright(" = ") + writer.inLine(sliding.equation[1]);
    const RichText below = regionName(sliding.modeNumbers[0]);
    const RichText above = regionName(sliding.modeNumbers[1]);
    writer.add(Passage::Kind::Section, filledIn(worded("The switching surface {}"), {equation}));
    writer.display(filledIn(worded("Its function, which is negative in {} and positive in {}, is"), {below, above}),
                   relation(formulaOfName(surfaceName(model)), "=", writer.formula(sliding.surface.named)), {});
    writeDerivatives(writer, model, sliding, sliding.lieDerivatives, 1,
                     worded("On it, its Lie derivatives along the fields of the two modes are"));
    if (sliding.attracting == neverTrue && sliding.repelling == neverTrue) {
        writer.say(worded("They never have opposite signs, so no orbit slides."));
    } else {
        writer.condition(
            {worded("Orbits slide where"), worded("Orbits slide on all of it."), worded("No part of it attracts.")},
            sliding.attracting);
        writer.condition({worded("It repels where"), worded("All of it repels."), worded("No part of it repels.")},
                         sliding.repelling);
    }
    if (sliding.secondDerivatives)
        writeDerivatives(writer, model, sliding, *sliding.secondDerivatives, 2,
                         worded("Where they vanish, the second derivatives are"));
    // In the plane, both vanish only at points, which follow below.
    if (sliding.control && (!sliding.secondDerivatives || model.dimension() > 2)) {
        std::string lead = sliding.secondDerivatives ? worded("The motion that keeps them at zero is")
                                                     : worded("The sliding motion is");
        for (std::size_t i = 0; i < sliding.field.size(); ++i)
            writer.define(formulaOf(typesetName(model.variables[i]) + upright("′")), sliding.field[i],
                          std::exchange(lead, ""));
        writer.display(
            filledIn(worded("The control, which is the weight of the field of {}, is"), {above}),
            relation(formulaOfName(sliding.control->name), "=", writer.formula(sliding.control->value.named)),
            {sliding.control->value.named});
    }
    for (const DerivedTangency& tangency : sliding.tangencies) {
        writer.add(Passage::Kind::Subsection, filledIn(worded("The tangency {}"), {typesetName(tangency.name)}));
        writeTangency(writer, model, sliding, tangency);
    }
}

} // namespace switchplane
