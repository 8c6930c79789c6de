// Exports from the window: recomputes the picture for print, paints it and writes it, all in the background.
#pragma once

#include "app/document/worker.h"
#include "app/export/picture.h"
#include "app/export/sweep.h"

namespace switchplane {

class Exporter : public QObject {
    Q_OBJECT
public:
    Exporter();

    void saveFigure(const Workspace& workspace, Subject subject, const QString& path);
    void saveFigure(const Workspace& workspace, const PictureSource& source, const QString& path);
    void copyFigure(const Workspace& workspace, const PictureSource& source);
    void saveFrames(const Workspace& workspace, const Sweep& sweep, const QString& path);
    /// As PDF or LaTeX, by the suffix.
    void saveReport(const Workspace& workspace, const QString& path);
    /// The text is made in the background.
    void saveText(const QString& path, const std::function<std::string()>& text);
    void saveTable(const Workspace& workspace, const QString& path,
                   const std::function<std::string(const Portrait&)>& table);

    [[nodiscard]] Worker& worker() { return worker_; }
    [[nodiscard]] const Progress& progress() const { return progress_; }

signals:
    void finished(const QString& message);
    void failed(const QString& cause);

private:
    using Use = std::function<void()>;

    /// What `compute` returns runs on the GUI thread, unless the work was cancelled.
    void run(const std::function<Use(const std::stop_token&)>& compute);
    void withPortrait(const Workspace& workspace, const std::function<void(const PortraitPtr&)>& use);
    void write(const QString& path, const std::function<std::string()>& contents,
               const std::vector<std::string>& warnings = {});

    Progress progress_;
    Worker worker_;
};

} // namespace switchplane
