#include "app/panels/limits_button.h"

#include "app/paint/typeset.h"
#include "app/panels/parts.h"
#include "core/expr/number.h"
#include "core/scene/layouts.h"

#include <QGridLayout>

namespace switchplane {
namespace {

struct ShownSide {
    QString name;
    std::function<Interval&(Settings&)> rangeIn;
};

std::vector<ShownSide> shownSides(const Model& model, const Settings& settings) {
    const auto nameOf = [&](std::size_t coordinate) { return plainName(coordinateName(model, coordinate)); };
    std::vector<ShownSide> sides;
    const std::size_t axisCount = settings.layout == Layout::Plane ? 2 : settings.layout == Layout::Space ? 3 : 0;
    for (std::size_t axis = 0; axis < axisCount; ++axis) {
        const std::optional<QuantityAxis> quantity =
            settings.plotsQuantity() ? settings.quantities.at(axis) : std::nullopt;
        const std::size_t coordinate = axis < 2 ? settings.section.axes.at(axis) : settings.camera.axis;
        sides.push_back({quantity ? QString::fromStdString(quantity->formula) : nameOf(coordinate),
                         [axis](Settings& edited) -> Interval& { return edited.shownRange(axis); }});
    }
    std::set<std::size_t> inPanels;
    for (const auto& axes : panelAxes(settings))
        inPanels.insert(axes.begin(), axes.end());
    for (const std::size_t coordinate : inPanels)
        sides.push_back(
            {nameOf(coordinate), [coordinate](Settings& edited) -> Interval& { return edited.view[coordinate]; }});
    return sides;
}

/// An end that is typed past the other takes it along, so that the two can be typed in either order.
Interval withEnd(Interval range, bool isHigh, double value) {
    // The narrowest range whose ticks can be told apart, as a share of its values.
    constexpr double leastWidth = 1e-9;
    const Interval wanted = isHigh ? Interval{range.lo, value} : Interval{value, range.hi};
    if (wanted.width() > leastWidth * wanted.magnitude() + 1e-150)
        return wanted;
    const double width = std::max(range.width(), 2 * leastWidth * std::abs(value));
    return isHigh ? Interval{value - width, value} : Interval{value, value + width};
}

NumberField* fieldFor(Document& document, const ShownSide& side, int row, bool isHigh) {
    const QString spoken = (isHigh ? LimitsButton::tr("Highest %1") : LimitsButton::tr("Lowest %1")).arg(side.name);
    auto* const field = new NumberField(QString(isHigh ? "high %1" : "low %1").arg(row + 1), spoken);
    field->setCheck([](double value) {
        return std::abs(value) <= 1e150 ? QString() : LimitsButton::tr("A limit may be at most 1e150.");
    });
    const auto show = [&document, side, isHigh, field] {
        Settings settings = document.settings();
        const Interval range = side.rangeIn(settings);
        field->setValue(rounded(isHigh ? range.hi : range.lo, 1e-5 * range.width()));
    };
    QObject::connect(field, &NumberField::entered, field, [&document, side, isHigh](double value) {
        document.edit(LimitsButton::tr("Change limits"), [&](Settings& settings) {
            side.rangeIn(settings) = withEnd(side.rangeIn(settings), isHigh, value);
        });
    });
    QObject::connect(&document, &Document::changed, field, show);
    show();
    return field;
}

} // namespace

LimitsButton::LimitsButton(Document& document) : document_(document) {
    setObjectName("limits");
    setText(tr("Limits…"));
    setToolTip(tr("Type the ends of the axes"));
    connect(this, &QToolButton::clicked, this, &LimitsButton::showFields);
}

void LimitsButton::showFields() {
    auto* const panel = new QFrame(this, Qt::Popup);
    panel->setObjectName("limitsPanel");
    panel->setAttribute(Qt::WA_DeleteOnClose);
    panel->setFrameShape(QFrame::StyledPanel);
    // Its fields are for this model's coordinates.
    connect(&document_, &Document::modelChanged, panel, [panel] { delete panel; });
    auto* const grid = new QGridLayout(panel);
    int row = 0;
    for (const ShownSide& side : shownSides(document_.model(), document_.settings())) {
        auto* const label = new QLabel("≤  " + side.name + "  ≤");
        label->setTextFormat(Qt::PlainText);
        grid->addWidget(fieldFor(document_, side, row, false), row, 0);
        grid->addWidget(label, row, 1, Qt::AlignCenter);
        grid->addWidget(fieldFor(document_, side, row, true), row, 2);
        ++row;
    }
    panel->move(mapToGlobal(rect().bottomLeft()));
    panel->show();
    grid->itemAt(0)->widget()->setFocus(Qt::TabFocusReason);
}

} // namespace switchplane
