// How the present value of a formula or a condition is shown.
#pragma once

#include "app/paint/passage_layout.h"

namespace switchplane {

/// Such as "3.6235" or "✓ holds". In a table, the mark stands alone.
[[nodiscard]] QString readingText(const Passage& passage, const Reading& reading);
/// Shortens a text for which there is no room.
void paintReading(QPainter& painter, const SetPassage& set, QPointF origin, const QString& text, const QFont& font);

} // namespace switchplane
