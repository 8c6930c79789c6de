// Asks for a name, and writes the sliders' values into the model's text as a preset.
#pragma once

#include "app/document/text_reader.h"

namespace switchplane {

class PresetSaver : public QObject {
    Q_OBJECT
public:
    PresetSaver(Document& document, const TextReader& reader, QWidget& window);

    /// Does not wait for the user.
    void askForName();

signals:
    void said(const QString& message);

private:
    /// Tells the user if the text is not the model's.
    bool checkText();
    void confirm(const QString& words);
    void save(const std::string& words);
    void refuse(const QString& cause);

    Document& document_;
    const TextReader& reader_;
    QWidget& window_;
};

} // namespace switchplane
