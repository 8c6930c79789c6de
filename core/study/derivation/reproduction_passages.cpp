#include "core/study/derivation/reproduction_passages.h"

#include "core/expr/words.h"
#include "core/study/derivation/point_passages.h"

namespace switchplane {
namespace {

void writeGains(ArticleWriter& writer, const Model& model, const Derivation& derivation) {
    std::vector<std::string> infected;
    for (const std::size_t variable : derivation.infected)
        infected.push_back(model.variables[variable]);
    std::array<RichText, 2> lists;
    for (std::size_t k = 0; k < derivation.gains.size(); ++k) {
        RichText& list = lists.at(derivation.gains[k].isNewInfection ? 0 : 1);
        list = list + prose((list.empty() ? "(" : "; (") + std::to_string(k + 1) + ") ") +
               labelOf(writer, model, derivation.gains[k]);
    }
    RichText text = filledIn(translated(derivation.isInfectedGuessed ? phrase("Guessed to be infected: {}. ")
                                                                     : phrase("Taken as infected: {}. ")),
                             {listOfNames(infected)});
    if (!lists[0].empty())
        text = text + filledIn(worded("New infections: {}. "), {lists[0]});
    if (!lists[1].empty())
        text = text + filledIn(worded("Other gains, which count as transitions: {}. "), {lists[1]});
    const RichText f = typesetName("F");
    const RichText v = typesetName("V");
    const RichText product = f + v + RichText{{"−1", TextRun::Style::Upright, TextRun::Level::Superscript}};
    writer.add(Passage::Kind::Prose,
               text +
                   filledIn(translated(phrase(
                                "At a disease-free state, {} is the Jacobian of the new infections and {} that of the "
                                "losses and transitions. The reproduction number is the spectral radius of {}.")),
                            {f, v, product}));
}

/// It follows in full among the equilibria.
void writeDiseaseFreeState(ArticleWriter& writer, const Model& model, const DerivedReproduction& number) {
    const std::string name = number.pointName.empty() ? "E0" : number.pointName;
    const Location& location = number.location;
    if (location.quadratic || !location.hasClosedForm() || number.pointName.empty())
        return writeLocation(writer, model, name, location, number.validIf);
    std::vector<Formula> shown;
    std::vector<std::string> values;
    for (const Location::Coordinate& coordinate : location.coordinates) {
        values.push_back(coordinate.value.named);
        shown.push_back(writer.formula(values.back()));
    }
    writer.display(prose(worded("The disease-free state is")), relation(formulaOfName(name), "=", tupleOf(shown)),
                   values);
}

} // namespace

RichText labelOf(ArticleWriter& writer, const Model& model, const DerivedGain& gain) {
    return typesetName(model.variables[gain.variable]) + prose(": ") + writer.inLine(gain.term.named);
}

void writeReproduction(ArticleWriter& writer, const Model& model, const Derivation& derivation) {
    if (derivation.infected.empty())
        return;
    writer.add(Passage::Kind::Section, prose(worded("Reproduction number")));
    writeGains(writer, model, derivation);
    if (derivation.reproduction.empty())
        writer.add(Passage::Kind::Caveat, prose(worded("No disease-free state with new infections was found.")));
    for (const DerivedReproduction& number : derivation.reproduction) {
        const int region = derivation.modes[number.mode].number;
        if (region > 0)
            writer.add(Passage::Kind::Subsection, filledIn(worded("In the mode {}"), {regionName(region)}));
        else if (derivation.reproduction.size() > 1 && !number.pointName.empty())
            writer.add(Passage::Kind::Subsection, filledIn(worded("At {}"), {typesetName(number.pointName)}));
        writeDiseaseFreeState(writer, model, number);
        writer.matrix(formulaOfName("F"), number.infections);
        writer.matrix(formulaOfName("V"), number.transitions);
        for (const NamedFormula& part : number.parts)
            writer.define(formulaOfName(part.name), part.value);
        writer.define(formulaOfName(number.name), number.value);
        writer.introduces(number.name);
        writer.condition({worded("This number applies if"), "",
                          worded("This number never applies: without new infections, the infected do not die out.")},
                         number.validIf);
        writer.values().leave();
    }
}

} // namespace switchplane
