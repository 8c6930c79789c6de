#include "app/paint/typeset.h"

#include "app/paint/math_layout.h"
#include "app/paint/recorder.h"
#include "core/expr/number.h"

#include <QCoreApplication>
#include <QPainter>
#include <QTextBoundaryFinder>
#include <QThread>
#include <map>

namespace switchplane {
namespace {

bool isProse(const TextRun& run) {
    return run.style == TextRun::Style::Prose;
}

/// Prose is raised only in a power of ten.
MathBox setProse(const TextRun& run, double size, const Typeface& typeface) {
    const QString letters = QString::fromStdString(run.text);
    const bool isRaised = run.level == TextRun::Level::Superscript;
    QFont font = typeface.prose(isRaised ? MathBox::scriptShare * size : size);
    font.setItalic(run.emphasis == TextRun::Emphasis::Italic);
    font.setBold(run.emphasis == TextRun::Emphasis::Bold);
    const MathBox box = MathBox::text(letters, font);
    return isRaised ? MathBox::scripted({}, {}, box, qRound(size)) : box;
}

/// Setting the same few labels anew would take a tenth of every frame.
std::shared_ptr<const MathBox> setOnce(const RichText& text, double size, const Typeface& typeface) {
    constexpr std::size_t mostKept = 2000;
    // A font and a static text change as they are drawn, so a lock on the cache alone would not let threads share them.
    if (QThread::currentThread() != QCoreApplication::instance()->thread())
        return std::make_shared<MathBox>(setLine(text, size, typeface));
    static std::map<std::tuple<std::string, double, QString>, std::pair<RichText, std::shared_ptr<const MathBox>>>
        cache;
    if (cache.size() == mostKept)
        cache.clear();
    // Fonts must not outlive the application.
    if (cache.empty())
        qAddPostRoutine([] { cache.clear(); });
    auto& [known, box] = cache[{plainText(text), size, typeface.family}];
    if (!box || known != text) {
        known = text;
        box = std::make_shared<MathBox>(setLine(text, size, typeface));
    }
    return box;
}

/// Words that follow each other stay one run, which a file then holds as one text.
RichText continued(RichText line, const RichText& word) {
    for (const TextRun& run : word) {
        if (!line.empty() && isProse(line.back()) && isProse(run) && line.back().emphasis == run.emphasis &&
            line.back().level == run.level)
            line.back().text += run.text;
        else
            line.push_back(run);
    }
    return line;
}

RichText withoutEndSpace(RichText line) {
    if (!line.empty() && isProse(line.back()))
        line.back().text.erase(line.back().text.find_last_not_of(' ') + 1);
    return line;
}

} // namespace

MathBox setLine(const RichText& text, double size, const Typeface& typeface) {
    MathBox line;
    for (auto first = text.begin(); first != text.end();) {
        const auto end = isProse(*first) ? first + 1 : std::find_if(first, text.end(), isProse);
        line.append(isProse(*first) ? setProse(*first, size, typeface)
                                    : setInLine(formulaOf(std::span(first, end)), typeface.mathSize(size), typeface));
        first = end;
    }
    return line;
}

std::vector<RichText> wordsOf(const RichText& text) {
    std::vector<RichText> words(1);
    for (const TextRun& run : text) {
        if (!isProse(run)) {
            words.back().push_back(run);
            continue;
        }
        // The letter stands for whatever follows, so that the run's end is a break only after a space or the like.
        const QString letters = QString::fromStdString(run.text);
        QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, letters + 'x');
        for (qsizetype from = 0; from < letters.size(); from = breaks.position()) {
            const qsizetype to = breaks.toNextBoundary();
            words.back().emplace_back(run).text = letters.mid(from, to - from).toStdString();
            if (to <= letters.size())
                words.emplace_back();
        }
    }
    return words;
}

Typeset::Typeset(RichText text, double size, const Typeface& typeface)
    : text_(std::move(text)), fontSize_(size), box_(setOnce(text_, size, typeface)) {
    // In shares of the size: room for capitals with accents, and for a subscript.
    constexpr double above = 1.02;
    constexpr double below = 0.34;
    baseline_ = std::max(above * size, box_->ascent);
    size_ = {box_->width, baseline_ + std::max(below * size, box_->descent)};
}

QRectF Typeset::ink() const {
    return {0, baseline_ - box_->ascent, box_->width, box_->ascent + box_->descent};
}

void Typeset::draw(QPainter& painter, QPointF topLeft, const QColor& colour, Qt::Alignment fixed) const {
    const QPointF origin = topLeft + QPointF(0, baseline_);
    const auto paint = [&] { box_->paint(painter, origin, colour); };
    auto* const recorder = dynamic_cast<Recorder*>(painter.device());
    if (recorder == nullptr)
        return paint();
    const double toAnchor = fixed == Qt::AlignLeft ? 0 : fixed == Qt::AlignRight ? box_->width : box_->width / 2;
    recorder->keepAsText(painter, {text_, fontSize_, box_->width, origin + QPointF(toAnchor, 0), fixed}, paint);
}

void Typeset::drawCentred(QPainter& painter, QPointF centre, const QColor& colour) const {
    draw(painter, centre - QPointF(size_.width(), size_.height()) / 2, colour, Qt::AlignHCenter);
}

void Typeset::drawTurned(QPainter& painter, QPointF centre, double angle, const QColor& colour) const {
    painter.save();
    painter.translate(centre);
    painter.rotate(angle);
    draw(painter, -ink().center(), colour, Qt::AlignHCenter);
    painter.restore();
}

std::vector<Typeset> wrapped(const RichText& text, double size, double width, const Typeface& typeface) {
    if (plainText(text).empty())
        return {};
    if (const Typeset whole(text, size, typeface); whole.size().width() <= width)
        return {whole};
    const auto set = [&](const RichText& line) { return Typeset(withoutEndSpace(line), size, typeface); };
    std::vector<Typeset> lines;
    RichText line;
    for (const RichText& word : wordsOf(text)) {
        if (!line.empty() && !word.empty() && set(continued(line, word)).size().width() > width)
            lines.push_back(set(std::exchange(line, {})));
        line = continued(line, word);
    }
    lines.push_back(set(line));
    return lines;
}

double widthOf(const std::vector<Typeset>& lines) {
    double width = 0;
    for (const Typeset& line : lines)
        width = std::max(width, line.size().width());
    return width;
}

double heightOf(const std::vector<Typeset>& lines) {
    double height = 0;
    for (const Typeset& line : lines)
        height += line.size().height();
    return height;
}

void drawLines(QPainter& painter, const std::vector<Typeset>& lines, QPointF topLeft, const QColor& colour) {
    for (const Typeset& line : lines) {
        line.draw(painter, topLeft, colour);
        topLeft.ry() += line.size().height();
    }
}

void drawCentredLines(QPainter& painter, const std::vector<Typeset>& lines, QPointF centre, const QColor& colour) {
    QPointF top = centre - QPointF(0, heightOf(lines) / 2);
    for (const Typeset& line : lines) {
        line.drawCentred(painter, top + QPointF(0, line.size().height() / 2), colour);
        top.ry() += line.size().height();
    }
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
