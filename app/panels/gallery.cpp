#include "app/panels/gallery.h"

#include "app/paint/paint_curves.h"
#include "app/paint/symbols.h"
#include "app/paint/typeset.h"
#include "app/panels/parts.h"
#include "core/model/reader.h"
#include "core/scene/portrait.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QKeyEvent>
#include <QPainter>
#include <QScreen>
#include <QScrollArea>

namespace switchplane {
namespace {

constexpr QSize thumbnailSize(184, 116);
constexpr int galleryColumns = 5;

QPixmap thumbnailOf(const Scene& scene, qreal pixelRatio) {
    const Look look{.unit = 0.72};
    QPixmap picture(thumbnailSize * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    picture.fill(look.paper());
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    const Frame frame{scene.view, QRectF({}, thumbnailSize).adjusted(4, 4, -4, -4)};
    paintCurves(painter, scene, Sketch(scene, frame, 0.2), look, {}, std::nullopt);
    for (const Marker& marker : scene.markers) {
        if (!marker.symbol.isVirtual)
            drawSymbol(painter, frame.toDevice(marker.at), marker.symbol, look);
    }
    return picture;
}

/// A tool button does not wrap its text, and reads & as a shortcut.
QString inTwoLines(QString title, const QFontMetrics& metrics) {
    const qsizetype fitting = metrics.elidedText(title, Qt::ElideRight, thumbnailSize.width()).size();
    if (fitting == title.size() && metrics.horizontalAdvance(title) <= thumbnailSize.width())
        return title.replace("&", "&&") + "\n";
    const qsizetype space = title.lastIndexOf(' ', fitting - 1);
    const qsizetype cut = space > 0 ? space : fitting - 1;
    return QString(title.left(cut) + "\n" +
                   metrics.elidedText(title.mid(cut).trimmed(), Qt::ElideRight, thumbnailSize.width()))
        .replace("&", "&&");
}

} // namespace

Gallery::Gallery(QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Gallery"));
    auto* const content = new QWidget;
    auto* const grid = new QGridLayout(content);
    QPixmap blank(thumbnailSize);
    blank.fill(Qt::white);
    std::string_view topic;
    int cell = 0;
    for (const ShippedModel& shipped : shippedModels()) {
        if (std::exchange(topic, shipped.topic) != shipped.topic) {
            const int row = (cell + galleryColumns - 1) / galleryColumns;
            grid->addWidget(heading(QCoreApplication::translate("gallery", std::string(topic).c_str())), row, 0, 1,
                            galleryColumns);
            cell = (row + 1) * galleryColumns;
        }
        const ModelPtr model = readModel(shipped.text, shipped.name);
        auto* const button = new QToolButton;
        button->setObjectName("model " + QString::fromStdString(shipped.name));
        button->setText(inTwoLines(QString::fromStdString(model->title), fontMetrics()));
        button->setToolTip(asTip(model->about));
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setAutoRaise(true);
        button->setIconSize(thumbnailSize);
        button->setIcon(blank);
        connect(button, &QToolButton::clicked, this, [this, index = buttons_.size()] {
            accept();
            emit chosen(index);
        });
        grid->addWidget(button, cell / galleryColumns, cell % galleryColumns, Qt::AlignHCenter);
        buttons_.push_back(button);
        ++cell;
    }
    auto* const area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(area);
    resize((content->sizeHint() + QSize(24, 0)).boundedTo(0.88 * screen()->availableSize()));
    drawFrom(0);
}

void Gallery::keyPressEvent(QKeyEvent* event) {
    auto* const button = qobject_cast<QToolButton*>(focusWidget());
    if (button != nullptr && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        return button->click();
    QDialog::keyPressEvent(event);
}

void Gallery::drawFrom(std::size_t model) {
    if (model == buttons_.size())
        return;
    worker_.submit([this, model](const std::stop_token& stop) {
        const ShippedModel& shipped = shippedModels()[model];
        const ModelPtr read = readModel(shipped.text, shipped.name);
        Settings settings = settingsFor(*read);
        settings.layers.erase(Layer::Field);
        return [this, model, portrait = computePortrait(read, settings, Quality::Draft, stop)] {
            buttons_[model]->setIcon(thumbnailOf(portrait->scene, devicePixelRatioF()));
            drawFrom(model + 1);
        };
    });
}

} // namespace switchplane
