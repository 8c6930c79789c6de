#include "app/document/filing.h"

#include "app/document/embedding.h"
#include "app/document/files.h"
#include "app/document/plane_file.h"
#include "core/expr/error.h"
#include "core/expr/words.h"
#include "core/import/reader_table.h"
#include "core/model/text_file.h"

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
        return workspaceFor(parseModel(text, title));
    } catch (const TextError&) {
        const ModelPtr blank = parseModel(Workspace::blankModel, title);
        Workspace workspace{blank, settingsFor(*blank), {}, text};
        workspace.settings.seeds.clear();
        workspace.settings.layers.clear();
        workspace.noteGiven(workspace.settings);
        return workspace;
    }
}

ModelPtr translatedOrNull(const ModelReader& reader, const std::string& text, const std::string& path) {
    try {
        return reader.read(text, path);
    } catch (const InputError&) {
        return nullptr;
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
    return !path().isEmpty() && readerFor(watched_->path) == nullptr;
}

bool Filing::wouldReload(const QString& path) const {
    return savesInPlace() && suffixOf(watched_->path) != "plane" && QFileInfo(path) == QFileInfo(this->path());
}

bool Filing::isModified() const {
    const Workspace& now = document_.workspace();
    if (!watched_ || now.text() != watched_->saved.text() || (!path().isEmpty() && digest_.isEmpty()))
        return true;
    const Workspace& saved = watched_->saved;
    return suffixOf(watched_->path) == "plane" &&
           (now.settings != saved.settings || now.figure != saved.figure || now.panels != saved.panels ||
            now.model->outdated.empty() != saved.model->outdated.empty());
}

bool Filing::hasUnsavedWork() const {
    if (isModified() || suffixOf(watched_->path) == "plane")
        return isModified();
    const Workspace& now = document_.workspace();
    // What came with a figure is still in that figure.
    const Workspace* const opened = watched_->path.empty() ? &watched_->saved : nullptr;
    if (opened != nullptr && now.settings == opened->settings && now.panels == opened->panels)
        return false;
    const Setup& setup = now.model->setupFor(now.settings.preset);
    const auto isOwn = [&](const Seed& seed) { return std::ranges::count(now.givenSeeds, seed) == 0; };
    return !now.panels.empty() || now.settings.styling != Styling{} || now.settings.parameters != setup.parameters ||
           now.settings.duration != now.givenDuration || std::ranges::any_of(now.settings.seeds, isOwn);
}

void Filing::reloadText(const QString& path, const QString& action) {
    worker_.submit([this, path, action, origin = watched_](const std::stop_token&) {
        return [this, path, action, origin, text = readTextFile(path.toStdString())] {
            Workspace workspace = document_.workspace();
            if (workspace.origin != origin)
                return;
            workspace.draft = text == workspace.model->source ? std::nullopt : std::optional(text);
            document_.replace(action, withOrigin(workspace, path.toStdString()));
            emit used(this->path());
        };
    });
}

void Filing::open(const QString& path, const QString& action) {
    if (wouldReload(path))
        return reloadText(path, action);
    const bool again = QFileInfo(path) == QFileInfo(this->path());
    worker_.submit([this, path, action, again,
                    before = document_.workspace()](const std::stop_token& stop) -> std::function<void()> {
        const std::string name = path.toStdString();
        const std::string suffix = suffixOf(name);
        const bool isWorkspace = suffix == "plane" || canCarryWorkspace(suffix);
        const ModelReader* const reader = readerFor(name);
        const std::string text = isWorkspace ? "" : readTextFile(name);
        if (text.find('\0') != std::string::npos)
            throw InputError(worded("'{}' is not a text file", name));
        Workspace opened;
        if (isWorkspace)
            opened = loadWorkspace(name);
        else if (reader == nullptr)
            opened = fromText(text, QFileInfo(path).completeBaseName().toStdString());
        else if (again)
            opened = withModel(before, reader->read(text, name));
        else if (const ModelPtr model = translatedOrNull(*reader, text, name))
            opened = workspaceFor(model);
        else
            return [this, path, text] { emit refused(path, QString::fromStdString(text)); };
        if (stop.stop_requested())
            return [] {};
        opened.figure = isWorkspace ? opened.figure : before.figure;
        return [this, action, result = withOrigin(opened, canCarryWorkspace(suffix) ? "" : name)] {
            document_.replace(action, result);
            emit used(this->path());
        };
    });
}

void Filing::openShipped(std::size_t model) {
    worker_.submit([this, &shipped = shippedModels().at(model)](const std::stop_token&) {
        return [this, opened = workspaceFor(readModel(shipped.text, shipped.name))]() mutable {
            opened.figure = document_.workspace().figure;
            document_.replace(tr("Choose model"), withOrigin(opened, ""));
        };
    });
}

void Filing::begin(const std::string& text) {
    Workspace workspace = fromText(text, tr("Untitled").toStdString());
    workspace.figure = document_.workspace().figure;
    document_.replace(tr("New model"), withOrigin(workspace, ""));
}

void Filing::adopt(const std::string& text, const QString& title, const QString& action) {
    worker_.submit([this, text, title, action](const std::stop_token&) {
        return [this, action, begun = fromText(text, title.toStdString())]() mutable {
            begun.figure = document_.workspace().figure;
            begun = withOrigin(begun, "");
            // None of its text has been saved.
            begun.origin->saved.draft = "";
            document_.replace(action, begun);
            emit used({});
        };
    });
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
    watcher_.addPath(QFileInfo(path()).path());
    if (QFileInfo::exists(path()))
        watcher_.addPath(path());
    digest_ = digestOf(path());
}

void Filing::checkDisk() {
    const QByteArray before = digest_;
    watch();
    if (path().isEmpty() || digest_ == before)
        return;
    if (digest_.isEmpty())
        emit vanished();
    else if (isModified())
        emit conflicted();
    else
        open(path(), tr("Reload"));
}

} // namespace switchplane
