#include "core/import/script/terms.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

namespace switchplane::script {
namespace {

#define SWITCHPLANE_RULE(name, formula)                                                                                \
    {                                                                                                                  \
        name, [](double a, [[maybe_unused]] double b) -> double { return formula; }                                    \
    }
const std::map<std::string, double (*)(double, double)> valueRules{SWITCHPLANE_RULE("+", a + b),
                                                                   SWITCHPLANE_RULE("-", a - b),
                                                                   SWITCHPLANE_RULE("*", (a * b)),
                                                                   SWITCHPLANE_RULE("/", a / b),
                                                                   SWITCHPLANE_RULE("^", std::pow(a, b)),
                                                                   SWITCHPLANE_RULE("negate", -a),
                                                                   SWITCHPLANE_RULE("<", a < b),
                                                                   SWITCHPLANE_RULE("<=", a <= b),
                                                                   SWITCHPLANE_RULE(">", a > b),
                                                                   SWITCHPLANE_RULE(">=", a >= b),
                                                                   SWITCHPLANE_RULE("and", a != 0 && b != 0),
                                                                   SWITCHPLANE_RULE("or", a != 0 || b != 0),
                                                                   SWITCHPLANE_RULE("not", a == 0),
                                                                   SWITCHPLANE_RULE("exp", std::exp(a)),
                                                                   SWITCHPLANE_RULE("log", std::log(a)),
                                                                   SWITCHPLANE_RULE("log10", std::log10(a)),
                                                                   SWITCHPLANE_RULE("sqrt", std::sqrt(a)),
                                                                   SWITCHPLANE_RULE("sin", std::sin(a)),
                                                                   SWITCHPLANE_RULE("cos", std::cos(a)),
                                                                   SWITCHPLANE_RULE("tan", std::tan(a)),
                                                                   SWITCHPLANE_RULE("asin", std::asin(a)),
                                                                   SWITCHPLANE_RULE("acos", std::acos(a)),
                                                                   SWITCHPLANE_RULE("atan", std::atan(a)),
                                                                   SWITCHPLANE_RULE("atan2", std::atan2(a, b)),
                                                                   SWITCHPLANE_RULE("sinh", std::sinh(a)),
                                                                   SWITCHPLANE_RULE("cosh", std::cosh(a)),
                                                                   SWITCHPLANE_RULE("tanh", std::tanh(a)),
                                                                   SWITCHPLANE_RULE("abs", std::abs(a)),
                                                                   SWITCHPLANE_RULE("min", std::min(a, b)),
                                                                   SWITCHPLANE_RULE("max", std::max(a, b)),
                                                                   SWITCHPLANE_RULE("sign", (a > 0) - (a < 0)),
                                                                   SWITCHPLANE_RULE("step", a >= 0),
                                                                   SWITCHPLANE_RULE("mod", a - b * std::floor(a / b))};
#undef SWITCHPLANE_RULE

std::uint64_t placeKey(Place place) {
    return static_cast<std::uint64_t>(place.line) << 32U | static_cast<std::uint32_t>(place.column);
}

} // namespace

Terms::Terms(Work& work) : work_(work) {
    for (const TermId truth : {never, always})
        intern({.text = "truth", .value = static_cast<double>(truth), .isLiteral = true, .isCondition = true}, truth);
}

TermId Terms::intern(Term term, std::uint64_t detail) {
    const auto [entry, added] = ids_.try_emplace({term.operands, detail, term.kind, term.text}, terms_.size());
    // The charge for a new term bounds the memory too.
    work_.spend((added ? 6 : 1) + term.text.size() / 16);
    if (!added)
        return entry->second;
    for (const TermId operand : term.operands) {
        term.moves |= terms_[operand].moves;
        term.hasGap |= terms_[operand].hasGap;
    }
    if (term.kind != Term::Kind::Gap)
        term.place = work_.place;
    terms_.push_back(std::move(term));
    return entry->second;
}

bool Terms::isParameter(TermId id) const {
    const Term& term = terms_[id];
    return term.kind == Term::Kind::Unvalued || (term.kind == Term::Kind::Named && terms_[term.operands[0]].isLiteral);
}

bool Terms::isNumber(TermId id, double value) const {
    return terms_[id].isLiteral && terms_[id].value == value;
}

TermId Terms::unnamed(TermId id) const {
    for (; terms_[id].kind == Term::Kind::Named; id = terms_[id].operands[0])
        work_.spend(1);
    return id;
}

TermId Terms::number(double value) {
    return intern({.value = value, .isLiteral = true}, std::bit_cast<std::uint64_t>(value));
}

TermId Terms::pi() {
    return intern({.text = "pi", .value = std::numbers::pi, .isLiteral = true});
}

TermId Terms::time() {
    return intern({.kind = Term::Kind::Time, .moves = true});
}

TermId Terms::variable(std::size_t index) {
    return intern({.kind = Term::Kind::Variable, .variable = index, .moves = true}, index);
}

TermId Terms::delayed(TermId variable, TermId lag) {
    return intern({.kind = Term::Kind::Delayed, .operands = {variable, lag}});
}

TermId Terms::unvalued(const std::string& name, std::size_t key) {
    const TermId id = intern({.kind = Term::Kind::Unvalued}, key);
    terms_[id].text = name;
    return id;
}

TermId Terms::named(const std::string& name, TermId body, Term::Source source) {
    const Term& inside = terms_[body];
    if (inside.kind == Term::Kind::Gap)
        return body;
    Term term{.kind = Term::Kind::Named, .text = name, .operands = {body}, .value = inside.value, .source = source};
    term.isCondition = inside.isCondition && !inside.isLiteral;
    // Equal constants that are written in two places are two parameters.
    return intern(std::move(term), inside.isLiteral ? placeKey(work_.place) : 0);
}

TermId Terms::gap(const TextError& complaint) {
    return intern({.kind = Term::Kind::Gap, .text = complaint.what(), .place = complaint.place, .hasGap = true},
                  placeKey(complaint.place));
}

TermId Terms::apply(const std::string& operation, TermIds operands) {
    for (const TermId operand : operands) {
        if (terms_[operand].kind == Term::Kind::Gap)
            return operand;
    }
    const Term& first = terms_[operands.front()];
    const Term& last = terms_[operands.back()];
    Term term{.kind = Term::Kind::Operation, .text = operation, .operands = std::move(operands)};
    if (first.value && last.value)
        term.value = valueRules.at(operation)(*first.value, *last.value);
    term.isLiteral = first.isLiteral && last.isLiteral;
    term.isCondition = term.compares() || term.is("and") || term.is("or") || term.is("not");
    if (term.isLiteral && term.isCondition)
        return term.value == 0 ? never : always;
    return intern(std::move(term));
}

TermId Terms::select(TermId condition, TermId then, TermId otherwise) {
    if (terms_[condition].kind == Term::Kind::Gap)
        return condition;
    if (condition == always || condition == never)
        return condition == always ? then : otherwise;
    if (terms_[then].is("if") && terms_[then].operands[0] == condition)
        then = terms_[then].operands[1];
    if (terms_[otherwise].is("if") && terms_[otherwise].operands[0] == condition)
        otherwise = terms_[otherwise].operands[2];
    if (then == otherwise || (terms_[then].kind == Term::Kind::Gap && terms_[otherwise].kind == Term::Kind::Gap))
        return then;
    if (terms_[then].isCondition && terms_[otherwise].isCondition) {
        if (then == always)
            return either(condition, otherwise);
        if (otherwise == always)
            return either(negation(condition), then);
        return either(both(condition, then), both(negation(condition), otherwise));
    }
    // Several early returns leave `if(a or b, if(a, x, y), z)`, which reads better as `if(a, x, if(b, y, z))`.
    if (const Term& outer = terms_[condition];
        outer.is("or") && terms_[then].is("if") && terms_[then].operands[0] == outer.operands[0]) {
        const Work::Descent descent(work_);
        const TermIds& inner = terms_[then].operands;
        return select(inner[0], inner[1], select(outer.operands[1], inner[2], otherwise));
    }
    Term term{.kind = Term::Kind::Operation, .text = "if", .operands = {condition, then, otherwise}};
    if (const auto holds = terms_[condition].value)
        term.value = terms_[*holds != 0 ? then : otherwise].value;
    return intern(std::move(term));
}

TermId Terms::both(TermId a, TermId b) {
    if (a == never || b == never)
        return never;
    return a == always || a == b ? b : b == always ? a : apply("and", {a, b});
}

TermId Terms::either(TermId a, TermId b) {
    if (a == always || b == always)
        return always;
    return a == never || a == b ? b : b == never ? a : apply("or", {a, b});
}

TermId Terms::negation(TermId condition) {
    return terms_[condition].is("not") ? terms_[condition].operands[0] : apply("not", {condition});
}

void Terms::fix(TermId id) {
    for (TermIds pending{id}; !pending.empty();) {
        Term& term = terms_[pending.back()];
        pending.pop_back();
        if (!term.isFixed)
            pending.insert(pending.end(), term.operands.begin(), term.operands.end());
        term.isFixed = true;
    }
}

} // namespace switchplane::script
