// The mouse tools for texts, arrows and the inset, on any canvas that it watches. It sees a canvas's events first, and
// keeps those that concern it.
#pragma once

#include "app/plot/gestures.h"

namespace switchplane {

class Annotator : public QObject {
    Q_OBJECT
public:
    enum class Tool { None, Text, Arrow, Inset };
    using PlotNamer = std::string (*)(const Model&, const Settings&);

    Annotator(Document& document, QObject* parent);

    void watch(Canvas& canvas, PlotNamer namer);
    /// The next click or drag uses this tool.
    void arm(Tool tool);

signals:
    /// What to do next, or what went wrong.
    void said(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// What lies under the pointer.
    struct Grip {
        enum class Part { Body, Tip, Shaft, Inset };

        Part part;
        std::size_t panel;
        /// Of the annotation, unless this is the inset.
        std::size_t index = 0;
    };

    [[nodiscard]] static std::optional<Grip> gripAt(const Canvas& canvas, QPointF position);
    bool handleMouse(Canvas& canvas, const QMouseEvent& event);
    [[nodiscard]] std::optional<Gesture> creating(Canvas& canvas, QPointF from);
    [[nodiscard]] Gesture magnifying(Canvas& canvas, QPointF from);
    [[nodiscard]] Gesture moving(const Canvas& canvas, const Grip& grip, QPointF from);
    /// An annotation with a new index is added.
    void askForText(Canvas& canvas, std::size_t index, Annotation annotation);
    void showMenu(Canvas& canvas, const Grip& grip, QPoint position);
    void store(const QString& action, std::size_t index, const Annotation& annotation);

    Document& document_;
    std::map<QObject*, PlotNamer> namers_;
    Tool tool_ = Tool::None;
    std::optional<Gesture> gesture_;
};

} // namespace switchplane
