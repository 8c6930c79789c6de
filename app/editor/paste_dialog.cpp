#include "app/editor/paste_dialog.h"

#include "app/editor/model_editor.h"
#include "app/paint/typeset.h"
#include "app/panels/equation_view.h"
#include "app/panels/parts.h"
#include "core/import/recognition.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollArea>
#include <QSplitter>
#include <QTextBlock>
#include <QVBoxLayout>

#include <span>

namespace switchplane {

struct PasteDialog::Preview {
    /// May be there in spite of a refusal, if that is of what the translation says.
    TranslatedModel translation;
    std::optional<Remark> refusal;
    FormulaSheet sheet;
    std::vector<std::string> withoutValue;
};

namespace {

/// The word or TeX command at this place in a text of any notation or, at the end of a line, its last character.
QTextCursor wordAt(const QTextDocument& text, Place place) {
    static const QRegularExpression word(R"(\G(\\[a-zA-Z]+|\w+|.))", QRegularExpression::UseUnicodePropertiesOption);
    const QTextBlock block = text.findBlockByNumber(std::clamp(place.line, 1, text.blockCount()) - 1);
    const QString line = block.text();
    const int start = std::max(0, std::min(positionOf(line, place.column), static_cast<int>(line.size()) - 1));
    QTextCursor cursor(block);
    cursor.setPosition(block.position() + start);
    cursor.setPosition(cursor.position() + static_cast<int>(word.match(line, start).capturedLength()),
                       QTextCursor::KeepAnchor);
    return cursor;
}

QString linkedRemark(const Remark& remark) {
    constexpr qsizetype longestShown = 600;
    return QString("<a href='%1:%2'>%3</a>: %4")
        .arg(QString::number(remark.place.line), QString::number(remark.place.column),
             PasteDialog::tr("Line %1").arg(remark.place.line),
             QString::fromStdString(remark.text).left(longestShown).toHtmlEscaped());
}

QWidget* headedColumn(const QString& title, QWidget* content) {
    auto* const column = new QWidget;
    auto* const layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    QLabel* const label = heading(title);
    label->setBuddy(content);
    content->setAccessibleName(withoutMnemonic(title));
    layout->addWidget(label);
    layout->addWidget(content, 1);
    return column;
}

QScrollArea* scrolledFromTop(QWidget* content, int margin) {
    auto* const page = new QWidget;
    auto* const layout = new QVBoxLayout(page);
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->addWidget(content);
    layout->addStretch();
    auto* const area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

} // namespace

PasteDialog::PasteDialog(const QString& source, const ModelReader* reader, QWidget* parent)
    : QDialog(parent), notation_(new QComboBox), source_(new QPlainTextEdit(source)), translation_(new QPlainTextEdit),
      equations_(new EquationView), notes_(richLabel("notes")), use_(new QPushButton(tr("&Use the translation"))),
      plain_(new QPushButton(tr("Paste as &plain text"))) {
    setWindowTitle(tr("Paste a model"));
    setAttribute(Qt::WA_DeleteOnClose);
    notation_->setObjectName("notation");
    source_->setObjectName("source");
    translation_->setObjectName("translation");
    use_->setObjectName("useTranslation");
    plain_->setObjectName("pastePlain");
    for (const ModelReader& each : modelReaders())
        notation_->addItem(QString::fromUtf8(each.notation));
    notation_->addItem("Switchplane (.eqs)");
    choose(reader);
    arrange();

    pause_.setSingleShot(true);
    pause_.setInterval(200);
    connect(&pause_, &QTimer::timeout, this, [this] {
        if (const ModelReader* const recognised = readerOfText(contentsOf(*source_)); recognised && !isChosen_)
            choose(recognised);
        translate();
    });
    connect(notation_, &QComboBox::activated, this, [this] { isChosen_ = true; });
    connect(source_, &QPlainTextEdit::textChanged, this, [this] {
        use_->setEnabled(false);
        pause_.start();
    });
    connect(notation_, &QComboBox::currentIndexChanged, this, &PasteDialog::translate);
    connect(&worker_, &Worker::failed, this, [this](const QString& cause) { notes_->setText(cause.toHtmlEscaped()); });
    connect(notes_, &QLabel::linkActivated, this, [this](const QString& link) {
        goTo({link.section(':', 0, 0).toInt(), link.section(':', 1).toInt()});
    });
    connect(use_, &QPushButton::clicked, this, [this] { emit translationChosen(translated_); });
    connect(plain_, &QPushButton::clicked, this,
            [this] { emit plainTextChosen(QString::fromStdString(contentsOf(*source_))); });
    notes_->setText(quiet(tr("Translating…")));
    translate();
}

void PasteDialog::choose(const ModelReader* reader) {
    notation_->setCurrentIndex(reader != nullptr ? static_cast<int>(reader - modelReaders().data())
                                                 : notation_->count() - 1);
}

void PasteDialog::arrange() {
    for (QPlainTextEdit* field : {source_, translation_}) {
        field->setFont(codeFont());
        field->setTabChangesFocus(true);
    }
    source_->setPlaceholderText(tr("Paste a model in LaTeX, MATLAB, Python or XPPAUT here."));
    translation_->setReadOnly(true);
    new Highlighter(translation_->document());
    notes_->setTextInteractionFlags(Qt::TextBrowserInteraction);
    QScrollArea* const typeset = scrolledFromTop(equations_, 10);
    typeset->setBackgroundRole(QPalette::Base);
    typeset->widget()->setAutoFillBackground(false);
    QScrollArea* const notes = scrolledFromTop(notes_, 0);
    notes->setFrameShape(QFrame::NoFrame);
    notes->setFixedHeight(5 * fontMetrics().lineSpacing());

    auto* const columns = new QSplitter;
    columns->addWidget(headedColumn(tr("&Source"), source_));
    columns->addWidget(headedColumn(tr("&Translation"), translation_));
    columns->addWidget(headedColumn(tr("Equations"), typeset));
    columns->setChildrenCollapsible(false);
    columns->setSizes({440, 380, 360});
    auto* const label = new QLabel(tr("&Read as:"));
    label->setBuddy(notation_);
    notation_->setAccessibleName(withoutMnemonic(label->text()));
    auto* const chooser = new QHBoxLayout;
    chooser->addWidget(label);
    chooser->addWidget(notation_);
    chooser->addStretch();
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(plain_, QDialogButtonBox::ActionRole);
    buttons->addButton(use_, QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* const layout = new QVBoxLayout(this);
    layout->addLayout(chooser);
    layout->addWidget(columns, 1);
    layout->addWidget(notes);
    layout->addWidget(buttons);
    use_->setDefault(true);
    source_->setFocus();
    resize(QSize(1200, 560).boundedTo(0.92 * screen()->availableSize()));
}

PasteDialog::Preview PasteDialog::previewOf(const std::string& source, const ModelReader* reader) {
    Preview preview;
    const std::vector<Place>& origins = preview.translation.origins;
    try {
        preview.translation = reader != nullptr ? reader->translate(source) : TranslatedModel{source, {}};
        const ModelPtr model = parseModel(preview.translation.text, "");
        preview.sheet = formulaSheetOf(*model);
        for (const Parameter& parameter : model->parameters) {
            if (!parameter.hasValue)
                preview.withoutValue.push_back(parameter.name);
        }
    } catch (const TextError& error) {
        const auto line = static_cast<std::size_t>(error.place.line);
        preview.refusal = {line <= origins.size() ? origins[line - 1] : error.place, error.what()};
    }
    return preview;
}

QString PasteDialog::notesOn(const Preview& preview) {
    constexpr std::size_t mostListed = 50;
    if (preview.refusal)
        return "<b>" + tr("This cannot be read yet. You can mend the source here.") + "</b><br>" +
               linkedRemark(*preview.refusal);
    const auto listed = [](const auto& all) {
        return std::span(all).first(std::min(all.size(), std::size_t{mostListed}));
    };
    QStringList names;
    for (const std::string& name : listed(preview.withoutValue))
        names << toHtml(typesetName(name));
    QStringList lines;
    if (!names.isEmpty())
        lines << "<b>" + tr("No value is given for %1.").arg("</b>" + names.join(", ") + "<b>") + "</b> " +
                     tr("Each is 1 until you set it, in the source or with its slider.");
    for (const Remark& remark : listed(preview.translation.remarks))
        lines << linkedRemark(remark);
    if (std::max(preview.withoutValue.size(), preview.translation.remarks.size()) > mostListed)
        lines << "…";
    lines << quiet(tr("Compare the equations with your source. Nothing is replaced until you use the translation."));
    return lines.join("<br>");
}

void PasteDialog::translate() {
    const auto row = static_cast<std::size_t>(notation_->currentIndex());
    const ModelReader* const reader = row < modelReaders().size() ? &modelReaders()[row] : nullptr;
    pause_.stop();
    use_->setEnabled(false);
    worker_.submit([this, reader, source = contentsOf(*source_)](const std::stop_token&) {
        return [this, preview = previewOf(source, reader)] {
            if (!pause_.isActive())
                showPreview(preview);
        };
    });
}

void PasteDialog::showPreview(const Preview& preview) {
    // In characters. Colouring more would hold up the window.
    constexpr qsizetype longestShown = 30'000;
    translated_ = preview.translation.text;
    const QString text = QString::fromStdString(translated_);
    translation_->setPlainText(text.size() > longestShown ? text.left(longestShown) + "\n…" : text);
    equations_->setSheet(preview.sheet);
    notes_->setText(source_->document()->isEmpty() ? "" : notesOn(preview));
    use_->setEnabled(!preview.refusal);
    source_->setExtraSelections({});
    if (preview.refusal)
        source_->setExtraSelections({{wordAt(*source_->document(), preview.refusal->place), mistakeFormat()}});
    // Later the user is typing, and the cursor must stay.
    if (!std::exchange(isFirstPreview_, false))
        return;
    if (preview.refusal)
        goTo(preview.refusal->place);
    else
        use_->setFocus();
}

void PasteDialog::goTo(Place place) {
    QTextCursor cursor = wordAt(*source_->document(), place);
    cursor.setPosition(cursor.selectionStart());
    source_->setTextCursor(cursor);
    source_->setFocus();
}

} // namespace switchplane
