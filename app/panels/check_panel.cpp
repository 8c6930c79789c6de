#include "app/panels/check_panel.h"

#include "app/document/shared_edits.h"
#include "app/paint/typeset.h"

#include "core/model/reader.h"

#include <QScrollArea>

namespace switchplane {

CheckPanel::CheckPanel(Document& document, TextReader& reader)
    : document_(document), reader_(reader), verdicts_(richLabel("verdicts")) {
    auto* const form = new QFormLayout(this);
    firstField_ = addField(*form, "lyapunov", tr("&Lyapunov function V"));
    addField(*form, "dulac", tr("D&ulac function B"));
    verdicts_->setTextInteractionFlags(Qt::TextBrowserInteraction);
    auto* const area = new QScrollArea;
    area->setWidget(verdicts_);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    form->addRow(area);
    connect(verdicts_, &QLabel::linkActivated, this, [this](const QString& link) {
        if (const Vector& witness = findings_.at(link.toULong()).check.witness;
            witness.size() == document_.model().dimension())
            addOrbit(document_, {pointAt(witness)});
    });
}

void CheckPanel::focusFirstField() {
    firstField_->setFocus();
}

QLineEdit* CheckPanel::addField(QFormLayout& form, const std::string& keyword, const QString& label) {
    auto* const field = new QLineEdit;
    field->setObjectName(QString::fromStdString(keyword));
    field->setAccessibleName(withoutMnemonic(label));
    field->setClearButtonEnabled(true);
    form.addRow(label, field);
    const auto refresh = [this, field, keyword] {
        const Model& model = document_.model();
        field->setText(QString::fromStdString(candidateIn(model.source, keyword)));
        const bool given = !(keyword == "dulac" ? model.dulacFunctions : model.lyapunovFunctions).empty();
        field->setPlaceholderText(given ? tr("The model's own. Type another, and press Enter.")
                                        : tr("Type one, and press Enter."));
    };
    connect(&document_, &Document::modelChanged, this, refresh);
    connect(field, &QLineEdit::returnPressed, this,
            [this, field, keyword] { propose(keyword, field->text().simplified()); });
    refresh();
    return field;
}

void CheckPanel::propose(const std::string& keyword, const QString& expression) {
    const std::string text = withCandidate(document_.workspace().text(), keyword, expression.toStdString());
    try {
        static_cast<void>(parseModel(text, ""));
        reader_.setText(text);
    } catch (const TextError& error) {
        const int column = error.place.column - static_cast<int>(keyword.size()) - 1;
        const QString place =
            error.place.line == 1 ? tr("Column %1").arg(column) : tr("Line %1").arg(error.place.line - 1);
        verdicts_->setText("<b>" + place + "</b>: " + toHtml(prose(error.what())));
    }
}

void CheckPanel::present(const std::optional<std::vector<Finding>>& findings) {
    findings_ = findings.value_or(std::vector<Finding>{});
    QString html = !findings           ? tr("Checking…")
                   : findings_.empty() ? tr("The model gives no function for these values.")
                                       : "";
    const std::array words{tr("Holds"), tr("Undecided"), tr("Fails")};
    const std::array<QString, 3> colours{"#009E73", quietColour(), "#D55E00"};
    for (std::size_t i = 0; i < findings_.size(); ++i) {
        const Finding& finding = findings_[i];
        const auto verdict = static_cast<std::size_t>(finding.check.verdict);
        const QString link =
            finding.check.witness.empty() ? "" : QString(" <a href='%1'>%2</a>").arg(i).arg(tr("Start an orbit there"));
        html += QString("<p style='margin: 0 0 6px 0'><b><span style='color: %1'>%2</span>: %3.</b> %4%5</p>")
                    .arg(colours.at(verdict), words.at(verdict), toHtml(prose(finding.conclusion)),
                         toHtml(prose(finding.details)), link);
    }
    verdicts_->setText(html);
}

} // namespace switchplane
