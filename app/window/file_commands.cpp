#include "app/window/file_commands.h"

#include "app/document/files.h"
#include "app/export/save_dialog.h"
#include "app/window/dialogs.h"
#include "core/expr/error.h"
#include "core/expr/words.h"
#include "core/import/reader_table.h"

#include <QDateTime>
#include <QDir>
#include <QFileDialog>
#include <QPushButton>
#include <QSettings>

namespace switchplane {

FileCommands::FileCommands(Document& document, QWidget& window)
    : document_(document), window_(window), filing_(document), recovery_(document, filing_) {
    connect(&document, &Document::changed, this, &FileCommands::retitle);
    connect(&filing_, &Filing::used, this, &FileCommands::noteUse);
    connect(&filing_, &Filing::failed, this,
            [this](const QString& cause) { complain(&window_, tr("The file was not opened"), cause); });
    connect(&recovery_, &Recovery::failed, this,
            [this](const QString& cause) { emit said(tr("No copy can be kept for recovery: %1").arg(cause)); });
    connect(&filing_, &Filing::vanished, this, [this] {
        retitle();
        emit said(tr("%1 is no longer on disk. Save to keep it.").arg(QFileInfo(filing_.path()).fileName()));
    });
    connect(&filing_, &Filing::conflicted, this, [this] {
        ask(&window_,
            tr("%1 has changed on disk. Load it in place of your edits? You can undo that.")
                .arg(QFileInfo(filing_.path()).fileName()),
            QMessageBox::Yes | QMessageBox::No, [this](int answer) {
                if (answer == QMessageBox::Yes)
                    filing_.open(filing_.path(), tr("Reload"));
            });
    });
    QTimer::singleShot(0, this, [this] { noteUse(filing_.path()); });
    retitle();
}

void FileCommands::retitle() {
    const QString name = filing_.path().isEmpty() ? QString::fromStdString(document_.model().title)
                                                  : QFileInfo(filing_.path()).fileName();
    window_.setWindowTitle(name.left(120).replace("[*]", "[*][*]") + "[*] — Switchplane");
    window_.setWindowModified(filing_.isModified());
}

void FileCommands::noteUse(const QString& path) {
    constexpr int mostRecent = 10;
    if (document_.workspace().draft)
        emit textWanted();
    if (path.isEmpty())
        return;
    QStringList recent = QSettings().value("recent").toStringList();
    recent.removeAll(path);
    QSettings().setValue("recent", QStringList(path) + recent.mid(0, mostRecent - 1));
    retitle();
    if (const ModelReader* const reader = readerFor(path.toStdString()))
        emit said(
            tr("Translated from %1. File ▸ Save keeps it as a .eqs model.").arg(QString::fromUtf8(reader->notation)));
}

void FileCommands::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : QSettings().value("recent").toStringList())
        menu.addAction(QDir::toNativeSeparators(path).replace("&", "&&"), this, [this, path] { openPath(path); });
    if (menu.isEmpty())
        menu.addAction(tr("None yet"))->setEnabled(false);
}

void FileCommands::open() {
    QStringList patterns;
    for (const std::string& suffix : modelSuffixes())
        patterns << "*" + QString::fromStdString(suffix);
    const QString filter = tr("Models and workspaces (%1 *.plane *.svg *.png);;All files (*)").arg(patterns.join(' '));
    const QString path = QFileDialog::getOpenFileName(&window_, tr("Open"), QFileInfo(filing_.path()).path(), filter);
    if (!path.isEmpty())
        openPath(path);
}

void FileCommands::openPath(const QString& path) {
    const auto proceed = [this, path] { filing_.open(path, tr("Open")); };
    if (filing_.wouldReload(path) && !filing_.isModified())
        proceed();
    else
        afterSaving(proceed);
}

void FileCommands::openShipped(std::size_t model) {
    afterSaving([this, model] { filing_.openShipped(model); });
}

void FileCommands::beginFrom(const QString& templateName) {
    afterSaving([this, templateName] {
        QFile file(":/templates/" + templateName + ".eqs");
        if (QFile own(QString(":/templates/%1-%2.eqs").arg(templateName, QString::fromUtf8(languageCode())));
            own.exists())
            file.setFileName(own.fileName());
        filing_.begin(file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "");
        emit textWanted();
    });
}

bool FileCommands::write(const QString& path) {
    try {
        filing_.saveAs(path);
    } catch (const std::runtime_error& error) {
        complain(&window_, tr("Nothing was saved"), QString::fromUtf8(error.what()));
        return false;
    }
    const QString shownPath = QDir::toNativeSeparators(path);
    emit said(filing_.hasUnsavedWork()
                  ? tr("Saved the equations in %1. Save a workspace to keep sliders and orbits too.").arg(shownPath)
                  : tr("Saved %1").arg(shownPath));
    return true;
}

bool FileCommands::save() {
    if (filing_.savesInPlace())
        return write(filing_.path());
    return saveAs(filing_.path().isEmpty() ? "plane" : "eqs");
}

bool FileCommands::saveAs(const QString& suffix) {
    const QString path = askForPath(&window_, document_, suffix == "plane" ? tr("Workspace") : tr("Model"), suffix);
    if (const ModelReader* const reader = readerFor(path.toStdString())) {
        complain(&window_, tr("Nothing was saved"),
                 tr("Switchplane reads %1 files, but does not write them. Use .eqs.")
                     .arg(QString::fromUtf8(reader->notation)));
        return false;
    }
    return !path.isEmpty() && write(path);
}

void FileCommands::afterSaving(const std::function<void()>& proceed) {
    if (!filing_.hasUnsavedWork())
        return proceed();
    const bool inPlace = filing_.isModified() && filing_.savesInPlace();
    const QString question = inPlace ? tr("Save the changes to %1?").arg(QFileInfo(filing_.path()).fileName())
                                     : tr("Save the equations, sliders and orbits as a workspace?");
    ask(&window_, question, QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel,
        [this, inPlace, proceed](int answer) {
            if (answer == QMessageBox::Discard)
                proceed();
            else if (answer == QMessageBox::Save && (inPlace ? save() : saveAs("plane")))
                afterSaving(proceed);
        });
}

void FileCommands::offerRecovery() {
    const QStringList orphans = Recovery::orphans();
    if (orphans.isEmpty())
        return;
    const QString when = QLocale().toString(QFileInfo(orphans.front()).lastModified(), QLocale::ShortFormat);
    const auto act = [this, orphan = orphans.front()](int answer) {
        try {
            if (answer == QMessageBox::Yes)
                recovery_.restore(orphan);
            else if (answer == QMessageBox::Discard)
                QFile::remove(orphan);
            noteUse({});
        } catch (const InputError& error) {
            complain(&window_, tr("The work was not recovered"), QString::fromUtf8(error.what()));
        }
    };
    const QMessageBox* const box =
        ask(&window_, tr("Switchplane did not close properly. Recover the unsaved work of %1?").arg(when),
            QMessageBox::Yes | QMessageBox::Discard | QMessageBox::Cancel, act);
    box->button(QMessageBox::Yes)->setText(tr("&Recover"));
    box->button(QMessageBox::Discard)->setText(tr("&Discard"));
    box->button(QMessageBox::Cancel)->setText(tr("&Later"));
}

} // namespace switchplane
