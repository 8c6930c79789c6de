#include "app/paint/typeface.h"

#include <algorithm>

namespace switchplane {
namespace {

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

} // namespace switchplane
