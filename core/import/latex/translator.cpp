#include "core/import/latex/translator.h"

#include "core/expr/words.h"
#include "core/import/latex/formula_reader.h"
#include "core/import/latex/leftover.h"
#include "core/import/latex/outline.h"
#include "core/import/latex/partition.h"
#include "core/import/latex/symbol_names.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

std::vector<const Term*> namesIn(const Term& term) {
    std::vector<const Term*> names;
    forEachPart(term, [&](const Term& part) {
        if (part.kind == Term::Kind::Name || part.kind == Term::Kind::Call)
            names.push_back(&part);
    });
    return names;
}

class Translator {
public:
    Translator(const Clauses& clauses, const Dynamics& dynamics, const Glossary& glossary, Usage& usage,
               RemarkList& remarks)
        : clauses_(clauses), dynamics_(dynamics), glossary_(glossary),
          remarks_(remarks), context_{dynamics, glossary, usage, remarks, dynamics.time},
          settler_([this](const Term& term) { return varies(term); }, remarks) {}

    Outline run() {
        for (const std::string& variable : dynamics_.variables) {
            for (int order = 0; order < dynamics_.equations.at(variable)[0].order; ++order)
                states_.push_back(rateOf(variable, order));
        }
        varying_.insert(states_.begin(), states_.end());
        known_ = varying_;
        for (const std::string& variable : dynamics_.variables)
            addEquation(variable);
        if (dynamics_.time != "t")
            remarks_.add(outline_.equations[0].left.place,
                         worded("the independent variable '{}' is called t", spelled(dynamics_.time)));
        addStart();
        if (hasDelay_)
            addHistory();
        std::ranges::stable_sort(outline_.parameters, {}, [](const Outline::Parameter& parameter) {
            return std::tuple(parameter.value == "?", parameter.place.line, parameter.place.column);
        });
        return std::move(outline_);
    }

private:
    using Kind = Term::Kind;

    [[nodiscard]] bool varies(const Term& term) const {
        return term.kind == Kind::Time || term.kind == Kind::Argument ||
               ((term.kind == Kind::Name || term.kind == Kind::Call) && varying_.contains(term.text)) ||
               std::ranges::any_of(term.operands, [&](const Term& part) { return varies(part); });
    }

    /// With a condition, each row becomes a case.
    Term rateIn(const std::vector<Equation>& rows) {
        Term cases{Kind::Cases, "", clauses_[rows[0].clause].place()};
        Context leftContext = context_;
        leftContext.subject = rows[0].variable;
        for (const Equation& row : rows) {
            const Place place = clauses_[row.clause].place();
            Term left = FormulaReader(row.left, leftContext, place).formula();
            Term right = FormulaReader(row.right, context_, place).formula();
            Term rate = solved(std::move(left), std::move(right), rateOf(row.variable, row.order));
            if (row.condition.empty())
                return rate;
            cases.operands.push_back(FormulaReader(row.condition, context_, place).condition());
            cases.operands.push_back(std::move(rate));
        }
        return cases;
    }

    void addEquation(const std::string& variable) {
        const std::vector<Equation>& rows = dynamics_.equations.at(variable);
        const Place place = clauses_[rows[0].clause].place();
        refuseIndex(variable, place);
        const auto name = [&](int order) { return Term{Kind::Name, rateOf(variable, order), place}; };
        for (int order = 1; order < rows[0].order; ++order) {
            outline_.equations.push_back({name(order - 1), name(order)});
            remarks_.add(place, worded("the derivative of '{}' becomes the variable '{}'",
                                       spelled(name(order - 1).text), spelled(name(order).text)));
        }
        Term rate = rateIn(rows);
        complete(rate);
        outline_.equations.push_back({name(rows[0].order - 1), std::move(rate)});
    }

