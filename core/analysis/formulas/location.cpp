#include "core/analysis/formulas/location.h"

#include "core/numeric/open_box.h"
#include "core/numeric/zeros/zeros.h"

namespace switchplane {
namespace {

/// One or two unknowns need far less, unless they have no end of roots.
constexpr std::size_t rootBudget = 3000;
/// Of a root that the search has polished, and of the fifteen digits that a printed number has.
constexpr double rootError = 1e-9;
constexpr double printingError = 1e-12;

} // namespace

PointLocator::PointLocator(const Location& location, DerivedReader& reader, const Vector& scale)
    : roots_(location.roots) {
    Nodes values;
    for (const Location::Coordinate& coordinate : location.coordinates) {
        inputs_.push_back(coordinate.input);
        values.push_back(reader.read(coordinate.value.named));
    }
    coordinates_ = Tape(reader.graph(), values);
    for (const Stated& equation : location.equations)
        equations_.push_back(reader.read(equation.named));
    equations_ = graph_.rewrite(reader.graph(), equations_, [](NodeId, const Node&) { return std::nullopt; });
    for (const std::size_t root : roots_)
        sizes_.push_back(root < scale.size() ? scale[root] : 1);
}

std::vector<Box> PointLocator::withRoots(const Box& inputs) const {
    if (roots_.empty())
        return {inputs};
    Graph bound;
    const Nodes functions = bound.rewrite(graph_, equations_, [&](NodeId, const Node& node) -> std::optional<NodeId> {
        if (node.op != Op::Input)
            return std::nullopt;
        const auto root = std::ranges::find(roots_, node.inputIndex());
        return root == roots_.end() ? bound.constant(inputs[node.inputIndex()].middle())
                                    : bound.input(static_cast<std::size_t>(root - roots_.begin()));
    });
    std::vector<Box> found;
    for (const Vector& root :
         findZeros(bound, {functions, {}, sizes_}, {Box(roots_.size(), wholeLine), rootBudget}).points) {
        Box& filled = found.emplace_back(inputs);
        const Box near = blurred(root, rootError);
        for (std::size_t k = 0; k < roots_.size(); ++k)
            filled[roots_[k]] = near[k];
    }
    return found;
}

std::vector<Box> PointLocator::locate(const Box& inputs) const {
    std::vector<Box> found;
    for (Box filled : withRoots(inputs)) {
        const Box values = coordinates_.ranges(filled);
        for (std::size_t k = 0; k < values.size(); ++k)
            filled[inputs_[k]] = values[k].widened(printingError * values[k].magnitude());
        if (std::ranges::all_of(values, &Interval::bounded))
            found.push_back(std::move(filled));
    }
    return found;
}

Box blurred(const Vector& values, double error) {
    Box box;
    for (const double value : values)
        box.push_back(Interval{value, value}.widened(error * std::abs(value)));
    return box;
}

} // namespace switchplane
