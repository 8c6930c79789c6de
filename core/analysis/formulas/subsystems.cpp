#include "core/analysis/formulas/subsystems.h"

namespace switchplane {
namespace {

/// Four give 16 modes and 65 motions, which is already more than anyone reads.
constexpr std::size_t mostDerivedSurfaces = 4;

} // namespace

Subsystems::Subsystems(ModelAlgebra& algebra) : algebra_(algebra) {
    const Model& model = algebra.model();
    Graph& graph = algebra.graph();
    Nodes outputs = graph.rewrite(graph, model.rates, [&](NodeId id, const Node& node) -> std::optional<NodeId> {
        const bool isKink = node.op == Op::Abs || node.op == Op::Min || node.op == Op::Max;
        if (!isKink || !graph.usesInputs({id}, 0, model.firstParameterInput()))
            return std::nullopt;
        return withKinksAsSwitches(graph, graph.apply(node.op, node.operands[0], node.operands[1]));
    });
    std::ranges::copy_if(graph.reachable(model.rates), std::back_inserter(outputs),
                         [&](NodeId id) { return isComparison(graph[id].op); });
    pieces_ = Piecewise(graph, outputs, model.firstParameterInput());
    if (surfaces().size() > mostDerivedSurfaces)
        throw TooLarge();
    for (std::size_t i = model.dimension(); i < outputs.size(); ++i) {
        if (const auto found = pieces_.switchOf(i))
            switches_[outputs[i]] = *found;
    }
    for (std::size_t k = 0; k < surfaces().size(); ++k)
        controls_.push_back(algebra.addUnknown(algebra.firstFreeName({"gamma", "u", "w", "nu", "chi"})));
    for (const Sides& sides : allSides(surfaces().size(), {Side::Below, Side::Above, Side::On})) {
        Subsystem own = subsystemOn(sides);
        if (!std::ranges::all_of(own.bound, [&](std::size_t surface) { return jumpsAcross(own, surface); }))
            continue;
        std::vector<Subsystem>& list = own.bound.empty() ? modes_ : motions_;
        const auto twin = std::ranges::find_if(
            list, [&](const Subsystem& other) { return other.bound == own.bound && other.field == own.field; });
        if (twin == list.end())
            list.push_back(std::move(own));
        else
            twin->cells.push_back(sides);
    }
}

Subsystem Subsystems::subsystemOn(const Sides& sides) {
    Subsystem subsystem{.cells = {sides}};
    Nodes weights;
    for (std::size_t k = 0; k < sides.size(); ++k) {
        weights.push_back(sides[k] == Side::On      ? algebra_[controls_[k]].node
                          : sides[k] == Side::Above ? Graph::one
                                                    : Graph::zero);
        if (sides[k] == Side::On)
            subsystem.bound.push_back(k);
    }
    subsystem.rates = pieces_.blend(algebra_.graph(), weights);
    subsystem.rates.resize(algebra_.model().dimension());
    subsystem.field = algebra_.of(subsystem.rates);
    return subsystem;
}

bool Subsystems::jumpsAcross(const Subsystem& motion, std::size_t surface) {
    const Rational function = algebra_.of(surfaces()[surface]);
    return std::ranges::any_of(
        motion.field, [&](const Rational& rate) { return !rate.partial(controls_[surface]).isMultipleOf(function); });
}

std::vector<Nodes> Subsystems::marginsOf(const Subsystem& subsystem) const {
    std::vector<Nodes> all;
    for (const Sides& sides : subsystem.cells) {
        Nodes& margins = all.emplace_back();
        for (std::size_t k = 0; k < sides.size(); ++k) {
            if (isFree(sides[k]))
                margins.push_back(sides[k] == Side::Above ? surfaces()[k]
                                                          : algebra_.graph().apply(Op::Negate, surfaces()[k]));
        }
    }
    return all;
}

const Subsystem& Subsystems::beside(const Subsystem& motion, Side side) const {
    const Sides cell = withSide(motion.cells.front(), motion.bound.front(), side);
    return *std::ranges::find_if(modes_,
                                 [&](const Subsystem& mode) { return std::ranges::count(mode.cells, cell) > 0; });
}

Sides Subsystems::engineSides(const Sides& sides, const Equations& engine) const {
    Sides result(engine.surfaces().size(), Side::Below);
    for (const auto& [comparison, own] : switches_) {
        if (const auto twin = engine.switches.find(comparison); twin != engine.switches.end()) {
            const Side side = sides[own.surface];
            const bool flips = isFree(side) && own.trueSide != twin->second.trueSide;
            result[twin->second.surface] = !flips ? side : side == Side::Above ? Side::Below : Side::Above;
        }
    }
    return result;
}

void Subsystems::number(const std::map<Sides, int>& regions, const Equations& engine) {
    if (modes_.size() == 1)
        return;
    std::set<int> used;
    for (Subsystem& mode : modes_) {
        const auto known = regions.find(engineSides(mode.cells.front(), engine));
        mode.number = known != regions.end() && used.insert(known->second).second ? known->second : 0;
    }
    for (Subsystem& mode : modes_) {
        for (int next = 1; mode.number == 0; ++next)
            mode.number = used.insert(next).second ? next : 0;
    }
    std::ranges::sort(modes_, {}, &Subsystem::number);
}

} // namespace switchplane
