#include "app/paint/label_placement.h"

#include "app/paint/symbols.h"

#include <numbers>

namespace switchplane {
namespace {

// In units, from a marker's edge to its label.
constexpr std::array plainGaps{2.0, 3.5, 5.5};
constexpr std::array leaderGaps{11.0, 15.0, 20.0, 26.0, 33.0, 41.0, 50.0, 60.0, 72.0, 86.0, 102.0, 120.0, 145.0, 175.0};
/// Another marker must be this much further from a label than its own, or the label needs a leader.
constexpr double leastLead = 4;
/// A label that is not beside its own marker keeps this far from others, which it would seem to name.
constexpr double neutralDistance = 10;
/// Up to this distance the eye still pairs the two at first, and a longer leader is the better bargain.
constexpr double aloofDistance = 25;

// A place costs its gap in units, and these.
constexpr double costOverData = 2000;
constexpr double costOverGuide = 150;
constexpr double costOfMisleading = 300;
/// For each unit by which a label with a leader falls short of being aloof.
constexpr double costOfNearness = 3;
constexpr double costOfCrossingLeaders = 60;
/// For each square unit of ink: under the label, and under its leader.
constexpr double costOfLevels = 0.12;
constexpr double costOfCrossingData = 0.9;
constexpr double costOfCrossingGuides = 0.6;

struct Spot {
    QPointF centre;
    double reach;

    [[nodiscard]] double gapTo(const QRectF& box) const {
        return QLineF(centre, nearestIn(box, centre)).length() - reach;
    }
};

struct Candidate {
    QRectF box;
    std::optional<QLineF> leader;
    double cost = HUGE_VAL;
};

double costOf(const Cover& cover) {
    return (cover.data > 0 ? costOverData + cover.data : 0) + (cover.guides > 0 ? costOverGuide + cover.guides : 0) +
           costOfLevels * cover.levels;
}

bool passesThrough(const QLineF& line, const QRectF& box) {
    return !clipped({{line.x1(), line.y1()}, {line.x2(), line.y2()}},
                    {{box.left(), box.right()}, {box.top(), box.bottom()}})
                .empty();
}

class Placer {
public:
    Placer(const Scene& scene, const Frame& frame, const Look& look, FreeSpace& space)
        : unit_(look.unit), space_(space) {
        for (const Marker& marker : scene.markers) {
            if (frame.shows(marker.at) && marker.symbol.shape != Symbol::Shape::None)
                markers_.push_back({frame.toDevice(marker.at), reachOf(marker.symbol, look)});
        }
    }

    [[nodiscard]] Candidate beside(const Spot& own, QSizeF size) const {
        Candidate best;
        for (const double gap : plainGaps)
            tryRing(own, size, gap, false, best);
        return best;
    }

    [[nodiscard]] Candidate anywhere(const Spot& own, QSizeF size) const {
        Candidate best = beside(own, size);
        for (const double gap : leaderGaps)
            tryRing(own, size, gap, true, best);
        return best;
    }

    /// The places come in falling order of merit.
    [[nodiscard]] Candidate atOneOf(const std::vector<QPointF>& places, QSizeF size) const {
        constexpr double costOfRank = 0.3;
        Candidate best;
        for (std::size_t i = 0; i < places.size() && costOfRank * static_cast<double>(i) < best.cost; ++i) {
            const QRectF box = boxBeyond(places[i], {}, size);
            const double nearest = gapToOthers(box, {NAN, NAN});
            const double cost = costOfRank * static_cast<double>(i) + costOf(space_.coverOf(box)) +
                                (nearest < aloofDistance ? costOverGuide / 2 : 0);
            if (cost < best.cost && nearest > 0 && space_.admits(box))
                best = {box, std::nullopt, cost};
        }
        return best;
    }

    /// Where the user has put it. In a smaller figure the same offset reaches further, so it is held within `room`.
    [[nodiscard]] Candidate at(QPointF centre, QSizeF size, const Spot& own, const QRectF& room) const {
        const QRectF box = boxBeyond(nearestIn(room, centre), {}, size);
        const bool isFar = own.gapTo(box) > neutralDistance * unit_;
        const bool isOverData = space_.coverOf(box - 2 * unit_ * QMarginsF(1, 1, 1, 1)).data > 0;
        return {box, isFar ? std::optional(leaderTo(box, own)) : std::nullopt, isOverData ? costOverData : 0};
    }

    void take(const Candidate& chosen) {
        space_.take(chosen.box);
        if (chosen.leader) {
            space_.addLine(*chosen.leader);
            leaders_.push_back(*chosen.leader);
        }
    }

private:
    void tryRing(const Spot& own, QSizeF size, double gap, bool hasLeader, Candidate& best) const {
        const int directions = hasLeader ? 32 : 16;
        // Readers look for a name at the upper right first, so the ring begins there.
        constexpr double costOfTurn = 1.0 / 8;
        for (int i = 0; i < directions && gap < best.cost; ++i) {
            const double turn = 2 * std::numbers::pi * i / directions;
            const QPointF outward(std::cos(turn + std::numbers::pi / 4), -std::sin(turn + std::numbers::pi / 4));
            Candidate place{boxBeyond(own.centre + (own.reach + gap * unit_) * outward, outward, size), std::nullopt};
            if (!space_.admits(place.box))
                continue;
            place.cost = gap + costOfTurn * turn + costOf(space_.coverOf(place.box));
            if (place.cost >= best.cost)
                continue;
            const double toOthers = gapToOthers(place.box, own.centre);
            const bool misleads = toOthers < (hasLeader ? neutralDistance : own.gapTo(place.box) / unit_ + leastLead);
            place.cost += toOthers <= 0 ? HUGE_VAL : misleads ? costOfMisleading : 0;
            if (hasLeader) {
                place.leader = leaderTo(place.box, own);
                place.cost +=
                    costOfLeader(*place.leader, own) + costOfNearness * std::max(0.0, aloofDistance - toOthers);
            }
            best = place.cost < best.cost ? place : best;
        }
    }

