// Shows a study's scene. A click or a drag in it sets the parameters that are on its axes.
#pragma once

#include "app/document/document.h"
#include "app/plot/canvas.h"

namespace switchplane {

class StudyView : public Canvas {
    Q_OBJECT
public:
    explicit StudyView(Document& document);

    /// A picture of earlier settings is veiled, unless the new one comes at once.
    void setStale(bool stale);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    bool event(QEvent* event) override;

private:
    void showParameters();

    Document& document_;
    /// Of the panel in which the drag began.
    std::optional<Frame> dragged_;
    QWidget* veil_;
    QTimer patience_;
};

} // namespace switchplane
