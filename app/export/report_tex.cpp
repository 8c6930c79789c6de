#include "app/export/report_tex.h"

#include "app/export/figure.h"
#include "app/export/tex_characters.h"
#include "app/paint/formula_latex.h"
#include "app/paint/latex_text.h"
#include "app/paint/passage_layout.h"
#include "app/paint/wide_matrix.h"
#include "core/expr/unicode.h"
#include "core/expr/words.h"

#include <fmt/format.h>

namespace switchplane {
namespace {

constexpr std::string_view reportPreamble = R"(% Made with Switchplane. Compile it with pdflatex.
\documentclass[11pt,a4paper]{article}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath,amssymb,array,booktabs,longtable,pgfplots}
\setcounter{MaxMatrixCols}{50}
\setlength\parindent{0pt}
\setlength\parskip{0.7ex plus 0.3ex}
\setlength\lineskiplimit{3pt}
\setlength\lineskip{4pt}
\setlength\LTpre{2ex}
\setlength\LTpost{1ex}
\clubpenalty=10000 \widowpenalty=10000 \sloppy
% How a statement is known.
\newcommand\inmargin[1]{\leavevmode\llap{\textcolor{gray}{$#1$}\hspace{1em}}}
\newcommand\exact{\inmargin\bullet}
\newcommand\bounded{\inmargin\diamond}
\newcommand\numerical{\inmargin\circ}
% A formula's present value, at the right margin.
\newcommand\now[1]{\unskip\nobreak\hfill\penalty50\hskip2em\hbox{}\nobreak\hfill{\small#1}}
% A place where a very long word may end its line early.
\DeclareRobustCommand\ragged{\hfil\penalty0\hfilneg}
% A formula on lines of its own, broken where it must be.
\newenvironment{result}{\par\raggedright\hangindent=3.5em \hyphenpenalty=900 \advance\linewidth-3.5em
  \leavevmode\ignorespaces}{\par}
% Breaks the inside of a fraction, a root or a case, if it is wider than this share of the line.
\DeclareRobustCommand\wrap[2][1]{{\setbox0\hbox{$\displaystyle#2$}\dimen0=\dimexpr#1\linewidth-2.5em\relax
  \ifdim\wd0>\dimen0 \parbox{\dimen0}{\centering\lineskip=3pt$\displaystyle#2$}\else\box0 \fi}}
% Keeps a heading with its table.
\newcommand\roomfortable{\par\penalty0 \ifdim\dimexpr\pagegoal-\pagetotal<11\baselineskip\newpage\fi}
% A matrix with its fractions in full size, shrunk if it is wider than the line.
\newcommand\fit[1]{{\renewcommand\arraystretch{1.2}%
  \renewcommand\frac[2]{\genfrac{}{}{}0{##1}{##2}\rule[-2.6ex]{0pt}{6.4ex}}\setbox0\hbox{$#1$}%
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\box0}\else\box0 \fi}}
\newcolumntype{P}[1]{>{\raggedright\arraybackslash\hyphenpenalty=900 \lineskiplimit=3pt \lineskip=4pt}p{#1\textwidth}}
)";

std::string withTexMarks(const std::string& source) {
    static const std::map<std::string, QString> commands{{"✓", "\\checkmark"},

                                                         {markOf(Rigour::Exact), "\\bullet"},
                                                         {markOf(Rigour::Bounded), "\\diamond"},
                                                         {markOf(Rigour::Numerical), "\\circ"}};
    QString result = QString::fromStdString(source);
    for (const auto& [mark, command] : commands)
        result.replace(QString::fromStdString(mark), "$" + command + "$");
    return result.toStdString();
}

/// With a place to break in any word that could be wider than a column.
std::string texOfWords(TextRun run) {
    constexpr std::size_t longestWord = 20;
    std::string source;
    std::size_t inWord = 0;
    for (const char32_t c : toCodePoints(std::exchange(run.text, {}))) {
        inWord = c == U' ' || isChinese(c) ? 0 : inWord + 1;
        if (inWord > longestWord) {
            source += toLatex({run}).source + "\\ragged{}";
            run.text.clear();
            inWord = 1;
        }
        run.text += toUtf8({&c, 1});
    }
    return withTexMarks(source + toLatex({run}).source);
}

std::string texOfMath(const Formula& formula, std::string_view style = "") {
    const std::string source = latexOf(formula, LatexLines::Several);
    return source.empty() ? "" : fmt::format("${}{}$", style, source);
}

std::string texOfDisplay(const Formula& formula) {
    return texOfMath(formula, "\\displaystyle ");
}

std::string texOfText(const RichText& text) {
    std::string source;
    for (auto first = text.begin(); first != text.end();) {
        const auto end = std::ranges::find(first, text.end(), TextRun::Style::Prose, &TextRun::style);
        source += end == first ? texOfWords(*first) : texOfMath(formulaOf(std::span(first, end)));
        first = end == first ? end + 1 : end;
    }
    return source;
}

std::string texOfMark(const Passage& passage) {
    const std::array commands{"\\exact ", "\\bounded ", "\\numerical "};
    return passage.rigour ? commands.at(static_cast<std::size_t>(*passage.rigour)) : "";
}

class TexReportWriter {
public:
    explicit TexReportWriter(const Report& report) : report_(report) {}

    /// All but the portrait and what follows it.
    [[nodiscard]] std::string text() const {
        return fmt::format("\\begin{{center}}\n{{\\LARGE {}\\par}}\n\\medskip\n{{\\small {}}}\n\\end{{center}}\n\n",
                           texOfText(report_.title), texOfText(report_.byline)) +
               passages(report_.model) + parameters() + passages(report_.results);
    }

private:
    [[nodiscard]] std::string reading(const Passage& passage) const {
        // In letters. One that is this short stays on one line.
        constexpr std::size_t shortReading = 60;
        const std::string text = report_.readingOf(passage);
        const std::string source = texOfText(prose(text));
        const bool staysWhole = text.size() <= shortReading && text.find(' ') != std::string::npos;
        return staysWhole ? "\\mbox{" + source + "}" : source;
    }

    [[nodiscard]] std::string valueAtMargin(const Passage& passage) const {
        const std::string value = reading(passage);
        return value.empty() ? "" : fmt::format("\n  \\now{{{}}}", value);
    }

    static std::string result(const std::string& opening, const std::string& content) {
        return fmt::format("\\begin{{result}}{}\n  {}\n\\end{{result}}\n", opening, content);
    }

    /// A formula continues its words if it is likely to fit on their line.
    [[nodiscard]] std::string display(const Passage& passage, bool opensGroup) const {
        // In ems: the line, and a letter of the text, of which a Chinese one has three bytes.
        constexpr double line = 40;
        constexpr double letter = 0.45;
        const std::string formula = texOfDisplay(passage.formula) + valueAtMargin(passage);
        if (passage.text.empty())
            return result(texOfMark(passage) + "\\qquad", formula);
        const std::string lead = texOfText(passage.text);
        if (!opensGroup &&
            letter * static_cast<double>(plainText(passage.text).size()) + widthInTex(passage.formula) <= line)
            return result(texOfMark(passage), lead + "~" + formula);
        return texOfMark(passage) + lead + "\\nopagebreak\n" + result("\\qquad", formula);
    }

    [[nodiscard]] std::string matrix(const Passage& passage) const {
        // In ems: the line, less the indent, the equals sign and the brackets.
        constexpr double room = 34;
        const FittedMatrix fitted = fitMatrix(passage, room - widthInTex(passage.formula),
                                              [](const Formula& cell) { return widthInTex(cell) + 1; });
        std::string source = passage.text.empty() ? "" : texOfText(passage.text) + "\\nopagebreak\n";
        const std::string content = fitted.cells.empty()
                                        ? texOfText(wordsForEntries(passage))
                                        : "\\fit{" + latexOfMatrix(passage.formula, fitted.cells) + "}";
        source += result(texOfMark(passage) + "\\qquad", content + valueAtMargin(passage));
        for (const Formula& entry : fitted.entries)
            source += result("\\qquad\\quad", texOfDisplay(entry));
        return source;
    }

    [[nodiscard]] std::string regime(const Passage& passage, bool isFirst, bool isLast) const {
        const std::string head =
            fmt::format("\\begin{{longtable}}{{@{{}}P{{0.52}}P{{0.36}}>{{\\centering\\arraybackslash}}p{{0."
                        "065\\textwidth}}@{{}}}}\n\\toprule\n{} & "
                        "{} & {} \\\\\n\\midrule\n\\endhead\n",
                        texOfText(prose(worded("Condition"))), texOfText(prose(worded("What follows"))),
                        texOfText(prose(worded("Now"))));
        return fmt::format("{}{}{} & {} & {} \\\\\n{}", isFirst ? head : "", texOfMark(passage),
                           texOfDisplay(passage.formula), texOfText(passage.text), reading(passage),
                           isLast ? "\\bottomrule\n\\end{longtable}\n" : "\\midrule[0.2pt]\n");
    }

    [[nodiscard]] std::string passages(const std::vector<Passage>& all) const {
        using Kind = Passage::Kind;
        std::string source;
        for (std::size_t i = 0; i < all.size(); ++i) {
            const Passage& passage = all[i];
            const Passage next = i + 1 < all.size() ? all[i + 1] : Passage{};
            const std::string text = texOfText(passage.text);
            const std::string ending = valueAtMargin(passage) + (next.formula.isEmpty() ? "\n\n" : "\\nopagebreak\n\n");
            if (passage.kind == Kind::Section && next.kind == Kind::Regime)
                source += "\n\\roomfortable";
            switch (passage.kind) {
            case Kind::Section: source += fmt::format("\n\\section{{{}}}\n", text); break;
            case Kind::Subsection: source += fmt::format("\n\\subsection{{{}}}\n", text); break;
            case Kind::Prose: source += fmt::format("{}{}{}", texOfMark(passage), text, ending); break;
            case Kind::Caveat: source += fmt::format("{}\\emph{{{}}}{}", texOfMark(passage), text, ending); break;
            case Kind::Display: source += display(passage, opensGroup(all, i)); break;
            case Kind::Matrix: source += matrix(passage); break;
            case Kind::Regime: source += regime(passage, opensGroup(all, i), next.kind != Kind::Regime); break;
            }
        }
        return source;
    }

    [[nodiscard]] std::string parameters() const {
        if (report_.parameters.empty())
            return "";
        const std::array<RichText, 3>& heads = report_.tableHeads;
        std::string source = fmt::format(
            "\n\\begin{{longtable}}{{@{{}}P{{0.19}}P{{0.19}}P{{0.565}}@{{}}}}\n\\multicolumn{{3}}{{c}}{{\\small {}}} "
            "\\\\*[0.5ex]\n"
            "\\toprule\n{} & {} & {} \\\\\n\\midrule\n\\endhead\n",
            texOfText(report_.tableCaption), texOfText(heads[0]), texOfText(heads[1]), texOfText(heads[2]));
        for (const Report::Parameter& row : report_.parameters)
            source +=
                fmt::format("${}$ & {} & {} \\\\\n", latexOf(row.name), texOfText(row.value), texOfText(row.meaning));
        return source + "\\bottomrule\n\\end{longtable}\n\n";
    }

    const Report& report_;
};

} // namespace

std::string reportTex(const Report& report, const Page& portrait) {
    const std::string text = TexReportWriter(report).text();
    const std::string caption = texOfText(report.figureCaption);
    const std::string figure = figureTex(portrait);
    const TexCharacters characters = texCharactersFor(text + figure + caption);
    return fmt::format("{}{}\n\\begin{{document}}\n{}{}\n\\bigskip\n\\begin{{minipage}}{{\\textwidth}}\n\\centering\n{}"
                       "\n\n{{\\small {}\\par}}\n"
                       "\\end{{minipage}}\n{}\\end{{document}}\n",
                       reportPreamble, characters.preamble, characters.opening, text, figure, caption,
                       characters.closing);
}

} // namespace switchplane
