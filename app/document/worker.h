// Runs jobs off the GUI thread, one at a time. The newest request wins.
#pragma once

#include <QObject>
#include <QTimer>

#include <functional>
#include <stop_token>
#include <thread>

namespace switchplane {

class Worker : public QObject {
    Q_OBJECT
public:
    /// Runs in the background, and returns what is then to be done on the GUI thread.
    using Job = std::function<std::function<void()>(const std::stop_token&)>;

    Worker();

    /// Replaces any waiting job. The running one is stopped and its result dropped, unless it ends within the
    /// `grace` that it was given: without that, a steady drag would never show a frame.
    void submit(Job job, std::chrono::milliseconds grace = {});
    /// Stops the newest job. What it has by then is still delivered.
    void cancel();
    /// Stops all work and waits for it. Nothing more is delivered.
    void abandon();
    /// For the running job to call: hands an early result to the GUI thread, unless the job has been superseded.
    void deliverEarly(const std::function<void()>& delivery);
    [[nodiscard]] bool isBusy() const { return thread_.joinable(); }

signals:
    void busyChanged();
    /// A job threw.
    void failed(const QString& cause);

private:
    void start();
    void supersede();
    void finish(const std::function<void()>& delivery);

    Job waiting_;
    std::chrono::milliseconds waitingGrace_{};
    QTimer grace_;
    bool superseded_ = false;
    std::jthread thread_;
};

} // namespace switchplane
