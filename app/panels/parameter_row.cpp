#include "app/panels/parameter_row.h"

#include "app/document/shared_edits.h"
#include "app/paint/typeset.h"
#include "core/expr/number.h"

#include <QEvent>
#include <QGridLayout>
#include <QToolButton>

namespace switchplane {
namespace {

/// In widths of a digit. In a row below the first, a value beside the slider would leave too short a track.
constexpr int roomyRow = 36;
constexpr int narrowestRow = 23;

} // namespace

ParameterRow::ParameterRow(Document& document, const SliderMarks& marks, std::size_t index)
    : document_(document), marks_(marks), index_(index),
      name_(QString::fromStdString(document.model().parameters[index].name)), label_(new QLabel),
      slider_(new MarkedSlider), value_(new NumberField("value " + name_, name_)), low_(boundField(false)),
      high_(boundField(true)), reset_(new QToolButton), grid_(new QGridLayout(this)) {
    const Parameter& parameter = document.model().parameters[index];
    label_->setText(toHtml(typesetName(parameter.name)) + " &nbsp;" + toHtml(prose(parameter.description)));
    label_->setTextFormat(Qt::RichText);
    label_->setWordWrap(true);
    label_->setMinimumWidth(60);
    label_->setToolTip(asTip(parameter.name + (parameter.description.empty() ? "" : ": ") + parameter.description));
    slider_->setObjectName("slider " + name_);
    slider_->setAccessibleName(name_);
    slider_->setToolTip(label_->toolTip());
    reset_->setObjectName("reset " + name_);
    reset_->setAccessibleName(tr("Reset %1").arg(name_));
    reset_->setText("↺");
    reset_->setAutoRaise(true);

    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setHorizontalSpacing(3);
    grid_->setVerticalSpacing(0);
    arrange();
    setMinimumWidth(narrowestRow * fontMetrics().horizontalAdvance('0'));

    connect(slider_, &QSlider::sliderPressed, &document, &Document::beginGesture);
    connect(slider_, &QSlider::sliderReleased, &document, &Document::endGesture);
    connect(slider_, &QSlider::valueChanged, this, &ParameterRow::slide);
    connect(value_, &NumberField::entered, this, [this](double value) { setParameter(document_, index_, value); });
    connect(reset_, &QToolButton::clicked, this, [this] { setParameter(document_, index_, presetValue()); });
    refresh();
}

void ParameterRow::arrange() {
    while (const QLayoutItem* const item = grid_->takeAt(0))
        delete item;
    auto* const track = new QHBoxLayout;
    track->addWidget(low_);
    track->addWidget(slider_, 1);
    track->addWidget(high_);
    grid_->addWidget(label_, 0, 0, 1, isNarrow_ ? 1 : 3);
    grid_->addLayout(track, 1, 0, 1, isNarrow_ ? 3 : 1);
    grid_->addWidget(value_, isNarrow_ ? 0 : 1, 1);
    grid_->addWidget(reset_, isNarrow_ ? 0 : 1, 2);
    grid_->setColumnStretch(0, 1);
}

void ParameterRow::resizeEvent(QResizeEvent* /*event*/) {
    const bool isNarrow = width() < roomyRow * fontMetrics().horizontalAdvance('0');
    if (std::exchange(isNarrow_, isNarrow) != isNarrow)
        arrange();
}

void ParameterRow::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        emit themeChanged();
    QWidget::changeEvent(event);
}

NumberField* ParameterRow::boundField(bool upper) {
    const QString meaning =
        (upper ? tr("Upper end of the slider for %1") : tr("Lower end of the slider for %1")).arg(name_);
    auto* const field = new NumberField((upper ? "high " : "low ") + name_, meaning);
    field->setToolTip(asTip(meaning.toStdString()));
    field->setFrame(false);
    const auto restyle = [field] {
        field->setStyleSheet("QLineEdit:!focus:!hover { background: transparent; color: " + quietColour() + " }");
    };
    connect(this, &ParameterRow::themeChanged, field, restyle);
    restyle();
    field->setRoom("0.00", "000000");
    field->setAlignment(upper ? Qt::AlignLeft : Qt::AlignRight);
    const auto rangeWith = [this, upper](double bound) {
        const Interval range = document_.settings().ranges[index_];
        return upper ? Interval{range.lo, bound} : Interval{bound, range.hi};
    };
    field->setCheck([rangeWith](double bound) {
        const double width = rangeWith(bound).width();
        return width > 0 && std::isfinite(width) ? QString() : tr("The lower end must be below the upper end.");
    });
    connect(field, &NumberField::entered, this, [this, rangeWith](double bound) {
        document_.edit(tr("Change range"), [&](Settings& settings) { settings.ranges[index_] = rangeWith(bound); });
    });
    return field;
}

double ParameterRow::presetValue() const {
    return document_.model().setupFor(document_.settings().preset).parameters[index_];
}

void ParameterRow::slide(int position) {
    const Interval range = document_.settings().ranges[index_];
    const double value =
        rounded(range.at(static_cast<double>(position) / MarkedSlider::steps), range.width() / MarkedSlider::steps);
    document_.continueBriefGesture();
    setParameter(document_, index_, std::clamp(value, range.lo, range.hi));
}

void ParameterRow::refresh() {
    const double value = document_.settings().parameters[index_];
    const Interval range = document_.settings().ranges[index_];
    const QSignalBlocker quiet(slider_);
    if (!slider_->isSliderDown())
        slider_->setValue(qRound(MarkedSlider::steps * std::clamp((value - range.lo) / range.width(), 0.0, 1.0)));
    slider_->setMarks(marks_.of(index_), range);
    value_->setValue(value);
    low_->setValue(range.lo);
    high_->setValue(range.hi);
    reset_->setEnabled(value != presetValue());
    reset_->setToolTip(tr("Reset to %1").arg(shown(presetValue(), 10)));
}

} // namespace switchplane
