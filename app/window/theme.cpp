#include "app/window/theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QProxyStyle>
#include <QSvgRenderer>
#include <QToolTip>

namespace switchplane {
namespace {

/// Fusion, with sliders that jump to a click.
class DirectStyle : public QProxyStyle {
public:
    DirectStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_Slider_AbsoluteSetButtons ? int{Qt::LeftButton}
                                                    : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

class TintedIcon : public QIconEngine {
public:
    explicit TintedIcon(QByteArray svg) : svg_(std::move(svg)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIcon(svg_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor colour = QApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::WindowText);
        QSvgRenderer(QByteArray(svg_).replace("currentColor", colour.name().toLatin1())).render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    QByteArray svg_;
};

} // namespace

void applyTheme(bool dark) {
    const auto pick = [dark](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    QPalette palette(pick(0xF3F4F6, 0x363B43), pick(0xF3F4F6, 0x262A30));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, pick(0x22262B, 0xE6E8EB));
        palette.setColor(QPalette::Disabled, role, pick(0xA9AEB5, 0x6A7079));
    }
    palette.setColor(QPalette::Base, pick(0xFFFFFF, 0x1B1E23));
    palette.setColor(QPalette::ToolTipBase, pick(0xFFFFFF, 0x363B43));
    palette.setColor(QPalette::PlaceholderText, pick(0x666C75, 0xAAB1BA));
    palette.setColor(QPalette::Highlight, pick(0x0072B2, 0x2F7FB5));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, pick(0x0072B2, 0x56B4E9));
    palette.setColor(QPalette::Mid, pick(0xC9CDD3, 0x484E57));
    if (dynamic_cast<DirectStyle*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new DirectStyle);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

QIcon themedIcon(const QString& name) {
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(new TintedIcon(file.readAll())) : QIcon();
}

} // namespace switchplane
