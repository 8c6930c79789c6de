#include "app/panels/axes_bar.h"

#include "app/paint/typeset.h"
#include "app/panels/axis_chooser.h"
#include "app/panels/freeze_button.h"
#include "app/panels/limits_button.h"

#include <QScrollBar>
#include <QToolButton>

namespace switchplane {

AxesBar::AxesBar(Document& document) : document_(document), others_(new QScrollArea) {
    setObjectName("axesBar");
    auto* const row = new QHBoxLayout;
    row->setSpacing(3);
    const std::array<QString, layoutNames.size()> titles{tr("Plane"), tr("3D"), tr("Pairs"), tr("Time")};
    for (std::size_t i = 0; i < titles.size(); ++i) {
        auto* const button = new QToolButton;
        button->setObjectName("layout " + QString::fromUtf8(layoutNames.at(i)));
        button->setText(titles.at(i));
        button->setCheckable(true);
        layouts_.addButton(button, static_cast<int>(i));
        row->addWidget(button);
    }
    row->addSpacing(12);
    for (std::size_t axis = 0; axis < 3; ++axis)
        row->addWidget(new AxisChooser(document, axis, this));
    row->addWidget(new LimitsButton(document));
    auto* const freeze = new FreezeButton(document, this);
    row->addWidget(freeze);
    connect(freeze, &FreezeButton::refused, this, &AxesBar::refused);
    row->addStretch();
    others_->setFrameShape(QFrame::NoFrame);
    others_->setFocusPolicy(Qt::NoFocus);
    others_->setWidgetResizable(true);
    others_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* const rows = new QVBoxLayout(this);
    rows->setContentsMargins(6, 4, 6, 3);
    rows->setSpacing(2);
    rows->addLayout(row);
    rows->addWidget(others_);
    connect(&layouts_, &QButtonGroup::idClicked, this, [this](int layout) {
        document_.edit(tr("Change layout"), [&](Settings& settings) { settings.layout = static_cast<Layout>(layout); });
    });
    connect(&document, &Document::modelChanged, this, &AxesBar::rebuild);
    connect(&document, &Document::changed, this, &AxesBar::refresh);
    rebuild();
    refresh();
}

void AxesBar::rebuild() {
    const Model& model = document_.model();
    QStringList names;
    for (std::size_t i = 0; i < model.dimension(); ++i)
        names << plainName(coordinateName(model, i));
    auto* const content = new QWidget;
    auto* const row = new QHBoxLayout(content);
    row->setContentsMargins({});
    row->addWidget(new QLabel(tr("The slice and new orbits have")));
    fields_.clear();
    // A field for each of many variables could not be found, and would hold up the window. They share one.
    constexpr std::size_t mostFields = 16;
    chooser_ = model.dimension() > mostFields ? new QComboBox : nullptr;
    if (chooser_ != nullptr) {
        chooser_->setObjectName("sliceVariable");
        chooser_->setAccessibleName(tr("Variable of the slice"));
        chooser_->addItems(names);
        chooser_->setCurrentIndex(2);
        connect(chooser_, &QComboBox::currentIndexChanged, this, &AxesBar::refresh);
        row->addWidget(chooser_);
    }
    for (std::size_t i = 0; i < (chooser_ != nullptr ? 1 : model.dimension()); ++i) {
        const QString name = chooser_ != nullptr ? tr("value") : QString::fromStdString(model.variables[i]);
        const QString shownName = chooser_ != nullptr ? "" : toHtml(typesetName(model.variables[i]));
        const auto [label, field] =
            fields_.emplace_back(new QLabel("<qt>" + shownName + " ="), new NumberField("slice " + name, name));
        row->addWidget(label);
        row->addWidget(field);
        connect(field, &NumberField::entered, this, [this, i](double value) {
            document_.edit(tr("Move the slice"),
                           [&](Settings& settings) { settings.section.base[variableOf(i)] = value; });
        });
    }
    row->addStretch();
    others_->setWidget(content);
    others_->setFixedHeight(content->sizeHint().height() +
                            (fields_.size() > 4 ? others_->horizontalScrollBar()->sizeHint().height() : 0));
}

std::size_t AxesBar::variableOf(std::size_t field) const {
    return chooser_ != nullptr ? static_cast<std::size_t>(chooser_->currentIndex()) : field;
}

void AxesBar::refresh() {
    const Settings& settings = document_.settings();
    for (QAbstractButton* button : layouts_.buttons()) {
        const auto layout = static_cast<Layout>(layouts_.id(button));
        button->setEnabled(settings.allows(layout));
        if (layout == settings.layout)
            button->setChecked(true);
    }
    std::vector chosen{settings.section.axes[0], settings.section.axes[1], settings.camera.axis};
    chosen.resize(settings.layout == Layout::Space ? 3 : settings.layout == Layout::Plane ? 2 : 0);
    bool any = false;
    for (std::size_t i = 0; i < fields_.size(); ++i) {
        const bool isOther =
            !chosen.empty() && !settings.plotsQuantity() && (chooser_ != nullptr || std::ranges::count(chosen, i) == 0);
        fields_[i].first->setVisible(isOther);
        fields_[i].second->setVisible(isOther);
        fields_[i].second->setValue(settings.section.base[variableOf(i)]);
        any = any || isOther;
    }
    others_->setVisible(any);
}

} // namespace switchplane
