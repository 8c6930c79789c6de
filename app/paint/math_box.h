// The boxes that a formula is built of, and how they are stacked and fenced.
//
// The rules are those of TeX (Knuth, The TeXbook, appendix G), but the text font has no mathematical tables: heights
// are measured from the ink, and signs that grow are drawn as outlines.
#pragma once

#include <QFont>
#include <QPainterPath>
#include <QStaticText>

#include <vector>

class QPainter;

namespace switchplane {

/// Its origin is the left end of its baseline. Every `size` is that of the font, in pixels. Painting changes the
/// letters' cache, so a box and its copies stay within one thread.
class MathBox {
public:
    enum class Fence { Bracket, Bar, Brace };

    /// The size of a script, as a share of its base's.
    static constexpr double scriptShare = 0.72;

    double width = 0;
    double ascent = 0;
    double descent = 0;

    [[nodiscard]] static MathBox text(const QString& text, const QFont& font);
    [[nodiscard]] static MathBox fraction(const MathBox& above, const MathBox& below, int size);
    /// A script may be an empty box.
    [[nodiscard]] static MathBox scripted(MathBox base, const MathBox& lowered, const MathBox& raised, int size);
    [[nodiscard]] static MathBox radical(const MathBox& content, int size);
    /// The mark is named as in LaTeX: hat, tilde, dot, ddot, vec or bar.
    [[nodiscard]] static MathBox accented(MathBox base, std::string_view mark, int size);
    /// The opening or the closing one, tall enough for the content.
    [[nodiscard]] static MathBox fence(Fence kind, bool opens, const MathBox& content, const QFont& font);
    /// The height above the baseline of a minus sign and of a fraction's bar.
    [[nodiscard]] static double axis(int size) { return 0.32 * size; }

    /// Grows to hold the other box, with its origin at this place.
    void place(const MathBox& other, QPointF origin);
    void append(const MathBox& other) { place(other, {width, 0}); }
    void paint(QPainter& painter, QPointF origin, const QColor& colour) const;

private:
    struct Letters {
        QPointF origin;
        QStaticText text;
        QFont font;
        double ascent;
    };

    std::vector<Letters> letters_;
    /// Level and upright lines, which are painted on whole pixels so that they stay sharp.
    std::vector<QRectF> rules_;
    std::vector<QPainterPath> outlines_;
    /// How far a slanted letter's top reaches beyond the place of its subscript.
    double slant_ = 0;
};

} // namespace switchplane
