#include "app/paint/typeface.h"

#include <QFontInfo>
#include <QFontMetrics>
#include <algorithm>

namespace switchplane {
namespace {

/// Any size will do to ask what a font is and has.
constexpr double probeSize = 13;

QFont fontOf(const QString& family, double size) {
    QFont font(QStringList{family});
    if (family == "serif") {
        font.setFamilies({"Liberation Serif", "Times New Roman"});
        font.setStyleHint(QFont::Serif);
    } else if (family == "sans") {
        font.setFamilies({"Liberation Sans", "Arial"});
        font.setStyleHint(QFont::SansSerif);
    }
    font.setPixelSize(std::max(1, qRound(size)));
    // Widths must not depend on the device, or text measured for the screen would collide in a PDF.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

} // namespace

QFont Typeface::prose(double size) const {
    return fontOf(family.isEmpty() ? "sans" : family, size);
}

QFont Typeface::math(int size, bool italic, bool bold) const {
    QFont font = fontOf(family.isEmpty() ? "serif" : family, size);
    font.setItalic(italic);
    font.setBold(bold);
    return font;
}

int Typeface::mathSize(double size) const {
    // The small letters of Arial are higher than those of Times by this much.
    constexpr double timesToArial = 1.16;
    return qRound(family.isEmpty() ? timesToArial * size : size);
}

QString Typeface::substitute() const {
    const QString found = QFontInfo(prose(probeSize)).family();
    const bool isGeneric = family.isEmpty() || family == "serif" || family == "sans";
    return isGeneric || found.startsWith(family, Qt::CaseInsensitive) ? QString() : found;
}

QString Typeface::missingFrom(const QString& text) const {
    const QFontMetrics metrics(prose(probeSize));
    QString missing;
    for (const char32_t c : text.toStdU32String()) {
        if (!QChar::isSpace(c) && !metrics.inFontUcs4(c))
            missing += QString::fromUcs4(&c, 1);
    }
    return missing;
}

} // namespace switchplane
