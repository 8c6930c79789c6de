#include "app/paint/inset_placement.h"

#include "app/paint/placed_label.h"

#include <QPainter>

namespace switchplane {
namespace {

/// The card's side as a share of the plot's, to be tried in turn.
constexpr std::array insetShares{0.46, 0.41, 0.36};
/// The places that are tried along each side.
constexpr int insetSteps = 12;
/// In units, between the card and the axes.
constexpr double insetGap = 3.5;
/// In units. A narrower plot would show nothing.
constexpr double smallestInset = 25;

// A place costs the square units of orbit that it hides, and these.
constexpr double costOfHidingAnyData = 200;
constexpr double costOfSmallerInset = 60;
constexpr double costOfHiddenGuides = 0.3;
constexpr double costOfHiddenMarker = 600;
/// For hiding the magnified box, a text or the legend.
constexpr double costOfCollision = 1e5;

double costOfCard(const QRectF& card, const QRectF& source, const Scene& scene, const Frame& frame,
                  const FreeSpace& space) {
    const Cover cover = space.coverOf(card);
    const auto hidden = std::ranges::count_if(
        scene.markers, [&](const Marker& marker) { return card.contains(frame.toDevice(marker.at)); });
    const bool collides = card.intersects(source) ||
                          std::ranges::any_of(space.taken(), [&](const QRectF& box) { return box.intersects(card); });
    return (cover.data > 0 ? costOfHidingAnyData : 0) + cover.data + costOfHiddenGuides * cover.guides +
           costOfHiddenMarker * static_cast<double>(hidden) + (collides ? costOfCollision : 0);
}

} // namespace

QLineF InsetPlace::connector() const {
    const QPointF end = nearestIn(card, source.center());
    return {nearestIn(source, end), end};
}

void InsetPlace::paintCard(QPainter& painter, const Look& outer) const {
    painter.setPen(outer.leaderPen(outer.ink()));
    if (!source.isEmpty()) {
        painter.drawRect(source);
        painter.drawLine(connector());
    }
    painter.setPen(outer.pen(Ink::Frame));
    painter.setBrush(outer.paper());
    painter.drawRect(card);
    painter.setBrush(Qt::NoBrush);
}

std::optional<InsetPlace> placeInset(const Scene& scene, const Frame& frame, const Look& look, FreeSpace& space) {
    const Scene& inset = scene.insets.front();
    const QMarginsF gap = insetGap * look.unit * QMarginsF(1, 1, 1, 1);
    const QRectF source =
        QRectF(frame.toDevice(inset.view.at({0, 1})), frame.toDevice(inset.view.at({1, 0}))) & frame.area;
    const QRectF within = frame.area - gap;
    QRectF best;
    double least = HUGE_VAL;
    const auto consider = [&](const QRectF& card, double handicap) {
        if (const double cost = handicap + costOfCard(card, source + gap, scene, frame, space); cost < least) {
            best = card;
            least = cost;
        }
    };
    for (std::size_t i = 0; i < insetShares.size(); ++i) {
        const QSizeF size = insetShares.at(i) * within.size();
        const QRectF centres = within - QMarginsF(size.width(), size.height(), size.width(), size.height()) / 2;
        const double handicap = costOfSmallerInset * static_cast<double>(i);
        if (inset.insetCentre)
            consider(boxBeyond(nearestIn(centres, frame.toDevice(frame.view.at(*inset.insetCentre))), {}, size),
                     handicap);
        // From the top right, which wins a tie.
        for (int step = 0; step < insetSteps * insetSteps && !inset.insetCentre; ++step) {
            const int row = step / insetSteps;
            const int column = step % insetSteps;
            const QPointF shift(-column * centres.width(), row * centres.height());
            consider(boxBeyond(centres.topRight() + shift / (insetSteps - 1), {}, size), handicap);
        }
    }
    Look fine = look;
    fine.isInset = true;
    const Axes axes(inset, inset.view, best.size(), fine);
    const QRectF area = best - axes.margins() - QMarginsF(look.unit, look.unit, look.unit, 0);
    if (std::min(area.width(), area.height()) < smallestInset * look.unit)
        return std::nullopt;
    const InsetPlace place{fine, axes, area, best, source, space.coverOf(best).data > 0};
    space.take(best);
    if (!source.isEmpty()) {
        space.addLine(place.connector());
        const QPolygonF corners(source);
        for (qsizetype i = 1; i < corners.size(); ++i)
            space.addLine({corners[i - 1], corners[i]});
    }
    return place;
}

} // namespace switchplane
