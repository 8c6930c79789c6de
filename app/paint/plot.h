// One pair of axes with all that lies within them, laid out and ready to paint.
#pragma once

#include "app/paint/axes.h"
#include "app/paint/inset_placement.h"
#include "app/paint/label_placement.h"
#include "app/paint/level_values.h"
#include "app/paint/placed_callout.h"

namespace switchplane {

class Plot {
public:
    /// The scene must outlive it. `legend` is the box of a legend that will be painted over it.
    Plot(const Scene& scene, Axes axes, const Frame& frame, const Look& look, const QRectF& legend = {});

    [[nodiscard]] const Scene& scene() const { return *scene_; }
    [[nodiscard]] const Sketch& sketch() const { return sketch_; }
    [[nodiscard]] const std::vector<PlacedLabel>& labels() const { return layout_.labels; }
    [[nodiscard]] const std::vector<PlacedLabel>& notes() const { return notes_; }
    [[nodiscard]] const std::vector<LevelValue>& levelValues() const { return values_; }
    [[nodiscard]] const std::vector<PlacedCallout>& callouts() const { return callouts_; }
    /// At most one, and the box that it covers with its numbers.
    [[nodiscard]] const std::vector<Plot>& insets() const { return insets_; }
    [[nodiscard]] QRectF insetCard() const { return insetPlace_ ? insetPlace_->card : QRectF(); }
    /// What could not be placed well.
    [[nodiscard]] std::vector<std::string> warnings() const;
    void paint(QPainter& painter, std::optional<std::size_t> selected) const;

private:
    const Scene* scene_;
    Axes axes_;
    Look look_;
    Sketch sketch_;
    std::vector<PlacedLabel> notes_;
    std::vector<PlacedCallout> callouts_;
    LabelLayout layout_;
    std::vector<LevelValue> values_;
    /// The boxes of all texts.
    std::vector<QRectF> taken_;
    bool legendHidesData_ = false;
    std::optional<InsetPlace> insetPlace_;
    std::vector<Plot> insets_;
};

} // namespace switchplane
