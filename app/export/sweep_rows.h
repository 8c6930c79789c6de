// The fields of the export dialog that choose a sweep, and how its GIF plays.
#pragma once

#include "app/export/sweep.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>

namespace switchplane {

class SweepRows : public QObject {
    Q_OBJECT
public:
    SweepRows(const Workspace& workspace, QFormLayout& form, QObject* parent);

    /// Nothing for a single figure.
    [[nodiscard]] std::optional<Sweep> sweep() const;
    void applyTo(FigureOptions& options) const;
    /// An animation needs a sweep, so one is chosen if there is none.
    void setAnimated(bool isAnimated);

signals:
    void changed();

private:
    std::size_t likelyParameter_;
    QComboBox* swept_;
    QDoubleSpinBox* frames_;
    QDoubleSpinBox* frameRate_;
    QDoubleSpinBox* dpi_;
};

} // namespace switchplane
