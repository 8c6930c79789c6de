// Rich text for a painter and for Qt's labels. Whatever the text holds, it is shown and never interpreted.
#pragma once

#include "core/model/notation.h"

#include <QFont>
#include <QRectF>
#include <memory>

class QPainter;

namespace switchplane {

[[nodiscard]] QFont plotFont(double size);

struct ShapedRun;

/// One line, with a subscript and a superscript that follow each other stacked. Any thread may make one, and keeps it
/// to itself.
class Typeset {
public:
    Typeset(const RichText& text, double size);

    [[nodiscard]] QSizeF size() const { return size_; }
    void draw(QPainter& painter, QPointF topLeft, const QColor& colour) const;
    void drawCentred(QPainter& painter, QPointF centre, const QColor& colour) const;

private:
    struct Piece {
        std::shared_ptr<const ShapedRun> run;
        QPointF origin;
    };

    std::vector<Piece> pieces_;
    QSizeF size_;
};

/// Breaks the text between words into lines no wider than `width`, where it can.
[[nodiscard]] std::vector<Typeset> wrapped(const RichText& text, double size, double width);

[[nodiscard]] QString toHtml(const RichText& text);
/// Plain text made safe for a tooltip, which would otherwise guess whether it is HTML.
[[nodiscard]] QString asTip(const std::string& text);
/// A name for a widget that takes only plain text: `eta1` is η1.
[[nodiscard]] QString plainName(const std::string& name);
[[nodiscard]] QString shown(double value, int digits = 5);

} // namespace switchplane
