#include "app/paint/math_box.h"

#include <QFontMetricsF>
#include <QPaintEngine>
#include <QPainter>
#include <QPainterPathStroker>

#include <cmath>

namespace switchplane {
namespace {

// Lengths in this file are shares of the font's size, chosen by eye to match Times.
constexpr double ruleThickness = 0.055;

/// A crescent that opens to the right.
QPainterPath bracketOutline(const QRectF& frame, int size) {
    const double tip = 0.035 * size;
    const double belly = 0.12 * size;
    const double bend = std::min(0.25 * frame.height(), 0.7 * size);
    // A cubic reaches three quarters of the way to its control points.
    const double outer = frame.right() - frame.width() / 0.75;
    QPainterPath path({frame.right() - tip, frame.top()});
    path.cubicTo(outer, frame.top() + bend, outer, frame.bottom() - bend, frame.right() - tip, frame.bottom());
    path.lineTo(frame.bottomRight());
    path.cubicTo(outer + belly, frame.bottom() - bend, outer + belly, frame.top() + bend, frame.right(), frame.top());
    return path;
}

QPainterPath braceOutline(const QRectF& frame, int size) {
    const double tip = 0.03 * size;
    const double left = frame.center().x() - 0.04 * size;
    const double right = frame.center().x() + 0.04 * size;
    const double curl = std::min(0.2 * frame.height(), 0.36 * size);
    const double middle = frame.center().y();
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    for (const double down : {1.0, -1.0}) {
        const double end = middle - down * frame.height() / 2;
        path.moveTo(frame.right(), end);
        path.quadTo(left, end, left, end + down * curl);
        path.lineTo(left, middle - down * curl);
        path.quadTo(left, middle - down * tip, frame.left(), middle - down * tip / 2);
        path.lineTo(frame.left(), middle);
        path.quadTo(right, middle, right, middle - down * curl);
        path.lineTo(right, end + down * curl);
        path.quadTo(right, end + down * tip, frame.right(), end + down * tip);
        path.closeSubpath();
    }
    return path;
}

/// The middle line of an accent, in shares of the font's size, above the origin.
QPainterPath accentLine(std::string_view mark) {
    QPainterPath line;
    if (mark == "hat") {
        line.addPolygon(QPolygonF({{-0.15, 0}, {0, -0.13}, {0.15, 0}}));
    } else if (mark == "tilde") {
        line.moveTo(-0.17, -0.02);
        line.cubicTo(-0.08, -0.22, 0.08, 0.1, 0.17, -0.1);
    } else if (mark == "vec") {
        line.addPolygon(QList{QPointF(-0.2, -0.07), QPointF(0.2, -0.07)});
        line.addPolygon(QPolygonF({{0.1, -0.14}, {0.2, -0.07}, {0.1, 0}}));
    } else {
        for (const double x : mark == "dot" ? std::vector{0.0} : std::vector{-0.1, 0.1})
            line.addEllipse(QPointF(x, -0.04), ruleThickness / 2, ruleThickness / 2);
    }
    return line;
}

} // namespace

MathBox MathBox::text(const QString& text, const QFont& font) {
    const int size = font.pixelSize();
    const bool italic = font.italic();
    const QFontMetricsF metrics(font);
    const QRectF ink = metrics.tightBoundingRect(text);
    const double advance = metrics.horizontalAdvance(text);
    // Slanted letters such as f reach out of their cells on both sides.
    const double lead = italic ? std::max(0.0, -ink.left() - 0.09 * size) : 0;
    MathBox box;
    box.slant_ = italic ? std::max(0.02 * size, ink.right() - advance - 0.03 * size) : 0;
    box.width = lead + advance + box.slant_;
    if (!text.trimmed().isEmpty()) {
        box.ascent = std::max(0.0, -ink.top());
        box.descent = std::max(0.0, ink.bottom());
    }
    box.letters_.push_back({{lead, 0}, QStaticText(text), font, metrics.ascent()});
    box.letters_.back().text.setTextFormat(Qt::PlainText);
    return box;
}

MathBox MathBox::fraction(const MathBox& above, const MathBox& below, int size) {
    const double margin = 0.1 * size;
    const double clearance = 0.16 * size;
    const double span = std::max(above.width, below.width) + 2 * margin;
    // Plain letters get the same baselines in every fraction, whether or not they have tails.
    const double rise = axis(size) + clearance + std::max(above.descent, 0.2 * size);
    const double drop = -axis(size) + clearance + std::max(below.ascent, 0.72 * size);
    MathBox box;
    box.place(above, {margin + (span - above.width) / 2, -rise});
    box.place(below, {margin + (span - below.width) / 2, drop});
    box.rules_.emplace_back(margin, -axis(size) - ruleThickness * size / 2, span, ruleThickness * size);
    box.width = span + 2 * margin;
    return box;
}

MathBox MathBox::scripted(MathBox base, const MathBox& lowered, const MathBox& raised, int size) {
    const double end = base.width;
    const bool hasBoth = lowered.width > 0 && raised.width > 0;
    const double rise = std::max({0.42 * size, base.ascent - 0.4 * size, raised.descent + 0.2 * size});
    const double drop = std::max(0.2 * size, hasBoth ? lowered.ascent + raised.descent + 0.12 * size - rise : 0);
    if (lowered.width > 0)
        base.place(lowered, {end - base.slant_, drop});
    if (raised.width > 0)
        base.place(raised, {end + 0.03 * size, -rise});
    base.width += 0.04 * size;
    return base;
}

MathBox MathBox::radical(const MathBox& content, int size) {
    const double thin = ruleThickness * size;
    const double top = -std::max(content.ascent, 0.66 * size) - 0.2 * size;
    const double bottom = std::max(content.descent, 0.1 * size);
    const double hook = bottom - std::min(0.45 * (bottom - top), 0.7 * size);
    const double reach = 0.62 * size;
    QPainterPath sign({0.04 * size, hook + 0.1 * size});
    sign.lineTo(0.2 * size, hook);
    sign.lineTo(0.36 * size, bottom - 0.22 * size);
    sign.lineTo(reach - thin, top);
    sign.lineTo(reach, top + thin / 2);
    sign.lineTo(0.35 * size, bottom);
    sign.lineTo(0.32 * size, bottom);
    sign.lineTo(0.13 * size, hook + 0.1 * size);
    sign.lineTo(0.06 * size, hook + 0.14 * size);
    MathBox box;
    box.place(content, {reach + 0.06 * size, 0});
    box.width += 0.08 * size;
    box.outlines_.push_back(sign);
    box.rules_.emplace_back(reach - thin, top, box.width - reach + thin, thin);
    box.width += 0.06 * size;
    box.ascent = thin - top;
    box.descent = bottom;
    return box;
}

MathBox MathBox::accented(MathBox base, std::string_view mark, int size) {
    const double thin = ruleThickness * size;
    // Above a slanted letter, the mark moves with the slant.
    const double shift = base.slant_ > 0 ? 0.1 * base.ascent : 0;
    const QPointF foot(base.width / 2 + shift, -base.ascent - 0.12 * size);
    if (mark == "bar") {
        const double length = std::max(0.3 * size, base.width - 0.14 * size);
        base.rules_.emplace_back(foot.x() - length / 2, foot.y() - thin, length, thin);
        base.ascent = thin - foot.y();
        return base;
    }
    const QPainterPath line = QTransform(size, 0, 0, size, foot.x(), foot.y()).map(accentLine(mark));
    const QPainterPathStroker pen(QPen(Qt::black, thin, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    base.ascent = -base.outlines_.emplace_back(pen.createStroke(line)).boundingRect().top();
    return base;
}

MathBox MathBox::fence(Fence kind, bool opens, const MathBox& content, const QFont& font) {
    const int size = font.pixelSize();
    // The font's own brackets serve for one line with its scripts.
    if (kind == Fence::Bracket && content.ascent < 1.05 * size && content.descent < 0.39 * size)
        return text(opens ? "(" : ")", font);
    MathBox box;
    box.ascent = std::max(content.ascent, 0.64 * size) + 0.08 * size;
    box.descent = std::max(content.descent, 0.12 * size) + 0.08 * size;
    const double height = box.ascent + box.descent;
    if (kind == Fence::Bar) {
        box.width = 0.32 * size;
        box.rules_.emplace_back((box.width - ruleThickness * size) / 2, -box.ascent, ruleThickness * size, height);
        return box;
    }
    const bool isBrace = kind == Fence::Brace;
    const QRectF frame(0.13 * size, -box.ascent, (isBrace ? 0.46 : 0.34) * size, height);
    box.width = frame.right() + (isBrace ? 0.18 : 0.04) * size;
    const QPainterPath outline = isBrace ? braceOutline(frame, size) : bracketOutline(frame, size);
    box.outlines_.push_back(opens ? outline : QTransform(-1, 0, 0, 1, box.width, 0).map(outline));
    return box;
}

void MathBox::place(const MathBox& other, QPointF origin) {
    for (const Letters& letters : other.letters_)
        letters_.push_back({letters.origin + origin, letters.text, letters.font, letters.ascent});
    for (const QRectF& rule : other.rules_)
        rules_.push_back(rule.translated(origin));
    for (const QPainterPath& outline : other.outlines_)
        outlines_.push_back(outline.translated(origin));
    width = std::max(width, origin.x() + other.width);
    ascent = std::max(ascent, other.ascent - origin.y());
    descent = std::max(descent, other.descent + origin.y());
}

void MathBox::paint(QPainter& painter, QPointF origin, const QColor& colour) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colour);
    const bool hasPixels = painter.paintEngine()->type() == QPaintEngine::Raster;
    for (const Letters& letters : letters_) {
        painter.setFont(letters.font);
        const QString text = letters.text.text();
        // Static text would reach a vector file as outlines, and a fallback font would shift its baseline.
        if (hasPixels && letters.font.family().startsWith("Liberation") &&
            std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x400; }))
            painter.drawStaticText(origin + letters.origin - QPointF(0, letters.ascent), letters.text);
        else
            painter.drawText(origin + letters.origin, text);
    }
    for (const QPainterPath& outline : outlines_)
        painter.fillPath(outline.translated(origin), colour);
    const QTransform toPixels = painter.deviceTransform();
    for (const QRectF& rule : rules_) {
        const QRectF exact = toPixels.mapRect(rule.translated(origin));
        const QRectF sharp(std::round(exact.left()), std::round(exact.top()), std::max(1.0, std::round(exact.width())),
                           std::max(1.0, std::round(exact.height())));
        painter.fillRect(toPixels.inverted().mapRect(hasPixels ? sharp : exact), colour);
    }
}

} // namespace switchplane
