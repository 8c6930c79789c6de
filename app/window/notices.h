// The hint for newcomers and the warnings about the picture, in a strip below it.
#pragma once

#include "app/document/text_reader.h"

#include <QLabel>

namespace switchplane {

class Notices : public QWidget {
    Q_OBJECT
public:
    /// The hint goes with the first click on the `picture`.
    Notices(Document& document, const TextReader& reader, QWidget& picture);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QStringList warnings() const;
    void refresh();

    Document& document_;
    const TextReader& reader_;
    QLabel* hint_;
    QLabel* warnings_;
    bool wantsHint_ = true;
    QTimer patience_;
    /// Laying the labels out is slow, so it is done only when one of these changes.
    std::tuple<QStringList, QString, int, bool> shown_;
};

} // namespace switchplane
