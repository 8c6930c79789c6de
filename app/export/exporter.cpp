#include "app/export/exporter.h"

#include "app/document/files.h"
#include "app/export/figure.h"
#include "app/export/report.h"
#include "core/study/choice.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QMimeData>

namespace switchplane {
namespace {

/// The status line has room for the first.
QString withWarnings(const QString& message, const std::vector<std::string>& warnings) {
    if (warnings.empty())
        return message;
    return message + " ⚠ " + QString::fromStdString(warnings.front()) + (warnings.size() > 1 ? " …" : "");
}

} // namespace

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

void Exporter::saveFrames(const Workspace& workspace, const Sweep& sweep, const QString& path) {
    run([=, this](const std::stop_token& stop) {
        const std::vector<std::string> warnings = writeSweep(workspace, sweep, path.toStdString(), stop, &progress_);
        return [=, this] { emit finished(withWarnings(tr("Saved %1 frames.").arg(sweep.frames), warnings)); };
    });
}

void Exporter::saveText(const QString& path, const std::function<std::string()>& text) {
    run([this, path, text](const std::stop_token&) { return [this, path, text] { write(path, text); }; });
}

void Exporter::write(const QString& path, const std::function<std::string()>& contents,
                     const std::vector<std::string>& warnings) {
    worker_.submit([=, this](const std::stop_token&) {
        writeFile(path.toStdString(), contents());
        return [=, this] { emit finished(withWarnings(tr("Saved %1").arg(QDir::toNativeSeparators(path)), warnings)); };
    });
}

void Exporter::saveFigure(const Workspace& workspace, Subject subject, const QString& path) {
    saveFigure(workspace, sourceOf(workspace, subject), path);
}

void Exporter::saveFigure(const Workspace& workspace, const PictureSource& source, const QString& path) {
    run([=, this](const std::stop_token& stop) -> Use {
        const Picture picture = source(stop, &progress_);
        if (stop.stop_requested())
            return {};
        const Page page = pageFor(picture.scene, workspace.figure);
        return [this, path, warnings = warningsOf(picture, page),
                bytes = figureFile(page, workspace, figureFormatOf(path.toStdString()))] {
            write(
                path, [bytes] { return bytes; }, warnings);
        };
    });
}

void Exporter::saveReport(const Workspace& workspace, const QString& path) {
    run([=, this](const std::stop_token& stop) -> Use {
        checkReportPath(path.toStdString());
        const StudyResult derived = deriveArticle(workspace.model, workspace.settings, stop, &progress_);
        if (stop.stop_requested())
            return {};
        if (!derived.article)
            throw InputError(derived.refusal);
        const Report report = reportOf(workspace.model, workspace.settings, *derived.article, stop, &progress_);
        if (stop.stop_requested())
            return {};
        return [this, path, file = reportFile(report, path.toStdString())] {
            write(
                path, [file] { return file.bytes; }, file.warnings);
        };
    });
}

void Exporter::copyFigure(const Workspace& workspace, const PictureSource& source) {
    run([=, this](const std::stop_token& stop) -> Use {
        checkFigure(workspace.figure, FigureFormat::Png);
        const Picture picture = source(stop, &progress_);
        if (stop.stop_requested())
            return {};
        const Page page = pageFor(picture.scene, workspace.figure);
        return [this, warnings = warningsOf(picture, page), image = figureImage(page, workspace.figure.dpi),
                svg = figureFile(page, workspace, FigureFormat::Svg)] {
            auto data = std::make_unique<QMimeData>();
            data->setImageData(image);
            data->setData("image/svg+xml", QByteArray::fromStdString(svg));
            QGuiApplication::clipboard()->setMimeData(data.release());
            emit finished(withWarnings(tr("Copied the figure."), warnings));
        };
    });
}

void Exporter::saveTable(const Workspace& workspace, const QString& path,
                         const std::function<std::string(const Portrait&)>& table) {
    withPortrait(workspace, [this, path, table](const PortraitPtr& portrait) {
        write(path, [portrait, table] { return table(*portrait); });
    });
}

} // namespace switchplane
