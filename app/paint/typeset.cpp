#include "app/paint/typeset.h"

#include "core/expr/number.h"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPaintEngine>
#include <QPainter>
#include <QStaticText>
#include <QThread>
#include <map>

namespace switchplane {

struct ShapedRun {
    QFont font;
    QStaticText text;
    double width;
    double ascent;
};

namespace {

QFont fontOf(const QStringList& families, QFont::StyleHint hint, double size) {
    QFont font(families);
    font.setStyleHint(hint);
    font.setPixelSize(std::max(1, qRound(size)));
    // Widths must not depend on the device, or text measured for the screen would collide in a PDF.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QFont fontFor(const TextRun& run, double size) {
    size *= run.level == TextRun::Level::Base ? 1 : 0.72;
    if (run.style == TextRun::Style::Prose)
        return plotFont(size);
    QFont font = fontOf({"Liberation Serif", "Times New Roman"}, QFont::Serif, 1.16 * size);
    font.setItalic(run.style == TextRun::Style::Italic);
    return font;
}

std::shared_ptr<const ShapedRun> shapedAnew(const TextRun& run, double size) {
    const QFont font = fontFor(run, size);
    const QFontMetricsF metrics(font);
    QStaticText text(QString::fromStdString(run.text));
    text.setTextFormat(Qt::PlainText);
    return std::make_shared<ShapedRun>(ShapedRun{font, text, metrics.horizontalAdvance(text.text()), metrics.ascent()});
}

/// Shaping the same few labels anew would take a tenth of every frame.
std::shared_ptr<const ShapedRun> shaped(const TextRun& run, double size) {
    constexpr std::size_t mostKept = 2000;
    // A font and a static text change as they are drawn, so a lock on the cache alone would not let threads share them.
    if (QThread::currentThread() != QCoreApplication::instance()->thread())
        return shapedAnew(run, size);
    using Cache =
        std::map<std::tuple<std::string, TextRun::Style, TextRun::Level, double>, std::shared_ptr<const ShapedRun>>;
    static Cache cache;
    if (cache.size() == mostKept)
        cache.clear();
    // Fonts must not outlive the application.
    if (cache.empty())
        qAddPostRoutine([] { cache.clear(); });
    auto& entry = cache[{run.text, run.style, run.level, size}];
    if (!entry)
        entry = shapedAnew(run, size);
    return entry;
}

} // namespace

QFont plotFont(double size) {
    return fontOf({"Liberation Sans", "Arial"}, QFont::SansSerif, size);
}

Typeset::Typeset(const RichText& text, double size) {
    using Level = TextRun::Level;
    double end = 0;
    double subscriptStart = 0;
    Level before = Level::Base;
    for (const TextRun& run : text) {
        const double start =
            run.level == Level::Superscript && before == Level::Subscript ? subscriptStart + 0.1 * size : end;
        const double drop = run.level == Level::Base ? 0 : run.level == Level::Subscript ? 0.27 : -0.42;
        const Piece piece{shaped(run, size), {start, (1.02 + drop) * size}};
        subscriptStart = before == Level::Subscript ? subscriptStart : start;
        const double slant = run.style == TextRun::Style::Italic ? 0.04 * size : 0;
        end = std::max(end, start + piece.run->width + slant);
        before = run.level;
        pieces_.push_back(piece);
    }
    size_ = {end, 1.36 * size};
}

void Typeset::draw(QPainter& painter, QPointF topLeft, const QColor& colour) const {
    painter.setPen(colour);
    for (const Piece& piece : pieces_) {
        const ShapedRun& run = *piece.run;
        painter.setFont(run.font);
        // Static text would reach a vector file as outlines, and a fallback font would shift its baseline.
        if (painter.paintEngine()->type() == QPaintEngine::Raster &&
            std::ranges::all_of(run.text.text(), [](QChar c) { return c.unicode() < 0x400; }))
            painter.drawStaticText(topLeft + piece.origin - QPointF(0, run.ascent), run.text);
        else
            painter.drawText(topLeft + piece.origin, run.text.text());
    }
}

void Typeset::drawCentred(QPainter& painter, QPointF centre, const QColor& colour) const {
    draw(painter, centre - QPointF(size_.width(), size_.height()) / 2, colour);
}

std::vector<Typeset> wrapped(const RichText& text, double size, double width) {
    std::vector<Typeset> lines;
    RichText line;
    for (const TextRun& run : text) {
        for (std::size_t from = 0; from < run.text.size();) {
            const bool breaks = run.style == TextRun::Style::Prose;
            const std::size_t to =
                breaks ? std::min(run.text.find(' ', from), run.text.size() - 1) + 1 : run.text.size();
            const TextRun word{run.text.substr(from, to - from), run.style, run.level};
            const bool afterSpace =
                !line.empty() && line.back().style == TextRun::Style::Prose && line.back().text.ends_with(' ');
            if (afterSpace && Typeset(line + RichText{word}, size).size().width() > width)
                lines.emplace_back(std::exchange(line, {}), size);
            if (from > 0 && !line.empty())
                line.back().text += word.text;
            else
                line.push_back(word);
            from = to;
        }
    }
    if (!line.empty())
        lines.emplace_back(line, size);
    return lines;
}

QString toHtml(const RichText& text) {
    QString html;
    for (const TextRun& run : text) {
        QString piece = QString::fromStdString(run.text).toHtmlEscaped();
        if (run.style != TextRun::Style::Prose)
            piece = QString("<span style=\"font-family: 'Liberation Serif', serif; font-size: large; font-style: "
                            "%1\">%2</span>")
                        .arg(run.style == TextRun::Style::Italic ? "italic" : "normal", piece);
        if (run.level != TextRun::Level::Base)
            piece = QString("<%1>%2</%1>").arg(run.level == TextRun::Level::Subscript ? "sub" : "sup", piece);
        html += piece;
    }
    return html;
}

QString asTip(const std::string& text) {
    return text.empty() ? QString() : "<qt>" + toHtml(prose(text)) + "</qt>";
}

QString plainName(const std::string& name) {
    return QString::fromStdString(plainText(typesetName(name)));
}

QString shown(double value, int digits) {
    return QString::fromStdString(shownNumber(value, digits));
}

} // namespace switchplane
