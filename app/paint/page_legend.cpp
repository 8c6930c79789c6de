#include "app/paint/page_legend.h"

#include "core/expr/error.h"
#include "core/expr/words.h"

#include <QPainter>

namespace switchplane {
namespace {

constexpr double legendShare = 0.2;
/// As shares of the size of ordinary text, to be tried in turn. At 8 pt the last is 6 pt, the least that journals take.
constexpr std::array legendSizes{0.9, 0.85, 0.8, 0.75};
/// In units, between the legend and the plots.
constexpr double legendGap = 2;

} // namespace

PageLegend::PageLegend(const Scene& scene, const Look& look, QSizeF page, const QRectF& room)
    : look_(look), page_(page), room_(room) {
    std::vector<LegendEntry> entries = scene.legend;
    std::erase_if(entries, [](const LegendEntry& entry) { return plainText(entry.text).empty(); });
    bool fits = false;
    for (const double share : legendSizes) {
        caption_ = wrapped(scene.caption, share * look.textSize(), room.width());
        fits = set(entries, share * look.textSize());
        if (fits && margins().top() + margins().bottom() <= bandLimit())
            return;
    }
    // The caption says what the picture is not, so it stays even where it oversteps.
    if (!fits)
        leaveOutEntries(std::move(entries), legendSizes.back() * look.textSize());
}

double PageLegend::bandLimit() const {
    // A low panel in the window still gets two rows.
    constexpr double leastOnScreen = 36;
    return std::max(legendShare * page_.height(), look_.isScreen() ? leastOnScreen : 0);
}

bool PageLegend::set(const std::vector<LegendEntry>& entries, double textSize) {
    entries_ = LegendBox(entries, look_, textSize, room_.width(), 0);
    return entries_.size().height() + legendGap * look_.unit <= bandLimit();
}

/// A fill cannot be guessed without its entry, so those go last.
void PageLegend::leaveOutEntries(std::vector<LegendEntry> entries, double textSize) {
    std::vector<std::string> omitted;
    for (bool fits = false; !fits && !entries.empty();) {
        const auto other = std::find_if(entries.rbegin(), entries.rend(), [](const LegendEntry& entry) {
            return !std::holds_alternative<Fill>(entry.key);
        });
        const auto last = other == entries.rend() ? entries.end() - 1 : other.base() - 1;
        omitted.insert(omitted.begin(), plainText(last->text));
        entries.erase(last);
        std::vector<LegendEntry> shown = entries;
        shown.push_back({Symbol{Symbol::Shape::None}, prose(worded("and {} more", omitted.size()))});
        fits = set(shown, textSize);
    }
    warnings_.push_back(
        worded("The legend has no room for {}. A larger figure or shorter entries would help.", quotedList(omitted)));
}

QMarginsF PageLegend::margins() const {
    const double band = entries_.size().height() + heightOf(caption_);
    return {0, band > 0 ? band + legendGap * look_.unit : 0, 0, 0};
}

QRectF PageLegend::settle(const QRectF& firstPlot) {
    const double left = std::max(
        room_.left(), std::min(firstPlot.left(), room_.right() - std::max(entries_.size().width(), widthOf(caption_))));
    box_ = {{left, room_.top()}, entries_.size()};
    return box_;
}

void PageLegend::paint(QPainter& painter) const {
    entries_.draw(painter, box_.topLeft());
    drawLines(painter, caption_, box_.bottomLeft(), look_.faint());
}

} // namespace switchplane
