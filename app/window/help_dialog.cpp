#include "app/window/help_dialog.h"

#include "app/paint/symbols.h"
#include "app/panels/parts.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollArea>
#include <QTabWidget>

namespace switchplane {
namespace {

using HelpRows = QList<std::pair<QString, QString>>;

void collectKeys(const QList<QAction*>& actions, HelpRows& rows, QSet<const QAction*>& seen,
                 const QString& prefix = {}) {

    for (const QAction* action : actions) {
        if (action->menu() != nullptr)
            collectKeys(action->menu()->actions(), rows, seen,
                        action->menu()->objectName() == "templates" ? withoutMnemonic(action->text()) + " ▸ " : "");
        if (action->shortcut().isEmpty() || seen.contains(action))
            continue;
        seen << action;
        const QString text = action->objectName() == "undo"   ? HelpDialog::tr("Undo")
                             : action->objectName() == "redo" ? HelpDialog::tr("Redo")
                                                              : action->text();
        rows.emplaceBack(action->shortcut().toString(QKeySequence::NativeText), prefix + withoutMnemonic(text));
    }
}

QString tableOf(const HelpRows& rows, qsizetype columns) {
    const qsizetype length = (rows.size() + columns - 1) / columns;
    QString html = "<table cellspacing=2>";
    for (qsizetype row = 0; row < length; ++row) {
        html += "<tr>";
        for (qsizetype i = row; i < rows.size(); i += length)
            html += QString("<td style='white-space: pre; padding-right: 8px'><b>%1</b></td>"
                            "<td style='white-space: pre; padding-right: %3px'>%2</td>")
                        .arg(rows[i].first.toHtmlEscaped(), rows[i].second.toHtmlEscaped(),
                             i < (columns - 1) * length ? "18" : "0");
        html += "</tr>";
    }
    return html + "</table>";
}

QPixmap keyPicture(const std::variant<Ink, Symbol>& key, const Look& look, qreal pixelRatio) {
    QPixmap picture(QSize(48, 24) * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    picture.fill(look.paper());
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    if (const auto* const symbol = std::get_if<Symbol>(&key)) {
        drawSymbol(painter, {24, 12}, *symbol, look);
    } else {
        painter.setPen(look.pen(std::get<Ink>(key)));
        painter.drawLine(4, 12, 44, 12);
    }
    return picture;
}

} // namespace

HelpDialog::HelpDialog(const QMenuBar& menus, bool dark, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Help"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* const pages = new QTabWidget;
    pages->setAccessibleName(tr("Help"));
    QSize largest;
    for (const auto& [page, title] : {std::pair(cheatSheet(menus), tr("&Mouse and keys")),
                                      std::pair(glossary(dark, devicePixelRatioF()), tr("&Glossary"))}) {
        auto* const area = new QScrollArea;
        area->setWidget(page);
        area->setWidgetResizable(true);
        area->setFrameShape(QFrame::NoFrame);
        area->setAccessibleName(withoutMnemonic(title));
        pages->addTab(area, title);
        largest = largest.expandedTo(page->sizeHint());
    }
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* const layout = new QVBoxLayout(this);
    layout->addWidget(pages);
    layout->addWidget(buttons);
    resize((largest + QSize(50, 100)).boundedTo(0.96 * screen()->availableSize()));
}

QWidget* HelpDialog::cheatSheet(const QMenuBar& menus) {
    const HelpRows mouse{{tr("Click"), tr("start an orbit, or select one")},
                         {tr("Shift-click"), tr("start one both ways")},
                         {tr("Drag a square or a label"), tr("move it")},
                         {tr("Drag the switching line"), tr("change its threshold")},
                         {tr("Drag elsewhere, or arrow keys"), tr("pan, or rotate in 3D")},
                         {tr("Wheel"), tr("zoom; beside an axis, that axis alone")},
                         {tr("Ctrl-drag"), tr("zoom to a box")},
                         {tr("Arrow keys on a slider"), tr("change its parameter")},
                         {tr("Click or drag in a study"), tr("set its parameters")},
                         {tr("Shift-drag in a study"), tr("pan; once zoomed, any drag off the lines")},
                         {tr("Wheel, Ctrl-drag, arrows, Home"), tr("work in a study too")},
                         {"1/3, 2*pi, sqrt(2)", tr("may be typed for any number")}};
    HelpRows keys;
    QSet<const QAction*> seen;
    collectKeys(menus.actions(), keys, seen);
    auto* const label = new QLabel(tableOf(mouse, 2) + "<hr>" + tableOf(keys, 3));
    label->setObjectName("cheatSheet");
    label->setMargin(8);
    label->setAlignment(Qt::AlignTop);
    return label;
}

QWidget* HelpDialog::glossary(bool dark, qreal pixelRatio) {
    using Shape = Symbol::Shape;
    const std::vector<std::pair<std::variant<Ink, Symbol>, QString>> entries{
        {Symbol{Shape::Disc, Stability::Stable},
         tr("<b>Real equilibrium</b>: a zero of one field, inside that field's region. A full marker is stable.")},
        {Symbol{Shape::Disc, Stability::Unstable}, tr("A hollow marker is unstable.")},
        {Symbol{Shape::Disc, Stability::Undecided},
         tr("A half-filled marker is neutral, or its stability is undecided.")},
        {Symbol{Shape::Disc, Stability::Undecided, true},
         tr("<b>Virtual equilibrium</b>: a zero of one field, outside that field's region.")},
        {Symbol{Shape::Diamond}, tr("<b>Pseudo-equilibrium</b>: a rest point of the sliding motion.")},
        {Symbol{Shape::RingedDiamond},
         tr("<b>Pseudo-focus</b>: both fields are tangent, and orbits wind around it by crossing.")},
        {Symbol{Shape::Triangle, Stability::Stable},
         tr("<b>Visible tangency</b>: the orbit touches the line and curves back into its own region.")},
        {Symbol{Shape::Triangle, Stability::Unstable},
         tr("<b>Invisible tangency</b>: the orbit that would touch the line lies on the other side.")},
        {Symbol{Shape::Cross}, tr("An orbit stops early; a note below the picture says why.")},
        {Ink::Crossing, tr("<b>Switching line</b>, where orbits cross it.")},
        {Ink::Attracting, tr("<b>Sliding segment</b>: both fields point towards the line.")},
        {Ink::Repelling, tr("<b>Repelling segment</b>: both fields point away, and the future is not unique.")},
        {Ink::SlidingOrbit, tr("An orbit while it slides.")},
        {Ink::Continuum, tr("A continuum of rest points.")}};
    auto* const page = new QWidget;
    auto* const grid = new QGridLayout(page);
    for (const auto& [key, text] : entries) {
        auto* const picture = new QLabel;
        picture->setPixmap(keyPicture(key, {.dark = dark}, pixelRatio));
        const int row = grid->rowCount();
        grid->addWidget(picture, row, 0);
        grid->addWidget(new QLabel("<qt>" + text), row, 1);
    }
    grid->setColumnStretch(1, 1);
    return page;
}

} // namespace switchplane
