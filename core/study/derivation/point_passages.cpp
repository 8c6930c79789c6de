#include "core/study/derivation/point_passages.h"

#include "core/expr/words.h"

namespace switchplane {
namespace {

void writeRoots(ArticleWriter& writer, const Model& model, const Location& location) {
    const Formula zero{Formula::Kind::Upright, "0"};
    if (location.quadratic) {
        const auto root = std::ranges::find(location.coordinates, location.quadraticIn, &Location::Coordinate::input);
        const RichText lead = filledIn(worded("{} is a root of"), {typesetName(root->name)});
        writer.display(lead, relation(writer.formula(location.quadratic->named), "=", zero), {});
    }
    for (const Stated& equation : location.equations)
        writer.display(prose(worded("There is no closed form. It solves")),
                       relation(writer.formula(equation.named), "=", zero), {});
    for (const NamedFormula& auxiliary : location.auxiliaries) {
        if (writer.introduces(auxiliary.name))
            writer.define(formulaOfName(auxiliary.name), auxiliary.value);
    }
    std::vector<std::string> free;
    for (const std::size_t variable : location.free)
        free.push_back(model.variables.at(variable));
    if (!free.empty())
        writer.say(worded("These points form a continuum, in which {} may have any value."), {listOfNames(free)});
}

void writeStability(ArticleWriter& writer, const DerivedPoint& point) {
    const Stated& given = point.kind == DerivedPoint::Kind::Mode ? point.exists : point.existsAndIsReal;
    if (point.isNeutral)
        writer.say(worded("The leading terms do not decide its stability: at best it is neutral."));
    else if (point.stableIfItExists && !point.location.free.empty())
        writer.condition({worded("The continuum attracts where"), worded("The continuum attracts."),
                          worded("The continuum does not attract.")},
                         *point.stableIfItExists, given);
    else if (point.stableIfItExists && point.isOnSurface)
        writer.condition({worded("For its own field, it is locally stable if"),
                          worded("For its own field, it is locally stable."),
                          worded("For its own field, it is unstable.")},
                         *point.stableIfItExists, given);
    else if (point.stableIfItExists && given == alwaysTrue && point.realIfItExists == alwaysTrue)
        writer.condition(
            {worded("It is locally stable if"), worded("It is locally stable."), worded("It is unstable.")},
            *point.stableIfItExists);
    else if (point.stableIfItExists && (point.kind != DerivedPoint::Kind::Mode || point.realIfItExists == alwaysTrue))
        writer.condition({worded("It is then locally stable if"), worded("It is then locally stable."),
                          worded("It is then unstable.")},
                         *point.stableIfItExists, given);
    else if (point.stableIfItExists)
        writer.condition({worded("Real or virtual, it is locally stable for its own field if"),
                          worded("Real or virtual, it is locally stable for its own field."),
                          worded("It is unstable.")},
                         *point.stableIfItExists, given);
    else if (point.characteristic)
        writer.say(worded("With the delay, no condition for its stability was derived."));
    else
        writer.add(Passage::Kind::Caveat, prose(worded("No condition for its stability was derived.")));
    if (point.isOnSurface)
        writer.add(
            Passage::Kind::Caveat,
            prose(worded("It lies on a switching surface, so its own field alone does not decide its stability.")));
}

} // namespace

RichText regionName(int number) {
    return typesetName("G" + std::to_string(number));
}

void writeLocation(ArticleWriter& writer, const Model& model, const std::string& name, const Location& location,
                   const Stated& exists) {
    writer.values().enter(location);
    std::vector<Formula> shown;
    std::vector<std::string> values;
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        const Location::Coordinate& coordinate = location.coordinates[i];
        shown.push_back(coordinate.name.empty() ? writer.formula(coordinate.value.named)
                                                : formulaOfName(coordinate.name));
        values.push_back(coordinate.value.named);
    }
    // Of many roots, only those that mean something are worth listing.
    writer.display({}, relation(formulaOfName(name), "=", tupleOf(shown)), values,
                   location.hasClosedForm() ? alwaysTrue : exists);
    writeRoots(writer, model, location);
    for (const Location::Coordinate& coordinate : location.coordinates) {
        const std::string lead = coordinate.input < model.dimension() ? "" : worded("It is held by the control");
        if (!coordinate.name.empty() && writer.introduces(coordinate.name))
            writer.display(filledIn(lead, {}),
                           relation(formulaOfName(coordinate.name), "=", writer.formula(coordinate.value.named)),
                           {coordinate.value.named}, location.hasClosedForm() ? alwaysTrue : exists);
    }
}

void writeEquilibrium(ArticleWriter& writer, const Model& model, const Derivation& derivation,
                      const DerivedPoint& point) {
    writeLocation(writer, model, point.name, point.location, point.exists);
    const bool isBounded = derivation.meaningful != alwaysTrue;
    writer.condition({isBounded ? worded("It lies in the domain if") : worded("It exists if"), "", ""}, point.exists);
    if (point.kind == DerivedPoint::Kind::PseudoFocus)
        writer.condition({worded("Orbits wind around it if"), worded("Orbits wind around it."),
                          worded("Orbits never wind around it.")},
                         point.realIfItExists, point.exists);
    else if (point.kind == DerivedPoint::Kind::Pseudo)
        writer.condition({worded("It lies in the sliding set if"), worded("It lies in the sliding set."),
                          worded("It never lies in the sliding set.")},
                         point.realIfItExists, point.exists);
    else if (derivation.modes.size() > 1 && !point.isOnSurface)
        writer.condition({worded("It is real if"), worded("It is always real."), worded("It is always virtual.")},
                         point.realIfItExists, point.exists);
    if (point.characteristic) {
        const Formula equation =
            relation(writer.formula(point.characteristic->named), "=", {Formula::Kind::Upright, "0"});
        writer.display(prose(worded("Its characteristic equation is")), equation, {point.characteristic->named},
                       point.exists);
    } else if (!point.jacobian.empty()) {
        writer.matrix(
            {Formula::Kind::Row, "", {formulaOfName("J"), {Formula::Kind::Brackets, "", {formulaOfName(point.name)}}}},
            point.jacobian, point.location.hasClosedForm() ? alwaysTrue : point.exists);
    }
    for (const Stated& factor : point.longFactors)
        writer.display(prose(point.isLongFactorWhole ? worded("Its characteristic polynomial is")
                                                     : worded("Its characteristic polynomial has the factor")),
                       writer.formula(factor.named), {});
    for (const NamedFormula& coefficient : point.coefficients)
        writer.display({}, relation(formulaOfName(coefficient.name), "=", writer.formula(coefficient.value.named)),
                       {coefficient.value.named}, point.exists);
    writeStability(writer, point);
    writer.values().leave();
}

void writeTangency(ArticleWriter& writer, const Model& model, const DerivedSliding& sliding,
                   const DerivedTangency& point) {
    writeLocation(writer, model, point.name, point.location, point.exists);
    writer.condition({worded("It exists if"), "", ""}, point.exists);
    for (std::size_t side = 0; side < 2; ++side) {
        if (const std::optional<Stated>& visible = point.visible.at(side))
            writer.condition({worded("In {} the tangency is visible if"), worded("In {} the tangency is visible."),
                              worded("In {} the tangency is invisible.")},
                             *visible, point.exists, {regionName(sliding.modeNumbers.at(side))});
    }
    writer.values().leave();
}

} // namespace switchplane
