// Plays a sweep: moves one parameter back and forth over its range, as one step to undo.
#pragma once

#include "app/document/document.h"

#include <QElapsedTimer>

namespace switchplane {

class Player : public QObject {
    Q_OBJECT
public:
    explicit Player(Document& document);

    /// Stops, if it is playing.
    void toggle(std::size_t parameter);
    [[nodiscard]] bool isPlaying() const { return beat_.isActive(); }

signals:
    void playingChanged(bool playing);

private:
    void step();
    void stop();

    Document& document_;
    std::size_t parameter_ = 0;
    /// From 0 to 2: up the range and down again.
    double phase_ = 0;
    double lastValue_ = 0;
    QTimer beat_;
    QElapsedTimer clock_;
};

} // namespace switchplane
