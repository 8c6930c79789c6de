#include "core/model/formula.h"

#include "core/expr/unicode.h"
#include "core/model/notation.h"

#include <algorithm>

namespace switchplane {
namespace {

/// In brackets, unless it reads as one thing without them.
std::string plainOperand(const Formula& formula) {
    if (formula.kind == Formula::Kind::Row && formula.parts.size() == 1)
        return plainOperand(formula.parts.front());
    const bool isCompound = formula.kind == Formula::Kind::Row || formula.kind == Formula::Kind::Fraction;
    return isCompound ? "(" + plainText(formula) + ")" : plainText(formula);
}

std::string plainScripts(const Formula& scripts) {
    const std::string index = plainText(scripts.parts[1]);
    const bool isNumbered = index.find_first_not_of("0123456789") == std::string::npos;
    const std::string name = plainText(scripts.parts[0]) + (isNumbered ? "" : "_") + index;
    const Formula& raised = scripts.parts[2];
    if (raised.isEmpty() || raised.text.starts_with('*'))
        return name + raised.text;
    return name + "^" + plainOperand(raised);
}

std::string plainCases(const Formula& cases) {
    std::string text;
    for (std::size_t i = 0; i < cases.parts.size(); i += 2)
        text += (i == 0 ? "{" : "; ") + plainText(cases.parts[i]) + " " + plainText(cases.parts[i + 1]);
    return text + "}";
}

} // namespace

void Formula::append(Formula part) {
    if (part.kind == Kind::Row)
        std::ranges::move(part.parts, std::back_inserter(parts));
    else
        parts.push_back(std::move(part));
}

void Formula::attach(Script place, Formula script) {
    if (parts.empty())
        parts.push_back({Kind::Upright});
    if (parts.back().kind != Kind::Scripts)
        parts.back() = {Kind::Scripts, "", {parts.back(), {}, {}}};
    Formula& present = parts.back().parts[static_cast<std::size_t>(place)];
    Formula joined;
    joined.append(present);
    joined.append(std::move(script));
    present = joined.parts.size() == 1 ? joined.parts.front() : joined;
}

Formula formulaOfName(const std::string& name) {
    // A longer name would only make the equation too wide to read.
    constexpr std::size_t mostLetters = 40;
    RichText runs = typesetName(name);
    for (TextRun& run : runs) {
        if (const std::u32string letters = toCodePoints(run.text); letters.size() > mostLetters)
            run.text = toUtf8(letters.substr(0, mostLetters)) + "…";
    }
    return formulaOf(runs).parts.front();
}

std::string plainText(const Formula& formula) {
    const std::vector<Formula>& parts = formula.parts;
    switch (formula.kind) {
    case Formula::Kind::Italic:
    case Formula::Kind::Upright: return formula.text;
    case Formula::Kind::Sign:
    case Formula::Kind::Relation: return " " + formula.text + " ";
    case Formula::Kind::Comma: return ", ";
    case Formula::Kind::Times: return formula.text == "×" ? "×" : "·";
    case Formula::Kind::Fraction: return plainOperand(parts[0]) + "/" + plainOperand(parts[1]);
    case Formula::Kind::Scripts: return plainScripts(formula);
    case Formula::Kind::Radical: return "sqrt(" + plainText(parts[0]) + ")";
    case Formula::Kind::Brackets: return "(" + plainText(parts[0]) + ")";
    case Formula::Kind::Bars: return "abs(" + plainText(parts[0]) + ")";
    case Formula::Kind::Cases: return plainCases(formula);
    case Formula::Kind::Accent: return formula.text + "(" + plainText(parts[0]) + ")";
    case Formula::Kind::Bold:
    case Formula::Kind::Row: break;
    }
    std::string text;
    for (const Formula& part : parts)
        text += plainText(part);
    return text;
}

} // namespace switchplane
