#include "app/paint/latex_text.h"

#include "core/expr/unicode.h"
#include "core/scene/lettering/math_symbols.h"

#include <QString>
#include <algorithm>
#include <fmt/format.h>
#include <map>

namespace switchplane {
namespace {

/// How a character is written in a formula, where that is not just its LaTeX name.
const std::map<char32_t, std::string> mathSpellings{{U'−', "-"},
                                                    {U'<', "<"},
                                                    {U'>', ">"},
                                                    {U'|', "|"},
                                                    {U'{', "\\{"},
                                                    {U'}', "\\}"},
                                                    {U'\\', "\\backslash "},
                                                    {U'~', "\\sim "},
                                                    {U'′', "{}^{\\prime}"},
                                                    {U'″', "{}^{\\prime\\prime}"},
                                                    {U'°', "{}^{\\circ}"},
                                                    {U'µ', "\\mu "},
                                                    {U'∆', "\\Delta "},
                                                    {U'⋅', "\\cdot "},
                                                    {U'∗', "*"},
                                                    {U'⩽', "\\leq "},
                                                    {U'⩾', "\\geq "},
                                                    {U'\u2009', "\\,"},
                                                    {U'\u2003', "\\quad "}};

/// How one is written among words. The usual commands for a dollar and a quote would call for a bitmap font.
const std::map<char32_t, std::string> textSpellings{{U'#', "\\#"},
                                                    {U'%', "\\%"},
                                                    {U'&', "\\&"},
                                                    {U'_', "\\_"},
                                                    {U'$', "\\textup{\\char36}"},
                                                    {U'"', "\\texttt{\\char34}"},
                                                    {U'^', "\\^{}"},
                                                    {U'-', "-{}"},
                                                    {U'`', "{}`{}"},
                                                    {U'–', "--{}"},
                                                    {U'—', "---{}"},
                                                    {U'‘', "{}`{}"},
                                                    {U'’', "{}'"},
                                                    {U'“', "{}``"},
                                                    {U'”', "{}''"},
                                                    {U'\u00A0', "~"},
                                                    {U'ß', "\\ss{}"},
                                                    {U'ø', "\\o{}"},
                                                    {U'Ø', "\\O{}"},
                                                    {U'æ', "\\ae{}"},
                                                    {U'ł', "\\l{}"}};

/// By Unicode's combining marks.
const std::map<char32_t, std::string> textAccents{{U'\u0300', "\\`"}, {U'\u0301', "\\'"},  {U'\u0302', "\\^"},
                                                  {U'\u0303', "\\~"}, {U'\u0304', "\\="},  {U'\u0306', "\\u"},
                                                  {U'\u0307', "\\."}, {U'\u0308', "\\\""}, {U'\u030A', "\\r"},
                                                  {U'\u030C', "\\v"}, {U'\u0327', "\\c"}};

class LatexWriter {
public:
    LatexText write(const RichText& text) {
        const auto isProse = [](const TextRun& run) { return run.style == TextRun::Style::Prose; };
        std::string source;
        for (auto first = text.begin(); first != text.end();) {
            const auto end = isProse(*first) ? first + 1 : std::find_if(first, text.end(), isProse);
            // The braces keep an empty formula from opening a display.
            source += isProse(*first) ? words(*first) : fmt::format("${{{}}}$", math(formulaOf(std::span(first, end))));
            first = end;
        }
        return {source, needs_};
    }

private:
    std::string words(const TextRun& run) {
        std::string source;
        for (const char32_t c : toCodePoints(run.text)) {
            const std::string sign = mathSpellingOf(c);
            source += sign.empty() ? textSpellingOf(c) : fmt::format("${}$", sign);
        }
        if (run.emphasis != TextRun::Emphasis::None)
            return fmt::format("\\text{}{{{}}}", run.emphasis == TextRun::Emphasis::Italic ? "it" : "bf", source);
        return run.level == TextRun::Level::Superscript ? fmt::format("\\textsuperscript{{{}}}", source) : source;
    }

    std::string textSpellingOf(char32_t c) {
        if (const auto found = textSpellings.find(c); found != textSpellings.end())
            return found->second;
        if (c < 127)
            return {static_cast<char>(std::max(c, U' '))};
        const std::u32string parts = QChar::decomposition(c).toStdU32String();
        if (QChar::decompositionTag(c) == QChar::Canonical && parts.size() == 2 && parts[0] < 128 &&
            textAccents.contains(parts[1]))
            return fmt::format("{}{{{}}}", textAccents.at(parts[1]), static_cast<char>(parts[0]));
        needs_ = std::max(needs_, isChinese(c) ? LatexText::Needs::Chinese : LatexText::Needs::OtherCharacters);
        return toUtf8({&c, 1});
    }

