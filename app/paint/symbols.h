// The small shapes of a picture. They differ in outline and filling, so they read in grey print.
#pragma once

#include "app/paint/look.h"

class QPainter;

namespace switchplane {

void drawSymbol(QPainter& painter, QPointF centre, const Symbol& symbol, const Look& look);

} // namespace switchplane
