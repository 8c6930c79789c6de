// The status bar: what lies under the pointer, and progress with Cancel for work that takes a while.
#pragma once

#include "app/document/document.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;
class QPushButton;

namespace switchplane {

class StatusLine : public QStatusBar {
    Q_OBJECT
public:
    explicit StatusLine(Document& document);

    /// Shows progress while this worker is busy. Both must outlive the status line's timers.
    void watch(Worker& worker, const Progress* progress);
    void showPlace(std::optional<Vec2> place);
    void say(const QString& message);

private:
    void refreshProgress();

    Document& document_;
    QLabel* place_;
    QProgressBar* bar_;
    QPushButton* cancel_;
    QTimer poll_;
    std::vector<std::pair<Worker*, const Progress*>> watched_;
};

} // namespace switchplane
