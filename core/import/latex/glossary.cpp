#include "core/import/latex/glossary.h"

#include "core/import/latex/proviso.h"
#include "core/import/latex/symbol_names.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

/// In words of prose: the paragraph after a system, which explains its symbols.
constexpr int nearby = 100;
/// A switch is often defined only after all the parameters have been explained.
constexpr int reachOfCases = 500;
/// So few words between a formula and the system leave no doubt that they belong together.
constexpr int longestGap = 3;

/// Which of several statements about one name is taken: the first of the lowest rank.
enum Rank : int { Cases, Regions, VaryingFormula, Value, Formula, SupposedValue, DistantFormula, Unfit };

bool mentions(Span tokens, const std::string& name) {
    return std::ranges::any_of(tokens, [&](const Token& token) { return token.isName(name); });
}

/// The name in `1/a`, `\frac{1}{a}` or `a^{-1}`; otherwise nothing.
Span invertedName(Span side) {
    const auto name = std::ranges::find_if(side, [](const Token& token) { return token.isName(); });
    if (name == side.end())
        return {};
    const std::string form = textOf({side.begin(), name}) + "a" + textOf({name + 1, side.end()});
    return listed(form, "1/a 1/{a} \\frac{1}{a} a^{-1}") ? Span(name, 1) : Span();
}

} // namespace

bool differ(const Definition& a, const Definition& b) {
    if (a.quantity && b.quantity)
        return a.quantity->value != b.quantity->value;
    return a.clause != b.clause && !std::ranges::equal(a.body, b.body, {}, &Token::text, &Token::text);
}

Glossary::Glossary(const Clauses& clauses, const Dynamics& dynamics) : clauses_(clauses), dynamics_(dynamics) {
    for (const Clause& clause : clauses)
        noteState(clause);
    for (std::size_t i = 0; i < clauses.size(); ++i)
        note(i);
    for (auto& [key, candidates] : definitions_) {
        settleRegions(candidates, clauses, dynamics);
        if (Meaning meaning = chosen(candidates); !meaning.rows.empty())
            meanings_[key] = std::move(meaning);
    }
    for (const std::string& name : dynamics.mentioned)
        noteIndexed(name);
}

/// With "i = 1 for I < σ and i = 2 for I > σ", β_i is β_1 or β_2.
void Glossary::noteIndexed(const std::string& name) {
    const std::size_t stem = name.find('_') + 1;
    const Meaning* index = stem > 0 ? plain(name.substr(stem)) : nullptr;
    const auto isCase = [](const Definition* row) {
        return !row->condition.empty() && row->body.size() == 1 && row->body[0].isDigit();
    };
    if (index == nullptr || plain(name) != nullptr || dynamics_.isVariable(name) ||
        !std::ranges::all_of(index->rows, isCase))
        return;
    // If the index itself is in the model, it is a switch such as u, and β_u is a name of its own.
    if (dynamics_.mentioned.contains(name.substr(stem)))
        return;
    for (const Definition* row : index->rows) {
        Definition& definition = indexed_.emplace_back(*row);
        indexedNames_.push_back({Token::Kind::Name, name.substr(0, stem) + row->body[0].text, row->body[0].place});
        definition.body = Span(&indexedNames_.back(), 1);
        definition.quantity.reset();
        meanings_[name].rows.push_back(&definition);
    }
}

std::span<const Definition> Glossary::statements(const std::string& name) const {
    const auto found = definitions_.find(name);
    return found == definitions_.end() ? std::span<const Definition>() : found->second;
}

const Clause* Glossary::range(const std::string& name) const {
    const auto found = ranges_.find(name);
    return found == ranges_.end() ? nullptr : found->second;
}

const Meaning* Glossary::find(const std::string& key) const {
    const auto found = meanings_.find(key);
    return found == meanings_.end() ? nullptr : &found->second;
}

