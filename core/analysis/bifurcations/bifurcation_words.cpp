#include "core/analysis/bifurcations/bifurcation_words.h"

#include "core/expr/number.h"
#include "core/expr/words.h"

namespace switchplane {

std::string titleOf(Bifurcation::Kind kind) {
    constexpr std::array titles{phrase("fold"),
                                phrase("transcritical"),
                                phrase("pitchfork"),
                                phrase("Hopf"),
                                phrase("double tangency"),
                                phrase("two-fold"),
                                phrase("pseudo-Hopf"),
                                phrase("boundary"),
                                phrase("grazing"),
                                phrase("fold of cycles"),
                                phrase("branch point of cycles"),
                                phrase("period doubling"),
                                phrase("torus"),
                                phrase("homoclinic"),
                                phrase("heteroclinic"),
                                phrase("switching-sliding"),
                                phrase("crossing-sliding"),
                                phrase("adding-sliding"),
                                phrase("sliding homoclinic"),
                                phrase("corner collision")};
    return translated(titles.at(static_cast<std::size_t>(kind)));
}

std::string describe(const Bifurcation& bifurcation) {
    std::string text = titleOf(bifurcation.kind);
    if (bifurcation.criticality) {
        constexpr std::array forms{phrase("supercritical {}"), phrase("subcritical {}"), phrase("degenerate {}")};
        text = worded(forms.at(static_cast<std::size_t>(*bifurcation.criticality)), text);
    }
    if (bifurcation.equilibrium)
        text = worded("boundary {}", translated(nameOf(*bifurcation.equilibrium)));
    if (bifurcation.kind == Bifurcation::Kind::Hopf)
        text += ", ω = " + shownNumber(bifurcation.frequency, 6) +
                (bifurcation.direction > 0 ? worded(", roots move right") : worded(", roots move left"));
    return bifurcation.detail.empty() ? text : text + ", " + translated(bifurcation.detail);
}

} // namespace switchplane
