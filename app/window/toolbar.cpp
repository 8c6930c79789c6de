// The main window's toolbar, made of commands that the menus define.
#include "app/window/main_window.h"
#include "app/window/preset_chooser.h"

#include <QComboBox>
#include <QToolBar>
#include <QToolButton>

namespace switchplane {

void MainWindow::addTools() {
    QToolBar* const bar = addToolBar(tr("Tools"));
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->toggleViewAction()->setVisible(false);

    const auto add = [&](QAction* action, bool withText) {
        // Qt drops the & of a Chinese mnemonic, but leaves its letter in brackets.
        if (withText)
            action->setIconText(action->iconText().remove(QRegularExpression(R"(\(.\)$)")));
        bar->addAction(action);
        auto* const button = qobject_cast<QToolButton*>(bar->widgetForAction(action));
        button->setToolButtonStyle(withText ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
        button->setPopupMode(QToolButton::InstantPopup);
    };
    add(findChild<QAction*>("gallery"), true);
    add(findChild<QAction*>("edit"), true);
    bar->addWidget(presetChooser(document_));
    for (const QStringList& group :
         {QStringList{"undo", "redo"}, {"zoom-in", "zoom-out", "home"}, {"fill", "clear", "play"}}) {
        bar->addSeparator();
        for (const QString& name : group)
            add(findChild<QAction*>(name), group.contains("fill"));
    }
    bar->addSeparator();
    add(findChild<QMenu*>("layers")->menuAction(), true);
    add(findChild<QMenu*>("studies")->menuAction(), true);
    add(findChild<QAction*>("export"), true);
}

} // namespace switchplane
