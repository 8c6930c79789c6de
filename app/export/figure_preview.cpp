#include "app/export/figure_preview.h"

#include "app/export/figure.h"

#include <QScreen>

namespace switchplane {

FigurePreview::FigurePreview() {
    // What the dialog's other parts need of the screen.
    constexpr QSize restOfDialog(300, 110);
    setObjectName("preview");
    setAlignment(Qt::AlignCenter);
    setFixedSize(QSize(624, 504).boundedTo(screen()->availableSize() - restOfDialog));
    setBackgroundRole(QPalette::Mid);
    setAutoFillBackground(true);
    connect(&worker_, &Worker::failed, this, &FigurePreview::refused);
}

void FigurePreview::setSource(PictureSource source) {
    source_ = std::move(source);
    picture_.reset();
    if (pixmap().isNull())
        setText(tr("Computing…"));
}

void FigurePreview::present(const FigureOptions& options, FigureFormat format) {
    constexpr QSize margin(24, 24);
    constexpr double millimetresPerInch = 25.4;
    const QSize room = (size() - margin) * devicePixelRatioF();
    const double dpi = millimetresPerInch * std::min(room.width() / options.width, room.height() / options.height);
    worker_.submit([this, options, format, dpi, source = source_,
                    known = picture_](const std::stop_token& stop) -> std::function<void()> {
        checkFigure(options, format);
        const auto picture = known ? known : std::make_shared<const Picture>(source(stop, nullptr));
        if (stop.stop_requested())
            return [] {};
        const Page page = pageFor(picture->scene, options);
        checkCapacity(page, format);
        QStringList warnings;
        for (const std::string& warning : warningsOf(*picture, page))
            warnings << QString::fromStdString(warning);
        return [this, picture, warnings, image = figureImage(page, dpi)]() mutable {
            picture_ = picture;
            image.setDevicePixelRatio(devicePixelRatioF());
            setPixmap(QPixmap::fromImage(image));
            emit presented(warnings);
        };
    });
}

} // namespace switchplane
