#include "core/analysis/equilibria/mode_borders.h"

#include "core/expr/derivative.h"
#include "core/flow/system/modes.h"

namespace switchplane {
namespace {

ModeBorder borderBetween(Equations& equations, std::size_t surface, std::array<Nodes, 2> fields, Nodes margins) {
    ModeBorder border{surface, equations.surfaces()[surface], std::move(margins), fields};
    for (std::size_t i = 0; i < 2; ++i) {
        Nodes& field = fields.at(i);
        field.push_back(Graph::one);
        border.rates.at(i) = derivative(equations.graph, border.function, field);
        border.bends.at(i) = derivative(equations.graph, border.rates.at(i), field);
    }
    return border;
}

/// With many surfaces each is one border, along which the other switches make the rates jump.
bool forEachWholeSurface(Equations& equations, const std::function<bool(ModeBorder)>& visit) {
    try {
        const OneSwitch fields(equations);
        for (std::size_t k = 0; k < equations.surfaces().size(); ++k) {
            if (!visit(borderBetween(equations, k, {fields.rates(k, Side::Below), fields.rates(k, Side::Above)}, {})))
                return false;
        }
    } catch (const std::length_error&) {
        return false;
    }
    return true;
}

} // namespace

bool forEachBorder(Equations& equations, const std::function<bool(ModeBorder)>& visit) {
    const std::size_t count = equations.surfaces().size();
    if (count > mostListedSurfaces)
        return forEachWholeSurface(equations, visit);
    for (std::size_t k = 0; k < count; ++k) {
        for (const Sides& sides : allSides(count)) {
            if (sides[k] == Side::Above || !separatesFields(equations, sides, k))
                continue;
            const std::array fields{equations.rates(sides), equations.rates(withSide(sides, k, Side::Above))};
            if (!visit(borderBetween(equations, k, fields, sideMargins(equations, withSide(sides, k, Side::On)))))
                return false;
        }
    }
    return true;
}

std::vector<ModeBorder> bordersOf(Equations& equations) {
    std::vector<ModeBorder> borders;
    forEachBorder(equations, [&](ModeBorder border) {
        borders.push_back(std::move(border));
        return true;
    });
    return borders;
}

} // namespace switchplane
