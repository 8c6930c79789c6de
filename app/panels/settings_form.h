// A form whose fields change the settings as they are used, and follow them through an undo.
#pragma once

#include "app/document/document.h"

#include <QFormLayout>
#include <QLabel>

namespace switchplane {

class SettingsForm : public QWidget {
    Q_OBJECT
public:
    template <class Value>
    using Field = std::function<Value&(Settings&)>;

    explicit SettingsForm(Document& document);

    void addRow(const QString& label, QWidget* field);
    /// For a text that `captionText` reads. What cannot be set is explained below the fields.
    void addCaption(const char* name, const QString& label, const Field<std::string>& field);
    void addFlag(const char* name, const QString& label, const Field<bool>& field);
    void addFactor(const char* name, const QString& label, Interval limits, const Field<double>& field);
    /// While `get` gives −1, the field is disabled.
    void addChoice(const char* name, const QString& label, const QStringList& choices,
                   const std::function<int(const Settings&)>& get, const std::function<void(Settings&, int)>& set);

    /// Calls `refresh` now, and whenever the document changes while the widget lives.
    void follow(QWidget* widget, const std::function<void(Settings)>& refresh);
    void edit(const std::function<void(Settings&)>& change);
    /// Shows the text below the fields, or nothing if it is empty.
    void complain(const QString& text);

private:
    Document& document_;
    QFormLayout* form_;
    QLabel* complaint_;
};

} // namespace switchplane
