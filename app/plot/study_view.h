// Shows a study's scene, which zooms and pans. A click or a drag in it sets the parameters that are on its axes.
// A click on a bifurcation or a cycle also shows it in the portrait.
#pragma once

#include "app/document/study_runner.h"
#include "app/plot/gestures.h"

namespace switchplane {

class StudyView : public Canvas {
    Q_OBJECT
public:
    StudyView(Document& document, StudyRunner& runner);

    /// About the centre. A factor below 1 zooms in.
    void zoomBy(double factor);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool event(QEvent* event) override;

private:
    void showResult();
    void showParameters();
    /// A picture of earlier settings is veiled, unless the new one comes at once.
    void setStale(bool stale);
    /// The values of the varied parameters; NaN along an axis that has none.
    [[nodiscard]] Vec2 parameterPlace() const;
    /// Whether a plain drag from here sets the parameters. Elsewhere it pans.
    [[nodiscard]] bool grabsParameters(QPointF position) const;
    [[nodiscard]] Gesture gestureFor(const QMouseEvent& press, std::size_t panel);
    void setParameters(const Frame& frame, QPointF position);
    /// Null if nothing is there, or if the picture is of earlier settings.
    [[nodiscard]] const Pick* currentPickAt(QPointF position) const;
    /// Shows what is there in the portrait, or else sets the parameters.
    void choose(const Frame& frame, QPointF position);
    /// As HTML.
    [[nodiscard]] QStringList tipAt(QPointF position) const;
    /// The panel that holds this position, or beside whose axis it lies.
    [[nodiscard]] std::size_t panelBeside(QPointF position) const;
    void setView(const QString& action, std::size_t panel, const Rect& view);
    /// Changes the view of every panel.
    void changeViews(const QString& action, const std::function<Rect(const Rect&)>& change);

    Document& document_;
    StudyRunner& runner_;
    /// What the scene on show was made from.
    std::shared_ptr<const StudyResult> result_;
    StudyZoom zoom_;
    Styling styling_;
    std::optional<Gesture> gesture_;
    QWidget* veil_;
    QTimer patience_;
};

} // namespace switchplane
