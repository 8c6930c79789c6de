#include "app/panels/parts.h"

#include "app/paint/typeset.h"
#include "core/expr/error.h"
#include "core/expr/number.h"
#include "core/expr/words.h"

#include <QAction>
#include <QFormLayout>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QStyle>
#include <QToolTip>

namespace switchplane {
namespace {

QString quietTag(const QString& colour) {
    return "<span style='color: " + colour + "'>";
}

/// Enough for any value that was typed, and few enough to hide the rounding in one that was computed.
constexpr int fullDigits = 12;

/// Such as 3e6 or 1.5e-7.
QString withShortExponent(QString number) {
    static const QRegularExpression padding(R"(\.?0*e\+?(-?)0*(?=\d))");
    return number.replace(padding, "e\\1");
}

QString fullText(double value) {
    return withShortExponent(
        QString::number(value, 'g', std::abs(value) < 1e7 ? fullDigits : QLocale::FloatingPointShortest));
}

/// Ways to write a number, from the most exact to the roughest that still serves.
QStringList spellingsOf(double value) {
    constexpr int fewestDigits = 4;
    QStringList texts;
    for (int digits = fullDigits; digits >= fewestDigits; --digits)
        texts << withShortExponent(QString::number(value, 'g', digits))
              << withShortExponent(QString::number(value, 'e', digits - 1));
    return texts;
}

} // namespace

QLabel* heading(const QString& text) {
    auto* const label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    label->setContentsMargins(0, 6, 0, 0);
    return label;
}

void ThemedLabel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && quiet_ != quietColour()) {
        const QString before = std::exchange(quiet_, quietColour());
        setText(text().replace(quietTag(before), quietTag(quiet_)));
    }
    QLabel::changeEvent(event);
}

QLabel* richLabel(const char* name) {
    auto* const label = new ThemedLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setMinimumWidth(100);
    return label;
}

QString quietColour() {
    return QGuiApplication::palette().color(QPalette::PlaceholderText).name();
}

QString quiet(const QString& html) {
    return quietTag(quietColour()) + html + "</span>";
}

QString withoutMnemonic(QString label) {
    static const QRegularExpression mark(R"(\(&.\)|&|…)");
    return label.remove(mark);
}

void nameFields(const QFormLayout& form) {
    for (int i = 0; i < form.count(); ++i) {
        if (const auto* const label = qobject_cast<QLabel*>(form.itemAt(i)->widget());
            label != nullptr && label->buddy() != nullptr)
            label->buddy()->setAccessibleName(withoutMnemonic(label->text()));
    }
}

NumberField::NumberField(const QString& name, const QString& spokenName)
    : warning_(addAction(style()->standardIcon(QStyle::SP_MessageBoxWarning), QLineEdit::TrailingPosition)) {
    setObjectName(name);
    setAccessibleName(spokenName);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    warning_->setVisible(false);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
    connect(this, &QLineEdit::textChanged, this, [this] {
        if (sizeHint().width() != width())
            updateGeometry();
    });
}

void NumberField::setRoom(const QString& least, const QString& most) {
    leastRoom_ = least;
    mostRoom_ = most;
    updateGeometry();
}

int NumberField::widthFor(const QString& text) const {
    // In pixels: the margins and the cursor, and the frame if there is one.
    return fontMetrics().horizontalAdvance(text) + (hasFrame() ? 10 : 8);
}

QString NumberField::restingText() const {
    const QStringList texts = spellingsOf(value_);
    const int room = std::min(widthFor(mostRoom_), maximumWidth());
    const auto width = [this](const QString& text) { return widthFor(text); };
    const auto fitting = std::ranges::find_if(texts, [&](const QString& text) { return width(text) <= room; });
    return fitting != texts.end() ? *fitting : std::ranges::min(texts, {}, width);
}

QSize NumberField::minimumSizeHint() const {
    const bool isAtRest = !hasFocus() && !isModified();
    return {std::max(widthFor(leastRoom_), isAtRest ? widthFor(text()) : 0), QLineEdit::sizeHint().height()};
}

QSize NumberField::sizeHint() const {
    // A longer text scrolls.
    constexpr int mostCharacters = 20;
    const QSize least = minimumSizeHint();
    const int icon = warning_->isVisible() ? least.height() : 0;
    return least.expandedTo({widthFor(text().left(mostCharacters)) + icon, 0});
}

void NumberField::setValue(double value) {
    if (value == value_)
        return;
    value_ = value;
    showValue();
}

void NumberField::showValue() {
    complain({});
    setText(std::isnan(value_) ? QString() : hasFocus() ? fullText(value_) : restingText());
    setCursorPosition(0);
}

void NumberField::focusInEvent(QFocusEvent* event) {
    if (!isModified() && text() != fullText(value_))
        showValue();
    QLineEdit::focusInEvent(event);
}

void NumberField::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    // Its own context menu takes the focus too, and needs the selection.
    if (!isModified() && event->reason() != Qt::PopupFocusReason)
        showValue();
    updateGeometry();
}

void NumberField::complain(const QString& cause) {
    warning_->setVisible(!cause.isEmpty());
    warning_->setToolTip(asTip(cause.toStdString()));
    if (cause != accessibleDescription())
        updateGeometry();
    setAccessibleDescription(cause);
    if (!cause.isEmpty())
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), warning_->toolTip(), this);
}

void NumberField::commit() {
    if (!isModified())
        return;
    try {
        const double value = parseNumber(text().toStdString());
        if (const QString cause = check_ ? check_(value) : QString(); !cause.isEmpty())
            return complain(cause);
        showValue();
        emit entered(value);
    } catch (const InputError& error) {
        complain(QString::fromUtf8(error.what()));
    }
}

void NumberField::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape || !isModified())
        return QLineEdit::keyPressEvent(event);
    showValue();
}

double NumberSpinBox::read(QString text) const {
    const QString unit = suffix().trimmed();
    // The box shows its unit, and the user may type it again.
    text.remove(QRegularExpression("(\\s*" + QRegularExpression::escape(unit) + ")*\\s*$"));
    const double value = parseNumber(text.toStdString());
    if (value < minimum() || value > maximum())
        throw InputError(worded("{} is not between {} and {}", shownNumber(value), minimum(), maximum()));
    return value;
}

QValidator::State NumberSpinBox::validate(QString& text, int& /*position*/) const {
    return std::isnan(valueFromText(text)) ? QValidator::Intermediate : QValidator::Acceptable;
}

double NumberSpinBox::valueFromText(const QString& text) const {
    try {
        // As it will be shown.
        return textFromValue(read(text)).toDouble();
    } catch (const InputError&) {
        return NAN;
    }
}

QString NumberSpinBox::textFromValue(double value) const {
    return QString::number(value, 'f', decimals());
}

void NumberSpinBox::fixup(QString& text) const {
    try {
        static_cast<void>(read(text));
    } catch (const InputError& error) {
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), asTip(error.what()));
    }
}

QDoubleSpinBox* spinBox(const char* name, Interval limits, double value, const QString& unit, int decimals) {
    auto* const box = new NumberSpinBox;
    box->setObjectName(name);
    box->setDecimals(decimals);
    box->setRange(limits.lo, limits.hi);
    box->setValue(value);
    box->setSuffix(" " + unit);
    box->setKeyboardTracking(false);
    return box;
}

} // namespace switchplane
