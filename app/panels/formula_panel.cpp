#include "app/panels/formula_panel.h"

#include "app/paint/typeset.h"

#include <QEvent>
#include <QMenu>

namespace switchplane {
namespace {

/// Adds an entry that puts `member` into the set or takes it out. An empty set would mean the guess, so the last stays.
void addToggle(QMenu& menu, QString text, std::size_t member, std::vector<std::size_t> members,
               const std::function<void(const std::vector<std::size_t>&)>& choose) {
    const bool isMember = std::erase(members, member) > 0;
    if (!isMember)
        members.push_back(member);
    std::ranges::sort(members);
    QAction* const action = menu.addAction(text.replace('&', "&&"));
    action->setCheckable(true);
    action->setChecked(isMember);
    action->setEnabled(!members.empty());
    QObject::connect(action, &QAction::triggered, &menu, [choose, members] { choose(members); });
}

} // namespace

FormulaPanel::FormulaPanel(Document& document, StudyRunner& runner)
    : document_(document), runner_(runner), row_(new QHBoxLayout),
      contents_(addChooser("contents", tr("Goes to a section"), &FormulaPanel::listSections)),
      infected_(addChooser("infected", tr("The infected variables, on which the reproduction number rests"),
                           &FormulaPanel::listVariables)),
      gains_(addChooser("newInfections", tr("Which gains of the infected variables count as new infections"),
                        &FormulaPanel::listGains)),
      guess_(new QPushButton), state_(new QLabel), view_(new ArticleView) {
    contents_->setText(tr("Contents"));
    infected_->setText(tr("Infected variables"));
    gains_->setText(tr("New infections"));
    guess_->setObjectName("guessInfected");
    guess_->setText(tr("Back to the guess"));
    guess_->setFlat(true);
    state_->setObjectName("formulaState");
    state_->setForegroundRole(QPalette::PlaceholderText);
    state_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    state_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    state_->installEventFilter(this);
    view_->setObjectName("formulas");
    row_->addWidget(guess_);
    row_->addWidget(state_, 1);
    row_->setContentsMargins(6, 0, 10, 0);
    auto* const rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(3);
    rows->addLayout(row_);
    rows->addWidget(view_, 1);
    connect(guess_, &QPushButton::clicked, this, [this] { choose({}, {}); });
    connect(&runner, &StudyRunner::changed, this, &FormulaPanel::showResult);
    connect(&document, &Document::changed, this, &FormulaPanel::showResult);
    showResult();
}

QPushButton* FormulaPanel::addChooser(const char* name, const QString& meaning, void (FormulaPanel::*fill)(QMenu&)) {
    auto* const button = new QPushButton;
    auto* const menu = new QMenu(button);
    button->setObjectName(name);
    button->setToolTip(meaning);
    button->setFlat(true);
    button->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu, fill] {
        menu->clear();
        (this->*fill)(*menu);
    });
    row_->addWidget(button);
    return button;
}

std::vector<std::size_t> FormulaPanel::infected() const {
    const std::vector<std::size_t>& chosen = document_.settings().study.infected;
    return chosen.empty() && article_ ? article_->infected : chosen;
}

void FormulaPanel::listSections(QMenu& menu) {
    for (std::size_t i = 0; article_ && i < article_->passages.size(); ++i) {
        if (const Passage& passage = article_->passages[i]; passage.kind == Passage::Kind::Section)
            menu.addAction(QString::fromStdString(plainText(passage.text)).replace('&', "&&"), this, [this, i] {
                view_->goTo(static_cast<int>(i));
                view_->setFocus();
            });
    }
}

void FormulaPanel::listVariables(QMenu& menu) {
    const std::vector<std::string>& names = document_.model().variables;
    for (std::size_t i = 0; i < names.size(); ++i)
        addToggle(menu, plainName(names[i]), i, infected(), [this](const auto& chosen) { choose(chosen, {}); });
}

void FormulaPanel::listGains(QMenu& menu) {
    const std::vector<Gain> gains = article_ ? article_->gains : std::vector<Gain>{};
    std::vector<std::size_t> numbers;
    for (std::size_t i = 0; i < gains.size(); ++i) {
        if (gains[i].isNewInfection)
            numbers.push_back(i + 1);
    }
    // The numbers mean something only for these infected variables, so a guess of them becomes a choice.
    for (std::size_t i = 0; i < gains.size(); ++i)
        addToggle(menu, QString::fromStdString(plainText(gains[i].label)), i + 1, numbers,
                  [this, variables = infected()](const auto& chosen) { choose(variables, chosen); });
}

void FormulaPanel::choose(const std::vector<std::size_t>& infected, const std::vector<std::size_t>& newInfections) {
    document_.edit(tr("Change study"), [&](Settings& settings) {
        settings.study.infected = infected;
        settings.study.newInfections = newInfections;
    });
}

void FormulaPanel::showResult() {
    const bool isOpen = hasArticle(document_.settings());
    article_ = isOpen && runner_.isCurrent() && runner_.result() ? runner_.result()->article : nullptr;
    const bool isAwaited = isOpen && !runner_.isCurrent();
    if (isAwaited && shownModel_ == document_.workspace().model) {
        view_->markOutdated();
    } else {
        view_->setArticle(article_, document_.settings().parameters);
        shownModel_ = document_.workspace().model;
    }
    if (!isOpen)
        return;
    showState();
    showChoices();
}

void FormulaPanel::showState() {
    const QString hint = tr("A click copies a formula as LaTeX.");
    const bool showsHint = article_ && fontMetrics().horizontalAdvance(hint) <= state_->width();
    state_->setText(!runner_.isCurrent() ? tr("Deriving…") : showsHint ? hint : "");
}

bool FormulaPanel::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize)
        showState();
    return QWidget::eventFilter(watched, event);
}

void FormulaPanel::showChoices() {
    // In letters. The menu lists them all.
    constexpr int mostShown = 30;
    QStringList names;
    for (const std::size_t variable : infected())
        names << plainName(document_.model().variables.at(variable));
    const QString list =
        fontMetrics().elidedText(names.join(", "), Qt::ElideRight, mostShown * fontMetrics().averageCharWidth());
    infected_->setText(names.empty() ? tr("Infected variables") : tr("Infected: %1").arg(list));
    contents_->setEnabled(article_ != nullptr);
    gains_->setEnabled(article_ && !article_->gains.empty());
    const StudyChoice& choice = document_.settings().study;
    guess_->setVisible(!choice.infected.empty() || !choice.newInfections.empty());
}

} // namespace switchplane
