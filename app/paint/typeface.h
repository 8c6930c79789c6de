// The fonts of words and of formulas. Sizes are in pixels.
#pragma once

#include <QFont>

namespace switchplane {

struct Typeface {
    /// Serves for words and formulas alike. If it is empty, words are sans serif and formulas are in Times.
    QString family{};

    [[nodiscard]] QFont prose(double size) const;
    [[nodiscard]] QFont math(int size, bool italic = false, bool bold = false) const;
    /// The size in which formulas look as large as words of this size.
    [[nodiscard]] int mathSize(double size) const;
};

} // namespace switchplane
