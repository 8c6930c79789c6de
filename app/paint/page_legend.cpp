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
/// In units, between a legend within a plot and its own frame, and between that and the axes.
constexpr double legendPadding = 4;

} // namespace

PageLegend::PageLegend(const Scene& scene, const Look& look, QSizeF page, const QRectF& room)
    : look_(look), place_(look.appearance.legendPlace), page_(page), room_(room) {
    std::vector<LegendEntry> entries = scene.legend;
    std::erase_if(entries, [](const LegendEntry& entry) { return plainText(entry.text).empty(); });
    const double smallest = legendSizes.back() * look.textSize();
    if (entries.empty())
        place_ = LegendPlace::Above;
    if (place_ == LegendPlace::Right && !set(entries, smallest) && entries_.size().width() > sideLimit()) {
        place_ = LegendPlace::Above;
        warnings_.push_back(
            worded("The legend stands above, since at the right it would take more than a fifth of the width."));
    }
    bool fits = false;
    for (const double share : legendSizes) {
        caption_ = wrapped(scene.caption, share * look.textSize(), room.width(), look.typeface());
        fits = set(entries, share * look.textSize());
        if (fits && margins().top() + margins().bottom() <= bandLimit())
            return;
    }
    // The caption says what the picture is not, so it stays even where it oversteps.
    if (!fits)
        leaveOutEntries(std::move(entries), smallest);
}

double PageLegend::bandLimit() const {
    // A low panel in the window still gets two rows.
    constexpr double leastOnScreen = 36;
    return std::max(legendShare * page_.height(), look_.isScreen() ? leastOnScreen : 0);
}

double PageLegend::sideLimit() const {
    return legendShare * page_.width() - legendGap * look_.unit;
}

bool PageLegend::set(const std::vector<LegendEntry>& entries, double textSize) {
    // As a share of the page, each way: a legend within a plot must fit between its axes.
    constexpr double mostInside = 0.65;
    const bool isBand = place_ < LegendPlace::Right;
    const double width = isBand ? room_.width() : isInside() ? mostInside * page_.width() : sideLimit();
    entries_ = LegendBox(entries, look_, textSize, width, std::max(look_.appearance.legendColumns, isBand ? 0 : 1));
    const QSizeF size = entries_.size();
    if (size.width() > width)
        return false;
    if (isBand)
        return size.height() + legendGap * look_.unit <= bandLimit();
    if (!isInside())
        return size.height() <= room_.height() - heightOf(caption_);
    const QSizeF framed = size + 2 * legendPadding * QSizeF(look_.unit, look_.unit);
    return framed.height() <= mostInside * page_.height() &&
           framed.width() * framed.height() <= legendShare * page_.width() * page_.height();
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
    const auto withGap = [this](double length) { return length > 0 ? length + legendGap * look_.unit : 0; };
    const double band = withGap((place_ < LegendPlace::Right ? entries_.size().height() : 0) + heightOf(caption_));
    if (place_ == LegendPlace::Below)
        return {0, 0, 0, band};
    return {0, band, place_ == LegendPlace::Right ? withGap(entries_.size().width()) : 0, 0};
}

void PageLegend::settle(const QRectF& firstPlot) {
    const bool isBand = place_ < LegendPlace::Right;
    const double width = std::max(isBand ? entries_.size().width() : 0, widthOf(caption_));
    captionAt_ = {std::max(room_.left(), std::min(firstPlot.left(), room_.right() - width)), room_.top()};
    if (place_ == LegendPlace::Below)
        captionAt_.setY(room_.bottom() - entries_.size().height() - heightOf(caption_));
    box_ = {captionAt_, entries_.size()};
    if (isBand) {
        captionAt_ = box_.bottomLeft();
    } else if (place_ == LegendPlace::Right) {
        box_.moveTopRight({room_.right(), std::min(firstPlot.top(), room_.bottom() - box_.height())});
    } else {
        const QMarginsF padding = legendPadding * look_.unit * QMarginsF(1, 1, 1, 1);
        const QRectF within = firstPlot - padding;
        box_ += padding;
        box_.moveTopLeft(within.topLeft());
        if (place_ == LegendPlace::TopRight || place_ == LegendPlace::BottomRight)
            box_.moveRight(within.right());
        if (place_ >= LegendPlace::BottomLeft)
            box_.moveBottom(within.bottom());
    }
}

void PageLegend::paint(QPainter& painter) const {
    if (isInside()) {
        painter.setPen(look_.pen(Ink::Frame));
        painter.setBrush(look_.paper());
        painter.drawRect(box_);
        painter.setBrush(Qt::NoBrush);
    }
    entries_.draw(painter, box_.topLeft() + (isInside() ? legendPadding * look_.unit : 0) * QPointF(1, 1));
    drawLines(painter, caption_, captionAt_, look_.faint());
}

} // namespace switchplane
