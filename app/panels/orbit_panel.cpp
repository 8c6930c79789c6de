#include "app/panels/orbit_panel.h"

#include "app/document/shared_edits.h"

#include <QHeaderView>
#include <QTableView>
#include <QToolButton>
#include <QVBoxLayout>

namespace switchplane {

OrbitPanel::OrbitPanel(Document& document)
    : document_(document), table_(document), view_(new QTableView),
      duration_(new NumberField("duration", tr("Time span"))) {
    view_->setObjectName("orbits");
    view_->setAccessibleName(tr("Orbits"));
    view_->setModel(&table_);
    view_->setSelectionBehavior(QAbstractItemView::SelectRows);
    view_->setSelectionMode(QAbstractItemView::SingleSelection);
    view_->setShowGrid(false);
    view_->setWordWrap(false);
    view_->setTabKeyNavigation(false);
    view_->verticalHeader()->hide();
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    view_->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("00.00000") + 8);
    view_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    view_->horizontalHeader()->setHighlightSections(false);
    view_->horizontalHeader()->setStretchLastSection(true);
    duration_->setToolTip(tr("How long each orbit is followed"));
    duration_->setCheck([](double span) {
        return Settings::durationLimits.contains(span) ? QString()
                                                       : tr("The time span must be positive, and at most 1e100.");
    });

    auto* const top = new QHBoxLayout;
    top->addWidget(heading(tr("Orbits")));
    const auto addButton = [&](const QString& text, const QString& meaning, const std::function<void()>& act) {
        auto* const button = new QToolButton;
        button->setText(text);
        button->setToolTip(meaning);
        button->setAccessibleName(meaning);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, act);
        top->addWidget(button);
    };
    addButton("+", tr("Add an orbit by its coordinates"), [this] { addTypedOrbit(); });
    addButton("−", tr("Delete the selected orbit"), [this] { deleteSelectedOrbit(document_); });
    top->addStretch();
    top->addWidget(new QLabel(tr("time")));
    top->addWidget(duration_);
    auto* const layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(view_);

    connect(&table_, &OrbitTable::refused, this, &OrbitPanel::refused);
    connect(&table_, &OrbitTable::modelReset, this, &OrbitPanel::arrangeColumns);
    connect(&table_, &OrbitTable::modelReset, this, &OrbitPanel::refresh);
    connect(&document, &Document::changed, this, &OrbitPanel::refresh);
    connect(&document, &Document::selectionChanged, this, &OrbitPanel::refresh);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this](const QItemSelection& rows) {
        if (!rows.isEmpty())
            document_.select(static_cast<std::size_t>(rows.front().top()));
    });
    connect(duration_, &NumberField::entered, this, [this](double span) {
        document_.edit(tr("Change time span"), [&](Settings& settings) { settings.setDuration(span); });
    });
    arrangeColumns();
    refresh();
}

/// Behind more than two coordinates, where an orbit ends would be out of sight, so it comes first.
void OrbitPanel::arrangeColumns() {
    QHeaderView* const header = view_->horizontalHeader();
    const int ends = table_.columnCount({}) - 1;
    const bool comesFirst = ends > 2;
    header->setStretchLastSection(!comesFirst);
    for (int column = 0; column < ends; ++column) {
        header->moveSection(header->visualIndex(column), column);
        header->resizeSection(column, header->defaultSectionSize());
    }
    if (comesFirst) {
        header->moveSection(ends, 0);
        header->resizeSection(ends, fontMetrics().horizontalAdvance(OrbitTable::tr("keeps moving")) + 10);
    }
}

void OrbitPanel::refresh() {
    duration_->setValue(document_.settings().duration);
    if (const auto selected = document_.selected(); !selected)
        view_->clearSelection();
    else if (const auto row = static_cast<int>(*selected); !view_->selectionModel()->isRowSelected(row))
        view_->selectRow(row);
}

void OrbitPanel::addTypedOrbit() {
    const Settings& settings = document_.settings();
    addOrbit(document_, {settings.section.pointAt(settings.sectionRect().at({0.5, 0.5}))});
    const QModelIndex first = table_.index(table_.rowCount({}) - 1, 0);
    view_->setCurrentIndex(first);
    view_->edit(first);
}

} // namespace switchplane
