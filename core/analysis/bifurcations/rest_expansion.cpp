#include "core/analysis/bifurcations/rest_expansion.h"

#include "core/expr/derivative.h"

namespace switchplane {
namespace {

/// (d/dt)^order of exp(λt) at t = −delay.
std::complex<double> recalled(std::complex<double> exponent, double delay, int order) {
    std::complex<double> factor = std::exp(-exponent * delay);
    for (int i = 0; i < order; ++i)
        factor *= exponent;
    return factor;
}

} // namespace

RestExpansion::RestExpansion(const Model& model, const Vector& parameters, const std::vector<std::size_t>& varied,
                             const Equations& numbering, const Sides& sides)
    : dimension_(numbering.dimension) {
    VariedEquations flat(model, parameters, {.varied = varied});
    Equations& equations = flat.equations;
    // Only a surface that vanishes at rest, such as x = x(t − τ), has no twin, and it leaves no smooth series anyway.
    const Sides own = equations.sidesFrom(numbering, sides, Sides(equations.surfaces().size(), Side::Below));
    weightCount_ = boundCount(own);
    firstParameter_ = flat.firstParameterInput();
    firstWeight_ = flat.inputCount();
    inputCount_ = firstWeight_ + weightCount_;
    for (std::size_t input = 0; input < firstParameter_; ++input) {
        const std::size_t term = input / dimension_;
        slots_.push_back({input, input % dimension_, term == 0 ? std::nullopt : std::optional(term - 1)});
    }
    for (std::size_t k = 0; k < weightCount_; ++k)
        slots_.push_back({firstWeight_ + k, dimension_ + k});

    // The weights pass for further parameters.
    const Nodes weights = equations.weightsFor(own, equations.firstVariedInput() + varied.size());
    Nodes conditions = withMovingDelays(flat, flat.flattened(equations.blend(weights)));
    const Nodes surfaces = flat.flattened(equations.surfaces());
    Nodes freeSurfaces;
    for (std::size_t k = 0; k < own.size(); ++k)
        (isFree(own[k]) ? freeSurfaces : conditions).push_back(surfaces[k]);
    const Nodes binding(conditions.begin() + static_cast<std::ptrdiff_t>(dimension_), conditions.end());
    exists_ = flat.isAutonomous && weightCount_ == boundCount(sides) &&
              !equations.graph.usesInputs(binding, dimension_, firstParameter_);
    delays_ = Tape(equations.graph, flat.delays);
    compile(equations.graph, conditions, freeSurfaces);
}

Nodes RestExpansion::withMovingDelays(VariedEquations& varied, Nodes rates) {
    Graph& graph = varied.equations.graph;
    const std::size_t lagCount = varied.delays.size();
    const std::size_t firstDelay = inputCount_ + 2 * dimension_ * lagCount;
    const auto newSlot = [&](std::size_t variable, std::size_t lag, int order) {
        slots_.push_back({inputCount_++, variable, lag, order});
        return Expr{&graph, graph.input(slots_.back().input)};
    };
    // A delay may itself use a delayed value, which then has an earlier number.
    for (std::size_t lag = lagCount; lag-- > 0;) {
        if (!graph.usesInputs({varied.delays[lag]}, 0, firstParameter_))
            continue;
        const Expr shift = Expr{&graph, graph.input(firstDelay + lag)} - Expr{&graph, varied.delays[lag]};
        Nodes fixed;
        Nodes moving;
        for (std::size_t i = 0; i < dimension_; ++i) {
            const Expr value{&graph, graph.input((1 + lag) * dimension_ + i)};
            const Expr slope = newSlot(i, lag, 1);
            const Expr bend = newSlot(i, lag, 2);
            fixed.push_back(value.id);
            moving.push_back((value + shift * slope + 0.5 * shift * shift * bend).id);
        }
        rates = graph.substitute(rates, fixed, moving);
    }
    inputCount_ = firstDelay + lagCount;
    return rates;
}

void RestExpansion::compile(Graph& graph, const Nodes& conditions, const Nodes& surfaces) {
    conditions_ = Tape(graph, conditions);
    Nodes slopes;
    for (const Partial& partial : sparseJacobian(graph, conditions, inputCount_)) {
        if (const auto slot = std::ranges::find(slots_, partial.column, &Slot::input); slot != slots_.end()) {
            pattern_.push_back({partial.row, *slot});
            slopes.push_back(partial.node);
        }
    }
    slopes_ = Tape(graph, slopes);

    Nodes margins = surfaces;
    for (const NodeId id : graph.reachable(conditions)) {
        const Node node = graph[id];
        if (node.op == Op::Abs)
            margins.push_back(node.operands[0]);
        else if (node.op == Op::Min || node.op == Op::Max)
            margins.push_back(graph.apply(Op::Subtract, node.operands[0], node.operands[1]));
    }
    margins_ = Tape(graph, margins);

    Nodes form = conditions;
    for (std::size_t order = 0; order < 3; ++order) {
        Nodes direction(inputCount_, Graph::zero);
        for (std::size_t k = 0; k < slots_.size(); ++k)
            direction[slots_[k].input] = graph.input(inputCount_ + order * slots_.size() + k);
        form = derivatives(graph, form, direction);
        if (order > 0)
            forms_.at(order - 1) = Tape(graph, form);
    }
}

RestExpansion::Rest RestExpansion::restAt(const Vector& state, const Vector& values) const {
    Rest rest{Vector(inputCount_), {}, {}};
    for (const Slot& slot : slots_) {
        if (slot.order == 0)
            rest.inputs[slot.input] = slot.unknown < dimension_ ? state[slot.unknown] : 0.5;
    }
    std::ranges::copy(values, rest.inputs.begin() + static_cast<std::ptrdiff_t>(firstParameter_));
    rest.delays = delays_.values(rest.inputs);
    std::ranges::copy_backward(rest.delays, rest.inputs.end());
    rest.slopes = slopes_.values(rest.inputs);
    if (weightCount_ > 0)
        settleWeights(rest);
    return rest;
}

void RestExpansion::settleWeights(Rest& rest) const {
    // Of Gauss–Newton. One is exact, unless several switches multiply each other.
    const int steps = weightCount_ == 1 ? 1 : 8;
    for (int step = 0; step < steps; ++step) {
        // Each rate counts in proportion to its terms, and so whatever its unit.
        Vector sizes(unknownCount(), std::numeric_limits<double>::min());
        for (std::size_t k = 0; k < pattern_.size(); ++k)
            sizes[pattern_[k].row] += std::abs(rest.slopes[k] * rest.inputs[pattern_[k].slot.input]);
        Matrix effects(dimension_, weightCount_);
        for (std::size_t k = 0; k < pattern_.size(); ++k) {
            if (const auto& [row, slot] = pattern_[k]; slot.unknown >= dimension_)
                effects(row, slot.unknown - dimension_) = rest.slopes[k] / sizes[row];
        }
        Vector rates = conditions_.values(rest.inputs);
        rates.resize(dimension_);
        for (std::size_t i = 0; i < dimension_; ++i)
            rates[i] = sizes[i] > std::numeric_limits<double>::min() ? rates[i] / sizes[i] : 0;
        const Vector excess = leastSquares(effects, rates);
        for (std::size_t k = 0; k < weightCount_; ++k)
            rest.inputs[firstWeight_ + k] -= excess[k];
        rest.slopes = slopes_.values(rest.inputs);
    }
}

bool RestExpansion::isSmoothBetween(const Rest& a, const Rest& b) const {
    const auto isOnOneSide = [](double here, double there) {
        return (here > 0 && there > 0) || (here < 0 && there < 0);
    };
    return std::ranges::equal(margins_.values(a.inputs), margins_.values(b.inputs), isOnOneSide);
}

ComplexVector RestExpansion::characteristic(const Rest& rest, std::complex<double> exponent, int order) const {
    const std::size_t size = unknownCount();
    ComplexVector matrix(size * size);
    for (std::size_t i = 0; i < dimension_; ++i)
        matrix[i * size + i] = order == 0 ? exponent : 1;
    // At rest a delay does not move, so the slopes by delayed rates are zero.
    for (std::size_t k = 0; k < pattern_.size(); ++k) {
        const auto& [row, slot] = pattern_[k];
        const double delay = slot.lag ? rest.delays[*slot.lag] : 0;
        matrix[row * size + slot.unknown] -= rest.slopes[k] * recalled(exponent, delay, 0) * (order == 0 ? 1 : -delay);
    }
    return matrix;
}

Matrix RestExpansion::termSizes(const Rest& rest, double frequency) const {
    Matrix sizes(unknownCount(), unknownCount());
    for (std::size_t i = 0; i < dimension_; ++i)
        sizes(i, i) = frequency;
    for (std::size_t k = 0; k < pattern_.size(); ++k)
        sizes(pattern_[k].row, pattern_[k].slot.unknown) += std::abs(rest.slopes[k]);
    return sizes;
}

ComplexVector RestExpansion::derivativeAlong(const Rest& rest, const std::vector<ExponentialMotion>& motions) const {
    ComplexVector directions;
    for (const auto& [shape, exponent] : motions) {
        for (const Slot& slot : slots_)
            directions.push_back(shape[slot.unknown] *
                                 recalled(exponent, slot.lag ? rest.delays[*slot.lag] : 0, slot.order));
    }
    Vector inputs = rest.inputs;
    inputs.resize(inputCount_ + directions.size());
    ComplexVector sum(unknownCount());
    // The form is linear in each direction. Each bit of `parts` picks the real or the imaginary part of one.
    for (std::size_t parts = 0; parts < std::size_t{1} << motions.size(); ++parts) {
        const auto isImaginary = [&](std::size_t motion) { return (parts >> motion & 1U) != 0; };
        for (std::size_t k = 0; k < directions.size(); ++k)
            inputs[inputCount_ + k] = isImaginary(k / slots_.size()) ? directions[k].imag() : directions[k].real();
        std::complex<double> factor = 1;
        for (std::size_t motion = 0; motion < motions.size(); ++motion)
            factor *= isImaginary(motion) ? std::complex<double>(0, 1) : 1;
        const Vector values = forms_.at(motions.size() - 2).values(inputs);
        for (std::size_t i = 0; i < sum.size(); ++i)
            sum[i] += factor * values[i];
    }
    return sum;
}

} // namespace switchplane
