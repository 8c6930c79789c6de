// The phase plane in the window: shows the document's portrait, and turns the mouse and keys into edits.
#pragma once

#include "app/plot/gestures.h"

namespace switchplane {

class PhaseView : public Canvas {
    Q_OBJECT
public:
    explicit PhaseView(Document& document);

signals:
    /// Where the pointer is, if it is within the axes.
    void pointed(std::optional<switchplane::Vec2> place);
    /// Why a click did nothing.
    void refused(const QString& reason);
    void styleWanted();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void leaveEvent(QEvent* event) override;
    bool event(QEvent* event) override;

private:
    void refresh();
    [[nodiscard]] Layout layout() const { return document_.settings().layout; }
    void click(QPointF position, bool bothWays);
    void openPanel(QPointF position);
    [[nodiscard]] std::optional<std::size_t> startNear(QPointF position) const;
    [[nodiscard]] std::optional<std::size_t> orbitNear(QPointF position) const;
    [[nodiscard]] std::optional<LineHandle> lineNear(QPointF position) const;
    [[nodiscard]] const PlacedLabel* labelAt(QPointF position) const;
    [[nodiscard]] QString tipAt(QPointF position) const;
    [[nodiscard]] Gesture gestureFrom(QPointF position, const QMouseEvent& event);
    void startOrbit(QPointF position, Seed::Direction direction);

    Document& document_;
    std::optional<QPointF> pressedAt_;
    std::optional<Gesture> gesture_;
};

} // namespace switchplane
