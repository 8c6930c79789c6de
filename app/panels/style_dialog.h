// Edits the picture's title, axis labels, legend and scales, and the selected orbit's line. The picture follows at
// once.
#pragma once

#include "app/document/document.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QListWidget>

namespace switchplane {

class StyleDialog : public QDialog {
    Q_OBJECT
public:
    StyleDialog(Document& document, QWidget* parent);

private:
    void addText(const char* name, const QString& label, const std::function<std::string&(Settings&)>& field);
    void addFlag(const char* name, const QString& label, const std::function<bool&(Settings&)>& field);
    void addOrbitChoice(const char* name, const QString& label, const QStringList& choices,
                        const std::function<int(const Seed&)>& get, const std::function<void(Seed&, int)>& set);
    void addLegendList();
    void showLegend();

    Document& document_;
    QFormLayout* form_;
    QListWidget* legend_;
};

} // namespace switchplane
