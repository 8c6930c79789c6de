// The fonts of words and of formulas. Sizes are in pixels.
#pragma once

#include <QFont>

namespace switchplane {

struct Typeface {
    /// As `Appearance::font`.
    QString family{};

    [[nodiscard]] QFont prose(double size) const;
    [[nodiscard]] QFont math(int size, bool italic = false, bool bold = false) const;
    /// The size in which formulas look as large as words of this size.
    [[nodiscard]] int mathSize(double size) const;

    /// The family that stands in for one that is not installed; otherwise nothing.
    [[nodiscard]] QString substitute() const;
    /// Those characters of the text that no installed font has.
    [[nodiscard]] QString missingFrom(const QString& text) const;
};

} // namespace switchplane