void Glossary::noteState(const Clause& clause) {
    const std::vector<Span> sides = clause.sides();
    const auto head = headOf(sides[0]);
    if (!head || sides.size() < 2 || dynamics_.isVariable(head->name))
        return;
    heads_.insert(head->name);
    const Span body = sides[1];
    const Span entries = at(body, 0).isAny("( [") ? between(body, 1, closing(body, 0)) : Span();
    if (dynamics_.isVariable(at(entries, 0).text) && split(entries, ",").size() > 1 && at(entries, 1).isAny(", ("))
        states_.insert(head->name);
    if (head->arguments.size() != 1)
        return;
    const std::string& argument = head->arguments[0];
    const auto isVariable = [&](const Token& token) { return dynamics_.isVariable(token.text); };
    if (!dynamics_.isVariable(argument) && argument != dynamics_.time && !mentions(body, argument) &&
        std::ranges::any_of(body, isVariable))
        states_.insert(argument);
}

bool Glossary::speaksOfPast(std::size_t index) const {
    // The histories of the other variables may come before the range of their argument.
    constexpr std::size_t mostBetween = 12;
    for (std::size_t i = index + 1; i < std::min(clauses_.size(), index + mostBetween); ++i) {
        const Span end = Span(clauses_[i].tokens).last(std::min<std::size_t>(3, clauses_[i].tokens.size()));
        const std::string text = textOf(end);
        if (clauses_[i].isCondition() && (listed(text, ",0] ,0)") || text.ends_with("<=0") || text.ends_with("<0")))
            return true;
    }
    return false;
}

std::string Glossary::keyOf(Span side, std::size_t index, Definition& definition) const {
    const Token& first = at(side, 0);
    const bool isVariable = first.isName() && dynamics_.isVariable(first.text);
    if (isVariable && side.size() < 10 && listed(textOf(side.subspan(1)), "(0) (t_0) (0^{+}) (t=0)"))
        return rateOf(first.text, first.order) + "(0)";
    std::optional<Head> head = headOf(side);
    if (!head)
        return "";
    definition.arguments = std::move(head->arguments);
    if (isVariable)
        return first.order == 0 && definition.arguments.size() == 1 && speaksOfPast(index) ? first.text + "(-" : "";
    std::erase_if(definition.arguments, [&](const std::string& name) { return isState(name); });
    definition.takesTime = definition.arguments == std::vector{dynamics_.time};
    if (definition.takesTime)
        definition.arguments.clear();
    return head->name + (definition.arguments.empty() ? "" : "(");
}

void Glossary::note(std::size_t index) {
    // Longer chains such as a = b = … = 1 are no list of values, and would cost their square.
    constexpr std::size_t longestChain = 30;
    const Clause& clause = clauses_[index];
    const std::vector<Span> sides = clause.sides();
    if (sides.size() < 2 || sides.size() > longestChain || (clause.setting.isAside && !dynamics_.first.isAside))
        return;
    // In R = β/γ = 2, both the formula and the number are on offer.
    const auto formula = std::ranges::find_if(sides.begin() + 1, sides.end() - 1, [](Span s) { return !headOf(s); });
    for (auto side = sides.begin(); side < formula; ++side) {
        note(*side, *formula, index);
        if (formula + 1 != sides.end() && quantityOf(sides.back()))
            note(*side, sides.back(), index);
    }
}

void Glossary::note(Span side, Span body, std::size_t index) {
    const Span inverted = invertedName(side);
    side = inverted.empty() ? side : inverted;
    Definition definition;
    const std::string key = keyOf(side, index, definition);
    const bool isOfVariable = dynamics_.isVariable(at(side, 0).text);
    definition.clause = &clauses_[index];
    definition.body = body;
    definition.quantity = quantityOf(body, definition.clause->setting.isTabular);
    // In 2\mathrm{ET}, a name that the text defines is a factor and no unit.
    if (definition.quantity && definition.quantity->unit.size() > 1 && heads_.contains(definition.quantity->unit))
        definition.quantity.reset();
    if (key.empty() || body.empty() || (!inverted.empty() && definition.quantity.value_or(Quantity()).value == 0))
        return;
    if (isRange(body, definition.clause->setting.isTabular)) {
        ranges_.try_emplace(key, definition.clause);
        return;
    }
    if (!inverted.empty() && definition.quantity)
        definition.quantity = reciprocal(*definition.quantity);
    // A rescaling such as a = a/r defines nothing.
    if (!definition.quantity && !isOfVariable && side[0].order == 0 && mentions(body, side[0].text))
        return;
    definition.varies = !definition.quantity && (definition.takesTime || dynamics_.varies(body));
    definition.isNear = definition.clause->setting.words <= dynamics_.last.words + nearby;
    const Setting& setting = definition.clause->setting;
    const bool isBeside =
        setting.words >= dynamics_.first.words - longestGap && setting.words <= dynamics_.last.words + longestGap;
    definition.isCasual = definition.arguments.empty() && !definition.takesTime && !body[0].is("\\cases") &&
                          (!definition.isNear || !(isBeside || setting.isIntroduced));
    if (!isOfVariable)
        findRegion(definition, clauses_, dynamics_);
    definitions_[key].push_back(std::move(definition));
}

