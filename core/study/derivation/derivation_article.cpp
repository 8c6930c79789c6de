#include "core/study/derivation/derivation_article.h"

#include "core/expr/words.h"
#include "core/study/derivation/point_passages.h"

#include <boost/algorithm/string/replace.hpp>
#include <utility>

namespace switchplane {
namespace {

class DerivationAuthor {
public:
    DerivationAuthor(const Model& model, const Derivation& derivation)
        : model_(model), derivation_(derivation), writer_(model, derivation) {}

    Article write(const Vector& parameters) {
        writer_.values().assume(derivation_.hypotheses.named);
        writeReproduction();
        writeEquilibria();
        for (const DerivedSliding& sliding : derivation_.sliding)
            writeSliding(sliding);
        writePseudoEquilibriaLeft();
        const RichText caveat = writeRegimes();
        writer_.prepend([&] { writeSetting(parameters); });
        Article article = writer_.finish();
        article.regimeCaveat = caveat;
        article.restsOnStart = !derivation_.totals.empty();
        article.infected = derivation_.infected;
        for (const DerivedGain& gain : derivation_.gains)
            article.gains.push_back({labelOf(gain), gain.isNewInfection});
        return article;
    }

private:
    using Kind = Passage::Kind;

    [[nodiscard]] RichText labelOf(const DerivedGain& gain) {
        return typesetName(model_.variables[gain.variable]) + prose(": ") + writer_.inLine(gain.term.named);
    }

    void writeSigns(const Vector& parameters) {
        std::array<std::vector<std::string>, 2> others;
        for (std::size_t k = 0; k < parameters.size(); ++k) {
            if (parameters[k] <= 0)
                others.at(parameters[k] < 0 ? 0 : 1).push_back(model_.parameters[k].name);
        }
        const bool hasOthers = !others[0].empty() || !others[1].empty();
        RichText text;
        if (!others[0].empty())
            text = filledIn(translated(phrase("Taken as negative: {}. ")), {listOfNames(others[0])});
        if (!others[1].empty())
            text = text + filledIn(translated(phrase("Of either sign: {}. ")), {listOfNames(others[1])});
        text = text + prose(hasOthers ? worded("All other parameters are positive. ")
                                      : worded("All parameters are taken as positive. "));
        writer_.add(Kind::Prose,
                    text + prose(worded("Values that make an inequality an equality are left out. Each formula was "
                                        "compared with a numerical computation, at up to {} sets of values.",
                                        derivation_.sampleCount)));
    }

    void writeSetting(const Vector& parameters) {
        writer_.add(Kind::Section, prose(worded("Setting")));
        for (const std::string& gap : derivation_.gaps)
            writer_.add(Kind::Caveat, prose(gap));
        writeSigns(parameters);
        writer_.condition({worded("The conditions assume"), "", ""}, derivation_.hypotheses);
        if (derivation_.keepsOrthant) {
            // A coordinate that is zero lies in the domain too.
            const std::string closed = boost::replace_all_copy(
                boost::replace_all_copy(derivation_.meaningful.named, " > ", " >= "), " < ", " <= ");
            writer_.say(
                translated(phrase("The domain is taken to be {}, which no orbit leaves at the present values.")),
                {writer_.inLine(closed)});
        }
        for (const DerivedMode& mode : derivation_.modes) {
            if (mode.number > 0 && mode.region != neverTrue)
                writer_.display(filledIn(translated(phrase("The region {} is")), {regionName(mode.number)}),
                                writer_.formula(mode.region.named), {});
        }
        for (const NamedFormula& total : derivation_.totals)
            writer_.display(prose(worded("The first start fixes the conserved total")),
                            relation(formulaOfName(total.name), "=", writer_.formula(total.value.named)), {total.name});
        std::string lead = worded("We write");
        for (const NamedFormula& definition : derivation_.definitions) {
            if (writer_.mentions(definition.name) && writer_.introduces(definition.name))
                writer_.define(formulaOfName(definition.name), definition.value, std::exchange(lead, ""));
        }
        if (writer_.hasRounded())
            writer_.say(worded("Long decimals are shown rounded to six digits."));
    }

