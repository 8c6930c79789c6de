#include "app/paint/reading_text.h"

#include "core/expr/words.h"

#include <QPainter>
#include <QRegularExpression>

namespace switchplane {
namespace {

/// How many numbers the formula's value may have: a point has several.
int componentsOf(const Formula& formula) {
    int count = 1;
    for (const Formula& part : formula.parts) {
        if (part.kind == Formula::Kind::Comma)
            ++count;
        else if (part.kind == Formula::Kind::Brackets || part.kind == Formula::Kind::Row)
            count += componentsOf(part) - 1;
    }
    return count;
}

/// 2e−05 becomes 2×10⁻⁵, and x^2 becomes x².
QString withRaisedPowers(QString text) {
    static const QRegularExpression power(R"((?:(?<=\d)(e)\+?|\^)([-−])?0*(\d+)(?![\d.]))");
    const QString raisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    for (auto match = power.match(text); match.hasMatch(); match = power.match(text)) {
        QString raised = QString(match.hasCaptured(1) ? "×10" : "") + (match.hasCaptured(2) ? "⁻" : "");
        for (const QChar digit : match.captured(3))
            raised += raisedDigits[digit.digitValue()];
        text.replace(match.capturedStart(), match.capturedLength(), raised);
    }
    return text;
}

} // namespace

QString readingText(const Passage& passage, const Reading& reading) {
    QString value = withRaisedPowers(QString::fromStdString(reading.value));
    if (!reading.holds)
        return value;
    QString mark = *reading.holds ? "✓" : "×";
    if (passage.kind == Passage::Kind::Regime)
        return mark;
    const QString verdict = QString::fromStdString(*reading.holds ? worded("holds") : worded("does not hold"));
    return (value.isEmpty() ? "" : value + "   ") + mark + " " + verdict;
}

bool isExpression(const Reading& reading) {
    const QString value = withRaisedPowers(QString::fromStdString(reading.value));
    return std::ranges::any_of(value, [](QChar c) { return c.isLetter(); }) &&
           std::ranges::any_of(value, [](QChar c) { return c.isDigit(); });
}

double roomForReadings(const Passage& passage, const QString& present, const QFont& font) {
    const QFontMetricsF metrics(font);
    // In heights of the font: the widths of "× does not hold" and of "−0.12345, ".
    constexpr double wordsWidth = 7;
    constexpr double numberWidth = 4.5;
    // Round numbers gain digits in a drag.
    constexpr double growth = 1.5;
    return std::max(growth * metrics.horizontalAdvance(present),
                    std::max(wordsWidth, numberWidth * componentsOf(passage.formula)) * metrics.height());
}

QPointF paintReading(QPainter& painter, const SetPassage& set, QPointF origin, const QString& text, const QFont& font) {
    const QFontMetricsF metrics(font);
    const QString fitted = metrics.elidedText(text, Qt::ElideMiddle, set.readingRoom);
    painter.setFont(font);
    const QPointF start = origin + set.readingEnd - QPointF(metrics.horizontalAdvance(fitted), 0);
    painter.drawText(start, fitted);
    return start;
}

} // namespace switchplane
