#include "app/paint/reading_text.h"

#include "core/expr/words.h"

#include <QPainter>
#include <QRegularExpression>

namespace switchplane {
namespace {

/// 2e−05 becomes 2×10⁻⁵.
QString withPowersOfTen(QString text) {
    static const QRegularExpression exponent(R"((?<=\d)e(?:\+|([-−]))?0*(\d+))");
    const QString raisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    for (auto match = exponent.match(text); match.hasMatch(); match = exponent.match(text)) {
        QString power = match.captured(1).isEmpty() ? "×10" : "×10⁻";
        for (const QChar digit : match.captured(2))
            power += raisedDigits[digit.digitValue()];
        text.replace(match.capturedStart(), match.capturedLength(), power);
    }
    return text;
}

} // namespace

QString readingText(const Passage& passage, const Reading& reading) {
    const QString value = withPowersOfTen(QString::fromStdString(reading.value));
    if (!reading.holds)
        return value;
    const QString mark = *reading.holds ? "✓" : "✗";
    if (passage.kind == Passage::Kind::Regime)
        return mark;
    const QString verdict = QString::fromStdString(*reading.holds ? worded("holds") : worded("does not hold"));
    return (value.isEmpty() ? "" : value + "   ") + mark + " " + verdict;
}

void paintReading(QPainter& painter, const SetPassage& set, QPointF origin, const QString& text, const QFont& font) {
    const QFontMetricsF metrics(font);
    const QString fitted = metrics.elidedText(text, Qt::ElideMiddle, set.readingRoom);
    painter.setFont(font);
    painter.drawText(origin + set.readingEnd - QPointF(metrics.horizontalAdvance(fitted), 0), fitted);
}

} // namespace switchplane
