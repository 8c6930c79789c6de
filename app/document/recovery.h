// Keeps a copy of unsaved work on disk, which a crash leaves behind and a proper exit removes.
#pragma once

#include "app/document/filing.h"

#include <QLockFile>

namespace switchplane {

class Recovery : public QObject {
    Q_OBJECT
public:
    Recovery(Document& document, const Filing& filing);
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;
    ~Recovery() override;

    /// The copies of programs that are no longer running, the newest first.
    [[nodiscard]] static QStringList orphans();
    /// Makes the copy the document's unsaved work, and removes it. Throws `InputError` if it cannot be read.
    void restore(const QString& orphan);

signals:
    void failed(const QString& cause);

private:
    void keep();

    Document& document_;
    const Filing& filing_;
    QString path_;
    QLockFile lock_;
    QTimer pause_;
    Worker writer_;
};

} // namespace switchplane
