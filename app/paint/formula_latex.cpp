#include "app/paint/formula_latex.h"

#include "app/paint/latex_text.h"
#include "core/expr/unicode.h"
#include "core/scene/lettering/math_symbols.h"

#include <QRegularExpression>
#include <algorithm>
#include <fmt/format.h>

namespace switchplane {
namespace {

bool isLatinLetter(char32_t c) {
    return (c >= U'a' && c <= U'z') || (c >= U'A' && c <= U'Z');
}

/// Whether plain brackets would be too low for it.
bool isTallInTex(const Formula& formula) {
    return formula.kind == Formula::Kind::Fraction || formula.kind == Formula::Kind::Cases ||
           std::ranges::any_of(formula.parts, isTallInTex);
}

/// Drops the spaces that neither TeX nor a reader needs, as in `\eta _1` and `{\beta }`.
std::string withoutNeedlessSpaces(const std::string& source) {
    static const QRegularExpression needless(R"((?<!\\) +(?=[_^'),| ]|$)|^ +)");
    static const QRegularExpression afterCommand(
        R"((\\[A-Za-z]+|[_^]\w) (?=[}/])|(\\(?:ln|log|exp|sin|cos|tan|min|max)) (?=\())");
    return QString::fromStdString(source).remove(needless).replace(afterCommand, "\\1\\2").toStdString();
}

class TexFormulaWriter {
public:
    explicit TexFormulaWriter(LatexLines lines) : lines_(lines) {}

    [[nodiscard]] std::string write(const Formula& formula) const {
        using Kind = Formula::Kind;
        const std::vector<Formula>& parts = formula.parts;
        switch (formula.kind) {
        case Kind::Italic:
        case Kind::Upright: return letters(formula);
        case Kind::Sign: return " " + symbols(formula.text) + " ";
        case Kind::Relation: return relation(formula.text);
        case Kind::Comma: return breaks() ? ",\\allowbreak " : ", ";
        case Kind::Times: return formula.text == " " ? "\\," : formula.text.empty() ? "" : " " + symbols(formula.text);
        case Kind::Fraction: return fmt::format("\\frac{{{}}}{{{}}}", enclosed(parts[0]), enclosed(parts[1]));
        case Kind::Scripts: return scripts(formula);
        case Kind::Radical: return fmt::format("\\sqrt{{{}}}", enclosed(parts[0]));
        case Kind::Brackets: return fenced(parts[0], '(', ')');
        case Kind::Bars: return fenced(parts[0], '|', '|');
        case Kind::Cases: return cases(formula);
        case Kind::Accent: return fmt::format("\\{}{{{}}}", formula.text, write(parts[0]));
        case Kind::Bold: return fmt::format("\\boldsymbol{{{}}}", write(parts[0]));
        case Kind::Row: break;
        }
        return row(formula);
    }

private:
    /// In ems: about a third of a line, and what fits in a column of a table.
    static constexpr double longPart = 12;

    [[nodiscard]] bool breaks() const { return lines_ == LatexLines::Several; }
    [[nodiscard]] bool isLong(const Formula& formula) const { return breaks() && widthInTex(formula) > longPart; }
    [[nodiscard]] static std::string unbroken(const Formula& formula) {
        return TexFormulaWriter(LatexLines::One).write(formula);
    }

    /// For a place within which TeX does not break.
    [[nodiscard]] std::string enclosed(const Formula& formula) const {
        return isLong(formula) ? fmt::format("\\wrap{{{}}}", write(formula)) : unbroken(formula);
    }

    [[nodiscard]] std::string row(const Formula& formula) const {
        std::string source;
        double sinceSign = 0;
        for (const Formula& part : formula.parts) {
            const bool isSign = part.kind == Formula::Kind::Sign || part.kind == Formula::Kind::Relation;
            sinceSign = isSign ? 0 : sinceSign + widthInTex(part);
            source += write(part);
            // TeX breaks only after signs, and a long product has none.
            if (breaks() && part.kind == Formula::Kind::Times && part.text.size() < 2 && sinceSign > longPart / 2)
                source += "\\*";
        }
        return source;
    }

    static std::string symbols(const std::string& text) {
        std::string source;
        for (const char32_t c : toCodePoints(text)) {
            if (const std::string sign = mathSpellingOf(c); !sign.empty())
                source += c == U'′' ? "'" : sign;
            else if (const std::string word = toLatex(prose(toUtf8({&c, 1}))).source; c == U'-' || word.size() == 1)
                source += static_cast<char>(c == U'-' ? c : word[0]);
            else
                source += fmt::format("\\text{{{}}}", word);
        }
        return source;
    }

    static bool isWords(const std::string& text) {
        const std::u32string all = toCodePoints(text);
        return std::ranges::any_of(all, isChinese) ||
               (std::ranges::any_of(all, isLatinLetter) && all.find(U' ') != std::u32string::npos);
    }

    static std::string asText(const std::string& text) {
        return fmt::format("\\text{{{}}}", toLatex(prose(text)).source);
    }

    [[nodiscard]] std::string relation(const std::string& text) const {
        if (!isWords(text + " "))
            return " " + symbols(text) + " ";
        // A break here reads better than any other.
        return breaks() ? fmt::format("{}\\allowbreak\\ ", asText(" " + text)) : " " + asText(" " + text + " ") + " ";
    }