int Glossary::rankOf(const Definition& definition) const {
    const Setting& setting = definition.clause->setting;
    const bool isInReach = setting.words <= dynamics_.last.words + reachOfCases;
    if (!definition.condition.empty())
        return isInReach ? Regions : Unfit;
    if (definition.quantity) {
        // "If τ = 0" speaks of a special case. In "when a = 1, b = 0" the zero is one value among others.
        const auto next = static_cast<std::size_t>(definition.clause - clauses_.data()) + 1;
        const auto inList = [&](std::size_t i) {
            return i < clauses_.size() && clauses_[i].setting.passage == setting.passage;
        };
        const bool isSpecial = definition.quantity->value == 0 && !inList(next) && !inList(next - 2);
        return !setting.isSupposed ? Value : isSpecial ? Unfit : SupposedValue;
    }
    if (std::ranges::any_of(definition.body, [](const Token& token) { return token.is("\\cases"); }))
        return isInReach ? Cases : DistantFormula;
    // An identity at an equilibrium, such as A = β S* I* + μ S*, defines nothing.
    const auto isStarred = [&](const Token& token) {
        return token.text.ends_with("^star") && !dynamics_.mentioned.contains(token.text);
    };
    const bool isIntroduced = definition.clause->lead == "where" || setting.passage == dynamics_.last.passage;
    const bool isSurface = definition.body.size() == 1 && definition.varies && !definition.takesTime;
    const bool isResult = setting.isConcluded || std::ranges::any_of(definition.body, isStarred);
    const bool isOfValue = !definition.varies && definition.arguments.empty();
    if (!isIntroduced && (setting.isSupposed || setting.proofWord > dynamics_.last.words || (isOfValue && isResult)))
        return Unfit;
    if (!definition.isNear)
        return isSurface ? Unfit : DistantFormula;
    return definition.varies && !isSurface ? VaryingFormula : Formula;
}

Meaning Glossary::chosen(const std::vector<Definition>& candidates) const {
    std::vector<const Definition*> regions;
    std::set<std::string> conditions;
    for (const Definition& definition : candidates) {
        if (rankOf(definition) == Regions && conditions.insert(textOf(definition.condition)).second)
            regions.push_back(&definition);
    }
    // A single region covers too little, so nearly anything else is preferred.
    const auto rank = [&](const Definition& definition) {
        const int own = rankOf(definition);
        return own == Regions && regions.size() == 1 ? int{SupposedValue} : own;
    };
    const Definition& best = *std::ranges::min_element(candidates, {}, rank);
    if (rank(best) == Unfit)
        return {};
    Meaning meaning{best.condition.empty() ? std::vector{&best} : regions};
    const auto rival = std::ranges::find_if(candidates, [&](const Definition& other) {
        // Beside cases, a number is the value of one of them.
        const bool competes =
            rank(best) <= Regions ? !other.quantity || !best.isNear : rankOf(other) != SupposedValue || best.quantity;
        return other.condition.empty() && rankOf(other) != Unfit && competes && differ(best, other);
    });
    meaning.rival = rival == candidates.end() ? nullptr : &*rival;
    return meaning;
}

} // namespace switchplane::latex
