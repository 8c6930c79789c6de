#include "core/flow/projection.h"

#include "core/expr/derivative.h"
#include "core/numeric/linear.h"

namespace switchplane {

Projection::Projection(Graph& graph, const Nodes& functions, Vector scale)
    : count_(functions.size()), scale_(std::move(scale)) {
    Nodes outputs = functions;
    const Nodes gradients = jacobian(graph, functions, scale_.size());
    for (std::size_t i = 0; i < gradients.size(); ++i)
        outputs.push_back(graph.apply(Op::Multiply, gradients[i], graph.constant(scale_[i % scale_.size()])));
    valuesAndGradients_ = Tape(graph, outputs);
}

void Projection::toStep(Vector& values) const {
    const std::size_t size = scale_.size();
    // Rows of unit length, so that the functions' units do not decide the rank. A function of time alone has no row.
    for (std::size_t row = 0; row < count_; ++row) {
        const std::span gradient(values.data() + count_ + row * size, size);
        double squared = 0;
        for (const double entry : gradient)
            squared += entry * entry;
        const double factor = squared > 0 ? 1 / std::sqrt(squared) : 0;
        values[row] *= factor;
        for (double& entry : gradient)
            entry *= factor;
    }
    if (count_ == 1) {
        const double distance = values.front();
        for (std::size_t i = 0; i < size; ++i)
            values[i] = distance * values[i + 1];
        return;
    }
    Matrix gradients(count_, size);
    std::copy(values.begin() + static_cast<std::ptrdiff_t>(count_), values.end(), gradients.values.begin());
    values.resize(count_);
    values = leastSquares(gradients, values);
}

bool Projection::apply(Vector& point, double reach) const {
    // Newton's method squares the error, so after a step this short nothing is left of it.
    constexpr double lastStep = 1e-11;
    constexpr int mostSteps = 8;
    if (count_ == 0)
        return true;
    Vector moved = point;
    for (int iteration = 0; iteration < mostSteps; ++iteration) {
        Vector step = valuesAndGradients_.values(moved);
        toStep(step);
        double length = 0;
        for (std::size_t i = 0; i < scale_.size(); ++i) {
            moved[i] -= step[i] * scale_[i];
            length = std::max(length, std::abs(step[i]));
        }
        if (length < lastStep)
            break;
    }
    if (scaledDistance(moved, point, scale_) > reach)
        return false;
    point = std::move(moved);
    return true;
}

} // namespace switchplane
