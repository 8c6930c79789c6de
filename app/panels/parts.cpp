#include "app/panels/parts.h"

#include "app/plot/typeset.h"
#include "core/expr/error.h"
#include "core/expr/number.h"

#include <QAction>
#include <QFormLayout>
#include <QKeyEvent>
#include <QStyle>
#include <QToolTip>

namespace switchplane {

QLabel* heading(const QString& text) {
    auto* const label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    label->setContentsMargins(0, 6, 0, 0);
    return label;
}

QLabel* richLabel(const char* name) {
    auto* const label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setMinimumWidth(100);
    return label;
}

QString quiet(const QString& html) {
    return "<span style='color: gray'>" + html + "</span>";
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
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    warning_->setVisible(false);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
}

QSize NumberField::sizeHint() const {
    return {fontMetrics().horizontalAdvance("0.000000") + 10, QLineEdit::sizeHint().height()};
}

void NumberField::setValue(double value) {
    if (value == value_ && (isModified() || text() == shown_))
        return;
    value_ = value;
    shown_ = QString::number(value, 'g', std::abs(value) < 1e7 ? 12 : QLocale::FloatingPointShortest);
    setText(shown_);
    setCursorPosition(0);
    complain({});
}

void NumberField::complain(const QString& cause) {
    warning_->setVisible(!cause.isEmpty());
    warning_->setToolTip(asTip(cause.toStdString()));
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
        setModified(false);
        complain({});
        emit entered(value);
    } catch (const InputError& error) {
        complain(QString::fromUtf8(error.what()));
    }
}

void NumberField::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape || !isModified())
        return QLineEdit::keyPressEvent(event);
    setModified(false);
    setValue(value_);
}

} // namespace switchplane
