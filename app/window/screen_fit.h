// Keeps a window within its screen, whatever screen it was last seen on.
#pragma once

#include <QWidget>

namespace switchplane {

/// The largest size at which the window's title bar and borders are still on its screen.
[[nodiscard]] QSize largestSizeFor(const QWidget& window);

/// Restores what `saveGeometry` gave, as far as the screen allows. Returns whether the screen can hold that size.
bool restoreWithinScreen(QWidget& window, const QByteArray& geometry);

} // namespace switchplane