    static std::string letters(const Formula& formula) {
        const std::string& text = formula.text;
        if (isWords(text))
            return asText(text);
        if (formula.kind == Formula::Kind::Italic || std::ranges::none_of(toCodePoints(text), isLatinLetter))
            return symbols(text);
        // amsmath has no \sgn.
        const bool isOperator = isFunctionName(text) && text != "sgn";
        return isOperator ? fmt::format("\\{} ", text) : fmt::format("\\mathrm{{{}}}", symbols(text));
    }

    [[nodiscard]] std::string script(char mark, const Formula& formula) const {
        static const QRegularExpression oneToken(R"(^([A-Za-z0-9*+\-]|\\[A-Za-z]+ )$)");
        if (formula.isEmpty())
            return "";
        std::string source = enclosed(formula);
        if (source == "'" && mark == '^')
            return source;
        const bool isBare =
            oneToken.match(QString::fromStdString(source)).hasMatch() && !isFunctionName(plainText(formula));
        // The space keeps `\eta_1 S` from reading as one name.
        return isBare ? fmt::format("{}{} ", mark, source) : fmt::format("{}{{{}}}", mark, source);
    }

    [[nodiscard]] std::string scripts(const Formula& formula) const {
        std::string base = write(formula.parts[0]);
        const Formula* last = formula.parts.data();
        while (last->kind == Formula::Kind::Row && !last->isEmpty())
            last = &last->parts.back();
        if (base.empty() || last->kind == Formula::Kind::Scripts || base.find("{}") != std::string::npos ||
            base.ends_with('\''))
            base = "{" + base + "}";
        return base + script('_', formula.parts[1]) + script('^', formula.parts[2]);
    }

    [[nodiscard]] std::string fenced(const Formula& content, char opening, char closing) const {
        const bool isTall = isTallInTex(content);
        if (isLong(content))
            return fmt::format("\\{0}l{1}{2}\\{0}r{3}", isTall ? "bigg" : "big", opening, write(content), closing);
        if (isTall || opening == '|')
            return fmt::format("\\left{}{}\\right{}", opening, unbroken(content), closing);
        const bool hasSign = std::ranges::count(content.parts, Formula::Kind::Sign, &Formula::kind) > 0;
        // Braces keep a short bracket on one line.
        return breaks() && hasSign ? "({" + unbroken(content) + "})" : "(" + unbroken(content) + ")";
    }

    [[nodiscard]] std::string cases(const Formula& formula) const {
        const auto cell = [&](const Formula& part) {
            return isLong(part) ? fmt::format("\\wrap[0.42]{{{}}}", write(part)) : unbroken(part);
        };
        std::vector<std::string> rows;
        for (std::size_t i = 0; i < formula.parts.size(); i += 2)
            rows.push_back(cell(formula.parts[i]) + " & " + cell(formula.parts[i + 1]));
        const std::string source = fmt::format("\\begin{{cases}} {} \\end{{cases}}", fmt::join(rows, " \\\\ "));
        return formula.text.empty() ? source : "\\left." + source + "\\right\\}";
    }

    LatexLines lines_;
};

} // namespace

std::string latexOf(const Formula& formula, LatexLines lines) {
    return withoutNeedlessSpaces(TexFormulaWriter(lines).write(formula));
}

std::string latexOfMatrix(const Formula& name, const std::vector<std::vector<Formula>>& cells) {
    std::vector<std::string> rows;
    for (const std::vector<Formula>& row : cells) {
        std::vector<std::string> entries;
        entries.reserve(row.size());
        for (const Formula& cell : row)
            entries.push_back(latexOf(cell));
        rows.push_back(fmt::format("  {}", fmt::join(entries, " & ")));
    }
    return fmt::format("{}\\begin{{pmatrix}}\n{}\n\\end{{pmatrix}}", name.isEmpty() ? "" : latexOf(name) + " = ",
                       fmt::join(rows, " \\\\\n"));
}

std::string latexOf(const Passage& passage) {
    return passage.kind == Passage::Kind::Matrix ? latexOfMatrix(passage.formula, passage.cells)
                                                 : latexOf(passage.formula);
}

double widthInTex(const Formula& formula) {
    using Kind = Formula::Kind;
    // Computer Modern's average letter, and its signs with their spaces.
    constexpr double letter = 0.62;
    constexpr double sign = 1.3;
    constexpr double scriptShare = 0.8;
    double sum = 0;
    double widest = 0;
    for (const Formula& part : formula.parts) {
        const double width = widthInTex(part);
        sum += width;
        widest = std::max(widest, width);
    }
    switch (formula.kind) {
    case Kind::Sign: return sign;
    case Kind::Fraction: return widest + letter / 2;
    case Kind::Scripts: return scriptShare * sum + (1 - scriptShare) * widest;
    case Kind::Radical:
    case Kind::Brackets:
    case Kind::Bars: return sum + sign;
    case Kind::Cases: return 2 * (widest + sign);
    default: break;
    }
    for (const char32_t c : toCodePoints(formula.text))
        sum += isChinese(c) ? 1 : letter;
    return formula.kind == Kind::Relation || formula.kind == Kind::Comma ? sum + letter : sum;
}

} // namespace switchplane
