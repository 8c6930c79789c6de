#include "app/plot/time_series.h"

#include "app/paint/sketch.h"
#include "app/paint/typeset.h"
#include "app/plot/painting.h"
#include "app/plot/strip_axes.h"
#include "core/scene/drawn_past.h"
#include "core/scene/quantity_plane.h"

namespace switchplane {
namespace {

constexpr int titleRoom = 24;

Interval timesOf(const Series& series) {
    if (series.points.empty())
        return {0, 1};
    const Interval times{series.points.front().x, series.points.back().x};
    const bool isInstant = times.width() <= 1e-9 * times.magnitude() + 1e-200;
    return isInstant ? times.widened(std::max(0.1 * times.magnitude(), 1e-3)) : times;
}

Frame frameOf(const QCPAxisRect& rect) {
    const QCPRange x = rect.axis(QCPAxis::atBottom)->range();
    const QCPRange y = rect.axis(QCPAxis::atLeft)->range();
    return {{{x.lower, x.upper}, {y.lower, y.upper}}, QRectF(rect.rect()).translated(0, -1)};
}

/// Keeps the first, lowest, highest and last point in each column of pixels, which looks the same as all of them.
Polyline thinned(const Polyline& points, const Frame& frame) {
    Polyline kept;
    const double column = frame.view.x.width() / frame.area.width() / 2;
    for (auto first = points.begin(); first != points.end();) {
        const auto end = std::find_if(first + 1, points.end(), [&](Vec2 point) { return point.x > first->x + column; });
        const auto [low, high] = std::ranges::minmax_element(first, end, {}, &Vec2::y);
        for (const auto point : {first, std::min(low, high), std::max(low, high), end - 1}) {
            if (kept.empty() || kept.back() != *point)
                kept.push_back(*point);
        }
        first = end;
    }
    return kept;
}

std::optional<Vec2> placeInPlane(const Portrait& portrait, std::size_t seed, double time) {
    if (!portrait.settings.plotsQuantity())
        return portrait.settings.section.project(sampleAtTime(portrait.solutions[seed], time));
    try {
        return QuantityPlane(portrait).placeAt(seed, time);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace

TimeSeries::TimeSeries(Document& document) : document_(document), plot_(new QCustomPlot(this)) {
    setObjectName("timeSeries");
    setAccessibleName(tr("Time series of the selected orbit"));
    setMouseTracking(true);
    setMinimumHeight(110);
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setFocusPolicy(Qt::NoFocus);
    arrange(0);
    new Painting(plot_, "main", [this](QPainter& painter) { paintSeries(painter); });
    new Painting(plot_, "overlay", [this](QPainter& painter) { paintTitles(painter); });
    connect(&document, &Document::portraitChanged, this, &TimeSeries::refresh);
    connect(&document, &Document::selectionChanged, this, &TimeSeries::refresh);
}

void TimeSeries::setLook(const Look& look) {
    look_ = look;
    plot_->setBackground(look.paper());
    arrange(0);
    refresh();
}

void TimeSeries::arrange(std::size_t groups) {
    groups_ = groups;
    plot_->plotLayout()->clear();
    for (std::size_t i = 0; i < groups; ++i) {
        auto* const rect = new QCPAxisRect(plot_);
        plot_->plotLayout()->addElement(0, static_cast<int>(i), rect);
        plot_->plotLayout()->setColumnStretchFactor(static_cast<int>(i), i == 0 ? 1.6 : 1);
        styleAxes(*rect, look_, 3);
        rect->setMinimumMargins({i == 0 ? 46 : 30, titleRoom, 14, 24});
    }
}

void TimeSeries::refresh() {
    if (!isVisible())
        return;
    const PortraitPtr& portrait = document_.portrait();
    const auto selected = document_.selected();
    if (portrait && selected && *selected >= portrait->solutions.size())
        return;
    shown_ = portrait;
    seed_ = selected.value_or(0);
    series_ = portrait && selected ? seriesOf(*portrait, *selected) : std::vector<Series>{};
    if (const std::size_t groups =
            series_.empty() ? 0 : std::ranges::max_element(series_, {}, &Series::group)->group + 1;
        groups != groups_)
        arrange(groups);
    for (std::size_t i = 0; i < groups_; ++i) {
        const Rect bounds{timesOf(series_.front()), shownRange(series_, i)};
        const QCPAxisRect* const rect = plot_->axisRect(static_cast<int>(i));
        rect->axis(QCPAxis::atBottom)->setRange(bounds.x.lo, bounds.x.hi);
        rect->axis(QCPAxis::atBottom)
            ->ticker()
            ->setTickCount(std::clamp(width() / static_cast<int>(groups_) / 75, 1, 4));
        rect->axis(QCPAxis::atLeft)->setRange(bounds.y.lo, bounds.y.hi);
    }
    look_.draft = portrait && portrait->quality == Quality::Draft;
    plot_->setBufferDevicePixelRatio(devicePixelRatioF());
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void TimeSeries::paintSeries(QPainter& painter) const {
    for (std::size_t i = 0; i < groups_; ++i) {
        const Frame frame = frameOf(*plot_->axisRect(static_cast<int>(i)));
        Scene scene;
        for (const Series& series : series_) {
            if (series.group == i)
                scene.strokes.push_back({series.kind == Series::Kind::Threshold ? Ink::Crossing : Ink::Orbit,
                                         {thinned(series.points, frame)}});
        }
        const Sketch sketch(scene, frame, 0.15);
        for (std::size_t k = 0; k < sketch.strokes.size(); ++k) {
            for (const QPolygonF& line : sketch.strokes[k].lines) {
                // A wide pen is slow on a line that goes up and down many times.
                const bool thin = look_.draft || line.size() > 400;
                const bool isThreshold = sketch.strokes[k].ink == Ink::Crossing;
                painter.setPen(isThreshold ? QPen(look_.faint(), 1, Qt::DashLine)
                                           : QPen(look_.seriesColour(k), thin ? 1 : 1.5));
                painter.drawPolyline(line);
            }
        }
    }
}

void TimeSeries::paintTitles(QPainter& painter) const {
    if (series_.empty())
        Typeset(prose(tr("Select an orbit to see it against time.").toStdString()), look_.textSize())
            .drawCentred(painter, rect().center(), look_.faint());
    for (std::size_t i = 0; i < groups_; ++i) {
        const Frame frame = frameOf(*plot_->axisRect(static_cast<int>(i)));
        QPointF corner(frame.area.left(), frame.area.top() - titleRoom + 3);
        const auto fits = [&](const RichText& text) {
            return corner.x() + Typeset(text, look_.textSize()).size().width() <
                   std::min<double>(frame.area.right() + 40, width());
        };
        const auto withGap = [&](const RichText& name) {
            const RichText whole = name + prose(tr(" (gap: no single value)").toStdString());
            return fits(whole) ? whole : name + prose(tr(" (gap)").toStdString());
        };
        const auto write = [&](const RichText& text, const QColor& colour) {
            const Typeset line(text, look_.textSize());
            if (fits(text))
                line.draw(painter, corner, colour);
            corner.rx() += line.size().width() + 12;
        };
        const auto valued = [&](double value) { return upright(" = " + shown(value, 4).toStdString()); };
        const auto variables =
            static_cast<std::size_t>(std::ranges::count(series_, Series::Kind::Variable, &Series::kind));
        if (i == 0 && variables < shown_->model->dimension())
            write(prose(tr("%1 of %2 variables:").arg(variables).arg(shown_->model->dimension()).toStdString()),
                  look_.faint());
        std::size_t colour = 0;
        for (const Series& series : series_) {
            if (series.group == i && series.kind == Series::Kind::Threshold)
                write(prose("┄ ") + series.name, look_.faint());
            else if (series.group == i)
                write(cursor_                              ? series.name + valued(valueAt(series, *cursor_))
                      : std::isnan(series.points.back().y) ? withGap(series.name)
                                                           : series.name,
                      look_.seriesColour(colour++));
        }
        if (i == 0)
            write(cursor_ ? typesetName("t") + valued(*cursor_)
                          : prose(tr("against ").toStdString()) + typesetName("t"),
                  look_.faint());
        if (cursor_) {
            const double x = frame.toDevice({*cursor_, 0}).x();
            painter.setPen(look_.faint());
            painter.drawLine(QLineF(x, frame.area.top(), x, frame.area.bottom()));
        }
    }
}

void TimeSeries::mouseMoveEvent(QMouseEvent* event) {
    const QCPAxisRect* const rect = plot_->axisRectAt(event->position());
    if (rect == nullptr || series_.empty() || shown_->model != document_.workspace().model)
        return leaveEvent(event);
    const Frame frame = frameOf(*rect);
    const double time = std::clamp(frame.toData(event->position()).x, frame.view.x.lo, frame.view.x.hi);
    cursor_ = time;
    plot_->layer("overlay")->replot();
    emit pointed(placeInPlane(*shown_, seed_, time));
}

void TimeSeries::leaveEvent(QEvent* /*event*/) {
    cursor_.reset();
    plot_->layer("overlay")->replot();
    emit pointed(std::nullopt);
}

void TimeSeries::resizeEvent(QResizeEvent* /*event*/) {
    plot_->resize(size());
}

void TimeSeries::showEvent(QShowEvent* /*event*/) {
    refresh();
}

} // namespace switchplane