    /// Markers that lie on each other share their labels' claim.
    [[nodiscard]] bool isAt(const Spot& marker, QPointF centre) const {
        return QLineF(marker.centre, centre).length() < 2 * unit_;
    }

    /// In units.
    [[nodiscard]] double gapToOthers(const QRectF& box, QPointF own) const {
        double least = HUGE_VAL;
        for (const Spot& marker : markers_) {
            const double gap = marker.gapTo(box) / unit_;
            least = isAt(marker, own) && gap > 0 ? least : std::min(least, gap);
        }
        return least;
    }

    [[nodiscard]] QLineF leaderTo(const QRectF& box, const Spot& own) const {
        const QLineF whole(own.centre, nearestIn(box, own.centre));
        return {whole.pointAt(own.reach / whole.length()), whole.pointAt(1 - unit_ / whole.length())};
    }

    [[nodiscard]] double costOfLeader(const QLineF& leader, const Spot& own) const {
        if (std::ranges::any_of(space_.taken(), [&](const QRectF& box) { return passesThrough(leader, box); }))
            return HUGE_VAL;
        const Cover cover = space_.coverAlong(leader);
        double cost = costOfCrossingData * cover.data + costOfCrossingGuides * cover.guides;
        for (const Spot& marker : markers_) {
            const double distance = distanceToSegment({marker.centre.x(), marker.centre.y()},
                                                      {leader.x1(), leader.y1()}, {leader.x2(), leader.y2()});
            cost += !isAt(marker, own.centre) && distance < marker.reach + 2 * unit_ ? costOfMisleading : 0;
        }
        // One that runs along an axis cannot be seen.
        cost += space_.admits(boxBeyond(leader.center(), {}, {unit_, unit_})) ? 0 : costOfCrossingLeaders;
        for (const QLineF& other : leaders_)
            cost += leader.intersects(other) == QLineF::BoundedIntersection ? costOfCrossingLeaders : 0;
        return cost;
    }

    double unit_;
    FreeSpace& space_;
    std::vector<Spot> markers_;
    std::vector<QLineF> leaders_;
};

/// A label that is yet to be placed. A region's has `places` and no marker.
struct Claimant {
    PlacedLabel label;
    Spot own;
    std::vector<QPointF> places{};
    bool isPlaced = false;
};

/// The last markers matter most, so they come first.
std::vector<Claimant> claimantsOf(const Scene& scene, const Frame& frame, const Look& look) {
    std::vector<Claimant> all;
    for (auto marker = scene.markers.rbegin(); marker != scene.markers.rend(); ++marker) {
        if (marker->label.empty() || !frame.shows(marker->at))
            continue;
        const QPointF anchor = frame.toDevice(marker->at);
        const double share = marker->label.front().style == TextRun::Style::Prose ? 0.9 : 1.08;
        const Symbol& symbol = marker->symbol;
        const QColor colour = symbol.isVirtual              ? look.faint()
                              : symbol.colour && !look.grey ? look.seriesColour(*symbol.colour)
                                                            : look.ink();
        all.push_back({unplaced(marker->label, anchor, share, colour, look), {anchor, reachOf(marker->symbol, look)}});
    }
    for (const RegionLabel& region : scene.regionLabels) {
        const QPointF anchor = frame.toDevice(region.places.front());
        all.push_back({unplaced(region.text, anchor, 1.2, look.faint(), look), {anchor, HUGE_VAL}});
        for (const Vec2 place : region.places)
            all.back().places.push_back(frame.toDevice(place));
    }
    return all;
}

} // namespace

LabelLayout placeLabels(const Scene& scene, const Frame& frame, const Look& look, FreeSpace& space) {
    Placer placer(scene, frame, look, space);
    std::vector<Claimant> claimants = claimantsOf(scene, frame, look);
    LabelLayout layout;
    const auto placeEach = [&](double mostCost, const std::function<Candidate(const Claimant&)>& choose) {
        for (Claimant& claimant : claimants) {
            const Candidate chosen = claimant.isPlaced ? Candidate{} : choose(claimant);
            if (chosen.cost >= mostCost)
                continue;
            placer.take(chosen);
            claimant.isPlaced = true;
            claimant.label.box = chosen.box;
            claimant.label.leader = chosen.leader;
            claimant.label.isOverData = chosen.cost >= costOverData;
            layout.labels.push_back(claimant.label);
        }
    };
    placeEach(HUGE_VAL, [&](const Claimant& one) {
        const auto offset = scene.labelOffsets.find(one.label.text);
        if (offset == scene.labelOffsets.end())
            return Candidate{};
        const QSizeF size = one.label.box.size();
        const QMarginsF half = QMarginsF(size.width(), size.height(), size.width(), size.height()) / 2;
        const QRectF room = (frame.area - half).normalized();
        return placer.at(one.own.centre + look.textSize() * QPointF(offset->second.x, offset->second.y), size, one.own,
                         room);
    });
    placeEach(costOverGuide, [&](const Claimant& one) {
        return one.places.empty() ? placer.beside(one.own, one.label.box.size()) : Candidate{};
    });
    placeEach(HUGE_VAL, [&](const Claimant& one) {
        return one.places.empty() ? placer.anywhere(one.own, one.label.box.size())
                                  : placer.atOneOf(one.places, one.label.box.size());
    });
    for (const Claimant& claimant : claimants) {
        if (!claimant.isPlaced)
            layout.omitted.push_back(claimant.label.text);
    }
    return layout;
}

} // namespace switchplane
