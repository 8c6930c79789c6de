#include "app/export/exporter.h"

#include "app/document/files.h"
#include "app/export/figure.h"
#include "core/scene/csv.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QMimeData>

namespace switchplane {

Exporter::Exporter() {
    connect(&worker_, &Worker::failed, this, &Exporter::failed);
}

void Exporter::withPortrait(const Workspace& workspace, const std::function<void(const PortraitPtr&)>& use) {
    if (worker_.isBusy())
        return emit failed(tr("another export is still under way"));
    worker_.submit([this, workspace, use](const std::stop_token& stop) -> std::function<void()> {
        const PortraitPtr portrait =
            computePortrait(workspace.model, workspace.settings, Quality::Print, stop, &progress_);
        if (stop.stop_requested())
            return [this] { emit finished(tr("The export was cancelled.")); };
        return [this, portrait, use] {
            try {
                use(portrait);
            } catch (const std::exception& error) {
                emit failed(QString::fromUtf8(error.what()));
            }
        };
    });
}

void Exporter::write(const QString& path, const std::function<std::string()>& contents) {
    worker_.submit([this, path, contents](const std::stop_token&) {
        writeFile(path.toStdString(), contents());
        return [this, path] { emit finished(tr("Saved %1").arg(QDir::toNativeSeparators(path))); };
    });
}

void Exporter::saveFigure(const Workspace& workspace, const QString& path) {
    withPortrait(workspace, [this, options = workspace.figure, path](const PortraitPtr& portrait) {
        write(path, renderFigure(portrait->scene, options, figureFormatOf(path.toStdString())));
    });
}

void Exporter::copyFigure(const Workspace& workspace) {
    withPortrait(workspace, [this, options = workspace.figure](const PortraitPtr& portrait) {
        checkFigure(options, FigureFormat::Png);
        auto data = std::make_unique<QMimeData>();
        data->setImageData(figureImage(portrait->scene, options));
        data->setData("image/svg+xml",
                      QByteArray::fromStdString(renderFigure(portrait->scene, options, FigureFormat::Svg)()));
        QGuiApplication::clipboard()->setMimeData(data.release());
        emit finished(tr("Copied the figure."));
    });
}

void Exporter::saveOrbits(const Workspace& workspace, const QString& path) {
    withPortrait(workspace, [this, path](const PortraitPtr& portrait) {
        write(path, [portrait] { return orbitsCsv(*portrait->model, portrait->solutions); });
    });
}

void Exporter::saveEvents(const Workspace& workspace, const QString& path) {
    withPortrait(workspace, [this, path](const PortraitPtr& portrait) {
        write(path, [portrait] { return eventsCsv(*portrait->model, portrait->solutions); });
    });
}

} // namespace switchplane
