#include "app/document/recovery.h"

#include "app/document/files.h"
#include "app/document/plane_file.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace switchplane {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

} // namespace

Recovery::Recovery(Document& document, const Filing& filing)
    : document_(document), filing_(filing),
      path_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".plane")), lock_(path_ + ".lock") {
    pause_.setSingleShot(true);
    pause_.setInterval(1500);
    const auto schedule = [this] {
        if (!pause_.isActive())
            pause_.start();
    };
    connect(&pause_, &QTimer::timeout, this, &Recovery::keep);
    connect(&document, &Document::changed, this, schedule);
    connect(&filing, &Filing::used, this, schedule);
    // After a change of language, the window opens on unsaved work.
    schedule();
    connect(&writer_, &Worker::failed, this, &Recovery::failed);
}

Recovery::~Recovery() {
    writer_.abandon();
    QFile::remove(path_);
}

void Recovery::keep() {
    if (document_.inGesture())
        return pause_.start();
    const bool needed = filing_.hasUnsavedWork();
    if (needed && !lock_.isLocked() && recoveryFolder().mkpath("."))
        lock_.tryLock();
    writer_.submit([path = path_, workspace = document_.workspace(), needed](const std::stop_token&) {
        if (needed)
            writeFile(path.toStdString(), writePlane(workspace));
        else
            QFile::remove(path);
        return [] {};
    });
}

QStringList Recovery::orphans() {
    QStringList paths;
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.plane"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock())
            paths << file.filePath();
    }
    return paths;
}

void Recovery::restore(const QString& orphan) {
    Workspace workspace = loadWorkspace(orphan.toStdString());
    workspace.origin = nullptr;
    document_.replace(tr("Recover work"), workspace);
    lock_.tryLock();
    QFile::remove(path_);
    QFile::rename(orphan, path_);
}

} // namespace switchplane
