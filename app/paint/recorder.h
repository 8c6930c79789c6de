// A paint device that keeps what is painted on it, for the formats that Qt cannot write.
#pragma once

#include "core/model/notation.h"

#include <QPaintDevice>
#include <QPainterPath>
#include <QPen>
#include <functional>
#include <memory>
#include <variant>

namespace switchplane {

/// In the order of painting, in the device's units, with y downward. It has no clipping, images or transparency.
struct Drawing {
    struct Shape {
        QPainterPath path;
        QPen pen;
        /// Invalid for none.
        QColor fill;
    };

    /// One line of text.
    struct Lettering {
        RichText text;
        double size;
        double width;
        /// The point of the baseline at the side or the middle that `fixed` names.
        QPointF anchor;
        Qt::Alignment fixed;
        /// In degrees, anticlockwise.
        double angle = 0;
        /// How it was painted.
        std::vector<Shape> outlines{};
    };

    QSizeF size;
    std::vector<std::variant<Shape, Lettering>> items{};
};

class Recorder : public QPaintDevice {
public:
    explicit Recorder(QSizeF size);
    ~Recorder() override;

    [[nodiscard]] const Drawing& drawing() const { return drawing_; }
    /// Keeps what `paint` paints as the outlines of this text, which is given in the painter's own coordinates.
    void keepAsText(const QPainter& painter, Drawing::Lettering lettering, const std::function<void()>& paint);
    [[nodiscard]] QPaintEngine* paintEngine() const override;

protected:
    [[nodiscard]] int metric(PaintDeviceMetric kind) const override;

private:
    class Engine;

    Drawing drawing_;
    std::unique_ptr<Engine> engine_;
};

} // namespace switchplane
