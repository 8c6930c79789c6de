#include "core/scene/sliding_rows.h"

#include "core/analysis/equilibria/sliding_words.h"
#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/scene/legend.h"

namespace switchplane {
namespace {

RichText ownerText(const Model& model, const System& system, std::size_t surface, Side side) {
    const Wording* const wording = wordingOf(model, system, surface);
    if (wording == nullptr) {
        constexpr std::array forms{phrase("of the field with switch {} off"), phrase("of the field with switch {} on"),
                                   phrase("on the surface of switch {}")};
        return prose(worded(forms.at(static_cast<std::size_t>(side)), surface + 1));
    }
    return side == Side::On ? prose(worded("on the surface ")) + wording->boundary
                            : prose(worded("of the field for ")) + wording->sides.at(side == Side::Above ? 1 : 0);
}

std::string tupleText(const Vector& state, int digits) {
    return "(" + shownNumber(state[0], digits) + ", " + shownNumber(state[1], digits) + ", " +
           shownNumber(state[2], digits) + ")";
}

std::string extentText(const Model& model, const Box& extent, int digits) {
    // The mesh may miss the very top of a curved region.
    constexpr int mostDigits = 4;
    std::string text;
    for (std::size_t i = 0; i < extent.size(); ++i) {
        const std::string low = shownNumber(extent[i].lo, std::min(digits, mostDigits));
        const std::string high = shownNumber(extent[i].hi, std::min(digits, mostDigits));
        text += i == 0 ? "" : ", ";
        text += low == high ? fmt::format("{} = {}", model.variables[i], low)
                            : fmt::format("{} ≤ {} ≤ {}", low, model.variables[i], high);
    }
    return text;
}

} // namespace

std::vector<SlidingRow> slidingRows(const Model& model, const System& system, const SlidingSets& sets, int digits) {
    std::vector<SlidingRow> rows;
    for (const SlidingRegion& region : sets.regions)
        rows.push_back({describe(region), ownerText(model, system, region.surface, Side::On),
                        worded("within {}", extentText(model, region.extent, digits))});
    for (const Tangency& point : sets.points)
        rows.push_back({describe(typeOfFoldPoint(point)),
                        ownerText(model, system, point.surface, tangentSide(point.contacts)),
                        tupleText(point.state, digits)});
    for (const FoldLine& line : sets.lines) {
        const std::string from = tupleText(line.states.front(), digits);
        const std::string to = tupleText(line.states.back(), digits);
        rows.push_back({describe(line), ownerText(model, system, line.surface, tangentSide(line.contacts)),
                        from == to ? worded("a loop through {}", from) : worded("from {} to {}", from, to)});
    }
    return rows;
}

} // namespace switchplane
