#include "app/paint/line_raster.h"

#include <QPaintEngine>

#include <cmath>
#include <numeric>
#include <utility>

namespace switchplane {

LineRaster::LineRaster(QPainter& painter) {
    QPaintDevice* const device = painter.paintEngine()->paintDevice();
    if (device->devType() != QInternal::Image)
        return;
    auto& image = *static_cast<QImage*>(device);
    if (image.format() != QImage::Format_ARGB32_Premultiplied && image.format() != QImage::Format_RGB32)
        return;
    // `bits()` could detach the image from the painter.
    pixels_ = const_cast<QRgb*>(reinterpret_cast<const QRgb*>(image.constBits()));
    bounds_ = image.rect();
    stride_ = image.bytesPerLine() / 4;
    scale_ = painter.deviceTransform().m11();
    shift_ = painter.deviceTransform().map(QPointF()) - QPointF(0.5, 0.5);
}

void LineRaster::setPen(const QPen& pen) {
    colour_ = pen.color().rgb();
    reach_ = static_cast<float>(pen.widthF() * scale_ / 2 + 0.5);
    dashes_.clear();
    for (const double dash : pen.dashPattern())
        dashes_.push_back(dash * pen.widthF() * scale_);
}

/// `share` is out of 256. Two channels are mixed at a time.
inline void LineRaster::blend(QRgb& pixel, int share) const {
    const auto own = static_cast<QRgb>(std::clamp(share, 0, 256));
    const auto mix = [own](QRgb under, QRgb over) {
        return ((under & 0xFF00FFU) * (256 - own) + (over & 0xFF00FFU) * own) & 0xFF00FF00U;
    };
    pixel = mix(pixel, colour_) >> 8U | mix(pixel >> 8U, colour_ >> 8U);
}

void LineRaster::draw(const QPointF* points, qsizetype count) {
    double travelled = 0;
    for (qsizetype i = 1; i < count; ++i) {
        if (dashes_.empty())
            drawSegment(toPixels(points[i - 1]), toPixels(points[i]));
        else
            drawDashed(toPixels(points[i - 1]), toPixels(points[i]), travelled);
    }
}

void LineRaster::drawDashed(QPointF from, QPointF to, double& travelled) {
    const double length = QLineF(from, to).length();
    double position =
        -std::fmod(std::exchange(travelled, travelled + length), std::accumulate(dashes_.begin(), dashes_.end(), 0.0));
    for (std::size_t i = 0; position < length; position += dashes_[i++ % dashes_.size()]) {
        const double end = std::min(length, position + dashes_[i % dashes_.size()]);
        if (i % 2 == 0 && end > 0)
            drawSegment(from + (to - from) * std::max(0.0, position) / length, from + (to - from) * end / length);
    }
}

void LineRaster::drawSegment(QPointF from, QPointF to) {
    const QRectF inner = QRectF(bounds_).adjusted(2 * reach_, 2 * reach_, -2 * reach_ - 3, -2 * reach_ - 3);
    const auto isInside = [&](QPointF at) {
        return at.x() > inner.left() && at.x() < inner.right() && at.y() > inner.top() && at.y() < inner.bottom();
    };
    if (!isInside(from) || !isInside(to))
        return;
    // The loop runs along the longer direction, which is called x here.
    const bool steep = std::abs(to.y() - from.y()) > std::abs(to.x() - from.x());
    from = steep ? from.transposed() : from;
    to = steep ? to.transposed() : to;
    if (to.x() < from.x())
        std::swap(from, to);
    // Each column belongs to one segment, so that joints are not painted twice.
    int x = static_cast<int>(from.x()) + 1;
    const int last = static_cast<int>(to.x());
    if (x > last)
        return;
    const auto slope = static_cast<float>((to.y() - from.y()) / (to.x() - from.x()));
    const float cosine = 1 / std::sqrt(1 + slope * slope);
    const float height = reach_ / cosine;
    const int count = static_cast<int>(2 * height) + 1;
    const std::ptrdiff_t along = steep ? stride_ : 1;
    const std::ptrdiff_t across = steep ? 1 : stride_;
    const auto reach = static_cast<int>(256 * reach_);
    const auto rise = static_cast<int>(256 * cosine);
    for (float y = static_cast<float>(from.y()) + slope * static_cast<float>(x - from.x()); x <= last;
         ++x, y += slope) {
        const int top = static_cast<int>(y - height) + 1;
        QRgb* pixel = pixels_ + x * along + top * across;
        auto distance = static_cast<int>(256 * (static_cast<float>(top) - y) * cosine);
        for (int k = 0; k < count; ++k, pixel += across, distance += rise)
            blend(*pixel, reach - std::abs(distance));
    }
}

void LineRaster::drawArrowhead(const std::array<QPointF, 4>& corners) {
    std::array<QPointF, 4> at;
    std::ranges::transform(corners, at.begin(), [this](QPointF corner) { return toPixels(corner); });
    const QPointF middle = (at[0] + at[2]) / 2;
    std::array<QPointF, 4> normals;
    for (std::size_t i = 0; i < at.size(); ++i) {
        const QPointF side = at.at((i + 1) % 4) - at.at(i);
        const QPointF normal = QPointF(-side.y(), side.x()) / std::sqrt(QPointF::dotProduct(side, side));
        normals.at(i) = QPointF::dotProduct(middle - at.at(i), normal) > 0 ? normal : -normal;
    }
    const QRect box = QPolygonF({at[0], at[1], at[3]}).boundingRect().toAlignedRect().adjusted(0, 0, 1, 1) & bounds_;
    for (int y = box.top(); y <= box.bottom(); ++y) {
        for (int x = box.left(); x <= box.right(); ++x) {
            const auto depth = [&](std::size_t i) { return QPointF::dotProduct(QPointF(x, y) - at[i], normals[i]); };
            blend(pixels_[y * stride_ + x],
                  static_cast<int>(256 * (0.5 + std::min({depth(0), depth(3), std::max(depth(1), depth(2))}))));
        }
    }
}

} // namespace switchplane
