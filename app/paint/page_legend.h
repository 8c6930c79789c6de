// Fits the legend and the caption into a fifth of the page.
#pragma once

#include "app/paint/legend_box.h"

#include <QMarginsF>

namespace switchplane {

class PageLegend {
public:
    PageLegend() = default;
    /// `room` is the page less its border.
    PageLegend(const Scene& scene, const Look& look, QSizeF page, const QRectF& room);

    /// What it takes from the room.
    [[nodiscard]] QMarginsF margins() const;
    /// Gives the legend its box, once the first plot has its area.
    void settle(const QRectF& firstPlot);
    [[nodiscard]] bool isInside() const { return place_ > LegendPlace::Right; }
    [[nodiscard]] QRectF box() const { return box_; }
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }
    void paint(QPainter& painter) const;

private:
    /// Whether the entries fit when set in this size.
    bool set(const std::vector<LegendEntry>& entries, double textSize);
    void leaveOutEntries(std::vector<LegendEntry> entries, double textSize);
    [[nodiscard]] double sideLimit() const;
    [[nodiscard]] double bandLimit() const;

    Look look_;
    LegendPlace place_ = LegendPlace::Above;
    QSizeF page_;
    QRectF room_;
    LegendBox entries_;
    std::vector<Typeset> caption_;
    QRectF box_;
    QPointF captionAt_;
    std::vector<std::string> warnings_;
};

} // namespace switchplane
