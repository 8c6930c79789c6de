#include "app/panels/orbit_table.h"

#include "app/plot/typeset.h"
#include "core/expr/error.h"
#include "core/expr/number.h"
#include "core/expr/words.h"

namespace switchplane {

OrbitTable::OrbitTable(Document& document) : document_(document) {
    // Painting the table takes as long as painting the plot, so a drag that moves no start leaves it alone.
    connect(&document, &Document::changed, this, [this] {
        if (!document_.inGesture() || document_.settings().seeds != shown_)
            refresh();
    });
    connect(&document, &Document::modelChanged, this, &OrbitTable::refresh);
    connect(&document, &Document::portraitChanged, this, [this] {
        if (document_.portrait()->quality != Quality::Draft)
            refresh();
    });
    refresh();
}

void OrbitTable::refresh() {
    shown_ = document_.settings().seeds;
    const Model& model = document_.model();
    const std::size_t time = model.dimension();
    const bool withTime = model.graph.usesInputs(model.rates, time, time + 1) ||
                          std::ranges::count(document_.settings().section.axes, time) > 0;
    const std::pair shape(static_cast<int>(document_.settings().seeds.size()),
                          static_cast<int>(time) + (withTime ? 1 : 0));
    if (shape != std::pair(rows_, coordinates_)) {
        beginResetModel();
        std::tie(rows_, coordinates_) = shape;
        endResetModel();
    } else if (rows_ > 0) {
        emit dataChanged(index(0, 0), index(rows_ - 1, coordinates_));
    }
    emit headerDataChanged(Qt::Horizontal, 0, coordinates_);
}

int OrbitTable::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rows_;
}

int OrbitTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : coordinates_ + 1;
}

QString OrbitTable::outcome(std::size_t seed, bool inFull) const {
    const Portrait* const portrait = document_.currentPortrait();
    if (portrait == nullptr || seed >= portrait->solutions.size())
        return {};
    QStringList parts;
    const Solution& solution = portrait->solutions[seed];
    for (const Orbit* orbit : solution.parts()) {
        const bool backward = solution.backward && orbit == &*solution.backward;
        const Phase last = orbit->path.phases.back();
        const bool whole = orbit->ending == Ending::ReachedTime;
        QString text =
            QString::fromStdString(translated(whole ? nameOf(last) : nameOf(orbit->ending))).replace('-', ' ');
        if (inFull)
            text = tr("The orbit %1 (t = %2).")
                       .arg(QString::fromStdString(explanationOf(orbit->ending)), shown(orbit->endTime));
        if (inFull && last == Phase::Held)
            text += " " + tr("Its turns become too small to see, so it is captured by what it winds around.");
        parts << (backward ? "← " : "→ ") + text;
    }
    return parts.join(inFull ? "<br>" : "  ");
}

QVariant OrbitTable::data(const QModelIndex& index, int role) const {
    const auto row = static_cast<std::size_t>(index.row());
    const auto column = static_cast<std::size_t>(index.column());
    const std::vector<Seed>& seeds = document_.settings().seeds;
    if (row >= seeds.size() || (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole))
        return {};
    if (index.column() == coordinates_ || column >= seeds[row].point.size())
        return role == Qt::ToolTipRole ? "<qt>" + outcome(row, true) + "</qt>" : outcome(row, false);
    if (role == Qt::ToolTipRole)
        return tr("Double-click to type an exact start");
    const double value = seeds[row].point[column];
    return role == Qt::EditRole ? QString::number(value, 'g', QLocale::FloatingPointShortest) : shown(value, 6);
}

QVariant OrbitTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation == Qt::Vertical)
        return QAbstractTableModel::headerData(section, orientation, role);
    if (section == coordinates_)
        return tr("ends");
    return QString::fromStdString(
        plainText(typesetName(coordinateName(document_.model(), static_cast<std::size_t>(section)))));
}

Qt::ItemFlags OrbitTable::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | (index.column() < coordinates_ ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool OrbitTable::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    try {
        const double number = parseNumber(value.toString().toStdString());
        document_.edit(tr("Move start"), [&](Settings& settings) {
            settings.seeds.at(static_cast<std::size_t>(index.row()))
                .point.at(static_cast<std::size_t>(index.column())) = number;
        });
        return true;
    } catch (const InputError& error) {
        emit refused(tr("The start is unchanged: %1.").arg(QString::fromUtf8(error.what())));
        return false;
    }
}

} // namespace switchplane
