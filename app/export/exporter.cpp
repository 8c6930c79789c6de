#include "app/export/exporter.h"

#include "app/document/files.h"
#include "app/export/figure.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QMimeData>

namespace switchplane {

Exporter::Exporter() {
    connect(&worker_, &Worker::failed, this, &Exporter::failed);
}

void Exporter::run(const std::function<Use(const std::stop_token&)>& compute) {
    if (worker_.isBusy())
        return emit failed(tr("another export is still under way"));
    worker_.submit([this, compute](const std::stop_token& stop) -> Use {
        const Use use = compute(stop);
        if (stop.stop_requested())
            return [this] { emit finished(tr("The export was cancelled.")); };
        return [this, use] {
            try {
                use();
            } catch (const std::exception& error) {
                emit failed(QString::fromUtf8(error.what()));
            }
        };
    });
}

void Exporter::withPortrait(const Workspace& workspace, const std::function<void(const PortraitPtr&)>& use) {
    run([this, workspace, use](const std::stop_token& stop) {
        return [use, portrait = computePortrait(workspace.model, workspace.settings, Quality::Print, stop,
                                                &progress_)] { use(portrait); };
    });
}

void Exporter::withScene(const Workspace& workspace, Subject subject, const std::function<void(const Scene&)>& use) {
    run([this, workspace, subject, use](const std::stop_token& stop) {
        return [use, picture = pictureOf(workspace, subject, Quality::Print, stop, &progress_)] { use(picture.scene); };
    });
}

void Exporter::saveFrames(const Workspace& workspace, const Sweep& sweep, const QString& path, std::size_t frame) {
    const Workspace shown = sweep.frameOf(workspace, frame);
    withScene(shown, Subject::Portrait, [=, this](const Scene& scene) {
        const std::string name = sweep.pathOf(path.toStdString(), frame);
        run([=, this](const std::stop_token&) {
            writeFile(name, figureFile(pageFor(scene, shown.figure), shown, figureFormatOf(name)));
            return [=, this] {
                emit finished(tr("Saved frame %1 of %2").arg(frame + 1).arg(sweep.frames));
                if (frame + 1 < sweep.frames)
                    saveFrames(workspace, sweep, path, frame + 1);
            };
        });
    });
}

void Exporter::saveText(const QString& path, const std::function<std::string()>& text) {
    run([this, path, text](const std::stop_token&) { return [this, path, text] { write(path, text); }; });
}

void Exporter::write(const QString& path, const std::function<std::string()>& contents) {
    worker_.submit([this, path, contents](const std::stop_token&) {
        writeFile(path.toStdString(), contents());
        return [this, path] { emit finished(tr("Saved %1").arg(QDir::toNativeSeparators(path))); };
    });
}

void Exporter::writeScene(const Workspace& workspace, const Scene& scene, const QString& path) {
    write(path,
          [=] { return figureFile(pageFor(scene, workspace.figure), workspace, figureFormatOf(path.toStdString())); });
}

void Exporter::putOnClipboard(const Workspace& workspace, const Scene& scene) {
    const FigureOptions& options = workspace.figure;
    checkFigure(options, FigureFormat::Png);
    auto data = std::make_unique<QMimeData>();
    const Page page = pageFor(scene, options);
    data->setImageData(figureImage(page, options.dpi));
    data->setData("image/svg+xml", QByteArray::fromStdString(figureFile(page, workspace, FigureFormat::Svg)));
    QGuiApplication::clipboard()->setMimeData(data.release());
    emit finished(tr("Copied the figure."));
}

void Exporter::saveFigure(const Workspace& workspace, Subject subject, const QString& path) {
    withScene(workspace, subject, [=, this](const Scene& scene) { writeScene(workspace, scene, path); });
}

void Exporter::copyFigure(const Workspace& workspace, Subject subject) {
    withScene(workspace, subject, [=, this](const Scene& scene) { putOnClipboard(workspace, scene); });
}

void Exporter::saveScene(const Workspace& workspace, const Scene& scene, const QString& path) {
    run([=, this](const std::stop_token&) { return [=, this] { writeScene(workspace, scene, path); }; });
}

void Exporter::copyScene(const Workspace& workspace, const Scene& scene) {
    run([=, this](const std::stop_token&) { return [=, this] { putOnClipboard(workspace, scene); }; });
}

void Exporter::saveTable(const Workspace& workspace, const QString& path,
                         const std::function<std::string(const Portrait&)>& table) {
    withPortrait(workspace, [this, path, table](const PortraitPtr& portrait) {
        write(path, [portrait, table] { return table(*portrait); });
    });
}

} // namespace switchplane
