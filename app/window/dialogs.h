// Short messages and questions. Their text is always plain.
#pragma once

#include <QMessageBox>

namespace switchplane {

/// Does not wait for the user.
void complain(QWidget* parent, const QString& title, const QString& cause);

/// Shows the question at once, and calls `act` with the answer when there is one.
QMessageBox* ask(QWidget* parent, const QString& question, QMessageBox::StandardButtons buttons,
                 const std::function<void(int)>& act);

} // namespace switchplane
