#include "app/editor/editor_panel.h"

#include "app/paint/typeset.h"
#include "app/panels/parts.h"

#include <QVBoxLayout>

namespace switchplane {

namespace {

/// Longer ones would widen the panel.
QString shortName(const std::string& name) {
    return QString::fromStdString(name).left(24);
}

/// As markup. Only the first few, so that the editor keeps its room.
QString shortList(QStringList items) {
    constexpr qsizetype mostShown = 12;
    if (items.size() > mostShown)
        items = items.first(mostShown) << "…";
    return items.join(", ").toHtmlEscaped();
}

QString shortList(const std::vector<std::string>& names) {
    QStringList items;
    std::ranges::transform(names, std::back_inserter(items), shortName);
    return shortList(items);
}

} // namespace

EditorPanel::EditorPanel(Document& document, TextReader& reader)
    : document_(document), reader_(reader), editor_(new ModelEditor), message_(richLabel("mistake")),
      replace_(new QPushButton), defineOne_(new QPushButton), mending_(richLabel("mending")),
      mendAll_(new QPushButton(tr("Mend &all"))) {
    replace_->setObjectName("replaceName");
    defineOne_->setObjectName("defineOne");
    mendAll_->setObjectName("mendAll");
    message_->setTextInteractionFlags(Qt::TextBrowserInteraction);
    message_->setMinimumHeight(2 * fontMetrics().lineSpacing() + 2);
    setFocusProxy(editor_);
    auto* const layout = new QVBoxLayout(this);
    layout->addWidget(editor_, 1);
    layout->addWidget(message_);
    auto* const fixes = new QHBoxLayout;
    for (QPushButton* button : {replace_, defineOne_}) {
        button->setMinimumWidth(60);
        fixes->addWidget(button);
    }
    fixes->addStretch();
    layout->addLayout(fixes);
    layout->addWidget(mending_);
    layout->addWidget(mendAll_, 0, Qt::AlignLeft);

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
    connect(replace_, &QPushButton::clicked, this, [this] { rewrite(offers().respelt); });
    connect(defineOne_, &QPushButton::clicked, this, [this] { rewrite(offers().withParameter); });
    connect(mendAll_, &QPushButton::clicked, this, [this] { rewrite(offers().all.text); });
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
        message_->setText(quiet(tr("The picture follows as you type.")));
    showOffers(mistake.offers);
}

void EditorPanel::showOffers(const Offers& offers) {
    const bool mendsSeveral = offers.all.products.size() + offers.all.parameters.size() > 1;
    replace_->setText(tr("Write %1").arg(shortName(offers.spelling)));
    replace_->setVisible(!offers.spelling.empty());
    defineOne_->setText(tr("Make %1 a &parameter").arg(shortName(offers.parameter)));
    defineOne_->setVisible(!offers.parameter.empty());
    mending_->setText(describe(offers.all));
    mending_->setVisible(mendsSeveral);
    mendAll_->setVisible(mendsSeveral);
    // Until the newest text is read, the offers are for an older one.
    for (QPushButton* button : {replace_, defineOne_, mendAll_})
        button->setEnabled(reader_.isSettled());
}

QString EditorPanel::describe(const Mending& mending) {
    QStringList products;
    for (const auto& [name, spelling] : mending.products)
        products << shortName(name) + "\u00A0→\u00A0" + shortName(spelling);
    QStringList lines;
    if (!products.isEmpty())
        lines << quiet(tr("Write:")) + " " + shortList(products);
    if (!mending.parameters.empty())
        lines << quiet(tr("New parameters, each 1:")) + " " + shortList(mending.parameters);
    if (!mending.undecided.empty())
        lines << quiet(tr("Left for you to decide:")) + " " + shortList(mending.undecided);
    return lines.join("<br>");
}

Offers EditorPanel::offers() const {
    return reader_.mistake().value_or(Mistake{}).offers;
}

void EditorPanel::rewrite(const std::string& text) {
    if (text.empty())
        return;
    // Only what differs is replaced, so the view keeps its place.
    const std::u32string before = QString::fromStdString(editorText_).toStdU32String();
    const std::u32string after = QString::fromStdString(text).replace("\r\n", "\n").toStdU32String();
    const auto [oldFrom, newFrom] = std::ranges::mismatch(before, after);
    const auto [oldTo, newTo] = std::mismatch(before.rbegin(), std::make_reverse_iterator(oldFrom), after.rbegin(),
                                              std::make_reverse_iterator(newFrom));
    const auto piece = [](auto from, auto to) { return QString::fromStdU32String({from, to}); };
    QTextCursor cursor(editor_->document());
    cursor.setPosition(static_cast<int>(piece(before.begin(), oldFrom).size()));
    cursor.setPosition(static_cast<int>(piece(before.begin(), oldTo.base()).size()), QTextCursor::KeepAnchor);
    // An undo step of its own, apart from any typing just before.
    document_.endGesture();
    cursor.beginEditBlock();
    cursor.insertText(piece(newFrom, newTo.base()));
    cursor.endEditBlock();
    editor_->setTextCursor(cursor);
    editor_->setFocus();
}

} // namespace switchplane
