// The small widgets that the panels are made of.
#pragma once

#include "core/expr/interval.h"

#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>

class QFormLayout;

namespace switchplane {

/// For a style sheet. A warning has the same colours in every theme.
inline constexpr QLatin1String warningColours("color: #3A2A00; background: #FFE9B3");

[[nodiscard]] QLabel* heading(const QString& text);
/// A wrapping, selectable label for HTML that we have built and escaped ourselves.
[[nodiscard]] QLabel* richLabel(const char* name);
/// The theme's colour for text that matters less.
[[nodiscard]] QString quietColour();
/// Rich text in that colour.
[[nodiscard]] QString quiet(const QString& html);

/// Its `quiet` text follows a change of theme.
class ThemedLabel : public QLabel {
protected:
    void changeEvent(QEvent* event) override;

private:
    QString quiet_ = quietColour();
};

/// A label without its keyboard mark, which Chinese puts in brackets.
[[nodiscard]] QString withoutMnemonic(QString label);
/// Gives each field its label as the name that a screen reader speaks.
void nameFields(const QFormLayout& form);

/// Takes a number or a constant expression, at full precision. Bad text stays in the field, marked and explained.
/// No number is ever cut off: at rest it is rounded to fit, and with the focus the field grows to hold it.
class NumberField : public QLineEdit {
    Q_OBJECT
public:
    NumberField(const QString& name, const QString& spokenName);

    void setValue(double value);
    /// The function returns why a value is refused, or nothing.
    void setCheck(std::function<QString(double)> check) { check_ = std::move(check); }
    /// At rest it is as wide as the first text, and grows to the second before it rounds its number.
    void setRoom(const QString& least, const QString& most);
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void entered(double value);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void commit();
    void complain(const QString& cause);
    void showValue();
    [[nodiscard]] int widthFor(const QString& text) const;
    [[nodiscard]] QString restingText() const;

    double value_ = NAN;
    QString leastRoom_ = "0.000000";
    QString mostRoom_ = leastRoom_;
    std::function<QString(double)> check_;
    QAction* warning_;
};

/// Takes what a `NumberField` takes, with or without its unit.
class NumberSpinBox : public QDoubleSpinBox {
protected:
    QValidator::State validate(QString& text, int& position) const override;
    [[nodiscard]] double valueFromText(const QString& text) const override;
    [[nodiscard]] QString textFromValue(double value) const override;
    /// Says why the text is refused; the box then returns to its last value.
    void fixup(QString& text) const override;

private:
    /// Throws `InputError`.
    [[nodiscard]] double read(QString text) const;
};

/// It reports a value once the typing has ended.
[[nodiscard]] QDoubleSpinBox* spinBox(const char* name, Interval limits, double value, const QString& unit,
                                      int decimals);

} // namespace switchplane
