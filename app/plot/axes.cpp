#include "app/plot/axes.h"

#include "app/plot/typeset.h"

namespace switchplane {
namespace {

class RoundTicker : public QCPAxisTicker {
protected:
    double getTickStep(const QCPRange& range) override {
        double magnitude = 0;
        const double mantissa = getMantissa(range.size() / tickCount(), &magnitude);
        step_ = magnitude * pickClosest(mantissa, {1, 2, 5, 10});
        return step_;
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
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
        axis->setTickLabelFont(plotFont(0.95 * look.textSize()));
        axis->setNumberFormat("g");
        axis->setPadding(0);
        axis->setTicker(QSharedPointer<RoundTicker>::create());
        axis->ticker()->setTickCount(tickCount);
    }
}

} // namespace switchplane
