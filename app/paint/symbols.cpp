#include "app/paint/symbols.h"

#include <QPainter>
#include <QPainterPath>

namespace switchplane {
namespace {

/// Around the origin, in units. With `half`, only the left half.
QPainterPath outlineOf(Symbol::Shape shape, bool half) {
    QPainterPath path;
    const double right = half ? 0 : 1;
    if (shape == Symbol::Shape::Disc) {
        path.moveTo(0, -4.8);
        path.arcTo(-4.8, -4.8, 9.6, 9.6, 90, half ? 180 : 360);
    } else if (shape == Symbol::Shape::Square) {
        path.addRect(-3.4, -3.4, half ? 3.4 : 6.8, 6.8);
    } else if (shape == Symbol::Shape::Triangle) {
        path.addPolygon(QPolygonF({{0, -5}, {-4.3, 2.8}, {4.3 * right, 2.8}}));
    } else {
        const double reach = shape == Symbol::Shape::Diamond ? 6 : 4;
        path.addPolygon(QPolygonF({{0, -reach}, {-reach, 0}, {0, reach}, {reach * right, 0}}));
    }
    path.closeSubpath();
    return path;
}

/// In print a marker is smaller beside its text than on a screen.
double symbolUnit(const Look& look) {
    return look.fineness() * (look.isScreen() ? 1 : 0.8 * look.unit);
}

} // namespace

double reachOf(const Symbol& symbol, const Look& look) {
    // In the order of the shapes.
    constexpr std::array reaches{5.5, 6.9, 8.0, 5.8, 6.8, 5.2, 0.0};
    return reaches.at(static_cast<std::size_t>(symbol.shape)) * symbolUnit(look);
}

double startReach(const Look& look) {
    return look.isScreen() ? 3 : 2.2 * look.unit;
}

void drawSymbol(QPainter& painter, QPointF centre, const Symbol& symbol, const Look& look) {
    if (symbol.shape == Symbol::Shape::None)
        return;
    const QColor ink = symbol.colour ? look.seriesColour(*symbol.colour) : look.ink();
    const double size = symbolUnit(look);
    const QTransform place(size, 0, 0, size, centre.x(), centre.y());
    QPen pen(symbol.isVirtual ? look.faint() : ink, 1.3 * size, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin);
    if (symbol.shape == Symbol::Shape::Cross) {
        pen.setWidthF(2 * look.unit);
        painter.setPen(pen);
        painter.drawLines(QList{place.map(QLineF(-4.5, -4.5, 4.5, 4.5)), place.map(QLineF(-4.5, 4.5, 4.5, -4.5))});
        return;
    }
    if (symbol.isVirtual)
        pen.setDashPattern({1.9, 1});
    painter.setPen(pen);
    painter.setBrush(look.paper());
    if (symbol.shape == Symbol::Shape::RingedDiamond)
        painter.drawEllipse(centre, 7.3 * size, 7.3 * size);
    painter.setBrush(symbol.stability == Stability::Stable ? ink : look.paper());
    painter.drawPath(place.map(outlineOf(symbol.shape, false)));
    if (symbol.stability == Stability::Undecided && !symbol.isVirtual)
        painter.fillPath(place.map(outlineOf(symbol.shape, true)), ink);
    painter.setBrush(Qt::NoBrush);
}

} // namespace switchplane
