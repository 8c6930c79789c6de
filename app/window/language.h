// The language of the interface, of the core's messages, and of the words that model files translate.
#pragma once

#include <QTranslator>

namespace switchplane {

/// In force while it exists.
class Language {
public:
    /// "en" or "zh".
    explicit Language(const QString& code);
    Language(const Language&) = delete;
    Language& operator=(const Language&) = delete;
    ~Language();

    /// The user's choice or, without one, the system's language.
    [[nodiscard]] static QString preferred();
    static void prefer(const QString& code);

private:
    QTranslator own_;
    QTranslator qt_;
};

} // namespace switchplane
