// Spells out a Formula, so that a test can state its structure.
#pragma once

#include "core/model/formula.h"

#include <algorithm>

namespace switchplane {

/// In the manner of TeX, with upright text in quotes.
inline std::string structureOf(const Formula& formula) {
    using Part = Formula::Kind;
    std::vector<std::string> parts;
    std::ranges::transform(formula.parts, std::back_inserter(parts), structureOf);
    const auto script = [](const std::string& mark, const std::string& text) {
        return text.empty() ? "" : mark + "{" + text + "}";
    };
    std::string text;
    switch (formula.kind) {
    case Part::Upright: return std::isalpha(formula.text[0] & 0xFF) != 0 ? "'" + formula.text + "'" : formula.text;
    case Part::Sign:
    case Part::Relation: return " " + formula.text + " ";
    case Part::Comma: return ", ";
    case Part::Fraction: return "frac{" + parts[0] + "}{" + parts[1] + "}";
    case Part::Scripts: return parts[0] + script("_", parts[1]) + script("^", parts[2]);
    case Part::Radical: return "sqrt{" + parts[0] + "}";
    case Part::Brackets: return "(" + parts[0] + ")";
    case Part::Bars: return "|" + parts[0] + "|";
    case Part::Cases:
        for (std::size_t i = 0; i < parts.size(); i += 2)
            text += (i == 0 ? "{" : "; ") + parts[i] + " & " + parts[i + 1];
        return text + formula.text;
    default:
        for (const std::string& part : parts)
            text += part;
        return formula.text + text;
    }
}

} // namespace switchplane
