// The toolbar's list of the present model's presets.
#pragma once

#include "app/document/document.h"

class QComboBox;

namespace switchplane {

[[nodiscard]] QComboBox* presetChooser(Document& document);

} // namespace switchplane
