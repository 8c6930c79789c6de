#include "app/window/status_line.h"

#include "app/paint/typeset.h"
#include "core/scene/series.h"

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace switchplane {

StatusLine::StatusLine(Document& document)
    : document_(document), place_(new QLabel), bar_(new QProgressBar), cancel_(new QPushButton(tr("Cancel"))) {
    place_->setObjectName("place");
    place_->setTextFormat(Qt::RichText);
    bar_->setAccessibleName(tr("Progress"));
    bar_->setFixedWidth(160);
    cancel_->setObjectName("cancel");
    addWidget(place_, 1);
    addPermanentWidget(bar_);
    addPermanentWidget(cancel_);
    setFixedHeight(cancel_->sizeHint().height() + 6);
    setSizeGripEnabled(false);
    // Work that ends sooner than this shows nothing, so nothing flickers.
    poll_.setInterval(250);
    connect(&poll_, &QTimer::timeout, this, &StatusLine::refreshProgress);
    connect(cancel_, &QPushButton::clicked, this, [this] {
        document_.cancel();
        for (const auto& entry : watched_)
            entry.first->cancel();
    });
    refreshProgress();
    watch(document.worker(), &document.progress());
}

void StatusLine::watch(Worker& worker, const Progress* progress) {
    watched_.emplace_back(&worker, progress);
    connect(&worker, &Worker::busyChanged, this, [this, &worker] {
        if (worker.isBusy())
            poll_.start();
        else
            refreshProgress();
    });
    poll_.start();
}

void StatusLine::refreshProgress() {
    const auto busy = std::ranges::find_if(watched_, [](const auto& entry) { return entry.first->isBusy(); });
    bar_->setVisible(busy != watched_.end());
    cancel_->setVisible(busy != watched_.end());
    if (busy == watched_.end())
        return poll_.stop();
    const Progress* const progress = busy->second;
    bar_->setMaximum(progress != nullptr ? static_cast<int>(progress->total) : 0);
    bar_->setValue(progress != nullptr ? static_cast<int>(progress->done) : 0);
}

void StatusLine::showPlace(std::optional<Vec2> place) {
    const PortraitPtr& portrait = document_.portrait();
    if (!place || !portrait)
        return place_->clear();
    const Scene& scene = portrait->scene;
    const auto entry = [](const RichText& name, double value, Interval side) {
        const double digits = 4 + std::log10(std::max(1.0, side.magnitude() / side.width()));
        return toHtml(name) + " = " + shown(value, static_cast<int>(digits)) + " &emsp;";
    };
    QString text = entry(scene.axisLabels[0], portrait->settings.section.fromPlane(0, place->x), scene.view.x) +
                   entry(scene.axisLabels[1], portrait->settings.section.fromPlane(1, place->y), scene.view.y);
    if (const auto lyapunov = lyapunovOf(*portrait); lyapunov && !portrait->settings.plotsQuantity())
        text += entry(typesetName("V"), lyapunov->value(portrait->settings.section.pointAt(*place)), {0, 1});
    place_->setText(text);
}

void StatusLine::say(const QString& message) {
    showMessage(message, 6000);
}

} // namespace switchplane
