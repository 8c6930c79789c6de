// The toolbar's list of the present model's presets.
#pragma once

#include "app/document/document.h"

class QComboBox;

namespace switchplane {

[[nodiscard]] QComboBox* presetChooser(Document& document);

/// Chooses the neighbour of the preset that the list shows or, if it shows none, of the one that was last chosen.
void stepPreset(Document& document, bool forward);

} // namespace switchplane
