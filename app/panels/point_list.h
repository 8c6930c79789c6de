// The computed equilibria and tangencies: those in the view, and those outside it with links that bring them in.
#pragma once

#include "app/document/document.h"
#include "app/panels/parts.h"

namespace switchplane {

class PointList : public ThemedLabel {
    Q_OBJECT
public:
    explicit PointList(Document& document);

    void list(const Portrait& portrait);

private:
    [[nodiscard]] static QString rowOf(const Portrait& portrait, const Equilibrium& point, const QString& link);
    [[nodiscard]] static QString coverageOf(const Portrait& portrait);
    /// Empty unless the model has three variables and a switch.
    [[nodiscard]] static QString slidingHtml(const Portrait& portrait);
    [[nodiscard]] QString outsideHtml(const Portrait& portrait, const std::vector<Equilibrium>& points);

    /// What each link brings into view; a link's target is its position here.
    std::vector<std::vector<Vector>> targets_;
};

} // namespace switchplane
