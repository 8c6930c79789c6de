// Turns the editor's text into the document's model, in the background. While it has a mistake, the model stays.
#pragma once

#include "app/document/document.h"
#include "core/model/mending.h"

namespace switchplane {

struct Mistake {
    Place place;
    std::string cause;
    /// For an unknown name.
    Offers offers{};
};

class TextReader : public QObject {
    Q_OBJECT
public:
    explicit TextReader(Document& document);

    void setText(std::string text);
    /// Of the latest text that was read.
    [[nodiscard]] const std::optional<Mistake>& mistake() const { return mistake_; }
    [[nodiscard]] bool isSettled() const { return !pause_.isActive() && !worker_.isBusy(); }
    [[nodiscard]] Worker& worker() { return worker_; }

signals:
    void mistakeChanged();

private:
    void follow();
    void read();
    void report(std::optional<Mistake> mistake);

    Document& document_;
    std::optional<std::string> followed_;
    std::optional<Mistake> mistake_;
    QTimer pause_;
    Worker worker_;
};

} // namespace switchplane
