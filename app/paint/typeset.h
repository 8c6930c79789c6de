// Rich text for a painter and for Qt's labels. Whatever the text holds, it is shown and never interpreted.
#pragma once

#include "app/paint/typeface.h"
#include "core/model/notation.h"

#include <QRectF>
#include <memory>

class QPainter;

namespace switchplane {

class MathBox;

/// One line of words and formulas. Any thread may make one, and keeps it to itself.
class Typeset {
public:
    Typeset(RichText text, double size, const Typeface& typeface = {});

    /// Lines of plain words are all of one height, with one baseline.
    [[nodiscard]] QSizeF size() const { return size_; }
    /// What the letters cover, from the top left corner.
    [[nodiscard]] QRectF ink() const;
    /// Where LaTeX sets the text anew, its width changes, and the side or the middle named here stays in place.
    void draw(QPainter& painter, QPointF topLeft, const QColor& colour, Qt::Alignment fixed = Qt::AlignLeft) const;
    void drawCentred(QPainter& painter, QPointF centre, const QColor& colour) const;
    /// With the middle of its ink at `centre`. The angle is in degrees, clockwise.
    void drawTurned(QPainter& painter, QPointF centre, double angle, const QColor& colour) const;

private:
    RichText text_;
    double fontSize_;
    std::shared_ptr<const MathBox> box_;
    double baseline_;
    QSizeF size_;
};

[[nodiscard]] MathBox setLine(const RichText& text, double size, const Typeface& typeface);
/// The stretches between the places where a line may end. Chinese has such places without spaces.
[[nodiscard]] std::vector<RichText> wordsOf(const RichText& text);

/// Breaks the text between words into lines no wider than `width`, where it can.
[[nodiscard]] std::vector<Typeset> wrapped(const RichText& text, double size, double width,
                                           const Typeface& typeface = {});

[[nodiscard]] double widthOf(const std::vector<Typeset>& lines);
[[nodiscard]] double heightOf(const std::vector<Typeset>& lines);
void drawLines(QPainter& painter, const std::vector<Typeset>& lines, QPointF topLeft, const QColor& colour);
void drawCentredLines(QPainter& painter, const std::vector<Typeset>& lines, QPointF centre, const QColor& colour);

[[nodiscard]] QString toHtml(const RichText& text);
/// Plain text made safe for a tooltip, which would otherwise guess whether it is HTML.
[[nodiscard]] QString asTip(const std::string& text);
/// A name for a widget that takes only plain text: `eta1` is η1.
[[nodiscard]] QString plainName(const std::string& name);
[[nodiscard]] QString shown(double value, int digits = 5);

} // namespace switchplane
