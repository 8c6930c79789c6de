// The hint for newcomers and the warnings about the picture. They float over the plot, so it never moves for them.
#pragma once

#include "app/document/text_reader.h"
#include "app/plot/canvas.h"

#include <QLabel>

namespace switchplane {

class Notices : public QObject {
    Q_OBJECT
public:
    Notices(Document& document, const TextReader& reader, Canvas& canvas);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();

    Document& document_;
    const TextReader& reader_;
    Canvas& canvas_;
    QLabel* hint_;
    QLabel* warnings_;
    QTimer patience_;
    /// Laying the labels out is slow, so it is done only when one of these changes.
    std::tuple<QStringList, Layout, QSize> shown_;
};

} // namespace switchplane