    void writeGains() {
        std::vector<std::string> infected;
        for (const std::size_t variable : derivation_.infected)
            infected.push_back(model_.variables[variable]);
        std::array<RichText, 2> lists;
        for (std::size_t k = 0; k < derivation_.gains.size(); ++k) {
            RichText& list = lists.at(derivation_.gains[k].isNewInfection ? 0 : 1);
            list = list + prose((list.empty() ? "(" : "; (") + std::to_string(k + 1) + ") ") +
                   labelOf(derivation_.gains[k]);
        }
        RichText text = filledIn(translated(derivation_.isInfectedGuessed ? phrase("Guessed to be infected: {}. ")
                                                                          : phrase("Taken as infected: {}. ")),
                                 {listOfNames(infected)});
        if (!lists[0].empty())
            text = text + filledIn(translated(phrase("New infections: {}. ")), {lists[0]});
        if (!lists[1].empty())
            text = text + filledIn(translated(phrase("Other gains, which count as transitions: {}. ")), {lists[1]});
        const RichText f = typesetName("F");
        const RichText v = typesetName("V");
        const RichText product = f + v + RichText{{"−1", TextRun::Style::Upright, TextRun::Level::Superscript}};
        writer_.add(
            Kind::Prose,
            text + filledIn(translated(phrase(
                                "At a disease-free state, {} is the Jacobian of the new infections and {} that of the "
                                "losses and transitions. The reproduction number is the spectral radius of {}.")),
                            {f, v, product}));
    }

    /// It follows in full among the equilibria.
    void writeDiseaseFreeState(const DerivedReproduction& number) {
        const std::string name = number.pointName.empty() ? "E0" : number.pointName;
        const Location& location = number.location;
        if (location.quadratic || !location.hasClosedForm() || number.pointName.empty())
            return writeLocation(writer_, model_, name, location, number.validIf);
        std::vector<Formula> shown;
        std::vector<std::string> values;
        for (const Location::Coordinate& coordinate : location.coordinates) {
            values.push_back(coordinate.value.named);
            shown.push_back(writer_.formula(values.back()));
        }
        writer_.display(prose(worded("The disease-free state is")), relation(formulaOfName(name), "=", tupleOf(shown)),
                        values);
    }

    void writeReproduction() {
        if (derivation_.infected.empty())
            return;
        writer_.add(Kind::Section, prose(worded("Reproduction number")));
        writeGains();
        if (derivation_.reproduction.empty())
            writer_.add(Kind::Caveat, prose(worded("No disease-free state with new infections was found.")));
        for (const DerivedReproduction& number : derivation_.reproduction) {
            const int region = derivation_.modes[number.mode].number;
            if (region > 0)
                writer_.add(Kind::Subsection, filledIn(translated(phrase("In the mode {}")), {regionName(region)}));
            else if (derivation_.reproduction.size() > 1 && !number.pointName.empty())
                writer_.add(Kind::Subsection, filledIn(translated(phrase("At {}")), {typesetName(number.pointName)}));
            writeDiseaseFreeState(number);
            writer_.matrix(formulaOfName("F"), number.infections);
            writer_.matrix(formulaOfName("V"), number.transitions);
            for (const NamedFormula& part : number.parts)
                writer_.define(formulaOfName(part.name), part.value);
            writer_.define(formulaOfName(number.name), number.value);
            writer_.introduces(number.name);
            writer_.condition(
                {worded("This number applies if"), "",
                 worded("This number never applies: without new infections, the infected do not die out.")},
                number.validIf);
            writer_.values().leave();
        }
    }

    void writePoints(const std::function<bool(const DerivedPoint&)>& belongs,
                     const std::function<RichText(const DerivedPoint&)>& title) {
        std::string omission;
        for (const DerivedPoint& point : derivation_.points) {
            if (!belongs(point))
                continue;
            if (!point.isWorthShowing()) {
                omission = point.kind == DerivedPoint::Kind::Mode
                               ? worded("Solutions that never lie in the domain are left out.")
                               : worded("Solutions that never lie in the sliding set are left out.");
                continue;
            }
            writer_.add(Kind::Subsection, title(point));
            writeEquilibrium(writer_, model_, derivation_, point);
        }
        if (!omission.empty())
            writer_.say(omission);
    }

