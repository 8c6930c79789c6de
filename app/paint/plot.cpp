#include "app/paint/plot.h"

#include "app/paint/paint_curves.h"
#include "app/paint/symbols.h"
#include "core/expr/error.h"
#include "core/expr/words.h"

namespace switchplane {
namespace {

/// In the device's units: how far a thinned curve may stray, which is too little to see.
constexpr double thinningTolerance = 0.08;

} // namespace

Plot::Plot(const Scene& scene, Axes axes, const Frame& frame, const Look& look, const QRectF& legend)
    : scene_(&scene), axes_(std::move(axes)), look_(look), sketch_(scene, frame, look.draft ? 0 : thinningTolerance) {
    look_.isShaded =
        std::ranges::any_of(scene.tints, [](const Tint& tint) { return tint.fill.kind == Fill::Kind::Basin; });
    FreeSpace space(scene, sketch_, look_);
    if (!legend.isEmpty()) {
        legendHidesData_ = space.coverOf(legend).data > 0;
        space.take(legend);
    }
    callouts_ = placeCallouts(scene, frame, look_);
    for (const PlacedCallout& callout : callouts_) {
        space.take(callout.box);
        if (callout.arrow)
            space.addLine(*callout.arrow);
    }
    if (!scene.insets.empty())
        insetPlace_ = placeInset(scene, frame, look_, space);
    if (insetPlace_)
        insets_.emplace_back(scene.insets.front(), insetPlace_->axes,
                             Frame{scene.insets.front().view, insetPlace_->area}, insetPlace_->look);
    for (const PlacedLabel& note : placeNotes(scene, frame, look_)) {
        // A regime's name is in the legend too, and in space a number that is left out leaves its neighbours.
        const QRectF spaced = note.box + look_.unit * QMarginsF(2, 1, 2, 1);
        const auto touches = [&](const PlacedLabel& other) {
            return other.angle == 0 && note.angle == 0 && other.box.intersects(spaced);
        };
        if (scene.hasAxes ? !space.admits(note.box) : std::ranges::any_of(notes_, touches))
            continue;
        notes_.push_back(note);
        space.take(note.box);
    }
    layout_ = placeLabels(scene, frame, look_, space);
    values_ = placeLevelValues(scene, sketch_, look_, space);
    taken_ = space.taken();
}

std::vector<std::string> Plot::warnings() const {
    std::vector<std::string> overData;
    for (const PlacedLabel& label : labels()) {
        if (label.isOverData)
            overData.push_back(label.text);
    }
    std::vector<std::string> result = insets_.empty() ? std::vector<std::string>{} : insets_.front().warnings();
    if (insets_.size() < scene_->insets.size())
        result.push_back(worded("The inset is left out, since the plot is too small for one."));
    if (insetPlace_ && insetPlace_->hidesData)
        result.push_back(worded("The inset hides part of an orbit or a marker. A wider view would give it room."));
    if (callouts_.size() < scene_->callouts.size())
        result.push_back(worded("A text or an arrow lies outside the view, and is left out."));
    if (legendHidesData_)
        result.push_back(worded("The legend hides curves or markers; another place may suit it better."));
    if (!overData.empty())
        result.push_back(worded("These labels lie over curves: {}. Drag them, or try a larger figure or fewer orbits.",
                                quotedList(overData)));
    if (!layout_.omitted.empty())
        result.push_back(worded("These labels found no room, and are left out: {}.", quotedList(layout_.omitted)));
    return result;
}

void Plot::paint(QPainter& painter, std::optional<std::size_t> selected) const {
    const Frame& frame = sketch_.frame;
    paintCurves(painter, *scene_, sketch_, look_, taken_, selected);
    for (const LevelValue& value : values_)
        value.paint(painter, look_);
    axes_.paint(painter, frame);
    for (const Marker& marker : scene_->markers) {
        if (frame.shows(marker.at))
            drawSymbol(painter, frame.toDevice(marker.at), marker.symbol, look_);
    }
    for (const auto* texts : {&notes_, &layout_.labels}) {
        for (const PlacedLabel& text : *texts)
            text.paint(painter, look_);
    }
    if (insetPlace_) {
        insetPlace_->paintCard(painter, look_);
        insets_.front().paint(painter, selected);
    }
    for (const PlacedCallout& callout : callouts_)
        callout.paint(painter, look_);
}

} // namespace switchplane
