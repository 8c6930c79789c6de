#include "app/panels/findings_panel.h"

#include "app/plot/typeset.h"
#include "core/scene/backdrop.h"
#include "core/scene/legend.h"
#include "core/scene/markers.h"

#include <QVBoxLayout>

namespace switchplane {
namespace {

constexpr std::size_t mostListed = 40;

QString quiet(const QString& html) {
    return "<span style='color: gray'>" + html + "</span>";
}

QString coordinates(const Vector& state) {
    constexpr std::size_t mostShown = 6;
    QStringList values;
    for (std::size_t i = 0; i < std::min(state.size(), mostShown); ++i)
        values << shown(state[i]);
    return "(" + values.join(", ") + (state.size() > mostShown ? ", …)" : ")");
}

QString detailsOf(const Portrait& portrait, const Equilibrium& point) {
    QStringList details;
    if (!point.eigenvalues.empty() && point.kind != Equilibrium::Kind::Virtual)
        details << "λ = " + QString::fromStdString(eigenvalueText(point, 3)).left(90);
    for (std::size_t k = 0; k < point.sides.size() && point.extent.empty(); ++k) {
        if (!isFree(point.sides[k]))
            details << FindingsPanel::tr("held by %1 = %2")
                           .arg(toHtml(controlName(*portrait.model, portrait.system->atRest(), k)),
                                shown(point.controls[k], 4));
    }
    return details.join("; ");
}

} // namespace

FindingsPanel::FindingsPanel(Document& document)
    : document_(document), regime_(richLabel("regime")), readouts_(richLabel("readouts")),
      equilibria_(richLabel("equilibria")), cycles_(richLabel("cycles")) {
    auto* const layout = new QVBoxLayout(this);
    layout->addWidget(regime_);
    layout->addWidget(readouts_);
    layout->addWidget(cycles_);
    layout->addWidget(heading(tr("Equilibria and tangencies")));
    layout->addWidget(equilibria_);
    layout->addStretch();
    // Laying out rich text takes a third of a frame, and nobody reads numbers faster than this.
    pause_.setSingleShot(true);
    pause_.setInterval(300);
    connect(&pause_, &QTimer::timeout, this, &FindingsPanel::refresh);
    connect(&document, &Document::portraitChanged, this, [this] {
        const bool otherRegime = std::exchange(shownRegime_, document_.portrait()->commentary.regime) !=
                                 document_.portrait()->commentary.regime;
        if (document_.portrait()->quality != Quality::Draft)
            refresh();
        else if (otherRegime)
            regime_->setText(regimeHtml(*document_.portrait()));
        if (document_.portrait()->quality == Quality::Draft && !pause_.isActive())
            pause_.start();
    });
}

QString FindingsPanel::regimeHtml(const Portrait& portrait) {
    const Commentary& commentary = portrait.commentary;
    QString html = "<b>" + tr("Regime") + "</b> &nbsp;";
    if (commentary.regime != nullptr)
        html += toHtml(commentary.regime->condition) + "<br>" + toHtml(prose(commentary.regime->caption)) + "<br>" +
                quiet(toHtml(prose(commentary.regime->source)));
    else if (commentary.brokenAssumptions.empty())
        html += "<br>" + tr("These values lie in none of the model's regimes, or on a border between them.");
    else
        html += "<br>" + tr("None is claimed while an assumption is broken.");
    return html;
}

QString FindingsPanel::equilibriaHtml(const Portrait& portrait) {
    QStringList rows;
    const auto addRow = [&](const RichText& name, const QString& place, const std::string& what,
                            const QString& details) {
        rows << QString("<tr><td style='padding: 0 8px 4px 0'>%1</td><td style='padding: 2px 0 4px 0'>%2 "
                        "&nbsp;%3%4</td></tr>")
                    .arg(name.empty() ? "•" : toHtml(name), place, toHtml(prose(what)),
                         details.isEmpty() ? "" : "<br>" + quiet(details));
    };
    std::vector<Equilibrium> points = portrait.survey.equilibria.list;
    std::ranges::stable_sort(points, {}, [](const Equilibrium& point) {
        return std::pair(point.kind == Equilibrium::Kind::Virtual, point.stability != Stability::Stable);
    });
    for (const Equilibrium& point : points)
        addRow(labelOf(point),
               point.extent.empty()
                   ? coordinates(point.state)
                   : tr("%1 to %2").arg(coordinates(point.extent.front()), coordinates(point.extent.back())),
               describe(point), detailsOf(portrait, point));
    for (const Tangency& point : portrait.survey.tangencies)
        addRow(point.name.empty() ? RichText{} : typesetName(point.name), coordinates(point.state), describe(point),
               {});
    QString remark = toHtml(prose(caveatFor(portrait.survey, *portrait.system)));
    if (points.empty() && remark.isEmpty())
        remark = tr("There is no equilibrium in the view.");
    if (std::cmp_greater(rows.size(), mostListed))
        remark += " " + tr("%1 more are not listed.").arg(rows.size() - qsizetype{mostListed});
    return remark + "<table cellspacing=0>" + rows.mid(0, mostListed).join("") + "</table>";
}

QString FindingsPanel::cyclesHtml(const Portrait& portrait) {
    QString html = "<b>" + tr("Limit cycles") + "</b><br>";
    for (const Cycle& cycle : portrait.cycles.list) {
        const std::complex<double> first = cycle.multipliers.empty() ? 0 : cycle.multipliers.front();
        const QString multiplier = tr("multiplier %1")
                                       .arg(shown(first.real(), 3) +
                                            (first.imag() != 0 ? " ± " + shown(std::abs(first.imag()), 3) + "i" : ""));
        html +=
            toHtml(prose(describe(cycle))) + "<br>" +
            quiet(tr("period %1").arg(shown(cycle.period, 6)) + (cycle.multipliers.empty() ? "" : ", " + multiplier)) +
            "<br>";
    }
    return html + quiet(toHtml(prose(summaryOf(portrait.cycles))));
}

void FindingsPanel::holdSizes(bool held) {
    for (QLabel* label : {regime_, readouts_, equilibria_}) {
        if (held && label->isVisible()) {
            label->setFixedSize(label->size());
        } else {
            // Room for the longest usual regime, so that what lies below keeps still.
            label->setMinimumSize(100, label == regime_ ? 9 * fontMetrics().height() / 2 : 0);
            label->setMaximumSize(QWIDGETSIZE_MAX, QWIDGETSIZE_MAX);
        }
    }
}

void FindingsPanel::refresh() {
    const Portrait& portrait = *document_.portrait();
    const Model& model = *portrait.model;
    holdSizes(portrait.quality == Quality::Draft);
    regime_->setVisible(!model.regimes.empty());
    regime_->setText(regimeHtml(portrait));
    QString table;
    QString tips;
    for (std::size_t i = 0; i < std::min(model.readouts.size(), mostListed); ++i) {
        const QString name = toHtml(typesetName(model.readouts[i].name));
        table += QString(i % 2 == 0 ? "<tr>" : "") + "<td width='50%'>" + name + " = " +
                 shown(portrait.commentary.readouts[i]) + "</td>";
        if (!model.readouts[i].description.empty())
            tips += "<div style='white-space: pre'>" + name + ": " + toHtml(prose(model.readouts[i].description)) +
                    "</div>";
    }
    const Overlay* const lyapunov = portrait.commentary.lyapunov;
    const bool explained = lyapunov != nullptr && !lyapunov->label.empty();
    readouts_->setVisible(!table.isEmpty() || explained);
    readouts_->setText("<table width='100%' cellspacing=0>" + table + "</table>" +
                       (explained ? "<p style='margin-top: 6px'>" + quiet(toHtml(lyapunov->label)) + "</p>" : ""));
    readouts_->setToolTip(tips);
    cycles_->setVisible(portrait.settings.shows(Layer::Cycles) && reasonAgainst(Layer::Cycles, portrait).empty());
    cycles_->setText(cycles_->isHidden() ? "" : cyclesHtml(portrait));
    equilibria_->setVisible(portrait.model->source != Workspace::blankModel);
    equilibria_->setText(equilibriaHtml(portrait));
}

} // namespace switchplane
