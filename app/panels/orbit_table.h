// The orbits as a table for Qt's views: a row for each, with its start to edit and where it is bound.
#pragma once

#include "app/document/orbit_fates.h"

#include <QAbstractTableModel>

namespace switchplane {

class OrbitTable : public QAbstractTableModel {
    Q_OBJECT
public:
    explicit OrbitTable(Document& document);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void refused(const QString& cause);

private:
    void refresh();
    [[nodiscard]] QString outcome(std::size_t seed, bool inFull) const;

    Document& document_;
    OrbitFates fates_;
    std::vector<Seed> shown_;
    int rows_ = 0;
    /// The start's coordinates that can be edited: the variables, and time if it matters.
    int coordinates_ = 0;
};

} // namespace switchplane
