#include "app/export/latex_text.h"

#include "core/expr/unicode.h"

#include <algorithm>
#include <map>

namespace switchplane {
namespace {

/// What pdfLaTeX can set only as mathematics.
std::string symbolFor(char32_t c) {
    static const std::map<char32_t, std::string> symbols{{U'−', "-"},
                                                         {U'′', "{}'"},
                                                         {U'·', "\\cdot "},
                                                         {U'≤', "\\leq "},
                                                         {U'≥', "\\geq "},
                                                         {U'×', "\\times "},
                                                         {U'±', "\\pm "},
                                                         {U'…', "\\ldots "},
                                                         {U'∞', "\\infty "},
                                                         {U'<', "<"},
                                                         {U'>', ">"},
                                                         {U'|', "|"},
                                                         {U'*', "{}^*"},
                                                         {U'⁻', "{}^-"},
                                                         {U'²', "{}^2"},
                                                         {U'ₚ', "{}_p"},
                                                         {U'\\', "\\backslash "},
                                                         {U'~', "\\sim "},
                                                         {U'^', "\\hat{\\ }"}};
    if (const auto found = symbols.find(c); found != symbols.end())
        return found->second;
    if (U'₀' <= c && c <= U'₉')
        return "{}_" + std::to_string(c - U'₀');
    const std::string name = nameOfGreek(toUtf8({&c, 1}));
    return name.empty() ? "" : "\\" + name + " ";
}

std::string escaped(char32_t c, bool inFormula) {
    if (const std::string symbol = symbolFor(c); !symbol.empty())
        return inFormula ? symbol : "$" + symbol + "$";
    const std::string plain =
        c < U' ' ? " "
                 : (std::u32string_view(U"#$%&_{}").find(c) != std::u32string_view::npos ? "\\" : "") + toUtf8({&c, 1});
    return inFormula && c > 127 ? "\\mbox{" + plain + "}" : plain;
}

} // namespace

std::string toLatex(const RichText& text) {
    std::string source;
    bool inFormula = false;
    std::string scripts;
    for (const TextRun& run : text) {
        const bool isFormula = run.style != TextRun::Style::Prose;
        source += isFormula != inFormula && !run.text.empty() ? "$" : "";
        inFormula = run.text.empty() ? inFormula : isFormula;
        const bool hasLetters =
            std::ranges::any_of(run.text, [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); });
        const bool isRoman = run.style == TextRun::Style::Upright && hasLetters;
        std::string body;
        // TeX drops the spaces of a formula, which would run "x or y" together.
        for (const char32_t c : toCodePoints(run.text))
            body += isRoman && c == U' ' ? "\\ " : escaped(c, isFormula);
        if (isRoman)
            body.insert(0, "\\mathrm{").append("}");
        if (run.level == TextRun::Level::Base) {
            scripts.clear();
            source += body;
            continue;
        }
        // A subscript and a superscript stand one above the other; an empty group keeps two of a kind from clashing.
        const char sign = run.level == TextRun::Level::Subscript ? '_' : '^';
        if (scripts.find(sign) != std::string::npos)
            scripts.clear();
        scripts += sign;
        source.append(scripts.size() == 1 ? "{}" : "").append({sign, '{'}).append(body).append("}");
    }
    return inFormula ? source + "$" : source;
}

} // namespace switchplane