    std::string letters(const Formula& formula, bool isScript) {
        const std::string& text = formula.text;
        const bool hasLetters =
            std::ranges::any_of(text, [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); });
        // TeX drops the spaces of a formula. That is right around a sign, but would run "x or y" together.
        const bool keepsSpaces = hasLetters || text.find_first_not_of(' ') == std::string::npos;
        std::string source;
        for (const char32_t c : toCodePoints(text)) {
            const std::string sign = mathSpellingOf(c);
            if (c == U'*' || c == U'′')
                source += fmt::format(fmt::runtime(isScript ? "{{{}}}" : "{{}}^{{{}}}"), c == U'*' ? "*" : "\\prime");
            else if (c == U' ')
                source += keepsSpaces ? "\\ " : " ";
            else if (!sign.empty())
                source += sign;
            else if (const std::string spelling = textSpellingOf(c); spelling.size() == 1 && c != U'\'')
                source += text == "," ? "{,}" : spelling;
            else
                source += fmt::format("\\textrm{{{}}}", spelling);
        }
        return hasLetters && formula.kind != Formula::Kind::Italic ? fmt::format("\\mathrm{{{}}}", source) : source;
    }

    std::string math(const Formula& formula, bool isScript = false) {
        using Kind = Formula::Kind;
        std::vector<std::string> parts;
        for (const Formula& part : formula.parts)
            parts.push_back(math(part, isScript || (formula.kind == Kind::Scripts && !parts.empty())));
        const auto script = [](char mark, const std::string& text) {
            return text.empty() ? "" : fmt::format("{}{{{}}}", mark, text);
        };
        switch (formula.kind) {
        case Kind::Italic:
        case Kind::Upright:
        case Kind::Sign:
        case Kind::Relation: return letters(formula, isScript);
        case Kind::Comma: return ",";
        case Kind::Times: return formula.text == " " ? "\\," : letters(formula, isScript);
        case Kind::Fraction: return fmt::format("\\frac{{{}}}{{{}}}", parts[0], parts[1]);
        case Kind::Scripts: return fmt::format("{{{}}}{}{}", parts[0], script('_', parts[1]), script('^', parts[2]));
        case Kind::Radical: return fmt::format("\\sqrt{{{}}}", parts[0]);
        case Kind::Brackets: return fmt::format("\\left({}\\right)", parts[0]);
        case Kind::Bars: return fmt::format("\\left|{}\\right|", parts[0]);
        case Kind::Accent:
            return fmt::format("\\{}{{{}}}", formula.text == "bar" ? "overline" : formula.text, parts[0]);
        case Kind::Bold:
            return fmt::format("\\mbox{{\\boldmath${{{}{}}}$}}", isScript ? "\\scriptstyle " : "", parts[0]);
        case Kind::Cases: return fmt::format("\\{{{}\\}}", fmt::join(parts, "\\ "));
        case Kind::Row: break;
        }
        return fmt::format("{}", fmt::join(parts, ""));
    }

    LatexText::Needs needs_ = LatexText::Needs::Nothing;
};

} // namespace

bool isChinese(char32_t c) {
    const bool isPunctuation = (c >= U'\u3000' && c <= U'\u303F') || (c >= U'\uFF01' && c <= U'\uFF5E');
    return isPunctuation || (c >= U'\u4E00' && c <= U'\u9FA5');
}

std::string mathSpellingOf(char32_t c) {
    if (const auto found = mathSpellings.find(c); found != mathSpellings.end())
        return found->second;
    if (const MathSymbol* const symbol = symbolFor(c))
        return fmt::format("\\{} ", symbol->command);
    for (char capital = 'A'; capital <= 'Z'; ++capital) {
        if (calligraphic(static_cast<char32_t>(capital)) == c)
            return fmt::format("\\mathcal{{{}}}", capital);
    }
    const QChar::Decomposition level = QChar::decompositionTag(c);
    const std::u32string base = QChar::decomposition(c).toStdU32String();
    if ((level != QChar::Super && level != QChar::Sub) || base.size() != 1)
        return "";
    const std::string script = base[0] < 128 ? toUtf8(base) : mathSpellingOf(base[0]);
    return script.empty() ? "" : fmt::format("{{}}{}{{{}}}", level == QChar::Super ? '^' : '_', script);
}

LatexText toLatex(const RichText& text) {
    return LatexWriter().write(text);
}

} // namespace switchplane
