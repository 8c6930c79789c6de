#include "app/panels/findings_panel.h"

#include "app/document/shared_edits.h"
#include "app/paint/formula_html.h"
#include "app/paint/typeset.h"
#include "core/model/freeze.h"
#include "core/scene/backdrop.h"
#include "core/study/choice.h"

#include <QVBoxLayout>

namespace switchplane {
namespace {

constexpr std::size_t mostListed = 40;

QString withdrawal(const QString& what, const Standing& standing) {
    return "<span style='color: #D55E00'>" + what + "</span> " + toHtml(prose(standing.reason));
}

} // namespace

FindingsPanel::FindingsPanel(Document& document, const StudyRunner& study)
    : document_(document), derived_(new DerivedRegimes(document, study, this)), edited_(richLabel("edited")),
      regime_(richLabel("regime")), readouts_(richLabel("readouts")), equilibria_(new PointList(document)),
      cycles_(richLabel("cycles")) {
    auto* const layout = new QVBoxLayout(this);
    edited_->setStyleSheet(warningColours + "; padding: 4px 8px");
    edited_->setTextInteractionFlags(Qt::TextBrowserInteraction);
    edited_->hide();
    connect(edited_, &QLabel::linkActivated, this, [this] { renewClaims(document_); });
    regime_->setTextInteractionFlags(Qt::TextBrowserInteraction);
    regime_->hide();
    connect(regime_, &QLabel::linkActivated, this,
            [this] { document_.edit(tr("Change study"), [](Settings& settings) { articleStudy().open(settings); }); });
    connect(derived_, &DerivedRegimes::changed, this, [this] {
        if (document_.portrait())
            refresh();
    });
    layout->addWidget(edited_);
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
        if (document_.portrait()->quality != Quality::Draft)
            refresh();
        else if (const QString html = regimeHtml(*document_.portrait()); html != regime_->text())
            regime_->setText(html);
        if (document_.portrait()->quality == Quality::Draft && !pause_.isActive())
            pause_.start();
    });
}

QString FindingsPanel::regimeHtml(const Portrait& portrait) const {
    if (!portrait.model->regimes.empty())
        return claimedRegimeHtml(portrait);
    if (const ArticlePtr article = derived_->articleFor(portrait.model, portrait.settings))
        return derivedRegimeHtml(*article, portrait.settings.parameters);
    // While its successor is derived, a regime keeps its room, so that what lies below keeps still.
    return !regime_->isHidden() && derived_->isAwaited() ? "<b>" + tr("Regime") + "</b><br>" + quiet(tr("Deriving…"))
                                                         : "";
}

QString FindingsPanel::derivedRegimeHtml(const Article& article, const Vector& parameters) {
    // In letters: about two lines. A longer condition is left to the study.
    constexpr qsizetype longestCondition = 70;
    const std::vector<Reading> readings = article.read(parameters);
    QStringList rows;
    for (const Passage& row : article.passages) {
        if (row.kind != Passage::Kind::Regime || !row.reading || !readings.at(*row.reading).holds.value_or(false))
            continue;
        const bool isShort = QString::fromStdString(plainText(row.formula)).size() <= longestCondition;
        rows << (isShort ? toHtml(row.formula) : quiet(tr("A long condition holds."))) + "<br>" + toHtml(row.text);
    }
    if (rows.empty())
        rows << "<br>" + tr("None of the derived conditions holds at these values.");
    QString notes = plainText(article.regimeCaveat).empty() ? "" : toHtml(article.regimeCaveat) + " ";
    notes += tr("Derived from the equations.");
    return "<b>" + tr("Regime") + "</b> &nbsp;" + rows.join("<br>") + "<br>" + quiet(notes) + " <a href='#'>" +
           tr("Show the formulas") + "</a>";
}

QString FindingsPanel::claimedRegimeHtml(const Portrait& portrait) {
    const Commentary& commentary = portrait.commentary;
    const Standing& standing = portrait.standings.regime;
    const QString title = "<b>" + tr("Regime") + "</b> &nbsp;";
    if (!commentary.brokenAssumptions.empty())
        return title + "<br>" + tr("None is claimed while an assumption is broken.");
    if (commentary.regime == nullptr)
        return title + "<br>" + tr("These values lie in none of the model's regimes, or on a border between them.");
    const Claim& regime = *commentary.regime;
    const QString condition = title + toHtml(regime.condition) + "<br>";
    if (standing.isWithdrawn())
        return condition + withdrawal(tr("The file's claim is withdrawn."), standing);
    QStringList notes;
    if (!regime.source.empty())
        notes << toHtml(prose(regime.source));
    if (standing.kind == Standing::Kind::Unconfirmed)
        notes << tr("The computation below neither confirms nor refutes this.");
    return condition +
           (regime.caption.empty() ? "" : quiet(tr("The file says:")) + " " + toHtml(prose(regime.caption)) + "<br>") +
           quiet(notes.join("<br>"));
}

QString FindingsPanel::functionsHtml(const Portrait& portrait) {
    QString html;
    const auto add = [&](const Overlay* function, const Standing& standing, const QString& name) {
        // The note above speaks for all that is outdated.
        if (function == nullptr || function->label.empty() || standing.kind == Standing::Kind::Outdated)
            return;
        html += "<p style='margin: 6px 0 0 0'>" +
                (standing.isWithdrawn() ? withdrawal(tr("What the file says of %1 is withdrawn.").arg(name), standing)
                                        : quiet(tr("The file says:") + " " + toHtml(function->label))) +
                "</p>";
    };
    add(portrait.commentary.lyapunov, portrait.standings.lyapunov, "V");
    add(portrait.commentary.dulac, portrait.standings.dulac, "B");
    return html;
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
    for (QLabel* label : std::array<QLabel*, 3>{regime_, readouts_, equilibria_}) {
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
    edited_->setVisible(!model.outdated.empty());
    edited_->setText(hasFrozen(model)
                         ? tr("While part of the model is frozen, what the file claims is withdrawn.")
                         : tr("The equations have been edited, so what the file claims of them is withdrawn.") +
                               "<br><a href='#' style='color: #0060A0'>" + tr("Restore the claims") + "</a>");
    regime_->setText(regimeHtml(portrait));
    regime_->setVisible(!regime_->text().isEmpty());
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
    const QString functions = functionsHtml(portrait);
    readouts_->setVisible(!table.isEmpty() || !functions.isEmpty());
    readouts_->setText("<table width='100%' cellspacing=0>" + table + "</table>" + functions);
    readouts_->setToolTip(tips);
    cycles_->setVisible(portrait.settings.shows(Layer::Cycles) && reasonAgainst(Layer::Cycles, portrait).empty());
    cycles_->setText(cycles_->isHidden() ? "" : cyclesHtml(portrait));
    equilibria_->setVisible(portrait.model->source != Workspace::blankModel);
    equilibria_->list(portrait);
}

} // namespace switchplane
