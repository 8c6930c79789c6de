// The shipped models by topic, each with a small picture that is drawn in the background.
#pragma once

#include "app/document/worker.h"
#include "app/paint/look.h"

#include <QDialog>
#include <QToolButton>

namespace switchplane {

class Gallery : public QDialog {
    Q_OBJECT
public:
    explicit Gallery(QWidget* parent);

signals:
    /// An index into `shippedModels()`.
    void chosen(std::size_t model);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void drawFrom(std::size_t model);

    std::vector<QToolButton*> buttons_;
    Worker worker_;
};

} // namespace switchplane
