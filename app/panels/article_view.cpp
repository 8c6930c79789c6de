#include "app/panels/article_view.h"

#include "app/paint/formula_latex.h"
#include "app/paint/reading_text.h"

#include <QAbstractItemDelegate>
#include <QClipboard>
#include <QElapsedTimer>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace switchplane {
namespace {

QColor faded(QColor colour, float opacity) {
    colour.setAlphaF(opacity);
    return colour;
}

/// Over the right end of a row.
void paintBadge(QPainter& painter, const QRectF& row, const QString& text, const QStyleOptionViewItem& option) {
    const double height = option.fontMetrics.height() + 6;
    const double width = option.fontMetrics.horizontalAdvance(text) + height;
    const QRectF badge(row.right() - width, row.center().y() - height / 2, width, height);
    painter.setPen(Qt::NoPen);
    painter.setBrush(option.palette.highlight());
    painter.drawRoundedRect(badge, height / 2, height / 2);
    painter.setPen(option.palette.highlightedText().color());
    painter.setFont(option.font);
    painter.drawText(badge, Qt::AlignCenter, text);
}

} // namespace

class ArticleView::Delegate : public QAbstractItemDelegate {
public:
    explicit Delegate(ArticleView& view) : QAbstractItemDelegate(&view), view_(view) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        painter->save();
        view_.paintRow(*painter, option, index.row());
        painter->restore();
    }

    /// A row that has never been set is taken for two lines.
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const double height = view_.rows_.at(static_cast<std::size_t>(index.row())).set.height;
        return {1, height > 0 ? qRound(height) : 2 * option.fontMetrics.height()};
    }

private:
    ArticleView& view_;
};

