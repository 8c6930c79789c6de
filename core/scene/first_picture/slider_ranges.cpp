#include "core/scene/first_picture/slider_ranges.h"

#include "core/expr/number.h"
#include "core/scene/first_picture/framing.h"

namespace switchplane {
namespace {

/// What the equations do with one parameter.
struct Role {
    /// The coordinate with which it is compared, if it is a threshold.
    std::optional<std::size_t> thresholdOf;
    /// It stands in 1 − p.
    bool isShare = false;
    /// Zero would make a rate infinite.
    bool divides = false;
    /// It is a term of its own in a sum, so that its sign is as free as its size.
    bool isOffset = false;
    bool isDelay = false;
};

class RoleFinder {
public:
    explicit RoleFinder(const Model& model) : model_(model), roles_(model.parameters.size()) {
        for (const NodeId id : model.graph.reachable(model.rates))
            note(model.graph[id]);
        for (const std::size_t parameter : model.delayParameters())
            roles_[parameter].isDelay = true;
    }

    [[nodiscard]] const std::vector<Role>& roles() const { return roles_; }

private:
    void note(const Node& node) {
        const auto [first, second, third] = node.operands;
        if (node.op == Op::Divide)
            noteDivisor(second);
        if (isComparison(node.op))
            noteThreshold(model_.graph[first]);
        if (node.op != Op::Add && node.op != Op::Subtract)
            return;
        for (const NodeId term : {first, second}) {
            if (Role* const role = roleOf(term))
                role->isOffset = true;
        }
        if (node.op == Op::Subtract && first == Graph::one)
            noteShare(second);
    }

    /// As p in 1 − p, or in 1 − pu with a switch u.
    void noteShare(NodeId id) {
        const Node node = model_.graph[id];
        for (std::size_t k = 0; k < 2 && node.op == Op::Multiply; ++k) {
            if (const Op other = model_.graph[node.operands.at(1 - k)].op; other == Op::Select || isComparison(other))
                id = node.operands.at(k);
        }
        if (Role* const role = roleOf(id))
            role->isShare = true;
    }

    void noteDivisor(NodeId id) {
        for (Nodes factors{id}; !factors.empty();) {
            const NodeId factor = factors.back();
            factors.pop_back();
            const Node node = model_.graph[factor];
            if (Role* const role = roleOf(factor))
                role->divides = true;
            else if ((node.op == Op::Multiply || node.op == Op::Square) && seenDivisors_.insert(factor).second)
                factors.insert(factors.end(), {node.operands[0], node.operands[1]});
        }
    }

    void noteThreshold(const Node& difference) {
        for (std::size_t k = 0; k < 2 && difference.op == Op::Subtract; ++k) {
            const Node other = model_.graph[difference.operands.at(1 - k)];
            Role* const role = roleOf(difference.operands.at(k));
            if (role != nullptr && other.op == Op::Input && other.inputIndex() < model_.firstParameterInput())
                role->thresholdOf = other.inputIndex();
        }
    }

    [[nodiscard]] Role* roleOf(NodeId id) {
        const Node node = model_.graph[id];
        const bool isParameter = node.op == Op::Input && node.inputIndex() >= model_.firstParameterInput();
        return isParameter ? &roles_[node.inputIndex() - model_.firstParameterInput()] : nullptr;
    }

    const Model& model_;
    std::vector<Role> roles_;
    std::set<NodeId> seenDivisors_;
};

/// `plain` runs from zero to three times the value.
Interval rangeFor(const Role& role, double value, Interval plain, const Box& view, bool hasSignedStates) {
    // As a share of the value: how near a divisor may come to zero.
    constexpr double leastDivisor = 0.1;
    // As a share of the time span: a longer delay would leave too few rounds of feedback to see.
    constexpr double longestDelay = 0.1;
    if (role.thresholdOf)
        return view[*role.thresholdOf];
    if (role.isShare && Interval{0, 1}.contains(value))
        return {0, 1};
    if (role.isDelay)
        return value == 0 ? Interval{0, roundedUp(longestDelay * view.back().hi)} : plain;
    if (role.divides && value > 0)
        return {rounded(leastDivisor * value, leastDivisor * value / 2), plain.hi};
    if (value == 0)
        return hasSignedStates ? plain : Interval{0, plain.hi};
    return role.isOffset && hasSignedStates ? plain.hull({-value, -value}) : plain;
}

} // namespace

Box sliderRanges(const Model& model, const Vector& values, const Box& view) {
    const bool hasSignedStates = std::ranges::any_of(view, [](Interval side) { return side.lo < 0; });
    const RoleFinder finder(model);
    Box ranges;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const Parameter& parameter = model.parameters[i];
        const double value = model.setup.parameters[i];
        const Interval range = parameter.hasRange
                                   ? parameter.range
                                   : rangeFor(finder.roles()[i], value, parameter.range, view, hasSignedStates);
        ranges.push_back(range.hull({values[i], values[i]}));
    }
    return ranges;
}

} // namespace switchplane
