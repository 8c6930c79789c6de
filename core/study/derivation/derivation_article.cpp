#include "core/study/derivation/derivation_article.h"

#include "core/expr/words.h"
#include "core/study/derivation/point_passages.h"
#include "core/study/derivation/reproduction_passages.h"
#include "core/study/derivation/sliding_passages.h"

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
        writeReproduction(writer_, model_, derivation_);
        writeEquilibria();
        for (const DerivedSliding& sliding : derivation_.sliding) {
            writeSliding(writer_, model_, sliding);
            writePoints(
                [&](const DerivedPoint& point) {
                    return point.kind != DerivedPoint::Kind::Mode && point.owner == sliding.motion;
                },
                pseudoTitle);
        }
        writePseudoEquilibriaLeft();
        const RichText caveat = writeRegimes();
        writer_.prepend([&] { writeSetting(parameters); });
        Article article = writer_.finish();
        article.regimeCaveat = caveat;
        article.restsOnStart = !derivation_.totals.empty();
        article.infected = derivation_.infected;
        for (const DerivedGain& gain : derivation_.gains)
            article.gains.push_back({labelOf(writer_, model_, gain), gain.isNewInfection});
        return article;
    }

private:
    using Kind = Passage::Kind;

    void writeSigns(const Vector& parameters) {
        std::array<std::vector<std::string>, 2> others;
        for (std::size_t k = 0; k < parameters.size(); ++k) {
            if (parameters[k] <= 0)
                others.at(parameters[k] < 0 ? 0 : 1).push_back(model_.parameters[k].name);
        }
        const bool hasOthers = !others[0].empty() || !others[1].empty();
        RichText text;
        if (!others[0].empty())
            text = filledIn(worded("Taken as negative: {}. "), {listOfNames(others[0])});
        if (!others[1].empty())
            text = text + filledIn(worded("Of either sign: {}. "), {listOfNames(others[1])});
        text = text + prose(hasOthers ? worded("All other parameters are positive. ")
                                      : worded("All parameters are taken as positive. "));
        writer_.add(Kind::Prose,
                    text +
                        prose(worded(
                            "Values that make an inequality an equality are left out. The coordinates, their "
                            "conditions and R₀ were compared with a numerical computation, at up to {} sets of values.",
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
            writer_.say(worded("The domain is taken to be {}, which no orbit leaves at the present values."),
                        {writer_.inLine(closed)});
        }
        for (const DerivedMode& mode : derivation_.modes) {
            if (mode.number > 0 && mode.region != neverTrue)
                writer_.display(filledIn(worded("The region {} is"), {regionName(mode.number)}),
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
            writer_.add(Kind::Section, number == 0
                                           ? prose(worded("Equilibria"))
                                           : filledIn(worded("Equilibria in the mode {}"), {regionName(number)}));
            writePoints(belongs, [](const DerivedPoint& point) {
                return filledIn(worded("The equilibrium {}"), {typesetName(point.name)});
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

    /// The modes on both sides list an equilibrium that lies on their surface.
    [[nodiscard]] bool repeatsEarlier(const DerivedPoint& point) const {
        const auto value = &Location::Coordinate::value;
        return point.isOnSurface && std::any_of(derivation_.points.data(), &point, [&](const DerivedPoint& earlier) {
                   return std::ranges::equal(earlier.location.coordinates, point.location.coordinates, {}, value,
                                             value);
               });
    }

    RichText writeRegimes() {
        writer_.add(Kind::Section, prose(worded("Regimes")));
        std::vector<std::string> undecided;
        std::vector<std::string> attracting;
        std::size_t rows = 0;
        for (const DerivedPoint& point : derivation_.points) {
            const Stated& condition = point.isOnSurface ? point.existsAndIsReal : point.regime;
            if (!point.location.free.empty() && point.stableIfItExists == alwaysTrue &&
                point.kind != DerivedPoint::Kind::Mode) {
                attracting.push_back(point.name);
            } else if (point.existsAndIsReal != neverTrue && (point.isNeutral || !point.location.free.empty())) {
                undecided.push_back(point.name);
            } else if (condition != neverTrue && !repeatsEarlier(point)) {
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
        if (derivation_.omitsAnAttractor)
            caveat = caveat + prose(worded("Points with a negative coordinate are left out. "));
        if (!attracting.empty())
            caveat = caveat + filledIn(worded("The continuum {} attracts wherever it lies in the sliding set. "),
                                       {listOfNames(attracting)});
        if (!undecided.empty())
            caveat = caveat + filledIn(worded("Left out, as neutral or not isolated: {}."), {listOfNames(undecided)});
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
