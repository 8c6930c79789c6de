// The fields of the export dialog that choose the time series.
#pragma once

#include "app/document/document.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace switchplane {

class SeriesRows : public QObject {
    Q_OBJECT
public:
    /// They begin with the selected orbit, and otherwise with the last choice.
    SeriesRows(const Document& document, QFormLayout& form, QObject* parent);

    [[nodiscard]] SeriesChoice choice() const;

signals:
    void changed();

private:
    SeriesChoice saved_;
    QComboBox* plots_;
    QSpinBox* orbit_;
    QCheckBox* logarithmic_;
};

} // namespace switchplane
