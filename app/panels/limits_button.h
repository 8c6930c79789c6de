// Opens a small panel in which the ends of each shown axis can be typed.
#pragma once

#include "app/document/document.h"

#include <QToolButton>

namespace switchplane {

class LimitsButton : public QToolButton {
    Q_OBJECT
public:
    explicit LimitsButton(Document& document);

private:
    void showFields();

    Document& document_;
};

} // namespace switchplane
