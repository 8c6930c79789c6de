// The commands that export what the portrait shows as CSV.
#pragma once

#include "app/document/document.h"
#include "app/export/exporter.h"

#include <QMenu>

namespace switchplane {

void addTableActions(QMenu& menu, Document& document, Exporter& exporter);

} // namespace switchplane
