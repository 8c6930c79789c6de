#include "app/panels/orbit_table.h"

#include "app/paint/typeset.h"
#include "core/expr/error.h"
#include "core/expr/number.h"
#include "core/expr/words.h"

namespace switchplane {
namespace {

/// A table's cell holds plain text, so an index is written in Unicode's lowered characters where it has them all.
QString inOneLine(const RichText& name) {
    static const QString plain = "0123456789aehklmnopstx";
    static const QString lowered = "₀₁₂₃₄₅₆₇₈₉ₐₑₕₖₗₘₙₒₚₛₜₓ";
    QString text;
    for (const TextRun& run : name) {
        QString letters = QString::fromStdString(run.text);
        const bool canLower = std::ranges::all_of(letters, [](QChar letter) { return plain.contains(letter); });
        if (run.level == TextRun::Level::Subscript && canLower)
            std::ranges::transform(letters, letters.begin(),
                                   [](QChar letter) { return lowered[plain.indexOf(letter)]; });
        text += (run.level == TextRun::Level::Subscript && !canLower ? "_" : "") + letters;
    }
    return text;
}

QString titleOf(Ending ending) {
    return ending == Ending::Escaped ? OrbitTable::tr("escapes")
                                     : QString::fromStdString(translated(nameOf(ending))).replace('-', ' ');
}

QString titleOf(const Fate& fate) {
    switch (fate.kind) {
    case Fate::Kind::Equilibrium: return inOneLine(typesetName(fate.name));
    case Fate::Kind::Rest: return OrbitTable::tr("rest");
    case Fate::Kind::Cycle: return OrbitTable::tr("cycle");
    case Fate::Kind::ClosedOrbit: return OrbitTable::tr("closed");
    case Fate::Kind::Ends: return titleOf(fate.ending);
    case Fate::Kind::KeepsMoving: break;
    }
    return OrbitTable::tr("keeps moving");
}

QString outcomeTip(const Orbit& drawn, const std::optional<Fate>& fate) {
    const auto sentence = [](const std::string& explanation) {
        return QString::fromStdString(explanation).toHtmlEscaped();
    };
    QString text =
        OrbitTable::tr("The orbit %1 (t = %2).").arg(sentence(explanationOf(drawn.ending)), shown(drawn.endTime));
    if (drawn.path.phases.back() == Phase::Held)
        text += " " + OrbitTable::tr("Its turns become too small to see, so it is captured by what it winds around.");
    if (fate)
        text +=
            " " + OrbitTable::tr("Followed to t = %1, it %2.").arg(shown(fate->time), sentence(explanationOf(*fate)));
    return text;
}

} // namespace

OrbitTable::OrbitTable(Document& document) : document_(document), fates_(document) {
    // Only the last column, or a start that is being typed would be reset.
    connect(&fates_, &OrbitFates::changed, this, [this] {
        if (rows_ > 0)
            emit dataChanged(index(0, coordinates_), index(rows_ - 1, coordinates_));
    });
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
        const bool goesOn = orbit->ending == Ending::ReachedTime || orbit->ending == Ending::WorkLimit;
        const std::optional<Fate> fate = goesOn ? fates_.of(seed, backward) : std::nullopt;
        const QString title = fate                                   ? titleOf(*fate)
                              : orbit->ending == Ending::ReachedTime ? "…"
                                                                     : titleOf(orbit->ending);
        const bool arrives = fate && fate->kind <= Fate::Kind::Cycle;
        const QString arrow = backward ? "← " : arrives || solution.backward || inFull ? "→ " : "";
        parts << arrow + (inFull ? outcomeTip(*orbit, fate) : title);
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
    return plainName(coordinateName(document_.model(), static_cast<std::size_t>(section)));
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
