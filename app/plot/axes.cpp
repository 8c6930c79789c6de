#include "app/plot/axes.h"

#include "app/paint/typeset.h"

namespace switchplane {
namespace {

class RoundTicker : public QCPAxisTicker {
public:
    /// The axis then holds decimal logarithms.
    bool isLogarithmic = false;

protected:
    QVector<double> createTickVector(double step, const QCPRange& range) override {
        if (!isLogarithmic || range.size() < 0.8)
            return QCPAxisTicker::createTickVector(step, range);
        QVector<double> ticks;
        const int stride = static_cast<int>(std::max(1.0, step));
        for (int decade = stride * qFloor(range.lower / stride); decade <= range.upper; decade += stride) {
            ticks << decade;
            if (step < 0.5)
                ticks << decade + std::log10(2) << decade + std::log10(5);
        }
        return ticks;
    }

    double getTickStep(const QCPRange& range) override {
        double magnitude = 0;
        const double mantissa = getMantissa(range.size() / tickCount(), &magnitude);
        const double closest = pickClosest(mantissa, {1, 2, 5, 10});
        // One tick alone gives no scale.
        for (const double factor : {10.0, 5.0, 2.0, 1.0, 0.5, 0.2}) {
            step_ = magnitude * factor;
            if (factor <= closest && std::floor(range.upper / step_) > std::ceil(range.lower / step_))
                break;
        }
        return step_;
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        if (isLogarithmic)
            return shown(std::pow(10, tick), step_ < 0.01 ? 6 : 3);
        // As many digits as it takes to tell neighbours apart, however deep the zoom.
        const int needed = 1 + static_cast<int>(std::ceil(std::log10(std::abs(tick) / step_ + 1)));
        return std::abs(tick) < 1e-6 * step_ ? "0" : shown(tick, std::max(5, needed));
    }

private:
    double step_ = 1;
};

} // namespace

void styleAxes(QCPAxisRect& rect, const Look& look, int tickCount) {
    const QPen pen(look.ink(), look.unit == 1 ? 1 : 0.9 * look.unit);
    for (QCPAxis* axis : rect.axes()) {
        const bool labelled = axis->axisType() == QCPAxis::atBottom || axis->axisType() == QCPAxis::atLeft;
        axis->setVisible(true);
        axis->setTicks(labelled);
        axis->setSubTicks(false);
        axis->grid()->setVisible(false);
        axis->setBasePen(pen);
        axis->setTickPen(pen);
        axis->setTickLength(0, qRound(4 * look.unit));
        axis->setTickLabelPadding(qRound(3 * look.unit));
        axis->setTickLabelColor(look.ink());
        axis->setTickLabelFont(Typeface().prose(0.95 * look.textSize()));
        axis->setNumberFormat("g");
        axis->setPadding(0);
        axis->setTicker(QSharedPointer<RoundTicker>::create());
        axis->ticker()->setTickCount(tickCount);
    }
}

void fitAxes(QCPAxisRect& rect, const Scene& scene, const Rect& view, QSizeF room, const Look& look) {
    const auto fit = [&](QCPAxis& axis, Interval range, bool labelled, double ticks) {
        axis.setRange(range.lo, range.hi);
        axis.ticker()->setTickCount(std::clamp(qRound(ticks / look.unit), 2, 9));
        axis.setTickLabels(labelled);
        static_cast<RoundTicker&>(*axis.ticker()).isLogarithmic =
            scene.logarithmic.at(axis.orientation() == Qt::Vertical ? 1 : 0);
        axis.setPadding(labelled ? qRound(axisLabelRoom * look.unit) : 0);
    };
    const bool longLabels = view.x.magnitude() > 1e3 * view.x.width() || std::abs(std::log10(view.x.width())) > 3;
    fit(*rect.axis(QCPAxis::atBottom), view.x, !scene.axisLabels[0].empty(), room.width() / (longLabels ? 150 : 70));
    fit(*rect.axis(QCPAxis::atLeft), view.y, !scene.axisLabels[1].empty(), room.height() / 55);
    for (QCPAxis* axis : rect.axes())
        axis->setVisible(scene.hasAxes);
    rect.setMinimumMargins({scene.axisLabels[1].empty() ? 0 : qRound(46 * look.unit),
                            scene.title.empty() ? 0 : qRound(axisLabelRoom * look.unit), 0, 0});
}

void paintAxisLabels(QPainter& painter, const QCPAxisRect& rect, const Scene& scene, const Look& look) {
    const QPointF centre = QRectF(rect.rect()).center();
    const QRectF outer = rect.outerRect();
    const double size = 1.15 * look.textSize();
    const double middle = 0.55 * axisLabelRoom * look.unit;
    Typeset(scene.axisLabels[0], size).drawCentred(painter, {centre.x(), outer.bottom() - middle}, look.ink());
    Typeset(scene.title, 1.05 * look.textSize())
        .draw(painter, QPointF(rect.left(), rect.top() - axisLabelRoom * look.unit), look.ink());
    const Typeset label(scene.axisLabels[1], size);
    painter.save();
    painter.translate(outer.left() + middle, centre.y());
    if (label.size().width() > 0.9 * axisLabelRoom * look.unit)
        painter.rotate(-90);
    label.drawCentred(painter, {}, look.ink());
    painter.restore();
}

} // namespace switchplane
