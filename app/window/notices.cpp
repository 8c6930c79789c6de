#include "app/window/notices.h"

#include "app/paint/typeset.h"
#include "app/panels/parts.h"

#include <QEvent>
#include <QGuiApplication>

namespace switchplane {
namespace {

/// In pixels, above and below the text.
constexpr int notePadding = 2;

QLabel* noteLabel(QWidget& parent, const char* name, const QString& colours) {
    auto* const label = new QLabel(&parent);
    label->setObjectName(name);
    label->setTextFormat(Qt::RichText);
    label->setContentsMargins(8, notePadding, 8, notePadding);
    label->setStyleSheet(colours);
    label->hide();
    return label;
}

QString hintFor(const Settings& settings) {
    if (settings.layout == Layout::Plane)
        return settings.plotsQuantity() ? QString() : Notices::tr("Click to start an orbit");
    return settings.layout == Layout::Space ? Notices::tr("Drag to rotate") : Notices::tr("Click a panel to open it");
}

} // namespace

Notices::Notices(Document& document, const TextReader& reader, QWidget& picture)
    : document_(document), reader_(reader), hint_(noteLabel(*this, "hint", "color: white; background: #005A91")),
      warnings_(noteLabel(*this, "warnings", warningColours)) {
    setObjectName("notices");
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    hint_->setAlignment(Qt::AlignCenter);
    warnings_->setWordWrap(true);
    warnings_->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    picture.installEventFilter(this);
    connect(&document, &Document::portraitChanged, this, &Notices::refresh);
    // A picture that comes sooner than this needs no note, which would only flicker.
    patience_.setSingleShot(true);
    patience_.setInterval(400);
    connect(&document, &Document::modelChanged, &patience_, qOverload<>(&QTimer::start));
    connect(&patience_, &QTimer::timeout, this, &Notices::refresh);
    connect(&reader, &TextReader::mistakeChanged, this, &Notices::refresh);
    refresh();
}

bool Notices::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::MouseButtonRelease) {
        wantsHint_ = false;
        // After the gesture has ended.
        QMetaObject::invokeMethod(this, &Notices::refresh, Qt::QueuedConnection);
    }
    return false;
}

void Notices::resizeEvent(QResizeEvent* /*event*/) {
    warnings_->setGeometry(rect());
    refresh();
}

QStringList Notices::warnings() const {
    QStringList lines;
    if (reader_.mistake())
        lines << (document_.workspace().isBlank()
                      ? tr("The picture appears once the equations can be read.")
                      : tr("The text has a mistake, so the picture does not follow it yet."));
    if (const PortraitPtr& portrait = document_.portrait();
        portrait && document_.currentPortrait() == nullptr && !patience_.isActive())
        lines << tr("The picture and the findings are still those of the previous equations.");
    else if (portrait)
        std::ranges::transform(portrait->warnings, std::back_inserter(lines), toHtml);
    return lines;
}

void Notices::refresh() {
    // More would crowd the picture out. The tooltip has them all.
    constexpr int mostLines = 4;
    const QStringList lines = warnings();
    const QString hint =
        wantsHint_ && lines.isEmpty() && !document_.workspace().isBlank() ? hintFor(document_.settings()) : "";
    if (const std::tuple state(lines, hint, width(), document_.inGesture()); std::exchange(shown_, state) == state)
        return;
    warnings_->setVisible(!lines.isEmpty());
    warnings_->setText(lines.join("<br>"));
    warnings_->setToolTip("<qt>" + warnings_->text() + "</qt>");
    // One line is always kept free, and a drag gets no more, so that the plot does not move under the pointer.
    const int line = fontMetrics().lineSpacing() + 1;
    const int wanted = lines.isEmpty() ? 0 : warnings_->heightForWidth(width()) - 2 * notePadding;
    if (!document_.inGesture() || QGuiApplication::mouseButtons() == Qt::NoButton)
        setFixedHeight(std::clamp(wanted, line, mostLines * line) + 2 * notePadding);
    hint_->setVisible(!hint.isEmpty());
    hint_->setText(hint);
    const int hintWidth = hint_->sizeHint().width();
    hint_->setGeometry((width() - hintWidth) / 2, 0, hintWidth, height());
}

} // namespace switchplane
