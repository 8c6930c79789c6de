// Draws antialiased lines and arrowheads straight into a painter's pixels, far faster than QPainter's general stroker.
#pragma once

#include <QPainter>

#include <array>
#include <vector>

namespace switchplane {

class LineRaster {
public:
    /// The painter must only scale and shift.
    explicit LineRaster(QPainter& painter);

    /// False unless the painter paints on pixels in memory.
    [[nodiscard]] bool isUsable() const { return pixels_ != nullptr; }
    void setPen(const QPen& pen);
    void draw(const QPointF* points, qsizetype count);
    /// The corners are the tip, one barb, the notch and the other barb.
    void drawArrowhead(const std::array<QPointF, 4>& corners);

private:
    /// In pixels, with whole numbers at their centres.
    [[nodiscard]] QPointF toPixels(QPointF position) const { return position * scale_ + shift_; }
    /// Dashes are measured along the line, of which `travelled` lies before this segment.
    void drawDashed(QPointF from, QPointF to, double& travelled);
    void drawSegment(QPointF from, QPointF to);
    void blend(QRgb& pixel, int share) const;

    QRgb* pixels_ = nullptr;
    QRect bounds_;
    std::ptrdiff_t stride_ = 0;
    double scale_ = 1;
    QPointF shift_;
    QRgb colour_ = 0;
    float reach_ = 1;
    std::vector<double> dashes_;
};

} // namespace switchplane
