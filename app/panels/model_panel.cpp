#include "app/panels/model_panel.h"

#include "app/plot/typeset.h"

#include <QVBoxLayout>

namespace switchplane {

ModelPanel::ModelPanel(Document& document)
    : document_(document), marks_(document), equations_(richLabel("equations")),
      parametersHeading_(heading(tr("Parameters"))), rowLayout_(new QVBoxLayout), about_(richLabel("about")) {
    about_->setForegroundRole(QPalette::PlaceholderText);
    about_->setContentsMargins(0, 8, 0, 0);
    auto* const layout = new QVBoxLayout(this);
    layout->addWidget(equations_);
    layout->addWidget(parametersHeading_);
    layout->addLayout(rowLayout_);
    layout->addWidget(about_);
    layout->addStretch();
    connect(&document, &Document::modelChanged, this, &ModelPanel::rebuild);
    const auto refresh = [this] { std::ranges::for_each(rows_, &ParameterRow::refresh); };
    connect(&document, &Document::changed, this, refresh);
    connect(&marks_, &SliderMarks::changed, this, refresh);
    rebuild();
}

void ModelPanel::rebuild() {
    // Past these, laying out the panel would hold up the window.
    constexpr std::size_t mostEquations = 24;
    constexpr std::size_t mostRuns = 400;
    constexpr std::size_t mostRows = 200;
    const Model& model = document_.model();
    QString html = "<b>" + toHtml(prose(model.title)) + "</b>";
    for (std::size_t i = 0; i < std::min(model.equations.size(), mostEquations); ++i) {
        RichText line = model.equations[i];
        line.resize(std::min(line.size(), mostRuns));
        html += "<p style='margin: 5px 0 0 16px; text-indent: -16px'>" + toHtml(line) +
                (line.size() == mostRuns ? " …</p>" : "</p>");
    }
    equations_->setText(html + (model.equations.size() > mostEquations ? "<p>…</p>" : ""));
    equations_->setVisible(!document_.workspace().isBlank());
    const QString hidden = tr("Only the first %1 parameters have sliders. ").arg(mostRows);
    about_->setText((model.parameters.size() > mostRows ? hidden : "") + toHtml(prose(model.about)));
    parametersHeading_->setVisible(!model.parameters.empty());
    qDeleteAll(std::exchange(rows_, {}));
    for (std::size_t i = 0; i < std::min(model.parameters.size(), mostRows); ++i)
        rowLayout_->addWidget(rows_.emplace_back(new ParameterRow(document_, marks_, i)));
}

} // namespace switchplane
