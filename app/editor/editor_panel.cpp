#include "app/editor/editor_panel.h"

#include "app/panels/parts.h"
#include "app/plot/typeset.h"

#include <QVBoxLayout>

namespace switchplane {

EditorPanel::EditorPanel(Document& document, TextReader& reader)
    : document_(document), reader_(reader), editor_(new ModelEditor), message_(richLabel("mistake")),
      replace_(new QPushButton), defineOne_(new QPushButton), defineAll_(new QPushButton) {
    replace_->setObjectName("replaceName");
    defineOne_->setObjectName("defineOne");
    defineAll_->setObjectName("defineAll");
    message_->setTextInteractionFlags(Qt::TextBrowserInteraction);
    message_->setMinimumHeight(2 * fontMetrics().lineSpacing() + 2);
    setFocusProxy(editor_);
    auto* const layout = new QVBoxLayout(this);
    layout->addWidget(editor_, 1);
    layout->addWidget(message_);
    auto* const fixes = new QHBoxLayout;
    for (QPushButton* button : {replace_, defineOne_, defineAll_}) {
        button->setMinimumWidth(60);
        fixes->addWidget(button);
    }
    fixes->addStretch();
    layout->addLayout(fixes);

    connect(editor_, &ModelEditor::textChanged, this, [this] {
        if (std::string text = editor_->contents(); text != editorText_) {
            documentText_ = editorText_ = std::move(text);
            reader_.setText(editorText_);
            showMistake();
        }
    });
    connect(&document, &Document::changed, this, &EditorPanel::showText);
    connect(&reader, &TextReader::mistakeChanged, this, [this] {
        const auto& mistake = reader_.mistake();
        editor_->underline(mistake ? std::optional(mistake->place) : std::nullopt);
        QTimer::singleShot(0, this, &EditorPanel::showMistake);
    });
    connect(message_, &QLabel::linkActivated, this, [this] {
        editor_->setTextCursor(editor_->cursorAt(reader_.mistake().value_or(Mistake{}).place));
        editor_->setFocus();
    });
    connect(replace_, &QPushButton::clicked, this, &EditorPanel::replaceName);
    connect(defineOne_, &QPushButton::clicked, this, [this] { define(1); });
    connect(defineAll_, &QPushButton::clicked, this, [this] { define(SIZE_MAX); });
    showText();
    showMistake();
}

void EditorPanel::showText() {
    if (document_.workspace().text() == documentText_)
        return;
    documentText_ = document_.workspace().text();
    const QSignalBlocker quiet(editor_);
    editor_->setPlainText(QString::fromStdString(documentText_));
    editor_->moveCursor(documentText_.find('=') == documentText_.rfind('=') ? QTextCursor::End : QTextCursor::Start);
    editorText_ = editor_->contents();
}

void EditorPanel::showMistake() {
    const Mistake mistake = reader_.mistake().value_or(Mistake{});
    if (reader_.mistake())
        message_->setText(QString("<a href='#'>%1</a>: %2")
                              .arg(tr("Line %1").arg(mistake.place.line), toHtml(prose(mistake.cause)).left(600)));
    else
        message_->setText("<span style='color: gray'>" + tr("The picture follows as you type.") + "</span>");
    const auto offer = [&](QPushButton* button, bool possible, const QString& text) {
        button->setText(text);
        button->setVisible(possible);
        // Until the newest text is read, the mistake's place may be stale.
        button->setEnabled(reader_.isSettled());
    };
    const auto named = [](const std::string& name) { return QString::fromStdString(name).left(24); };
    const std::vector<std::string>& names = mistake.undefined;
    offer(replace_, !mistake.replacement.empty(), tr("Write %1").arg(named(mistake.replacement)));
    offer(defineOne_, !names.empty(), tr("Make %1 a &parameter").arg(named(names.empty() ? "" : names.front())));
    offer(defineAll_, names.size() > 1, tr("&All %1 unknown names").arg(names.size()));
    defineAll_->setToolTip(asTip(quotedList(names)));
}

void EditorPanel::replaceName() {
    if (const auto& mistake = reader_.mistake())
        editor_->cursorAt(mistake->place).insertText(QString::fromStdString(mistake->replacement));
    editor_->setFocus();
}

void EditorPanel::define(std::size_t count) {
    std::vector<std::string> names = reader_.mistake().value_or(Mistake{}).undefined;
    names.resize(std::min(count, names.size()));
    editor_->moveCursor(QTextCursor::End);
    editor_->insertPlainText(QString::fromStdString(withParameters(editorText_, names).substr(editorText_.size())));
    editor_->setFocus();
}

} // namespace switchplane
