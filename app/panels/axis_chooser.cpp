#include "app/panels/axis_chooser.h"

#include "app/paint/typeset.h"
#include "core/scene/quantity_plane.h"

#include <QAbstractItemView>
#include <QInputDialog>
#include <QPointer>

namespace switchplane {

AxisChooser::AxisChooser(Document& document, std::size_t axis, QWidget* parent)
    : QComboBox(parent), document_(document), axis_(axis) {
    const std::array meanings{tr("First axis"), tr("Second axis"), tr("Third axis")};
    setObjectName(QString("axis %1").arg(axis + 1));
    setAccessibleName(meanings.at(axis));
    setToolTip(meanings.at(axis));
    setSizeAdjustPolicy(QComboBox::AdjustToContents);
    setMinimumWidth(5 * fontMetrics().averageCharWidth() + 20);
    setMaximumWidth(120);
    connect(this, &QComboBox::activated, this, &AxisChooser::choose);
    connect(&document, &Document::changed, this, &AxisChooser::refresh);
    connect(&document, &Document::portraitChanged, this, &AxisChooser::refresh);
    refresh();
}

void AxisChooser::refresh() {
    const Model& model = document_.model();
    const Settings& settings = document_.settings();
    const bool isInPlane = settings.layout == Layout::Plane && axis_ < 2;
    setVisible(isInPlane || settings.layout == Layout::Space);
    const Portrait* const portrait = isInPlane ? document_.currentPortrait() : nullptr;
    const std::string formula = isInPlane ? settings.quantities.at(axis_).value_or(QuantityAxis{}).formula : "";
    if (const std::tuple state(document_.workspace().model, portrait != nullptr, formula);
        std::exchange(listed_, state) != state) {
        clear();
        for (std::size_t i = 0; i <= model.dimension(); ++i)
            addItem(plainName(coordinateName(model, i)));
        for (const QuantityChoice& choice :
             portrait != nullptr ? quantityChoices(model, *portrait->system) : std::vector<QuantityChoice>{})
            addItem(QString::fromStdString(plainText(choice.name)), QString::fromStdString(choice.formula));
        if (const QString own = QString::fromStdString(formula); !own.isEmpty() && findData(own) < 0)
            addItem(own, own);
        if (portrait != nullptr)
            addItem(tr("Expression…"), QString());
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 20);
    }
    const std::size_t coordinate = axis_ < 2 ? settings.section.axes.at(axis_) : settings.camera.axis;
    setCurrentIndex(formula.empty() ? static_cast<int>(coordinate) : findData(QString::fromStdString(formula)));
}

void AxisChooser::choose(int index) {
    const QString formula = itemData(index).toString();
    const auto coordinate = static_cast<std::size_t>(index);
    if (coordinate <= document_.model().dimension())
        document_.edit(tr("Change axes"), [&](Settings& settings) { settings.setAxis(axis_, coordinate); });
    else if (formula.isEmpty())
        askForFormula(QString::fromStdString(std::get<std::string>(listed_)), {});
    else
        plot(formula);
    refresh();
}

void AxisChooser::askForFormula(const QString& formula, const QString& complaint) {
    auto* const dialog = new QInputDialog(this);
    dialog->setObjectName("axisFormula");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(accessibleName());
    const QString warning =
        complaint.isEmpty() ? "" : "<br><span style='color: #D55E00'>" + complaint.toHtmlEscaped() + "</span>";
    dialog->setLabelText("<qt>" + tr("An expression to plot, such as S + I or x(t - 2):") + warning);
    dialog->setTextValue(formula);
    connect(dialog, &QInputDialog::textValueSelected, this, &AxisChooser::plot);
    dialog->open();
}

void AxisChooser::plot(const QString& formula) {
    const auto prepare = [self = QPointer(this), axis = axis_,
                          formula](const Workspace& before) -> std::function<void(Workspace&)> {
        Settings wanted = before.settings;
        try {
            setAxisFormula(before.model, axis, formula.toStdString(), wanted);
        } catch (const InputError& error) {
            return [self, formula, cause = QString::fromUtf8(error.what())](Workspace&) {
                if (self)
                    self->askForFormula(formula, cause);
            };
        }
        return [axis, wanted](Workspace& workspace) {
            if (const std::optional<QuantityAxis>& quantity = wanted.quantities.at(axis))
                workspace.settings.setQuantity(axis, *quantity);
            else
                workspace.settings.setAxis(axis, wanted.section.axes.at(axis));
        };
    };
    document_.editWhenReady(tr("Change axes"), prepare);
}

} // namespace switchplane
