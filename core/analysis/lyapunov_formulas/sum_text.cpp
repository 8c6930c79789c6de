#include "core/analysis/lyapunov_formulas/sum_text.h"

namespace switchplane {
namespace {

std::string bracketedIfItHas(const std::string& text, std::string_view marks) {
    bool needsBrackets = text.starts_with('-');
    int depth = 0;
    for (const char c : text) {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        needsBrackets = needsBrackets || (depth == 0 && marks.find(c) != std::string_view::npos);
    }
    return needsBrackets ? "(" + text + ")" : text;
}

} // namespace

std::string asTerm(const std::string& text) {
    // Only the sign between two terms has spaces around it.
    return bracketedIfItHas(text, " ");
}

std::string asAtom(const std::string& text) {
    return bracketedIfItHas(text, " */^");
}

void appendTerm(std::string& sum, bool isNegative, const std::string& factor, const std::string& term) {
    const char* const firstSign = isNegative ? "-" : "";
    sum += sum.empty() ? firstSign : isNegative ? " - " : " + ";
    if (factor == "1")
        sum += asTerm(term);
    else if (term == "1" || term.starts_with("1/"))
        sum += asTerm(factor) + term.substr(1);
    else
        sum += asTerm(factor) + "*" + asTerm(term);
}

} // namespace switchplane
