#include "core/analysis/bifurcations/bifurcation.h"

#include "core/expr/words.h"

namespace switchplane {

std::string_view nameOf(Bifurcation::Kind kind) {
    constexpr std::array names{"fold",
                               "transcritical",
                               "pitchfork",
                               "hopf",
                               "double-tangency",
                               "two-fold",
                               "pseudo-hopf",
                               "boundary",
                               "grazing",
                               "cycle-fold",
                               "cycle-transcritical",
                               "period-doubling",
                               "torus",
                               "homoclinic",
                               "heteroclinic",
                               "switching-sliding",
                               "crossing-sliding",
                               "adding-sliding",
                               "sliding-homoclinic",
                               "corner"};
    return names.at(static_cast<std::size_t>(kind));
}

std::string_view nameOf(Criticality criticality) {
    constexpr std::array names{phrase("supercritical"), phrase("subcritical"), phrase("degenerate")};
    return names.at(static_cast<std::size_t>(criticality));
}

} // namespace switchplane
