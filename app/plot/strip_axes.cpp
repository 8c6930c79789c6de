#include "app/plot/strip_axes.h"

#include "app/paint/typeface.h"
#include "core/scene/ticks.h"

namespace switchplane {
namespace {

/// QCustomPlot's labels have one style, so an exponent is written in raised characters.
QString withRaisedDigits(const RichText& label) {
    const QString plain = "−0123456789";
    const QString raised = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
    QString text;
    for (const TextRun& run : label) {
        for (const QChar c : QString::fromStdString(run.text))
            text += run.level == TextRun::Level::Superscript ? raised[plain.indexOf(c)] : c;
    }
    return text;
}

class RoundTicker : public QCPAxisTicker {
public:
    void generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& places, QVector<double>* /*minorPlaces*/, QVector<QString>* labels) override {
        QVector<QString> texts;
        places.clear();
        for (const Tick& tick : ticksIn({range.lower, range.upper}, tickCount())) {
            places << tick.place;
            texts << withRaisedDigits(tick.label);
        }
        if (labels != nullptr)
            *labels = texts;
    }
};

} // namespace

void styleAxes(QCPAxisRect& rect, const Look& look, int tickCount) {
    const QPen pen = look.axisPen();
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

} // namespace switchplane
