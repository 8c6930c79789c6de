// The list of orbits, with their time span.
#pragma once

#include "app/panels/orbit_table.h"
#include "app/panels/parts.h"

class QTableView;

namespace switchplane {

class OrbitPanel : public QWidget {
    Q_OBJECT
public:
    explicit OrbitPanel(Document& document);

    /// Adds an orbit in the middle of the view, and opens its first coordinate for typing.
    void addTypedOrbit();

signals:
    void refused(const QString& cause);

private:
    void arrangeColumns();
    void refresh();

    Document& document_;
    OrbitTable table_;
    QTableView* view_;
    NumberField* duration_;
};

} // namespace switchplane
