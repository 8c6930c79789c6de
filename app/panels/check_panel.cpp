#include "app/panels/check_panel.h"

#include "app/document/shared_edits.h"
#include "app/paint/typeset.h"

#include "core/model/reader.h"
#include "core/study/common/lyapunov_section.h"

#include <QScrollArea>
#include <QSplitter>

namespace switchplane {

CheckPanel::CheckPanel(Document& document, TextReader& reader)
    : document_(document), reader_(reader), verdicts_(richLabel("verdicts")),
      findButton_(new QPushButton(tr("F&ind one"))), formulas_(new ArticleView) {
    auto* const grid = new QGridLayout(this);
    firstField_ = addField(*grid, 0, "lyapunov", tr("&Lyapunov function V"));
    grid->addWidget(findButton_, 0, 2);
    addField(*grid, 1, "dulac", tr("D&ulac function B"));
    findButton_->setObjectName("findLyapunov");
    findButton_->setToolTip(tr("Search for a Lyapunov function and a Dulac function"));
    formulas_->setObjectName("foundFormulas");
    formulas_->setAccessibleName(tr("What the search has found"));
    formulas_->hide();
    verdicts_->setTextInteractionFlags(Qt::TextBrowserInteraction);
    auto* const area = new QScrollArea;
    area->setWidget(verdicts_);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    auto* const results = new QSplitter;
    results->addWidget(formulas_);
    results->addWidget(area);
    results->setChildrenCollapsible(false);
    // Only their ratio counts. Formulas cannot wrap as freely as the verdicts.
    results->setSizes({2000, 1000});
    grid->addWidget(results, 2, 0, 1, 3);
    grid->setRowStretch(2, 1);
    connect(findButton_, &QPushButton::clicked, this, &CheckPanel::find);
    connect(&worker_, &Worker::busyChanged, this,
            [this] { findButton_->setText(worker_.isBusy() ? tr("Searching…") : tr("F&ind one")); });
    connect(&worker_, &Worker::failed, this,
            [this](const QString& cause) { verdicts_->setText(cause.toHtmlEscaped()); });
    connect(&document, &Document::changed, this, &CheckPanel::showSearch);
    connect(formulas_, &ArticleView::copied, this, &CheckPanel::copied);
    connect(verdicts_, &QLabel::linkActivated, this, [this](const QString& link) {
        if (const Vector& witness = findings_.at(link.toULong()).check.witness;
            witness.size() == document_.model().dimension())
            addOrbit(document_, {pointAt(witness)});
    });
}

void CheckPanel::focusFirstField() {
    firstField_->setFocus();
}

QLineEdit* CheckPanel::addField(QGridLayout& grid, int row, const std::string& keyword, const QString& label) {
    auto* const field = new QLineEdit;
    field->setObjectName(QString::fromStdString(keyword));
    field->setAccessibleName(withoutMnemonic(label));
    field->setClearButtonEnabled(true);
    auto* const name = new QLabel(label);
    name->setBuddy(field);
    grid.addWidget(name, row, 0);
    grid.addWidget(field, row, 1);
    const auto refresh = [this, field, keyword] {
        const Model& model = document_.model();
        // A function that was found is long, and its beginning says the most.
        if (const QString text = QString::fromStdString(candidateIn(model.source, keyword)); text != field->text()) {
            field->setText(text);
            field->setCursorPosition(0);
        }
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

void CheckPanel::find() {
    worker_.submit([this, searched = document_.workspace()](const std::stop_token& stop) -> std::function<void()> {
        FoundFunctions found = findFunctions(*searched.model, searched.settings, stop, &progress_);
        return [this, searched, found = std::move(found)] { take(searched, found); };
    });
}

void CheckPanel::take(const Workspace& searched, const FoundFunctions& found) {
    // The function belongs to the equations that were searched.
    if (searched.model != document_.workspace().model)
        return;
    const std::string text = withFoundFunctions(document_.workspace().text(), found);
    search_ = {functionPassages(*searched.model, found), text, searched.settings.parameters};
    for (const std::string& sentence : conclusionsFrom(*searched.model, found))
        search_->passages.push_back({.kind = Passage::Kind::Prose, .text = prose(sentence)});
    shownPassages_ = 0;
    Workspace edited = document_.workspace();
    edited.draft = text == edited.model->source ? std::nullopt : std::optional(text);
    if (found.lyapunov)
        edited.settings.layers.insert(Layer::Levels);
    document_.replace(tr("Find a Lyapunov function"), std::move(edited));
    showSearch();
}

void CheckPanel::showSearch() {
    const bool isCurrent = search_ && search_->text == document_.workspace().text();
    formulas_->setVisible(isCurrent);
    if (!search_ || !isCurrent)
        return;
    const bool hasMoved = search_->parameters != document_.settings().parameters;
    const std::size_t count = search_->passages.size() + (hasMoved ? 1 : 0);
    if (std::exchange(shownPassages_, count) == count)
        return;
    std::vector<Passage> passages = search_->passages;
    if (hasMoved)
        passages.insert(
            passages.begin(),
            {.kind = Passage::Kind::Caveat,
             .text = prose(tr("This is for the parameter values at the time of the search.").toStdString())});
    formulas_->setPassages(std::move(passages));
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
