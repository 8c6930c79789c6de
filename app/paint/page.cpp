#include "app/paint/page.h"

#include "core/expr/words.h"

#include <QPainter>

namespace switchplane {
namespace {

// In units.
constexpr QSizeF panelGap(10, 5);
constexpr double printedBorder = 3;
constexpr double screenBorder = 7;

/// A plot before it has its place.
struct Unplaced {
    const Scene* scene;
    Rect view;
    Axes axes;
};

GridCell gridOf(const Scene& scene, const Rect& view, QSizeF room, const Look& look, std::vector<Unplaced>& plots) {
    if (scene.panels.empty()) {
        plots.push_back({&scene, view, Axes(scene, view, room, look)});
        return {scene.cell, plots.back().axes.margins()};
    }
    QSize counts(1, 1);
    for (const Scene& panel : scene.panels)
        counts = counts.expandedTo({panel.cell[1] + 1, panel.cell[0] + 1});
    // Each plot of a row would otherwise be much higher than wide.
    constexpr double widestStacked = 1.5;
    const bool stacks = scene.mayStack && !look.isScreen() && room.width() < widestStacked * room.height();
    if (stacks)
        counts.transpose();
    const QSizeF each(room.width() / counts.width(), room.height() / counts.height());
    GridCell grid{scene.cell};
    for (const Scene& panel : scene.panels) {
        grid.parts.push_back(gridOf(panel, panel.view, each, look, plots));
        if (stacks)
            std::ranges::reverse(grid.parts.back().place);
    }
    return grid;
}

/// All that the user or the model may have worded.
std::string wordsIn(const Scene& scene) {
    RichText words = scene.title + scene.axisLabels[0] + scene.axisLabels[1] + scene.caption;
    for (const LegendEntry& entry : scene.legend)
        words = std::move(words) + entry.text;
    for (const Marker& marker : scene.markers)
        words = std::move(words) + marker.label;
    for (const Callout& callout : scene.callouts)
        words = std::move(words) + callout.text;
    std::string text = plainText(words);
    for (const Scene& panel : scene.panels)
        text += wordsIn(panel);
    return text;
}

/// The box in space may be stretched to fill the area, since its axes have unlike units anyway.
QRectF stretchedIn(const QRectF& area, const Rect& view) {
    // Any more, and it would seem to change its shape as it turns.
    constexpr double mostStretch = 1.5;
    const QSizeF exact = QSizeF(view.x.width(), view.y.width()).scaled(area.size(), Qt::KeepAspectRatio);
    return boxBeyond(area.center(), {}, area.size().boundedTo(mostStretch * exact));
}

} // namespace

Page::Page(const Scene& scene, const Rect& view, const Look& look, QSizeF size, double leastTop)
    : scene_(&scene), look_(look), size_(size) {
    look_.grey = scene.isGrey;
    look_.appearance = scene.appearance;
    const double border = (look.isScreen() ? screenBorder : printedBorder) * look.unit;
    QRectF room = QRectF({}, size).adjusted(border, border, -border, -border);
    legend_ = PageLegend(scene, look_, size, room);
    room -= legend_.margins();
    top_ = std::max(leastTop, room.top());
    room.setTop(top_);
    addPlots(scene, view, room);
}

void Page::addPlots(const Scene& scene, const Rect& view, const QRectF& room) {
    std::vector<Unplaced> unplaced;
    const GridCell grid = gridOf(scene, view, room.size(), look_, unplaced);
    const std::vector<QRectF> areas = areasIn(grid, room, look_.unit * panelGap);
    legend_.settle(areas.front());
    std::map<double, double> leftMargins;
    for (std::size_t i = 0; i < areas.size(); ++i)
        leftMargins[areas[i].left()] = std::max(leftMargins[areas[i].left()], unplaced[i].axes.margins().left());
    for (std::size_t i = 0; i < areas.size(); ++i) {
        Unplaced& plot = unplaced[i];
        plot.axes.widenLeftMargin(leftMargins[areas[i].left()]);
        const QRectF area = plot.scene->hasAxes ? areas[i] : stretchedIn(areas[i], plot.view);
        // On whole pixels the box is sharp.
        plots_.emplace_back(*plot.scene, std::move(plot.axes),
                            Frame{plot.view, look_.isScreen() ? QRectF(area.toAlignedRect()) : area}, look_,
                            i == 0 && legend_.isInside() ? legend_.box() : QRectF());
    }
}

std::vector<std::string> Page::warnings() const {
    std::vector<std::string> result = legend_.warnings();
    const Typeface typeface = look_.typeface();
    if (const QString other = typeface.substitute(); !other.isEmpty())
        result.push_back(
            worded("The font '{}' is not installed, so {} is used.", look_.appearance.font, other.toStdString()));
    if (const QString missing = typeface.missingFrom(QString::fromStdString(wordsIn(*scene_))); !missing.isEmpty())
        result.push_back(worded("No installed font has these characters: {}", missing.toStdString()));
    for (const Plot& plot : plots_)
        std::ranges::copy(plot.warnings(), std::back_inserter(result));
    return result;
}

void Page::paint(QPainter& painter, std::optional<std::size_t> selected) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Plot& plot : plots_)
        plot.paint(painter, selected);
    legend_.paint(painter);
}

} // namespace switchplane
