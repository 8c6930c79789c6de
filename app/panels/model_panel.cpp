#include "app/panels/model_panel.h"

#include "app/paint/typeset.h"

#include <QVBoxLayout>

namespace switchplane {
namespace {

/// More sliders would hold up the window whenever it is laid out.
constexpr std::size_t mostSliders = 200;

/// From `folder/file:line:column: text`. A path cannot be wrapped, and would widen the panel.
std::string withoutFolder(const std::string& remark) {
    const std::size_t slash = remark.find_last_of("/\\", remark.find(": "));
    return slash == std::string::npos ? remark : remark.substr(slash + 1);
}

} // namespace

ModelPanel::ModelPanel(Document& document)
    : document_(document), marks_(document), title_(richLabel("title")), equations_(new EquationView),
      remarks_(richLabel("remarks")), parametersHeading_(heading(tr("Parameters"))), rowLayout_(new QVBoxLayout),
      about_(richLabel("about")) {
    equations_->setObjectName("equations");
    about_->setForegroundRole(QPalette::PlaceholderText);
    about_->setContentsMargins(0, 8, 0, 0);
    auto* const layout = new QVBoxLayout(this);
    layout->addWidget(title_);
    layout->addWidget(equations_);
    layout->addWidget(remarks_);
    layout->addWidget(parametersHeading_);
    layout->addLayout(rowLayout_);
    layout->addWidget(about_);
    layout->addStretch();
    connect(&document, &Document::modelChanged, this, &ModelPanel::rebuild);
    connect(&document, &Document::portraitChanged, this, &ModelPanel::showAbout);
    moreRows_.setSingleShot(true);
    connect(&moreRows_, &QTimer::timeout, this, &ModelPanel::addSomeRows);
    const auto refresh = [this] { std::ranges::for_each(rows_, &ParameterRow::refresh); };
    connect(&document, &Document::changed, this, refresh);
    connect(&marks_, &SliderMarks::changed, this, refresh);
    rebuild();
}

std::optional<std::size_t> ModelPanel::focusedSlider() const {
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        if (&rows_[i]->slider() == window()->focusWidget())
            return i;
    }
    return std::nullopt;
}

std::size_t ModelPanel::chosenParameter() const {
    return focusedSlider().value_or(document_.settings().study.parameters[0]);
}

void ModelPanel::focusNextSlider() {
    if (rows_.empty())
        return;
    const std::size_t next = chosenParameter() + (focusedSlider() ? 1 : 0);
    rows_[next % rows_.size()]->slider().setFocus(Qt::TabFocusReason);
}

void ModelPanel::showEquations() {
    // In bytes. A longer text takes long enough to parse that the window would stutter.
    constexpr std::size_t longestAtOnce = 20'000;
    const ModelPtr model = document_.workspace().model;
    title_->setText("<b>" + toHtml(prose(model->title)) + "</b>");
    title_->setVisible(!document_.workspace().isBlank());
    equations_->setVisible(!document_.workspace().isBlank());
    if (model->source.size() <= longestAtOnce)
        return equations_->setSheet(formulaSheetOf(*model));
    equations_->setSheet({});
    typesetter_.submit([this, model](const std::stop_token&) {
        return [this, model, sheet = formulaSheetOf(*model)] {
            if (model == document_.workspace().model)
                equations_->setSheet(sheet);
        };
    });
}

void ModelPanel::showRemarks() {
    constexpr std::size_t mostRemarks = 12;
    const std::vector<std::string>& remarks = document_.model().remarks;
    QStringList lines{"<b>" + tr("Notes on the translation") + "</b>"};
    for (std::size_t i = 0; i < std::min(remarks.size(), mostRemarks); ++i)
        lines << toHtml(prose(withoutFolder(remarks[i])));
    if (remarks.size() > mostRemarks)
        lines << EquationView::tr("… and %1 more").arg(remarks.size() - mostRemarks);
    remarks_->setText(lines.join("<br>"));
    remarks_->setVisible(!remarks.empty());
}

void ModelPanel::rebuild() {
    const Model& model = document_.model();
    showEquations();
    showRemarks();
    showAbout();
    parametersHeading_->setVisible(!model.parameters.empty());
    // Most edits leave the parameters alone, and their rows stay.
    std::size_t kept = 0;
    while (kept < std::min(rows_.size(), model.parameters.size()) &&
           shown_->parameters[kept].name == model.parameters[kept].name &&
           shown_->parameters[kept].description == model.parameters[kept].description)
        ++kept;
    for (; rows_.size() > kept; rows_.pop_back())
        delete rows_.back();
    shown_ = document_.workspace().model;
    addSomeRows();
}

void ModelPanel::addSomeRows() {
    // A screenful. The rest follow between other events.
    constexpr std::size_t rowsAtOnce = 16;
    const std::size_t wanted = std::min(shown_->parameters.size(), mostSliders);
    const std::size_t end = std::min(wanted, rows_.size() + rowsAtOnce);
    while (rows_.size() < end) {
        auto* const row = new ParameterRow(document_, marks_, rows_.size());
        rows_.push_back(row);
        rowLayout_->addWidget(row);
    }
    if (end < wanted)
        moreRows_.start(20);
}

void ModelPanel::showAbout() {
    const Model& model = document_.model();
    const Portrait* const portrait = document_.currentPortrait();
    const Standing standing = portrait != nullptr ? portrait->standings.about : Standing{};
    QStringList lines;
    if (model.parameters.size() > mostSliders)
        lines << tr("Only the first %1 parameters have sliders. ").arg(mostSliders);
    if (standing.isWithdrawn() || model.outdated.contains(model.aboutSaying.statement))
        lines << tr("The file's description is withdrawn.") + " " + toHtml(prose(standing.reason));
    else if (!model.about.empty())
        lines << tr("From the file:") + " " + toHtml(prose(model.about));
    about_->setText(lines.join("<br>"));
}

} // namespace switchplane
