#include "app/document/filing.h"

#include "app/document/embedding.h"
#include "app/document/files.h"
#include "app/document/plane_file.h"
#include "core/expr/error.h"
#include "core/expr/words.h"
#include "core/model/reader.h"
#include "core/model/text_file.h"
#include "core/scene/carry_over.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

namespace switchplane {
namespace {

QByteArray digestOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QCryptographicHash::hash(file.read(largestPlane), QCryptographicHash::Md5)
                                          : QByteArray();
}

/// Until the text can be read, nothing moves in the picture.
Workspace fromText(const std::string& text, const std::string& title) {
    try {
        const ModelPtr model = parseModel(text, title);
        return {model, settingsFor(*model)};
    } catch (const TextError&) {
        const ModelPtr blank = parseModel(Workspace::blankModel, title);
        Workspace workspace{blank, settingsFor(*blank), {}, text};
        workspace.settings.seeds.clear();
        workspace.settings.layers.clear();
        return workspace;
    }
}

} // namespace

Filing::Filing(Document& document) : document_(document) {
    // Editors save in several steps.
    calm_.setSingleShot(true);
    calm_.setInterval(150);
    connect(&calm_, &QTimer::timeout, this, &Filing::checkDisk);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &calm_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, &calm_, qOverload<>(&QTimer::start));
    connect(&worker_, &Worker::failed, this, &Filing::failed);
    connect(&document, &Document::changed, this, [this] {
        if (document_.workspace().origin != watched_)
            watch();
    });
    watch();
}

QString Filing::path() const {
    return watched_ ? QString::fromStdString(watched_->path) : QString();
}

bool Filing::savesInPlace() const {
    return !path().isEmpty() && suffixOf(watched_->path) != "ode";
}

bool Filing::isModified() const {
    const Workspace& now = document_.workspace();
    if (!watched_ || now.text() != watched_->saved.text())
        return true;
    return suffixOf(watched_->path) == "plane" &&
           (now.settings != watched_->saved.settings || now.figure != watched_->saved.figure ||
            now.panels != watched_->saved.panels);
}

bool Filing::hasUnsavedWork() const {
    if (isModified() || suffixOf(watched_->path) == "plane")
        return isModified();
    const Settings& now = document_.settings();
    const std::vector<Settings>& panels = document_.workspace().panels;
    if (now == watched_->saved.settings && panels == watched_->saved.panels && watched_->path.empty())
        return false;
    const Settings fresh = settingsFor(document_.model(), now.preset);
    return !panels.empty() || now.styling != fresh.styling || now.parameters != fresh.parameters ||
           (now.seeds != fresh.seeds && !now.seeds.empty());
}

void Filing::open(const QString& path, const QString& action) {
    const bool again = QFileInfo(path) == QFileInfo(this->path());
    worker_.submit([this, path, action, again, before = document_.workspace()](const std::stop_token&) {
        const std::string name = path.toStdString();
        const std::string suffix = suffixOf(name);
        Workspace opened = before;
        const bool isWorkspace = suffix == "plane" || canCarryWorkspace(suffix);
        if (isWorkspace || suffix == "ode") {
            opened = loadWorkspace(name);
        } else if (const std::string text = readTextFile(name); again) {
            opened.draft = text == before.model->source ? std::nullopt : std::optional(text);
        } else if (text.find('\0') == std::string::npos) {
            opened = fromText(text, QFileInfo(path).completeBaseName().toStdString());
        } else {
            throw InputError(worded("'{}' is not a text file", name));
        }
        if (again && suffix == "ode")
            opened.settings = carriedOver(*before.model, before.settings, *opened.model);
        opened.figure = isWorkspace ? opened.figure : before.figure;
        return [this, path, action, result = withOrigin(opened, canCarryWorkspace(suffix) ? "" : name)] {
            document_.replace(action, result);
            emit used(this->path());
        };
    });
}

void Filing::begin(const std::string& text) {
    Workspace workspace = fromText(text, tr("Untitled").toStdString());
    workspace.figure = document_.workspace().figure;
    document_.replace(tr("New model"), withOrigin(workspace, ""));
}

void Filing::saveAs(const QString& path) {
    const std::string name = path.toStdString();
    const Workspace& workspace = document_.workspace();
    writeFile(name, suffixOf(name) == "plane" ? writePlane(workspace) : workspace.text());
    const Workspace saved = withOrigin(workspace, name);
    if (watched_)
        *watched_ = *saved.origin;
    else
        document_.amend(saved);
    watch();
    emit used(this->path());
}

void Filing::watch() {
    watched_ = document_.workspace().origin;
    if (const QStringList old = watcher_.files() + watcher_.directories(); !old.isEmpty())
        watcher_.removePaths(old);
    if (path().isEmpty())
        return;
    // A file that is replaced, not rewritten, shows only in its folder.
    watcher_.addPaths({path(), QFileInfo(path()).path()});
    digest_ = digestOf(path());
}

void Filing::checkDisk() {
    const QByteArray before = digest_;
    watch();
    if (path().isEmpty() || digest_.isEmpty() || digest_ == before)
        return;
    if (isModified())
        emit conflicted();
    else
        open(path(), tr("Reload"));
}

} // namespace switchplane
