#include "app/editor/model_editor.h"

#include "core/import/recognition.h"
#include "core/model/builtin.h"
#include "core/model/statement.h"

#include <QAbstractItemView>
#include <QFontDatabase>
#include <QMimeData>
#include <QRegularExpression>
#include <QTextBlock>

namespace switchplane {

QFont codeFont() {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setFamilies({"DejaVu Sans Mono", font.family()});
    return font;
}

QTextCharFormat mistakeFormat() {
    QTextCharFormat format;
    format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    format.setUnderlineColor(0xE02020);
    format.setBackground(QColor(224, 32, 32, 50));
    return format;
}

std::string contentsOf(const QPlainTextEdit& field) {
    return field.document()->toRawText().replace(QChar::ParagraphSeparator, '\n').toStdString();
}

ModelEditor::ModelEditor() : highlighter_(new Highlighter(document())), completer_(&names_) {
    setObjectName("editor");
    setAccessibleName(tr("Equations"));
    setFont(codeFont());
    setTabChangesFocus(true);
    completer_.setWidget(this);
    connect(&completer_, qOverload<const QString&>(&QCompleter::activated), this, &ModelEditor::complete);
}

QTextCursor ModelEditor::cursorAt(Place place) const {
    const QTextBlock block = document()->findBlockByNumber(std::min(place.line, blockCount()) - 1);
    const QString line = block.text();
    const std::vector<Token> tokens = tokensOf(line);
    const auto token = std::ranges::find(tokens, place.column, [](const Token& each) { return each.place.column; });
    const int end = positionOf(line, place.column + (token == tokens.end() ? 1 : std::max(1, token->length)));
    QTextCursor cursor(block);
    cursor.setPosition(block.position() + std::max(0, std::min(positionOf(line, place.column), end - 1)));
    cursor.setPosition(block.position() + end, QTextCursor::KeepAnchor);
    return cursor;
}

void ModelEditor::underline(std::optional<Place> place) {
    if (!place)
        return setExtraSelections({});
    setExtraSelections({{cursorAt(*place), mistakeFormat()}});
}

QString ModelEditor::wordBeforeCursor() const {
    static const QRegularExpression word(R"(^[^#"]*?([^\W\d]\w*)$)", QRegularExpression::UseUnicodePropertiesOption);
    return word.match(textCursor().block().text().left(textCursor().positionInBlock()).right(200)).captured(1);
}

void ModelEditor::offerNames() {
    static const QRegularExpression defined(R"(^\s*([^\W\d]\w*)\s*[='(])",
                                            QRegularExpression::UseUnicodePropertiesOption |
                                                QRegularExpression::MultilineOption);
    const QString word = wordBeforeCursor();
    const QString line = textCursor().block().text().trimmed();
    QStringList names;
    for (const QRegularExpressionMatch& match : defined.globalMatch(toPlainText()))
        names << match.captured(1);
    for (const auto& entry : builtins())
        names << QString::fromStdString(entry.first) + "(";
    for (const std::string& keyword : line == word ? statementKeywords() : std::vector<std::string>{})
        names << QString::fromStdString(keyword) + " ";
    names.removeIf([&](const QString& name) { return !name.startsWith(word) || name == word; });
    names.removeDuplicates();
    if (word.size() < 2 || names.isEmpty() || line.startsWith("title ") || line.startsWith("about "))
        return completer_.popup()->hide();
    names_.setStringList(names);
    QRect place = cursorRect();
    place.setWidth(22 * fontMetrics().averageCharWidth());
    completer_.complete(place);
}

void ModelEditor::complete(const QString& name) {
    insertPlainText(name.mid(wordBeforeCursor().size()));
    completer_.popup()->hide();
}

bool ModelEditor::event(QEvent* event) {
    // A pasted model is a step in the window's history, and none in the field's own.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* const key = static_cast<QKeyEvent*>(event);
        const bool hasHistory = document()->isUndoAvailable() || document()->isRedoAvailable();
        if (!hasHistory && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)))
            return false;
    }
    return QPlainTextEdit::event(event);
}

void ModelEditor::keyPressEvent(QKeyEvent* event) {
    // Tab takes the first offer. Enter takes only one that was chosen, so that it never changes a finished name.
    if (const QAbstractItemView* const list = completer_.popup(); list->isVisible()) {
        const QModelIndexList chosen = list->selectionModel()->selectedIndexes();
        const bool enters = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (event->key() == Qt::Key_Tab || (enters && !chosen.isEmpty()))
            return complete(chosen.isEmpty() ? names_.stringList().front() : chosen.front().data().toString());
    }
    QPlainTextEdit::keyPressEvent(event);
    if (const QString typed = event->text(); !typed.isEmpty() && typed.back().isLetterOrNumber())
        offerNames();
    else if (event->key() != Qt::Key_Shift)
        completer_.popup()->hide();
}

void ModelEditor::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        QMetaObject::invokeMethod(highlighter_, &QSyntaxHighlighter::rehighlight, Qt::QueuedConnection);
}

bool ModelEditor::focusNextPrevChild(bool next) {
    return !completer_.popup()->isVisible() && QPlainTextEdit::focusNextPrevChild(next);
}

bool ModelEditor::canInsertFromMimeData(const QMimeData* data) const {
    // A dropped file is for the window to open.
    return !data->hasUrls() && QPlainTextEdit::canInsertFromMimeData(data);
}

void ModelEditor::insertFromMimeData(const QMimeData* data) {
    const QTextCursor cursor = textCursor();
    const QString kept = toPlainText().remove(cursor.selectionStart(), cursor.selectionEnd() - cursor.selectionStart());
    if (!pasteFilter_ || !pasteFilter_(data->text(), saysNothing(kept.toStdString())))
        QPlainTextEdit::insertFromMimeData(data);
}

} // namespace switchplane
