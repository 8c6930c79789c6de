// The light and dark themes of the widgets, and icons that follow them.
#pragma once

#include <QIcon>

namespace switchplane {

void applyTheme(bool dark);

/// The file of this name in resources/icons, drawn in the colour of the present theme's text.
[[nodiscard]] QIcon themedIcon(const QString& name);

} // namespace switchplane
