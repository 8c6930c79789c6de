#include "app/panels/equation_view.h"

#include "app/paint/typeface.h"

#include <QEvent>
#include <QPainter>

#include <cmath>

namespace switchplane {

EquationView::EquationView() : scrollBar_(new QScrollBar(Qt::Horizontal, this)) {
    setAccessibleName(tr("Typeset equations"));
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    scrollBar_->setAccessibleName(tr("Scroll the equations"));
    scrollBar_->setFocusPolicy(Qt::TabFocus);
    scrollBar_->setSingleStep(fontMetrics().height());
    scrollBar_->hide();
    connect(scrollBar_, &QScrollBar::valueChanged, this, qOverload<>(&QWidget::update));
}

void EquationView::setSheet(FormulaSheet sheet) {
    sheet_ = std::move(sheet);
    if (sheet_.omitted > 0)
        setToolTip(tr("The rest is in the text of the model."));
    else
        setToolTip({});
    setAccessibleDescription(QString::fromStdString(plainText(sheet_)));
    layOutAnew();
}

const MathBox& EquationView::pageFor(int width) const {
    constexpr std::size_t mostKept = 8;
    // Times looks smaller than the interface's font, and its scripts must stay legible.
    constexpr double enlargement = 1.38;
    if (const auto known = pages_.find(width); known != pages_.end())
        return known->second;
    if (pages_.size() == mostKept)
        pages_.clear();
    const int size = qRound(enlargement * fontInfo().pixelSize());
    MathBox page = layOutSheet(sheet_, size, width);
    if (sheet_.omitted > 0) {
        const MathBox note = MathBox::text(tr("… and %1 more").arg(sheet_.omitted), Typeface().math(size));
        page.place(note, {0, page.descent + size});
    }
    return pages_[width] = std::move(page);
}

int EquationView::heightForWidth(int width) const {
    const MathBox& page = pageFor(width);
    return static_cast<int>(std::ceil(page.descent)) + (page.width > width ? scrollBar_->sizeHint().height() : 0);
}

QSize EquationView::sizeHint() const {
    return {width(), heightForWidth(width())};
}

void EquationView::layOutAnew() {
    pages_.clear();
    updateGeometry();
    fitScrollBar();
    update();
}

void EquationView::fitScrollBar() {
    const MathBox& page = pageFor(width());
    scrollBar_->setRange(0, std::max(0, static_cast<int>(std::ceil(page.width)) - width()));
    scrollBar_->setPageStep(width());
    scrollBar_->setGeometry(0, static_cast<int>(std::ceil(page.descent)), width(), scrollBar_->sizeHint().height());
    scrollBar_->setVisible(scrollBar_->maximum() > 0);
}

void EquationView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    pageFor(width()).paint(painter, QPointF(-scrollBar_->value(), 0), palette().windowText().color());
}

void EquationView::resizeEvent(QResizeEvent* /*event*/) {
    fitScrollBar();
}

void EquationView::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        layOutAnew();
}

} // namespace switchplane
