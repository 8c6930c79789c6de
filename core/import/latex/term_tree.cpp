#include "core/import/latex/term_tree.h"

#include "core/expr/words.h"

#include <algorithm>
#include <utility>

namespace switchplane::latex {
namespace {

class TermWriter {
public:
    explicit TermWriter(const Speller& spell) : spell_(spell) {}

    void write(const Term& term) {
        switch (term.kind) {
        case Kind::Time: text += 't'; return;
        case Kind::Name:
        case Kind::Argument: text += spell_(term.text); return;
        case Kind::Call: return writeCall(spell_(term.text), term);
        case Kind::Sum: return writeSum(term);
        case Kind::Product: return writeProduct(term);
        case Kind::Negation:
            text += '-';
            return write(term.operands[0], term.operands[0].kind == Kind::Sum || startsWithMinus(term.operands[0]));
        case Kind::Power:
            write(term.operands[0], !isAtom(term.operands[0]));
            text += '^';
            return write(term.operands[1], !isAtom(term.operands[1]));
        case Kind::Comparison: return writeList(term, " " + term.text + " ");
        case Kind::And: return writeList(term, " and ");
        case Kind::Or: return writeList(term, " or ");
        default: return writeCall(term.text, term);
        }
    }

    std::string text;

private:
    using Kind = Term::Kind;

    static bool isAtom(const Term& term) { return term.kind <= Kind::Builtin; }

    static bool startsWithMinus(const Term& term) {
        if (term.kind != Kind::Sum && term.kind != Kind::Product)
            return term.kind == Kind::Negation;
        const Term& first = term.operands[0];
        return first.isInverse || (startsWithMinus(first) && (term.kind == Kind::Sum || first.kind != Kind::Sum));
    }

    void write(const Term& term, bool inBrackets) {
        text += inBrackets ? "(" : "";
        write(term);
        text += inBrackets ? ")" : "";
    }

    void writeList(const Term& term, const std::string& separator) {
        for (const Term& operand : term.operands) {
            text += &operand == term.operands.data() ? "" : separator;
            write(operand, operand.kind == Kind::Or && term.kind == Kind::And);
        }
    }

    void writeCall(const std::string& function, const Term& term) {
        text += function;
        if (term.operands.empty())
            return;
        text += '(';
        writeList(term, ", ");
        text += ')';
    }

    void writeSum(const Term& sum) {
        for (const Term& operand : sum.operands) {
            const bool isFirst = &operand == sum.operands.data();
            text += isFirst ? (operand.isInverse ? "-" : "") : operand.isInverse ? " - " : " + ";
            const bool followsSign = !isFirst || operand.isInverse;
            write(operand,
                  (operand.isInverse && operand.kind == Kind::Sum) || (followsSign && startsWithMinus(operand)));
        }
    }

    void writeProduct(const Term& product) {
        for (const Term& operand : product.operands) {
            const bool isFirst = &operand == product.operands.data();
            text += isFirst ? "" : operand.isInverse ? "/" : "*";
            write(operand, operand.kind == Kind::Sum || (operand.isInverse && operand.kind == Kind::Product) ||
                               (!isFirst && startsWithMinus(operand)));
        }
    }

    const Speller& spell_;
};

int occurrences(const Term& term, const std::string& name) {
    int count = 0;
    forEachPart(term, [&](const Term& part) { count += part.kind == Term::Kind::Name && part.text == name ? 1 : 0; });
    return count;
}

} // namespace

Term inverse(Term term) {
    term.isInverse = !term.isInverse;
    return term;
}

Term negation(Term term) {
    const Place place = term.place;
    return termOf(Term::Kind::Negation, "", place, std::move(term));
}

void forEachPart(const Term& term, const std::function<void(const Term&)>& visit) {
    visit(term);
    for (const Term& operand : term.operands)
        forEachPart(operand, visit);
}

Term solved(Term left, Term right, const std::string& name) {
    using Kind = Term::Kind;
    if (left.kind == Kind::Name && left.text == name)
        return right;
    if (left.kind == Kind::Negation)
        return solved(std::move(left.operands[0]), negation(std::move(right)), name);
    const auto holder = std::ranges::find_if(left.operands, [&](const Term& t) { return occurrences(t, name) > 0; });
    if (occurrences(left, name) != 1 || (left.kind != Kind::Sum && (left.kind != Kind::Product || holder->isInverse)))
        throw TextError(left.place, worded("solve this equation for its derivative"));
    Term inner = std::move(*holder);
    left.operands.erase(holder);
    Term moved{left.kind, "", right.place};
    if (left.kind == Kind::Product || !right.isNumber("0"))
        moved.operands.push_back(std::move(right));
    for (Term& other : left.operands) {
        const bool isReciprocal = left.kind == Kind::Product && other.kind == Kind::Product &&
                                  other.operands.size() == 2 && other.operands[0].isNumber("1") && !other.isInverse;
        if (left.kind == Kind::Sum || !other.isNumber("1"))
            moved.operands.push_back(inverse(std::move(isReciprocal ? other.operands[1] : other)));
    }
    if (std::exchange(inner.isInverse, false))
        moved = negation(std::move(moved));
    return solved(std::move(inner), std::move(moved), name);
}

std::string written(const Term& term, const Speller& spell) {
    TermWriter writer(spell);
    writer.write(term);
    return std::move(writer.text);
}

} // namespace switchplane::latex
