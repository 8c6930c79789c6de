// The colours, pens and sizes of a picture. Lines use Okabe and Ito's colours, and differ in dash or width too.
#pragma once

#include "app/paint/typeface.h"
#include "core/scene/scene.h"

#include <QPen>

namespace switchplane {

struct Look {
    /// The height of ordinary text when `unit` is 1.
    static constexpr double textHeight = 13;

    bool dark = false;
    /// Every size is a multiple of this. On screen it is one pixel.
    double unit = 1;
    /// Trades the finest detail for speed.
    bool draft = false;
    /// For print without colour.
    bool grey = false;
    /// The plot shows basins, against which pale arrows would be lost.
    bool isShaded = false;
    /// Lines and markers are finer there, since an inset is for detail.
    bool isInset = false;
    Appearance appearance{};

    [[nodiscard]] QColor paper() const;
    [[nodiscard]] QColor ink() const;
    [[nodiscard]] QColor faint() const;
    [[nodiscard]] QColor levelInk() const;
    [[nodiscard]] QColor highlight() const;
    [[nodiscard]] QColor tint(const Fill& fill) const;
    [[nodiscard]] QColor seriesColour(std::size_t index) const;
    [[nodiscard]] QPen pen(Ink kind, Colour colour = {}, Dash dash = Dash::Solid) const;
    [[nodiscard]] QPen axisPen() const;
    [[nodiscard]] QPen leaderPen(const QColor& colour) const;
    [[nodiscard]] Typeface typeface() const { return {QString::fromStdString(appearance.font)}; }
    /// The share of their usual size that lines, arrowheads and markers have.
    [[nodiscard]] double fineness() const { return isInset ? 0.55 : 1; }
    [[nodiscard]] bool isScreen() const { return unit == 1; }
    [[nodiscard]] double textSize() const { return textHeight * unit; }

private:
    [[nodiscard]] QColor toned(const QColor& colour) const;
    [[nodiscard]] QColor ownTint(const Fill& fill) const;
};

} // namespace switchplane