    void writeEquilibria() {
        for (std::size_t mode = 0; mode < derivation_.modes.size(); ++mode) {
            const int number = derivation_.modes[mode].number;
            const auto belongs = [&](const DerivedPoint& point) {
                return point.kind == DerivedPoint::Kind::Mode && point.owner == mode;
            };
            if (derivation_.modes[mode].region == neverTrue)
                continue;
            writer_.add(Kind::Section,
                        number == 0 ? prose(worded("Equilibria"))
                                    : filledIn(translated(phrase("Equilibria in the mode {}")), {regionName(number)}));
            writePoints(belongs, [](const DerivedPoint& point) {
                return filledIn(translated(phrase("The equilibrium {}")), {typesetName(point.name)});
            });
            if (std::ranges::none_of(derivation_.points, belongs))
                writer_.say(derivation_.isComplete ? worded("There is none that can be real.")
                                                   : worded("None was derived."));
        }
    }

    static RichText pseudoTitle(const DerivedPoint& point) {
        const bool isFocus = point.kind == DerivedPoint::Kind::PseudoFocus;
        return filledIn(translated(isFocus ? phrase("The pseudo-focus {}") : phrase("The pseudo-equilibrium {}")),
                        {typesetName(point.name)});
    }

    void writeDerivatives(const DerivedSliding& sliding, const std::array<Stated, 2>& derivatives, int order,
                          std::string lead) {
        for (std::size_t side = 0; side < 2; ++side) {
            const Formula index{Formula::Kind::Upright, std::to_string(sliding.modeNumbers.at(side))};
            const Formula exponent = order == 1 ? Formula{} : Formula{Formula::Kind::Upright, std::to_string(order)};
            const Formula name{
                Formula::Kind::Row, "", {scripted(formulaOfName("L"), index, exponent), formulaOfName(surfaceName())}};
            writer_.define(name, derivatives.at(side), std::exchange(lead, ""));
        }
    }

    [[nodiscard]] std::string surfaceName() const {
        return std::ranges::count(model_.variables, "H") +
                           std::ranges::count(model_.parameters, "H", &Parameter::name) >
                       0
                   ? "Phi"
                   : "H";
    }

    void writeSliding(const DerivedSliding& sliding) {
        const RichText equation =
            writer_.inLine(sliding.equation[0]) + upright(" = ") + writer_.inLine(sliding.equation[1]);
        const RichText below = regionName(sliding.modeNumbers[0]);
        const RichText above = regionName(sliding.modeNumbers[1]);
        writer_.add(Kind::Section, filledIn(translated(phrase("The switching surface {}")), {equation}));
        writer_.display(filledIn(translated(phrase("Its function, which is negative in {} and positive in {}, is")),
                                 {below, above}),
                        relation(formulaOfName(surfaceName()), "=", writer_.formula(sliding.surface.named)), {});
        writeDerivatives(sliding, sliding.lieDerivatives, 1,
                         worded("On it, the Lie derivatives along the two fields are"));
        if (sliding.attracting == neverTrue && sliding.repelling == neverTrue) {
            writer_.say(worded("They never have opposite signs, so no orbit slides."));
        } else {
            writer_.condition(
                {worded("Orbits slide where"), worded("Orbits slide on all of it."), worded("No part of it attracts.")},
                sliding.attracting);
            writer_.condition({worded("It repels where"), worded("All of it repels."), worded("No part of it repels.")},
                              sliding.repelling);
        }
        if (sliding.secondDerivatives)
            writeDerivatives(sliding, *sliding.secondDerivatives, 2,
                             worded("Where they vanish, the second derivatives are"));
        // In the plane, both vanish only at points, which follow below.
        if (sliding.control && (!sliding.secondDerivatives || model_.dimension() > 2)) {
            std::string lead = sliding.secondDerivatives ? worded("The motion that keeps them at zero is")
                                                         : worded("The sliding motion is");
            for (std::size_t i = 0; i < sliding.field.size(); ++i)
                writer_.define(formulaOf(typesetName(model_.variables[i]) + upright("′")), sliding.field[i],
                               std::exchange(lead, ""));
            writer_.display(
                filledIn(translated(phrase("The control, which is the weight of the field of {}, is")), {above}),
                relation(formulaOfName(sliding.control->name), "=", writer_.formula(sliding.control->value.named)),
                {sliding.control->value.named});
        }
        for (const DerivedTangency& tangency : sliding.tangencies) {
            writer_.add(Kind::Subsection,
                        filledIn(translated(phrase("The tangency {}")), {typesetName(tangency.name)}));
            writeTangency(writer_, model_, sliding, tangency);
        }
        writePoints(
            [&](const DerivedPoint& point) {
                return point.kind != DerivedPoint::Kind::Mode && point.owner == sliding.motion;
            },
            pseudoTitle);
    }

