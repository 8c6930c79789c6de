#include "app/panels/study_panel.h"

#include "app/document/shared_edits.h"
#include "app/paint/typeset.h"
#include "app/panels/parts.h"
#include "core/expr/words.h"

#include <QAbstractItemView>
#include <QVBoxLayout>

namespace switchplane {

StudyPanel::StudyPanel(Document& document, StudyRunner& runner, TextReader& reader)
    : document_(document), runner_(runner), row_(new QHBoxLayout),
      kind_(addChooser("studyKind", tr("Study"),
                       [](Settings& settings, std::size_t i) { panelStudies().at(i)->open(settings); })),
      parameters_{addChooser("studyFirst", tr("Parameter to vary, over its slider's range"),
                             [](Settings& settings, std::size_t i) { settings.study.vary(0, i); }),
                  addChooser("studySecond", tr("Second parameter to vary"),
                             [](Settings& settings, std::size_t i) { settings.study.vary(1, i); })},
      variable_(addChooser("studyVariable", tr("Variable to show"),
                           [&document](Settings& settings, std::size_t i) {
                               // The period comes after the variables.
                               settings.study.showsPeriod = i == document.model().dimension();
                               if (!settings.study.showsPeriod)
                                   settings.study.variable = i;
                           })),
      colouring_(addChooser("studyColouring", tr("What the colours tell"),
                            [](Settings& settings, std::size_t i) { settings.study.coloursByEquilibria = i == 1; })),
      caveat_(richLabel("studyCaveat")), view_(new StudyView(document, runner)),
      checks_(new CheckPanel(document, reader)), formulas_(new FormulaPanel(document, runner)) {
    for (const Study* study : panelStudies())
        kind_->addItem(QString::fromStdString(translated(study->title)), QString::fromStdString(study->name));
    colouring_->addItems({tr("Attractors"), tr("Real and virtual equilibria")});
    colouring_->view()->setMinimumWidth(colouring_->sizeHint().width());
    kind_->setMinimumWidth(80);
    kind_->view()->setMinimumWidth(kind_->sizeHint().width());
    row_->addItem(new QSpacerItem(0, 0, QSizePolicy::Expanding));
    row_->setContentsMargins(6, 3, 6, 0);
    const auto addButton = [this](const char* name, const QString& text, const std::function<void()>& act) {
        auto* const button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, act);
        row_->addWidget(button);
        return button;
    };
    homeButton_ = addButton("studyHome", tr("Home view"), [this] { showWholeStudy(document_); });
    homeButton_->setAccessibleName(homeButton_->text());
    homeButton_->setToolTip(homeButton_->text());
    reportButton_ = addButton("studyReport", tr("Report…"), [this] { emit reportWanted(); });
    figureButton_ = addButton("studyFigure", tr("Export…"), [this] { emit figureWanted(); });
    tableButton_ = addButton("studyTable", tr("CSV…"), [this] { emit tableWanted(); });
    addButton("studyClose", tr("Close"),
              [this] { document_.edit(tr("Close study"), [](Settings& settings) { settings.study.close(); }); });
    caveat_->setStyleSheet(warningColours + "; padding: 3px 8px");
    auto* const rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(3);
    rows->addLayout(row_);
    rows->addWidget(view_, 1);
    rows->addWidget(checks_, 1);
    rows->addWidget(formulas_, 1);
    rows->addWidget(caveat_);
    connect(&formulas_->view(), &ArticleView::copied, this, &StudyPanel::said);
    connect(&document, &Document::modelChanged, this, &StudyPanel::rebuild);
    connect(&document, &Document::changed, this, &StudyPanel::showChoices);
    connect(&runner, &StudyRunner::changed, this, &StudyPanel::showResult);
    rebuild();
    showChoices();
    showResult();
}

QComboBox* StudyPanel::addChooser(const char* name, const QString& meaning,
                                  const std::function<void(Settings&, std::size_t)>& choose) {
    auto* const box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(meaning);
    box->setToolTip(meaning);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->setMaximumWidth(240);
    // In a narrow window a long title gives way, and the side panels keep their room.
    box->setMinimumWidth(44);
    row_->addWidget(box);
    connect(box, &QComboBox::activated, this, [this, choose](int index) {
        document_.edit(tr("Change study"),
                       [&](Settings& settings) { choose(settings, static_cast<std::size_t>(index)); });
    });
    return box;
}

void StudyPanel::setHomeIcon(const QIcon& icon) {
    homeButton_->setIcon(icon);
}

void StudyPanel::focusInput() {
    if (!checks_->isHidden())
        checks_->focusFirstField();
    else if (!formulas_->isHidden())
        formulas_->view().setFocus();
}

void StudyPanel::rebuild() {
    for (QComboBox* box : {parameters_[0], parameters_[1], variable_}) {
        box->clear();
        for (const std::string& name :
             box == variable_ ? document_.model().variables : document_.model().parameterNames())
            box->addItem(plainName(name));
    }
    variable_->addItem(tr("Period"));
}

void StudyPanel::showChoices() {
    const Settings& settings = document_.settings();
    const Study* const study = chosenStudy(settings);
    kind_->setCurrentIndex(kind_->findData(QString::fromStdString(settings.study.name)));
    for (std::size_t axis = 0; axis < 2; ++axis) {
        parameters_.at(axis)->setVisible(axis < variedCount(settings));
        parameters_.at(axis)->setCurrentIndex(static_cast<int>(settings.study.parameters.at(axis)));
    }
    checks_->setVisible(study != nullptr && study->display == Study::Display::Verdicts);
    formulas_->setVisible(hasArticle(settings));
    reportButton_->setVisible(hasArticle(settings));
    view_->setVisible(checks_->isHidden() && formulas_->isHidden());
    homeButton_->setVisible(!view_->isHidden());
    variable_->setVisible(study != nullptr && study->showsVariable);
    variable_->setCurrentIndex(settings.study.showsPeriod ? variable_->count() - 1
                                                          : static_cast<int>(settings.study.variable));
    colouring_->setVisible(hasColourings(settings));
    colouring_->setCurrentIndex(settings.study.coloursByEquilibria ? 1 : 0);
}

void StudyPanel::showResult() {
    const std::shared_ptr<const StudyResult> result =
        runner_.result() ? runner_.result() : std::make_shared<StudyResult>();
    checks_->present(runner_.isCurrent() ? std::optional(result->findings) : std::nullopt);
    // The list of verdicts says for itself why it is empty.
    const bool showsRefusal =
        !result->refusal.empty() && (hasStudyPlot(document_.settings()) || hasArticle(document_.settings()));
    // An article has its caveats where they apply.
    const std::string remarks = showsRefusal ? result->refusal : result->article ? "" : result->remarks();
    caveat_->setText(toHtml(prose(remarks)));
    caveat_->setVisible(!remarks.empty());
    homeButton_->setEnabled(!runner_.zoom().empty());
    for (QToolButton* button : {figureButton_, tableButton_})
        button->setEnabled(runner_.isFinal() && result->csv != nullptr);
}

} // namespace switchplane
