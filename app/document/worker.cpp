#include "app/document/worker.h"

#include <QCoreApplication>
#include <utility>

namespace switchplane {

Worker::Worker() {
    grace_.setSingleShot(true);
    connect(&grace_, &QTimer::timeout, this, &Worker::supersede);
}

void Worker::submit(Job job, std::chrono::milliseconds grace) {
    waiting_ = std::move(job);
    waitingGrace_ = grace;
    if (!isBusy()) {
        start();
        emit busyChanged();
    } else if (!grace_.isActive()) {
        supersede();
    }
}

void Worker::cancel() {
    // The waiting job describes the present state, so it is run, but stopped from the outset.
    if (waiting_) {
        waiting_ = [job = std::move(waiting_)](const std::stop_token&) {
            std::stop_source stopped;
            stopped.request_stop();
            return job(stopped.get_token());
        };
        supersede();
    }
    thread_.request_stop();
}

void Worker::abandon() {
    waiting_ = nullptr;
    thread_ = {};
    QCoreApplication::removePostedEvents(this, QEvent::MetaCall);
}

void Worker::deliverEarly(const std::function<void()>& delivery) {
    QMetaObject::invokeMethod(
        this,
        [this, delivery] {
            if (!superseded_)
                delivery();
        },
        Qt::QueuedConnection);
}

void Worker::supersede() {
    if (waiting_) {
        superseded_ = true;
        thread_.request_stop();
    }
}

void Worker::start() {
    superseded_ = false;
    grace_.stop();
    if (waitingGrace_.count() > 0)
        grace_.start(waitingGrace_);
    thread_ = std::jthread([this, job = std::exchange(waiting_, nullptr)](const std::stop_token& stop) {
        std::function<void()> delivery;
        try {
            delivery = job(stop);
        } catch (const std::exception& error) {
            delivery = [this, cause = QString::fromUtf8(error.what())] { emit failed(cause); };
        }
        QMetaObject::invokeMethod(
            this, [this, delivery] { finish(delivery); }, Qt::QueuedConnection);
    });
}

void Worker::finish(const std::function<void()>& delivery) {
    thread_.join();
    const bool wanted = !superseded_;
    if (waiting_)
        start();
    if (wanted)
        delivery();
    emit busyChanged();
}

} // namespace switchplane
