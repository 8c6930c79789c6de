#include "core/import/latex/outline.h"

#include "core/expr/words.h"
#include "core/import/latex/symbol_names.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

std::map<std::string, std::string> namesFor(const Outline& outline, RemarkList& remarks) {
    std::vector<std::string> symbols;
    std::map<std::string, Place> places;
    std::set<std::string> builtins;
    const auto note = [&](const Term& term) {
        const bool isNamed = term.kind >= Term::Kind::Name && term.kind <= Term::Kind::Call;
        if (isNamed && places.try_emplace(term.text, term.place).second)
            symbols.push_back(term.text);
        if (term.kind == Term::Kind::Builtin)
            builtins.insert(term.text);
    };
    for (const auto* formulas : {&outline.equations, &outline.definitions, &outline.start, &outline.history}) {
        for (const Outline::Formula& formula : *formulas)
            forEachPart(formula.left, note);
        for (const Outline::Formula& formula : *formulas)
            forEachPart(formula.right, note);
    }
    for (const Outline::Parameter& parameter : outline.parameters)
        note({Term::Kind::Name, parameter.symbol, parameter.place});
    auto names = distinctNames(symbols, builtins);
    for (const std::string& symbol : symbols) {
        if (names[symbol].ends_with('_') || names[symbol].starts_with(spelled(symbol) + "_"))
            remarks.add(places[symbol],
                        worded("'{}' is called '{}', because its name is taken", spelled(symbol), names[symbol]));
    }
    return names;
}

} // namespace

TranslatedModel writeOutline(const Outline& outline, RemarkList remarks) {
    const std::map<std::string, std::string> names = namesFor(outline, remarks);
    const Speller spell = [&](const std::string& symbol) { return names.at(symbol); };
    const auto text = [&](const Outline::Formula& formula, const std::string& sign) {
        return written(formula.left, spell) + sign + written(formula.right, spell);
    };
    TranslatedModel model;
    for (const Outline::Formula& equation : outline.equations)
        model.add(text(equation, "' = "), equation.left.place);
    for (const Outline::Formula& definition : outline.definitions)
        model.add(text(definition, " = "), definition.left.place);
    if (!outline.parameters.empty())
        model.add("", {});
    for (const Outline::Parameter& parameter : outline.parameters)
        model.add(spell(parameter.symbol) + " = " + parameter.value, parameter.place);
    for (const auto& [keyword, items] : {std::pair{"start ", &outline.start}, {"history ", &outline.history}}) {
        std::string line;
        for (const Outline::Formula& item : *items)
            line += (line.empty() ? keyword : ", ") + text(item, " = ");
        if (!line.empty())
            model.add(line, items->front().left.place);
    }
    model.remarks = std::move(remarks.remarks);
    std::ranges::stable_sort(model.remarks, {},
                             [](const Remark& r) { return std::pair(r.place.line, r.place.column); });
    return model;
}

} // namespace switchplane::latex
