// Exports from the window: recomputes the picture for print in the background, then writes it.
#pragma once

#include "app/document/worker.h"
#include "app/export/picture.h"

namespace switchplane {

class Exporter : public QObject {
    Q_OBJECT
public:
    Exporter();

    void saveFigure(const Workspace& workspace, Subject subject, const QString& path);
    void copyFigure(const Workspace& workspace, Subject subject);
    /// For a scene that is fit for print as it is.
    void saveScene(const Workspace& workspace, const Scene& scene, const QString& path);
    void copyScene(const Workspace& workspace, const Scene& scene);
    /// From this frame on.
    void saveFrames(const Workspace& workspace, const Sweep& sweep, const QString& path, std::size_t frame = 0);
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
    void withScene(const Workspace& workspace, Subject subject, const std::function<void(const Scene&)>& use);
    void writeScene(const Workspace& workspace, const Scene& scene, const QString& path);
    void putOnClipboard(const Workspace& workspace, const Scene& scene);
    void write(const QString& path, const std::function<std::string()>& contents);

    Progress progress_;
    Worker worker_;
};

} // namespace switchplane
