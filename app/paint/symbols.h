// The small shapes of a picture. They differ in outline and filling, so they read in grey print.
#pragma once

#include "app/paint/look.h"

class QPainter;

namespace switchplane {

/// How far its ink reaches from its centre.
[[nodiscard]] double reachOf(const Symbol& symbol, const Look& look);
/// Half the side of the square at the start of an orbit.
[[nodiscard]] double startReach(const Look& look);

void drawSymbol(QPainter& painter, QPointF centre, const Symbol& symbol, const Look& look);

} // namespace switchplane
