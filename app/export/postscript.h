// A recorded page as Encapsulated PostScript, level 2 (Adobe's EPSF specification, version 3.0).
//
// Letters are outlines, so that no printer lacks or replaces a font.
#pragma once

#include "app/paint/recorder.h"

namespace switchplane {

/// The drawing is in points.
[[nodiscard]] std::string postScriptOf(const Drawing& drawing);

} // namespace switchplane
