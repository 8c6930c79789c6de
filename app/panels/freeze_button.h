// A menu that holds time, or a variable that is on no axis, still as a slider, and lets it go again.
#pragma once

#include "app/document/document.h"

#include <QToolButton>

namespace switchplane {

class FreezeButton : public QToolButton {
    Q_OBJECT
public:
    FreezeButton(Document& document, QWidget* parent);

signals:
    void refused(const QString& cause);

private:
    /// Time if the equations use it other than for a delay, and the variables that are not plotted.
    [[nodiscard]] std::vector<std::size_t> freezable() const;
    void fillMenu();
    void change(const QString& action, const std::function<Workspace(const Workspace&)>& edit);

    Document& document_;
};

} // namespace switchplane
