#include "app/panels/passage_list.h"

#include "app/paint/typeset.h"

namespace switchplane {

void PassageList::setArticle(ArticlePtr article) {
    beginResetModel();
    article_ = std::move(article);
    readings_.clear();
    endResetModel();
}

void PassageList::read(const Vector& parameters) {
    if (article_ && article_->read)
        readings_ = article_->read(parameters);
}

const Passage& PassageList::passageAt(int row) const {
    return article_->passages.at(static_cast<std::size_t>(row));
}

const Reading* PassageList::readingAt(int row) const {
    const std::optional<std::size_t> place = passageAt(row).reading;
    return place && *place < readings_.size() ? &readings_[*place] : nullptr;
}

bool PassageList::hasFormulaAt(int row) const {
    return !passageAt(row).formula.isEmpty() || !passageAt(row).cells.empty();
}

int PassageList::rowCount(const QModelIndex& parent) const {
    return article_ && !parent.isValid() ? static_cast<int>(article_->passages.size()) : 0;
}

QVariant PassageList::data(const QModelIndex& index, int role) const {
    if (role == Qt::DisplayRole || role == Qt::AccessibleTextRole)
        return spoken(index.row());
    if (role == Qt::AccessibleDescriptionRole && hasFormulaAt(index.row()))
        return tr("Enter copies it as LaTeX.");
    return role == Qt::ToolTipRole ? tip(index.row()) : QVariant();
}

QString PassageList::spoken(int row) const {
    const Passage& passage = passageAt(row);
    QStringList parts{QString::fromStdString(plainText(passage.text)),
                      QString::fromStdString(plainText(passage.formula))};
    if (passage.kind == Passage::Kind::Regime)
        parts = {parts[1] + ":", parts[0]};
    for (std::size_t i = 0; i < passage.cells.size(); ++i) {
        QStringList entries;
        for (const Formula& cell : passage.cells[i])
            entries << QString::fromStdString(plainText(cell));
        parts << tr("Row %1: %2.").arg(i + 1).arg(entries.join(", "));
    }
    if (const Reading* const reading = readingAt(row)) {
        if (!reading->value.empty())
            parts << tr("Now: %1.").arg(QString::fromStdString(reading->value));
        if (reading->holds)
            parts << (*reading->holds ? tr("This holds now.") : tr("This does not hold now."));
    }
    parts.removeAll({});
    return parts.join(' ');
}

QString PassageList::tip(int row) const {
    const std::array rigours{tr("Exact, for all values with the present signs."),
                             tr("Bounded by interval arithmetic, at the present values."), tr("Only numerical.")};
    QStringList sentences;
    if (const Reading* const reading = readingAt(row); reading != nullptr && !reading->value.empty())
        sentences << tr("Now: %1.").arg(QString::fromStdString(reading->value));
    if (const std::optional<Rigour> rigour = passageAt(row).rigour)
        sentences << rigours.at(static_cast<std::size_t>(*rigour));
    if (hasFormulaAt(row))
        sentences << tr("Click to copy it as LaTeX.");
    return asTip(sentences.join(' ').toStdString());
}

} // namespace switchplane
