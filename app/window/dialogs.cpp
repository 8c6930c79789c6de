#include "app/window/dialogs.h"

#include "app/editor/paste_dialog.h"

#include <QApplication>

namespace switchplane {

void complain(QWidget* parent, const QString& title, const QString& cause) {
    ask(parent, title + ":\n\n" + cause.left(1000), QMessageBox::Ok, [](int) {})->setIcon(QMessageBox::Warning);
}

QMessageBox* ask(QWidget* parent, const QString& question, QMessageBox::StandardButtons buttons,
                 const std::function<void(int)>& act) {
    // Beside the paste dialog, which stays open until the answer, it would not get the keyboard.
    auto* const dialog = qobject_cast<PasteDialog*>(QApplication::activeModalWidget());
    auto* const box =
        new QMessageBox(QMessageBox::Question, "Switchplane", question, buttons, dialog != nullptr ? dialog : parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(box, &QMessageBox::finished, parent, act, Qt::QueuedConnection);
    box->open();
    return box;
}

} // namespace switchplane
