// A formula on one line for Qt's labels, with a slash for each fraction.
#pragma once

#include "core/model/formula.h"

#include <QString>

namespace switchplane {

/// Whatever its names hold, they are shown and never interpreted.
[[nodiscard]] QString toHtml(const Formula& formula);

} // namespace switchplane