    void writePseudoEquilibriaLeft() {
        const auto isLeft = [this](const DerivedPoint& point) {
            return point.kind != DerivedPoint::Kind::Mode && point.isWorthShowing() &&
                   (!point.owner ||
                    std::ranges::count(derivation_.sliding, *point.owner, &DerivedSliding::motion) == 0);
        };
        if (std::ranges::any_of(derivation_.points, isLeft))
            writer_.add(Kind::Section, prose(worded("Pseudo-equilibria")));
        writePoints(isLeft, pseudoTitle);
    }

    [[nodiscard]] const char* outcomeOf(const DerivedPoint& point) const {
        if (!point.stableIfItExists && point.characteristic)
            return phrase("{} exists; its stability depends on the delay.");
        if (!point.stableIfItExists || point.isOnSurface)
            return phrase("{} exists; its stability is not derived.");
        if (point.kind != DerivedPoint::Kind::Mode)
            return point.kind == DerivedPoint::Kind::Pseudo ? phrase("The pseudo-equilibrium {} is locally stable.")
                                                            : phrase("The pseudo-focus {} is locally stable.");
        if (!point.location.hasClosedForm())
            return phrase("A root {} that satisfies this is locally stable.");
        return derivation_.modes.size() > 1 ? phrase("{} is real and locally stable.")
                                            : phrase("{} is locally stable.");
    }

    RichText writeRegimes() {
        writer_.add(Kind::Section, prose(worded("Regimes")));
        std::vector<std::string> undecided;
        std::size_t rows = 0;
        for (const DerivedPoint& point : derivation_.points) {
            const Stated& condition = point.isOnSurface ? point.existsAndIsReal : point.regime;
            if (point.existsAndIsReal != neverTrue && (point.isNeutral || !point.location.free.empty())) {
                undecided.push_back(point.name);
            } else if (condition != neverTrue) {
                writer_.values().enter(point.location);
                writer_.regime(condition, filledIn(translated(outcomeOf(point)), {typesetName(point.name)}));
                writer_.values().leave();
                ++rows;
            }
        }
        writer_.values().assume(alwaysTrue.named);
        if (derivation_.hypotheses != alwaysTrue)
            writer_.regime(derivation_.brokenHypotheses,
                           prose(worded("An assumption is broken, and the other rows do not apply.")));
        RichText caveat = derivation_.isComplete ? RichText{} : prose(worded("Some equilibria may be missing. "));
        if (!undecided.empty())
            caveat = caveat + filledIn(translated(phrase("Left out, as neutral or not isolated: {}.")),
                                       {listOfNames(undecided)});
        if (rows > 0)
            writer_.say(worded("Several rows may hold at once, or none. The table does not speak of cycles."));
        else if (caveat.empty())
            writer_.say(worded("No equilibrium is ever real and stable."));
        if (!caveat.empty())
            writer_.add(Kind::Caveat, caveat);
        return caveat;
    }

    const Model& model_;
    const Derivation& derivation_;
    ArticleWriter writer_;
};

} // namespace

Article articleOf(const Model& model, const Vector& parameters, const Derivation& derivation) {
    return DerivationAuthor(model, derivation).write(parameters);
}

} // namespace switchplane
