#include "core/analysis/formulas/referee.h"

#include "core/expr/past.h"
#include "core/numeric/open_box.h"

#include <random>

namespace switchplane {
namespace {

constexpr std::size_t probeCount = 32;
/// Covers the engine's own rounding, and constants that it has folded before the algebra saw them.
constexpr double inputError = 1e-13;

} // namespace

Referee::Referee(ModelAlgebra& algebra, Derivation& derivation) : algebra_(algebra), derivation_(derivation) {
    const Model& model = algebra.model();
    std::mt19937 random;
    const auto share = [&] { return static_cast<double>(random()) / std::mt19937::max(); };
    for (std::size_t count = 0; count < probeCount; ++count) {
        // From near the present values to a factor of 20 away, so that conditions are seen to hold and to fail.
        const double spread = 3 * static_cast<double>(count) / probeCount;
        Vector inputs = derivation.inputs;
        for (std::size_t k = 0; k < model.parameters.size(); ++k) {
            double& value = inputs[model.firstParameterInput() + k];
            value = value != 0 ? value * std::exp(spread * (2 * share() - 1))
                               : model.parameters[k].range.magnitude() * share();
        }
        // Most models mean nothing where a variable is negative, so few probes go there.
        for (std::size_t i = 0; i < model.dimension(); ++i)
            inputs[i] = derivation.scale[i] * (count % 4 == 3 ? 2 * share() - 1 : 2 * share());
        // No formula depends on time, so its input serves as the λ of a characteristic equation.
        inputs[model.dimension()] = share();
        probes_.push_back(blurred(inputs, inputError));
    }
    derivation.sampleCount = probeCount;
}

Vector Referee::parametersAt(std::size_t probe) const {
    const Vector inputs = middleOf(probes_[probe]);
    const auto first = inputs.begin() + static_cast<std::ptrdiff_t>(algebra_.model().firstParameterInput());
    return {first, first + std::ssize(algebra_.parameters())};
}

Probes Referee::probesAt(const Location& location) const {
    const PointLocator locator(location, derivation_.reader, derivation_.scale);
    Probes located;
    for (const Box& probe : probes_) {
        algebra_.ring().spend(0);
        std::ranges::move(locator.locate(probe), std::back_inserter(located));
    }
    return located;
}

Truth Referee::truthOf(NodeId node) const {
    Graph& graph = algebra_.graph();
    return [tape = Tape(graph, atRest(graph, {node}))](const Box& probe) { return tape.range(probe); };
}

Stated Referee::confirmed(const Stated& formula, const Truth& truth, const Probes& probes) const {
    DerivedReader& reader = derivation_.reader;
    const Nodes forms{reader.read(formula.named), reader.read(formula.writtenOut)};
    const Tape tape(reader.graph(), forms);
    for (const Box& probe : probes) {
        const Interval expected = truth(probe);
        for (const Interval found : tape.ranges(probe)) {
            if (expected.bounded() && found.bounded() &&
                !found.widened(inputError * found.magnitude()).overlaps(expected))
                throw Unconfirmed();
        }
    }
    return formula;
}

void Referee::confirmZeros(const Nodes& functions, const Probes& probes) const {
    for (const NodeId function : functions)
        confirmed({"0", "0"}, truthOf(function), probes);
}

Interval roughly(double value, double size) {
    // A double eigenvalue has half the digits.
    constexpr double error = 1e-6;
    return Interval{value, value}.widened(error * size);
}

Probes where(const Truth& condition, Probes probes) {
    std::erase_if(probes, [&](const Box& probe) { return !(condition(probe).lo > 0); });
    return probes;
}

} // namespace switchplane
