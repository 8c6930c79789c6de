// The main window's toolbar, made of commands that the menus define.
#include "app/window/main_window.h"
#include "app/window/preset_chooser.h"

#include <QComboBox>
#include <QLayout>
#include <QToolBar>
#include <QToolButton>

namespace switchplane {
namespace {

/// In a narrow window some buttons give up their text, so that none is pushed out of sight.
class FittingToolBar : public QToolBar {
public:
    using QToolBar::QToolBar;
    QList<QToolButton*> yielding;

protected:
    void resizeEvent(QResizeEvent* event) override {
        QToolBar::resizeEvent(event);
        for (const Qt::ToolButtonStyle style : {Qt::ToolButtonTextBesideIcon, Qt::ToolButtonIconOnly}) {
            for (QToolButton* button : yielding)
                button->setToolButtonStyle(style);
            layout()->invalidate();
            if (sizeHint().width() <= width())
                return;
        }
    }
};

} // namespace

void MainWindow::addTools() {
    auto* const bar = new FittingToolBar(tr("Tools"));
    addToolBar(bar);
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
        return button;
    };
    add(actions_.gallery, true);
    add(actions_.equations, true);
    bar->addWidget(presetChooser(document_));
    add(actions_.savePreset, false);
    bar->addSeparator();
    for (QAction* action : {actions_.undo, actions_.redo})
        add(action, false);
    bar->addSeparator();
    for (QAction* action : {actions_.zoomIn, actions_.zoomOut, actions_.home})
        add(action, false);
    bar->addSeparator();
    for (QAction* action : {actions_.fill, actions_.clear, actions_.play})
        bar->yielding << add(action, true);
    bar->addSeparator();
    for (QAction* action : {actions_.layerMenu, actions_.studyMenu, actions_.exportFigure})
        add(action, true);
}

} // namespace switchplane