ArticleView::ArticleView() : list_(new PassageList(this)) {
    setAccessibleName(tr("Formulas"));
    setModel(list_);
    setItemDelegate(new Delegate(*this));
    setFrameShape(QFrame::NoFrame);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_Hover);
    connect(&slices_, &QTimer::timeout, this, &ArticleView::layOutSlice);
    // Long enough to read three words.
    feedback_.setInterval(1600);
    feedback_.setSingleShot(true);
    connect(&feedback_, &QTimer::timeout, viewport(), qOverload<>(&QWidget::update));
    connect(this, &QListView::clicked, this, &ArticleView::copy);
    connect(this, &QListView::entered, this, [this](const QModelIndex& index) {
        viewport()->setCursor(list_->hasFormulaAt(index.row()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    });
}

void ArticleView::setArticle(ArticlePtr article, const Vector& parameters) {
    if (article != list_->article()) {
        const int place = verticalScrollBar()->value();
        // Until they are set, rows keep the heights of those that stood there, and so the view keeps its place.
        rows_.resize(article ? article->passages.size() : 0);
        for (Row& row : rows_)
            row.set.ink = {};
        feedback_.stop();
        list_->setArticle(std::move(article));
        list_->read(parameters);
        doItemsLayout();
        verticalScrollBar()->setValue(place);
        layOutAnew();
    }
    setParameters(parameters);
}

void ArticleView::setPassages(std::vector<Passage> passages) {
    setArticle(std::make_shared<const Article>(Article{.passages = std::move(passages)}), {});
}

void ArticleView::setParameters(const Vector& parameters) {
    isOutdated_ = false;
    list_->read(parameters);
    viewport()->update();
}

void ArticleView::markOutdated() {
    isOutdated_ = true;
    list_->forgetReadings();
    viewport()->update();
}

void ArticleView::goTo(int row) {
    const QModelIndex index = list_->index(row);
    setCurrentIndex(index);
    scrollTo(index, PositionAtTop);
}

int ArticleView::margin() const {
    return fontInfo().pixelSize();
}

Measure ArticleView::measure() const {
    // A little larger than the interface's text, so that scripts stay legible.
    const double size = std::round(1.12 * fontInfo().pixelSize());
    // In sizes of the text. On a longer line the eye would lose its way from a formula to its value.
    constexpr Interval lineLengths{12, 62};
    // Room for the scroll bar is always kept, or its coming and going would change the layout.
    const double room = width() - verticalScrollBar()->sizeHint().width() - 2 * margin();
    return {size, std::clamp(room, lineLengths.lo * size, lineLengths.hi * size)};
}

void ArticleView::layOutAnew() {
    laidWidth_ = measure().width;
    for (Row& row : rows_)
        row.isFresh = false;
    layOutSlice();
}

SetPassage ArticleView::setRow(std::size_t index) const {
    const std::vector<Passage>& passages = list_->article()->passages;
    const Reading* const reading = list_->readingAt(static_cast<int>(index));
    const QString present = reading != nullptr ? readingText(passages[index], *reading) : QString();
    return setPassage(passages[index], measure(), opensGroup(passages, index),
                      roomForReadings(passages[index], present, font()));
}

void ArticleView::layOutSlice() {
    // In milliseconds: about a frame, so that a long article never holds up the window.
    constexpr int sliceTime = 15;
    const QModelIndex anchor = indexAt({0, 0});
    const int anchorTop = visualRect(anchor).top();
    QElapsedTimer clock;
    clock.start();
    // From the first row in sight, and then round from the top.
    for (std::size_t i = 0; i < rows_.size() && !clock.hasExpired(sliceTime); ++i) {
        const std::size_t index = (static_cast<std::size_t>(std::max(0, anchor.row())) + i) % rows_.size();
        if (!rows_[index].isFresh)
            rows_[index] = {setRow(index), true};
    }
    if (std::ranges::all_of(rows_, &Row::isFresh))
        slices_.stop();
    else
        slices_.start();
    doItemsLayout();
    verticalScrollBar()->setValue(verticalScrollBar()->value() + visualRect(anchor).top() - anchorTop);
}

QColor ArticleView::colourOf(const Reading& reading) const {
    if (!reading.holds)
        return palette().link().color();
    // Okabe and Ito's green, with enough contrast for text on either ground.
    const QColor green(palette().base().color().lightness() < 128 ? 0x3CCFA3 : 0x00795A);
    return *reading.holds ? green : palette().placeholderText().color();
}

void ArticleView::paintRow(QPainter& painter, const QStyleOptionViewItem& option, int row) const {
    const SetPassage& set = rows_.at(static_cast<std::size_t>(row)).set;
    const Passage& passage = list_->passageAt(row);
    const Reading* const reading = list_->readingAt(row);
    const QPointF origin(margin(), option.rect.top());
    const QRectF own(origin + QPointF(0, set.top), QSizeF(laidWidth_, set.height - set.top));
    const QRectF halo = own.adjusted(-margin() / 2.0, 0.5, margin() / 2.0, -0.5);
    painter.setOpacity(isOutdated_ ? 0.35 : 1);
    if (passage.kind == Passage::Kind::Regime && reading != nullptr && reading->holds.value_or(false))
        painter.fillRect(own, faded(colourOf(*reading), 0.13F));
    // Okabe and Ito's orange.
    if (passage.kind == Passage::Kind::Caveat)
        painter.fillRect(QRectF(own.left() - 2, own.top() + 3, 3, own.height() - 6), QColor(0xE69F00));
    if (option.state.testFlag(QStyle::State_MouseOver) && list_->hasFormulaAt(row))
        painter.fillRect(halo, faded(palette().highlight().color(), 0.09F));
    set.paint(painter, origin, palette().text().color(), palette().mid().color());
    if (reading != nullptr) {
        painter.setPen(colourOf(*reading));
        const QPointF start = paintReading(painter, set, origin, readingText(passage, *reading), font());
        // Dots lead the eye from a formula to its value, as in a table of contents.
        const QPointF from(std::round(origin.x() + set.readingEnd.x() - set.readingRoom), start.y() - 0.5);
        painter.setPen(QPen(palette().mid(), 1, Qt::DotLine));
        if (passage.kind != Passage::Kind::Regime && from.x() < start.x() - 2 * margin())
            painter.drawLine(from, QPointF(start.x() - margin(), from.y()));
    }
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter.setPen(palette().highlight().color());
        painter.drawRoundedRect(halo, 3, 3);
    }
    if (row == copiedRow_ && feedback_.isActive())
        paintBadge(painter, own.intersected(viewport()->rect()), tr("Copied as LaTeX"), option);
}

void ArticleView::copy(const QModelIndex& index) {
    if (isOutdated_ || !index.isValid() || !list_->hasFormulaAt(index.row()))
        return;
    QGuiApplication::clipboard()->setText(QString::fromStdString(latexOf(list_->passageAt(index.row()))));
    copiedRow_ = index.row();
    feedback_.start();
    viewport()->update();
    emit copied(tr("Copied as LaTeX"));
}

bool ArticleView::event(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        layOutAnew();
    // The window has other uses for these keys.
    if (const auto* const key = dynamic_cast<QKeyEvent*>(event);
        event->type() == QEvent::ShortcutOverride && (key->matches(QKeySequence::Copy) || key->key() == Qt::Key_Home)) {
        event->accept();
        return true;
    }
    return QListView::event(event);
}

void ArticleView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (event->matches(QKeySequence::Copy) || key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space)
        return copy(currentIndex());
    QListView::keyPressEvent(event);
}

void ArticleView::resizeEvent(QResizeEvent* event) {
    QListView::resizeEvent(event);
    if (measure().width != laidWidth_)
        layOutAnew();
}

void ArticleView::updateGeometries() {
    QListView::updateGeometries();
    // A list would scroll by the height of its first row.
    verticalScrollBar()->setSingleStep(3 * fontMetrics().height() / 2);
}

} // namespace switchplane
