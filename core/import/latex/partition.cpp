#include "core/import/latex/partition.h"

#include "core/expr/words.h"
#include "core/import/latex/coverage.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

/// Each row is one more level of `if`, and `.eqs` allows a hundred.
constexpr std::size_t mostRows = 64;

bool isSame(const Term& a, const Term& b) {
    return a.kind == b.kind && a.text == b.text && a.isInverse == b.isInverse &&
           std::ranges::equal(a.operands, b.operands, isSame);
}

/// The name in `0 < x` or `x > 0`; otherwise nothing.
std::string positiveName(const Term& term) {
    if (term.kind != Term::Kind::Comparison)
        return "";
    const Term& low = term.operands[term.text[0] == '<' ? 0 : 1];
    const Term& high = term.operands[term.text[0] == '<' ? 1 : 0];
    return !low.isNumber("0") || !high.operands.empty() ? "" : high.kind == Term::Kind::Time ? "t" : high.text;
}

/// Turns `0 < x < a` into `x < a`, for each x that no condition takes to be negative.
void dropPositivity(Term& cases) {
    std::set<std::string> negative;
    for (std::size_t i = 0; i < cases.operands.size(); i += 2) {
        forEachPart(cases.operands[i], [&](const Term& part) {
            if (part.kind == Term::Kind::Comparison)
                negative.insert(positiveName(termOf(part.kind, part.text, {}, part.operands[1], part.operands[0])));
        });
    }
    negative.insert("");
    const auto isIdle = [&](const Term& term) { return !negative.contains(positiveName(term)); };
    for (std::size_t i = 0; i < cases.operands.size(); i += 2) {
        Term& condition = cases.operands[i];
        if (condition.kind == Term::Kind::And && !std::ranges::all_of(condition.operands, isIdle))
            std::erase_if(condition.operands, isIdle);
    }
}

/// The window shows `if(condition, 1, 0)` as a control by its own name. The rows must be known to be complementary.
void putOneFirst(Term& cases) {
    std::vector<Term>& parts = cases.operands;
    if (parts.size() != 4 || !parts[1].isNumber("0") || !parts[3].isNumber("1"))
        return;
    if (parts[2].kind != Term::Kind::Otherwise) {
        std::swap(parts[0], parts[2]);
    } else if (parts[0].kind == Term::Kind::Comparison) {
        std::string& sign = parts[0].text;
        sign = std::string(sign[0] == '<' ? ">" : "<") + (sign.size() == 1 ? "=" : "");
    } else {
        return;
    }
    std::swap(parts[1], parts[3]);
}

} // namespace

void CaseSettler::settle(Term& term) {
    for (Term& operand : term.operands)
        settle(operand);
    if (term.kind != Term::Kind::Cases)
        return;
    dropSurfaces(term);
    if (term.operands.size() > 2 * mostRows)
        throw TextError(term.place, worded("there are too many cases to check; use fewer"));
    check(term);
    putOneFirst(term);
    Term result = std::move(term.operands.back());
    for (std::size_t end = term.operands.size() - 2; end > 0; end -= 2) {
        // Systems that are given region by region repeat the equations that do not switch.
        if (!isSame(term.operands[end - 1], result))
            result = termOf(Term::Kind::Builtin, "if", term.place, std::move(term.operands[end - 2]),
                            std::move(term.operands[end - 1]), std::move(result));
    }
    result.isInverse = term.isInverse;
    term = std::move(result);
}

void CaseSettler::dropSurfaces(Term& cases) const {
    std::vector<Term> rows;
    for (std::size_t i = 0; i < cases.operands.size(); i += 2) {
        const bool isSurface = cases.operands[i + 1].kind == Term::Kind::Otherwise;
        forEachPart(cases.operands[i], [&](const Term& part) {
            if (part.kind == Term::Kind::Comparison && part.text == "=" && (!isSurface || !varies_(part)))
                throw TextError(part.place, worded("expected an inequality, such as x >= 0"));
        });
        if (cases.operands[i].kind == Term::Kind::Otherwise && i + 2 < cases.operands.size())
            throw TextError(cases.operands[i].place, worded("'otherwise' must be the last case"));
        if (!isSurface)
            std::move(&cases.operands[i], &cases.operands[i] + 2, std::back_inserter(rows));
    }
    if (rows.empty() || rows[0].kind == Term::Kind::Otherwise)
        throw TextError(cases.place, worded("expected an inequality, such as x >= 0"));
    cases.operands = std::move(rows);
}

void CaseSettler::check(Term& cases) {
    const bool hasRest = cases.operands[cases.operands.size() - 2].kind == Term::Kind::Otherwise;
    Coverage coverage = coverageOf(cases, varies_, work_);
    if (hasRest) {
        if (coverage != Coverage::Exact)
            remarks_.add(cases.place, worded("these conditions may overlap; the first that holds is taken"));
        return;
    }
    if (coverage == Coverage::Gap) {
        dropPositivity(cases);
        if (coverageOf(cases, varies_, work_) == Coverage::Exact)
            return remarks_.add(cases.place, worded("these conditions leave out negative values; the nearest case is "
                                                    "taken there too"));
    }
    if (coverage == Coverage::Gap)
        throw TextError(cases.place, worded("these conditions leave a gap; add the missing case, or write the last as "
                                            "\\text{otherwise}"));
    if (coverage == Coverage::Overlap)
        throw TextError(cases.place, worded("these conditions overlap; part them, or write the last as "
                                            "\\text{otherwise}"));
    if (coverage == Coverage::Unknown)
        throw TextError(cases.place, worded("there are too many cases to check; use fewer"));
}

} // namespace switchplane::latex
