// What holds at the present parameters: what the file claims, the read-outs, and the computed equilibria.
#pragma once

#include "app/document/derived_regimes.h"
#include "app/panels/parts.h"
#include "app/panels/point_list.h"

namespace switchplane {

class FindingsPanel : public QWidget {
    Q_OBJECT
public:
    FindingsPanel(Document& document, const StudyRunner& study);

private:
    void refresh();
    /// A label of fixed size is laid out once, where the panel's layout would try several widths.
    void holdSizes(bool held);
    /// Empty if there is nothing to show.
    [[nodiscard]] QString regimeHtml(const Portrait& portrait) const;
    [[nodiscard]] static QString claimedRegimeHtml(const Portrait& portrait);
    [[nodiscard]] static QString derivedRegimeHtml(const Article& article, const Vector& parameters);
    [[nodiscard]] static QString functionsHtml(const Portrait& portrait);
    [[nodiscard]] static QString cyclesHtml(const Portrait& portrait);

    Document& document_;
    DerivedRegimes* derived_;
    QLabel* edited_;
    QLabel* regime_;
    QLabel* readouts_;
    PointList* equilibria_;
    QLabel* cycles_;
    QTimer pause_;
};

} // namespace switchplane
