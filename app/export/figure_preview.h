// A figure as it will be exported, painted in the background.
#pragma once

#include "app/document/worker.h"
#include "app/export/figure_format.h"
#include "app/export/picture.h"

#include <QLabel>

namespace switchplane {

class FigurePreview : public QLabel {
    Q_OBJECT
public:
    FigurePreview();

    /// The picture is made once, when it is next shown.
    void setSource(PictureSource source);
    void present(const FigureOptions& options, FigureFormat format);

signals:
    void presented(const QStringList& warnings);
    void refused(const QString& cause);

private:
    PictureSource source_;
    std::shared_ptr<const Picture> picture_;
    Worker worker_;
};

} // namespace switchplane
