// New, open, save and close, with the questions that keep work from being lost.
#pragma once

#include "app/document/recovery.h"

#include <QMenu>

namespace switchplane {

class FileCommands : public QObject {
    Q_OBJECT
public:
    FileCommands(Document& document, QWidget& window);

    void open();
    void openPath(const QString& path);
    void openShipped(std::size_t model);
    void beginFrom(const QString& templateName);
    /// These return whether the file was written.
    bool save();
    bool saveAs(const QString& suffix);
    /// Calls `proceed` once unsaved work has been saved or given up.
    void afterSaving(const std::function<void()>& proceed);
    void offerRecovery();
    void fillRecentMenu(QMenu& menu);

    [[nodiscard]] Filing& filing() { return filing_; }

signals:
    void said(const QString& message);
    /// The user will want to see the text.
    void textWanted();

private:
    bool write(const QString& path);
    void noteUse(const QString& path);
    void retitle();

    Document& document_;
    QWidget& window_;
    Filing filing_;
    Recovery recovery_;
};

} // namespace switchplane
