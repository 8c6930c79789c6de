// One page on the mouse and the keys, and a glossary of the markers and lines.
#pragma once

#include <QDialog>
#include <QMenuBar>

namespace switchplane {

class HelpDialog : public QDialog {
    Q_OBJECT
public:
    /// The keys are read from the menus, so the page cannot go stale.
    HelpDialog(const QMenuBar& menus, bool dark, QWidget* parent);

private:
    [[nodiscard]] static QWidget* cheatSheet(const QMenuBar& menus);
    [[nodiscard]] static QWidget* glossary(bool dark, qreal pixelRatio);
};

} // namespace switchplane
