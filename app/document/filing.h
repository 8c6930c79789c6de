// Opens and saves the document's file, and follows it when it changes on disk.
#pragma once

#include "app/document/document.h"

#include <QFileSystemWatcher>

namespace switchplane {

class Filing : public QObject {
    Q_OBJECT
public:
    explicit Filing(Document& document);

    /// In the background. A model file with a mistake opens too, as text to mend.
    void open(const QString& path, const QString& action);
    void openShipped(std::size_t model);
    /// Begins a model that has no file yet.
    void begin(const std::string& text);
    /// In the background, begins a model that is kept nowhere else, and so counts as unsaved. `title` stands in for one
    /// that the text lacks.
    void adopt(const std::string& text, const QString& title, const QString& action);
    /// A `.plane` file takes the whole workspace, and any other the text. Throws `std::runtime_error`.
    void saveAs(const QString& path);

    [[nodiscard]] QString path() const;
    /// Whether saving writes to `path()`. A file in another notation is never written.
    [[nodiscard]] bool savesInPlace() const;
    /// Whether opening this file only reads the present model anew, which keeps sliders and orbits.
    [[nodiscard]] bool wouldReload(const QString& path) const;
    /// Whether what the file would hold differs from what it does, or the file is gone.
    [[nodiscard]] bool isModified() const;
    /// Also counts sliders, orbits, style and panels, which a model file does not hold.
    [[nodiscard]] bool hasUnsavedWork() const;
    [[nodiscard]] Worker& worker() { return worker_; }

signals:
    /// A file was opened or saved.
    void used(const QString& path);
    void failed(const QString& cause);
    /// A file in another notation could not be translated.
    void refused(const QString& path, const QString& text);
    /// The file changed on disk while there are unsaved edits here.
    void conflicted();
    void vanished();

private:
    void reloadText(const QString& path, const QString& action);
    void watch();
    void checkDisk();

    Document& document_;
    QFileSystemWatcher watcher_;
    QTimer calm_;
    std::shared_ptr<Origin> watched_;
    /// Of the file's contents when we last looked.
    QByteArray digest_;
    Worker worker_;
};

} // namespace switchplane
