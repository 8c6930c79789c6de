// Asks where to save a file.
#pragma once

#include "app/document/document.h"

#include <QWidget>

namespace switchplane {

/// It begins with the name of the file, the preset or the model. Empty if the user declines.
[[nodiscard]] QString askForPath(QWidget* parent, const Document& document, const QString& kind, const QString& suffix,
                                 const QString& nameEnding = {});

struct FileKind {
    QString name;
    QString suffix;
};

/// The same with a choice of kinds, which begins at the first.
[[nodiscard]] QString askForPathAmong(QWidget* parent, const Document& document, const QString& title,
                                      const std::vector<FileKind>& kinds, const QString& nameEnding);

} // namespace switchplane
