#include "core/analysis/collocation/cycle_site.h"

namespace switchplane {

CycleSite::CycleSite(const CycleEquations& equations, const MeshedCycle& cycle)
    : equations_(equations), cycle_(cycle), inputs_(equations.firstParameterInput()), stretches_(inputs_.size()),
      lags_(equations.lagCount()) {
    for (const Stage& stage : cycle.stages())
        motions_.push_back(&equations.motion(stage.sides, cycle.isBackward()));
    for (std::size_t k = 0; k < cycle.chart().ranges.size(); ++k) {
        inputs_.push_back(cycle.parameter(k));
        stretches_.push_back(cycle.chart().ranges[k].width());
    }
}

const MotionGuard* CycleSite::exitOf(std::size_t stage) const {
    const std::optional<std::size_t> exit = motionOf(stage).exitTowards(cycle_.stages()[cycle_.nextStage(stage)].sides);
    return exit ? &motionOf(stage).guards[*exit] : nullptr;
}

void CycleSite::moveTo(MeshPlace place, const NodeWeights& weights) {
    const Chart& chart = cycle_.chart();
    for (std::size_t i = 0; i < cycle_.dimension(); ++i) {
        inputs_[i] = chart.valueOf(i, cycle_.combine(cycle_.unknowns(), place.element, weights, i));
        stretches_[i] = chart.stretchAt(i, inputs_[i]);
    }
    if (!lags_.empty())
        lookBack(cycle_.timeAt(place));
}

void CycleSite::lookBack(double now) {
    const Chart& chart = cycle_.chart();
    evaluate(equations_.delays, delays_);
    for (std::size_t k = 0; k < lags_.size(); ++k) {
        // Just beyond the end of a range, a delay may be negative. The cycle has a value there all the same.
        lags_[k].time = now - delays_.values[k];
        lags_[k].place = cycle_.placeAt(lags_[k].time);
        const NodeWeights weights = valueWeights(lags_[k].place.share);
        for (std::size_t i = 0; i < cycle_.dimension(); ++i) {
            const std::size_t input = (k + 1) * cycle_.dimension() + i;
            inputs_[input] = chart.valueOf(i, cycle_.combine(cycle_.unknowns(), lags_[k].place.element, weights, i));
            stretches_[input] = chart.stretchAt(i, inputs_[input]);
        }
    }
}

void CycleSite::evaluate(const Differentiated& functions, Linearised& result) {
    const std::size_t count = functions.values.outputCount();
    outputs_.resize(functions.withSlopes.outputCount());
    functions.withSlopes.evaluate(inputs_, outputs_);
    result.values.assign(outputs_.begin(), outputs_.begin() + static_cast<std::ptrdiff_t>(count));
    result.slopes.rows = count;
    result.slopes.columns = inputs_.size() + lags_.size();
    result.slopes.values.assign(count * result.slopes.columns, 0);
    for (std::size_t k = 0; k < functions.pattern.size(); ++k) {
        const Partial& partial = functions.pattern[k];
        result.slopes(partial.row, partial.column) = outputs_[count + k] * stretches_[partial.column];
    }
}

const Linearised& CycleSite::linearised(const Differentiated& functions) {
    evaluate(functions, result_);
    Matrix& slopes = result_.slopes;
    const std::size_t size = cycle_.dimension();
    for (std::size_t k = 0; k < lags_.size(); ++k) {
        const MeshPlace place = lags_[k].place;
        const NodeWeights weights = slopeWeights(place.share);
        const std::size_t byTime = inputs_.size() + k;
        for (std::size_t i = 0; i < size; ++i) {
            const double rate =
                cycle_.combine(cycle_.unknowns(), place.element, weights, i) / cycle_.elements()[place.element].length;
            for (std::size_t row = 0; row < slopes.rows; ++row)
                slopes(row, byTime) += slopes(row, (k + 1) * size + i) * rate;
        }
    }
    for (const Partial& partial : equations_.delays.pattern) {
        for (std::size_t row = 0; row < slopes.rows; ++row)
            slopes(row, partial.column) -=
                slopes(row, inputs_.size() + partial.row) * delays_.slopes(partial.row, partial.column);
    }
    return result_;
}

const Linearised& CycleSite::linearised(const Motion& motion) {
    linearised(motion.field);
    for (std::size_t row = 0; row < result_.values.size(); ++row) {
        result_.values[row] /= stretches_[row];
        for (std::size_t column = 0; column < result_.slopes.columns; ++column)
            result_.slopes(row, column) /= stretches_[row];
        if (cycle_.chart().isLogarithmic[row] != 0)
            result_.slopes(row, row) -= result_.values[row];
    }
    return result_;
}

Vector CycleSite::velocity(const Motion& motion) const {
    Vector rates = motion.field.values.values(inputs_);
    std::ranges::transform(rates, stretches_, rates.begin(), std::divides());
    return rates;
}

double CycleSite::rateOf(const Linearised& function, const Vector& velocity) const {
    double rate = 0;
    for (std::size_t i = 0; i < velocity.size(); ++i)
        rate += function.slopes(0, i) * velocity[i];
    for (std::size_t k = 0; k < lags_.size(); ++k)
        rate += function.slopes(0, inputs_.size() + k);
    return rate;
}

} // namespace switchplane