    /// As in x_i' = …, i = 1, 2.
    void refuseIndex(const std::string& variable, Place place) const {
        const std::string index = variable.substr(variable.find('_') + 1);
        const Meaning* range = index != variable && listed(index, "i j k n") ? glossary_.plain(index) : nullptr;
        if (range != nullptr && range->isValue() && !range->first().clause->sequel.empty())
            throw TextError(place, worded("a running index is not supported; write an equation for each variable"));
    }

    /// Brings in what the term needs, and settles its cases.
    void complete(Term& term) {
        for (const Term* name : namesIn(term)) {
            hasDelay_ |= name->kind == Kind::Call && !name->text.ends_with('(');
            if (known_.insert(name->text).second)
                require(name->text, name->place);
        }
        settler_.settle(term);
    }

    void require(const std::string& symbol, Place place) {
        context_.usage.names.insert(symbol);
        const Meaning* meaning = glossary_.plain(symbol);
        if (const Clause* range = glossary_.range(symbol); range != nullptr && meaning == nullptr)
            remarks_.add(range->place(), worded("'{}' is given as a range; choose a value", spelled(symbol)));
        if (meaning == nullptr)
            return outline_.parameters.push_back({symbol, "?", place});
        notePassedOver(spelled(symbol), *meaning, remarks_);
        if (meaning->isValue())
            return addValue(symbol, meaning->first());
        if (open_.size() == deepestNesting)
            throw TextError(place,
                            worded("the definitions are too long or too deeply nested when written out in full"));
        open_.insert(symbol);
        addDefinition(symbol, *meaning);
        open_.erase(symbol);
    }

    void addValue(const std::string& symbol, const Definition& definition) {
        const Quantity quantity = definition.quantity.value_or(Quantity());
        std::string value = numberText(quantity.value);
        value += quantity.unit.empty() ? "" : " \"" + quantity.unit + "\"";
        value += quantity.quotient.empty() ? "" : " # " + quantity.quotient;
        outline_.parameters.push_back({symbol, value, definition.clause->place()});
    }

    void addDefinition(const std::string& symbol, const Meaning& meaning) {
        const Definition& first = meaning.first();
        const Place place = first.clause->place();
        Context context = context_;
        context.arguments = first.arguments;
        context.showsTime = context.usage.shiftsDefinitions && first.arguments.empty() && meaning.varies();
        const FormulaReader reader(first.body, context, place);
        Term body = first.condition.empty() ? FormulaReader(reader).formula() : Term{Kind::Cases, "", place};
        for (const Definition* row : meaning.rows) {
            if (!row->condition.empty())
                reader.addRow(body, row->body, row->condition);
            if (row->isPairedLoosely)
                remarks_.add(place,
                             worded("'{}' is read as a switch, with the conditions in the text beside its values",
                                    spelled(symbol)));
        }
        const auto isOpen = [&](const Term* name) { return open_.contains(name->text); };
        if (first.arguments.empty() && !meaning.varies() && std::ranges::any_of(namesIn(body), isOpen)) {
            remarks_.add(place, worded("this formula for '{}' goes in a circle, and is left out", spelled(symbol)));
            return outline_.parameters.push_back({symbol, "?", place});
        }
        if (first.isCasual && first.condition.empty())
            remarks_.add(place, worded("this formula is taken as the definition of '{}'", spelled(symbol)));
        complete(body);
        if (context.showsTime)
            requireShiftable(body);
        if (dependsOnState(body))
            varying_.insert(symbol);
        Term left{first.arguments.empty() && !context.showsTime ? Kind::Name : Kind::Call, symbol, place};
        for (const std::string& argument : context.showsTime ? std::vector{dynamics_.time} : first.arguments)
            left.operands.push_back({argument == dynamics_.time ? Kind::Time : Kind::Argument, argument, place});
        outline_.definitions.push_back({std::move(left), std::move(body)});
    }

    [[nodiscard]] bool dependsOnState(const Term& term) const {
        bool depends = false;
        forEachPart(term, [&](const Term& part) {
            depends |= part.kind == Kind::Time || (part.kind != Kind::Argument && varying_.contains(part.text));
        });
        return depends;
    }

