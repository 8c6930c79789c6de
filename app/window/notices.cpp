#include "app/window/notices.h"

#include "app/plot/typeset.h"

#include <QEvent>

namespace switchplane {
namespace {

QLabel* floatingLabel(QWidget& parent, const char* name, const QString& colours) {
    auto* const label = new QLabel(&parent);
    label->setObjectName(name);
    label->setTextFormat(Qt::RichText);
    label->setAttribute(Qt::WA_TransparentForMouseEvents);
    label->setStyleSheet("border-radius: 6px; padding: 5px 12px; " + colours);
    return label;
}

} // namespace

Notices::Notices(Document& document, const TextReader& reader, Canvas& canvas)
    : QObject(&canvas), document_(document), reader_(reader), canvas_(canvas),
      hint_(floatingLabel(canvas, "hint", "color: white; background: rgba(0, 90, 145, 225)")),
      warnings_(floatingLabel(canvas, "warnings",
                              "color: #3A2A00; background: rgba(255, 233, 179, 238); border: 1px solid #E69F00")) {
    warnings_->setWordWrap(true);
    warnings_->hide();
    canvas.installEventFilter(this);
    connect(&document, &Document::portraitChanged, this, &Notices::refresh);
    // A picture that comes sooner than this needs no note, which would only flicker.
    patience_.setSingleShot(true);
    patience_.setInterval(400);
    connect(&document, &Document::modelChanged, &patience_, qOverload<>(&QTimer::start));
    connect(&patience_, &QTimer::timeout, this, &Notices::refresh);
    connect(&reader, &TextReader::mistakeChanged, this, &Notices::refresh);
    connect(&canvas, &Canvas::headroomChanged, this, &Notices::refresh, Qt::QueuedConnection);
}

bool Notices::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::MouseButtonRelease)
        hint_->hide();
    if (event->type() == QEvent::Resize)
        refresh();
    return false;
}

void Notices::refresh() {
    const int top = canvas_.headroom() + 24;
    constexpr int sideRoom = 70;
    QStringList lines;
    if (reader_.mistake())
        lines << (document_.workspace().isBlank()
                      ? tr("The picture appears once the equations can be read.")
                      : tr("The text has a mistake, so the picture does not follow it yet."));
    if (document_.workspace().isBlank())
        hint_->hide();
    if (const PortraitPtr& portrait = document_.portrait();
        portrait && document_.currentPortrait() == nullptr && !patience_.isActive())
        lines << tr("The picture and the findings are still those of the previous equations.");
    else if (portrait)
        std::ranges::transform(portrait->warnings, std::back_inserter(lines), toHtml);
    const Layout layout = document_.settings().layout;
    if (const std::tuple state(lines, layout, QSize(canvas_.width(), top)); std::exchange(shown_, state) == state)
        return;
    warnings_->setVisible(!lines.isEmpty());
    warnings_->setText(lines.join("<br>"));
    const int width = std::min(canvas_.width() - 2 * sideRoom, 560);
    const int height = lines.isEmpty() ? 0 : warnings_->heightForWidth(width);
    warnings_->setGeometry((canvas_.width() - width) / 2 + 16, top, width, height);

    hint_->setText(layout == Layout::Plane   ? tr("Click to start an orbit")
                   : layout == Layout::Space ? tr("Drag to rotate")
                                             : tr("Click a panel to open it"));
    hint_->adjustSize();
    hint_->move(canvas_.width() - hint_->width() - sideRoom - 10, height > 0 ? top + height + 6 : top);
}

} // namespace switchplane
