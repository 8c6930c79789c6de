// The style of QCustomPlot's axes in the strip of time series.
#pragma once

#include "app/paint/look.h"

#include <qcustomplot.h>

namespace switchplane {

/// A full box with outward ticks, which are chosen and written as those of a figure are.
void styleAxes(QCPAxisRect& rect, const Look& look, int tickCount);

} // namespace switchplane
