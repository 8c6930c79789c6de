#include "app/export/figure.h"

#include "app/document/embedding.h"
#include "app/document/plane_file.h"
#include "app/export/pgfplots.h"
#include "app/paint/page.h"
#include "core/expr/error.h"
#include "core/expr/words.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace switchplane {
namespace {

/// Fonts come in whole units, so they are made fine enough for print.
constexpr int unitsPerInch = 192;
constexpr double millimetresPerInch = 25.4;

QSize sizeAt(const FigureOptions& options, double perInch) {
    return (QSizeF(options.width, options.height) * perInch / millimetresPerInch).toSize();
}

void paintFigure(QPaintDevice& device, const Scene& scene, const FigureOptions& options, double magnification) {
    const Look look{.unit = options.textSize * unitsPerInch / 72 / Look::textHeight};
    const Page page(scene, scene.view, look, sizeAt(options, unitsPerInch));
    QPainter painter(&device);
    painter.scale(magnification, magnification);
    painter.fillRect(QRectF({}, page.size()), look.paper());
    page.paint(painter);
}

void paintPdf(QBuffer& buffer, const Scene& scene, const FigureOptions& options) {
    QPdfWriter writer(&buffer);
    writer.setCreator("Switchplane " SWITCHPLANE_VERSION);
    writer.setResolution(unitsPerInch);
    writer.setPageSize(QPageSize({options.width, options.height}, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    paintFigure(writer, scene, options, 1);
}

void paintSvg(QBuffer& buffer, const Scene& scene, const FigureOptions& options) {
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setTitle("Phase portrait");
    generator.setDescription("Made with Switchplane " SWITCHPLANE_VERSION);
    generator.setResolution(unitsPerInch);
    generator.setSize(sizeAt(options, unitsPerInch));
    generator.setViewBox(QRect({}, generator.size()));
    paintFigure(generator, scene, options, 1);
}

} // namespace

void checkFigure(const FigureOptions& options, FigureFormat format) {
    constexpr double mostPixels = 1e8;
    // Tick labels, axis labels and a legend take about this many millimetres for each point of text size.
    constexpr double sidePerPoint = 5;
    if (std::min(options.width, options.height) < sidePerPoint * options.textSize)
        throw InputError(worded("text of {} pt needs a figure at least {} mm wide and high", options.textSize,
                                sidePerPoint * options.textSize));
    const QSize size = sizeAt(options, options.dpi);
    if (rowOf(format).hasPixels && static_cast<double>(size.width()) * size.height() > mostPixels)
        throw InputError(
            worded("{} × {} pixels is more than the limit of 100 million; lower the DPI", size.width(), size.height()));
}

QImage figureImage(const Scene& scene, const FigureOptions& options) {
    QImage image(sizeAt(options, options.dpi), QImage::Format_RGB32);
    if (image.isNull())
        throw std::runtime_error(worded("there is not enough memory for an image of this size"));
    image.fill(Qt::white);
    paintFigure(image, scene, options, options.dpi / unitsPerInch);
    const int dotsPerMetre = qRound(options.dpi * 1000 / millimetresPerInch);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

std::function<std::string()> renderFigure(const Scene& scene, const Workspace& workspace, FigureFormat format) {
    const FigureOptions& options = workspace.figure;
    checkFigure(options, format);
    if (format == FigureFormat::Tex)
        return [scene, options] { return pgfplotsOf(scene, options); };
    const std::string carried = format == FigureFormat::Pdf ? "" : writePlane(workspace);
    const auto bytesOf = [](const std::function<void(QBuffer&)>& write) {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        write(buffer);
        return buffer.data().toStdString();
    };
    if (format == FigureFormat::Png)
        return [bytesOf, carried, image = figureImage(scene, options)]() mutable {
            image.setText(workspaceKey, QByteArray::fromStdString(carried).toBase64());
            return bytesOf([&](QBuffer& buffer) { image.save(&buffer, "PNG"); });
        };
    const auto paint = format == FigureFormat::Pdf ? paintPdf : paintSvg;
    return [carried, bytes = bytesOf([&](QBuffer& buffer) { paint(buffer, scene, options); })] {
        return svgWithWorkspace(bytes, carried);
    };
}

} // namespace switchplane
