// The toolbar's lists of shipped models and of the present model's presets.
#pragma once

#include "app/document/document.h"

class QComboBox;

namespace switchplane {

[[nodiscard]] QComboBox* modelChooser(Document& document);
[[nodiscard]] QComboBox* presetChooser(Document& document);

} // namespace switchplane
