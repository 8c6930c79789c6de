#include "app/document/text_reader.h"

#include "core/model/edit.h"
#include "core/model/reader.h"

namespace switchplane {

TextReader::TextReader(Document& document) : document_(document) {
    pause_.setSingleShot(true);
    pause_.setInterval(180);
    connect(&pause_, &QTimer::timeout, this, &TextReader::read);
    connect(&document, &Document::changed, this, &TextReader::follow);
    follow();
}

void TextReader::setText(std::string text) {
    Workspace edited = document_.workspace();
    edited.draft = text == edited.model->source ? std::nullopt : std::optional(std::move(text));
    document_.continueBriefGesture();
    document_.replace(tr("Edit equations"), std::move(edited));
}

void TextReader::follow() {
    const std::optional<std::string>& draft = document_.workspace().draft;
    if (draft == followed_)
        return;
    followed_ = draft;
    if (draft)
        pause_.start();
    else
        report(std::nullopt);
}

void TextReader::report(std::optional<Mistake> mistake) {
    mistake_ = std::move(mistake);
    emit mistakeChanged();
}

void TextReader::read() {
    if (!document_.workspace().draft)
        return;
    worker_.submit([this, before = document_.workspace()](const std::stop_token&) -> std::function<void()> {
        const auto failure = [&](const Mistake& mistake) {
            return [this, before, mistake] {
                if (document_.workspace().draft == before.draft)
                    report(mistake);
            };
        };
        try {
            const Workspace after = withModel(before, parseEdit(before.text(), before.model));
            return [this, before, after] { document_.workspace() == before ? document_.amend(after) : read(); };
        } catch (const UnknownName& error) {
            return failure({error.place, error.what(), offersFor(before.text(), error)});
        } catch (const TextError& error) {
            return failure({error.place, error.what()});
        }
    });
}

} // namespace switchplane
