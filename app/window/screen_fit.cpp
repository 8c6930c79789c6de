#include "app/window/screen_fit.h"

#include <QScreen>

namespace switchplane {
namespace {

/// Generous, since the title bar and the borders are not known until the window shows.
constexpr QMargins windowFrame(4, 36, 4, 4);

} // namespace

QSize largestSizeFor(const QWidget& window) {
    return window.screen()->availableSize().shrunkBy(windowFrame);
}

bool restoreWithinScreen(QWidget& window, const QByteArray& geometry) {
    if (!window.restoreGeometry(geometry))
        return false;
    const QRect room = window.screen()->availableGeometry().marginsRemoved(windowFrame);
    const QRect remembered = window.geometry();
    QRect fitted(QPoint(), remembered.size().boundedTo(room.size()));
    fitted.moveTo(std::clamp(remembered.left(), room.left(), room.right() + 1 - fitted.width()),
                  std::clamp(remembered.top(), room.top(), room.bottom() + 1 - fitted.height()));
    if (fitted != remembered) {
        // A new geometry ends the maximized state.
        const Qt::WindowStates state = window.windowState();
        window.setGeometry(fitted);
        window.setWindowState(state);
    }
    const QSize screen = window.screen()->availableSize();
    return remembered.width() <= screen.width() && remembered.height() <= screen.height();
}

} // namespace switchplane
