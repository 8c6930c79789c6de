#include "app/paint/formula_html.h"

#include "app/paint/typeset.h"

namespace switchplane {
namespace {

QString uprightHtml(const std::string& text) {
    return toHtml(upright(text));
}

QString bracketedHtml(const Formula& formula) {
    return uprightHtml("(") + toHtml(formula) + uprightHtml(")");
}

bool isSingleFactor(const Formula& formula) {
    if (formula.kind == Formula::Kind::Row)
        return formula.parts.size() == 1 && isSingleFactor(formula.parts[0]);
    return formula.kind != Formula::Kind::Fraction;
}

QString quotientHtml(const Formula& fraction) {
    const Formula& above = fraction.parts[0];
    const Formula& below = fraction.parts[1];
    const bool isSum = std::ranges::count(above.parts, Formula::Kind::Sign, &Formula::kind) > 0;
    return (isSum ? bracketedHtml(above) : toHtml(above)) + uprightHtml("/") +
           (isSingleFactor(below) ? toHtml(below) : bracketedHtml(below));
}

/// A label has one level of scripts.
QString scriptHtml(const Formula& script, const QString& tag, const std::string& mark) {
    QString html = toHtml(script);
    if (script.isEmpty() || plainText(script) == "*")
        return html;
    if (html.contains("<su"))
        return uprightHtml(mark) + bracketedHtml(script);
    return QString("<%1>%2</%1>").arg(tag, html);
}

QString rowHtml(const Formula& row) {
    QString html;
    for (std::size_t i = 0; i < row.parts.size(); ++i) {
        // Or a/b·c would read as a/(bc).
        const bool isFactor = row.parts[i].kind == Formula::Kind::Fraction && i + 1 < row.parts.size() &&
                              row.parts[i + 1].kind != Formula::Kind::Sign &&
                              row.parts[i + 1].kind != Formula::Kind::Relation &&
                              row.parts[i + 1].kind != Formula::Kind::Comma;
        html += isFactor ? bracketedHtml(row.parts[i]) : toHtml(row.parts[i]);
    }
    return html;
}

} // namespace

QString toHtml(const Formula& formula) {
    using Kind = Formula::Kind;
    const std::vector<Formula>& parts = formula.parts;
    switch (formula.kind) {
    case Kind::Row: return rowHtml(formula);
    case Kind::Italic: return toHtml(RichText{{formula.text, TextRun::Style::Italic}});
    case Kind::Times: return uprightHtml(formula.text);
    case Kind::Fraction: return quotientHtml(formula);
    case Kind::Scripts: return toHtml(parts[0]) + scriptHtml(parts[1], "sub", "_") + scriptHtml(parts[2], "sup", "^");
    case Kind::Radical: return uprightHtml("√") + bracketedHtml(parts[0]);
    case Kind::Brackets: return bracketedHtml(parts[0]);
    case Kind::Bars: return uprightHtml("|") + toHtml(parts[0]) + uprightHtml("|");
    default: return uprightHtml(plainText(formula));
    }
}

} // namespace switchplane
