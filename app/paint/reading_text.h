// How the present value of a formula or a condition is shown.
#pragma once

#include "app/paint/passage_layout.h"

namespace switchplane {

/// Such as "3.6235" or "✓ holds". In a table, the mark stands alone.
[[nodiscard]] QString readingText(const Passage& passage, const Reading& reading);
/// Whether the value still has variables in it, as 15 − 1.03·S has.
[[nodiscard]] bool isExpression(const Reading& reading);
/// A width that holds whatever this reading is likely to become.
[[nodiscard]] double roomForReadings(const Passage& passage, const QString& present, const QFont& font);
/// Shortens a text for which there is no room. Returns where it begins.
QPointF paintReading(QPainter& painter, const SetPassage& set, QPointF origin, const QString& text, const QFont& font);

} // namespace switchplane