    /// What reaches the state without an argument for time would stay at the present.
    void requireShiftable(const Term& body) const {
        for (const Term* name : namesIn(body)) {
            if (varying_.contains(name->text) && (name->kind == Kind::Name || name->text.ends_with('(')))
                throw TextError(name->place, worded("'{}' cannot be delayed; write it out here", spelled(name->text)));
        }
    }

    /// Nothing unless all that the formula needs has a value: S(0) = S_0 alone says nothing.
    std::optional<Outline::Formula> initial(const std::string& state, const Meaning* meaning) {
        if (meaning == nullptr)
            return std::nullopt;
        const Definition& definition = meaning->first();
        const Place place = definition.clause->place();
        Context context = context_;
        context.time = definition.arguments.empty() ? "" : definition.arguments[0];
        const auto isKnown = [&](const Token& token) {
            return !token.isName() || glossary_.hasValue(token.text) || token.text == context.time ||
                   listed(token.text, "e pi");
        };
        if (!definition.quantity && !std::ranges::all_of(definition.body, isKnown))
            return std::nullopt;
        notePassedOver(spelled(state) + "(0)", *meaning, remarks_);
        Term value = definition.quantity ? Term{Kind::Number, numberText(definition.quantity->value), place}
                                         : FormulaReader(definition.body, context, place).formula();
        complete(value);
        return Outline::Formula{{Kind::Name, state, place}, std::move(value)};
    }

    /// S_0 is where S starts, if each variable has such a value and the model has no other use for it.
    bool addStartByIndex() {
        const auto isFree = [&](const std::string& state) {
            return glossary_.start(state) == nullptr && glossary_.hasValue(state + "_0") &&
                   !known_.contains(state + "_0");
        };
        if (!std::ranges::all_of(states_, isFree))
            return false;
        for (const std::string& state : states_) {
            if (auto item = initial(state, glossary_.plain(state + "_0")))
                outline_.start.push_back(std::move(*item));
        }
        remarks_.add(outline_.start[0].left.place, worded("the values with the index 0 are taken as the start"));
        return true;
    }

    void addStart() {
        if (addStartByIndex())
            return;
        std::string missing;
        for (const std::string& state : states_) {
            if (auto item = initial(state, glossary_.start(state)))
                outline_.start.push_back(std::move(*item));
            else
                missing = state;
        }
        if (!missing.empty() && !outline_.start.empty()) {
            remarks_.add(outline_.start[0].left.place,
                         worded("the start is left out, because '{}' has no initial value", spelled(missing)));
            outline_.start.clear();
        }
    }

    void addHistory() {
        for (const std::string& state : states_) {
            if (auto item = initial(state, glossary_.history(state)))
                outline_.history.push_back(std::move(*item));
        }
    }

    const Clauses& clauses_;
    const Dynamics& dynamics_;
    const Glossary& glossary_;
    RemarkList& remarks_;
    Context context_;
    CaseSettler settler_;
    Outline outline_;
    /// The variables, with the lower derivatives of those of a higher order.
    std::vector<std::string> states_;
    std::set<std::string> known_;
    std::set<std::string> varying_;
    /// The definitions that are being read.
    std::set<std::string> open_;
    bool hasDelay_ = false;
};

} // namespace

TranslatedModel translate(const Clauses& clauses) {
    RemarkList remarks;
    const Dynamics dynamics = dynamicsOf(clauses, remarks);
    const Glossary glossary(clauses, dynamics);
    Usage usage;
    RemarkList discarded;
    static_cast<void>(Translator(clauses, dynamics, glossary, usage, discarded).run());
    const Outline outline = Translator(clauses, dynamics, glossary, usage, remarks).run();
    checkLeftovers(clauses, {dynamics, glossary, usage, remarks, dynamics.time});
    return writeOutline(outline, std::move(remarks));
}

} // namespace switchplane::latex
