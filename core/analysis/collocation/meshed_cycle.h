// A closed orbit as piecewise polynomials. It passes through stages, each in one motion from one event to the next, and
// each stage is cut into elements. A smooth cycle has one stage.
#pragma once

#include "core/expr/interval.h"
#include "core/expr/piecewise.h"
#include "core/flow/system/invariance.h"
#include "core/numeric/collocation_rule.h"

namespace switchplane {

/// The coordinates in which a cycle is solved for. They have no units.
struct Chart {
    Vector scale;
    /// A population may fall to 1e-100 and return, so its coordinate is ln(x/scale), where another's is x/scale.
    VariableSet isLogarithmic;
    /// A varied parameter's coordinate is its share of its range.
    Box ranges;

    [[nodiscard]] double valueOf(std::size_t variable, double coordinate) const {
        return scale[variable] * (isLogarithmic[variable] != 0 ? std::exp(coordinate) : coordinate);
    }
    [[nodiscard]] double coordinateOf(std::size_t variable, double value) const {
        return isLogarithmic[variable] != 0 ? std::log(value / scale[variable]) : value / scale[variable];
    }
    /// The change of the value for a unit of the coordinate.
    [[nodiscard]] double stretchAt(std::size_t variable, double value) const {
        return isLogarithmic[variable] != 0 ? value : scale[variable];
    }
};

struct Stage {
    Sides sides;
    /// The ends of its elements, as shares of its duration, from 0 to 1.
    Vector mesh;
};

struct MeshElement {
    std::size_t stage;
    double start;
    double length;
};

struct MeshPlace {
    std::size_t element = 0;
    double share = 0;
};

/// The "unknowns" are the coordinates at each node, the logarithm of each stage's duration, and the parameters' shares.
/// An element's last node is the first of the next. A "direction" is a change of the unknowns.
class MeshedCycle {
public:
    /// A `backward` cycle solves the equations with time reversed, as one with repelling sliding must.
    MeshedCycle(Chart chart, bool backward, std::vector<Stage> stages, Vector unknowns);

    [[nodiscard]] const Chart& chart() const { return chart_; }
    [[nodiscard]] bool isBackward() const { return backward_; }
    [[nodiscard]] const std::vector<Stage>& stages() const { return stages_; }
    [[nodiscard]] const std::vector<MeshElement>& elements() const { return elements_; }
    [[nodiscard]] const Vector& unknowns() const { return unknowns_; }
    [[nodiscard]] std::size_t dimension() const { return chart_.scale.size(); }
    [[nodiscard]] std::size_t nodeCount() const { return elements_.size() * collocationDegree; }

    /// Where the coordinates of an element's node begin among the unknowns.
    [[nodiscard]] std::size_t firstOfNode(std::size_t element, std::size_t node) const {
        const std::size_t index = element * collocationDegree + node;
        return index == nodeCount() ? 0 : index * dimension();
    }
    [[nodiscard]] std::size_t firstDuration() const { return nodeCount() * dimension(); }
    [[nodiscard]] std::size_t firstParameter() const { return firstDuration() + stages_.size(); }

    [[nodiscard]] double parameterShare(std::size_t k = 0) const { return unknowns_[firstParameter() + k]; }
    [[nodiscard]] double parameter(std::size_t k = 0) const { return chart_.ranges[k].at(parameterShare(k)); }
    [[nodiscard]] Vector parameterShares() const;
    [[nodiscard]] double period() const { return starts_.back(); }
    [[nodiscard]] Interval timesOf(std::size_t stage) const { return {starts_[stage], starts_[stage + 1]}; }
    /// The time spent in a stage between zero and `until`, which may lie in another turn.
    [[nodiscard]] double timeIn(std::size_t stage, double until) const;

    [[nodiscard]] std::size_t nextStage(std::size_t stage) const { return (stage + 1) % stages_.size(); }
    [[nodiscard]] std::size_t previousStage(std::size_t stage) const {
        return (stage + stages_.size() - 1) % stages_.size();
    }
    [[nodiscard]] MeshPlace startOf(std::size_t stage) const { return {firstElements_[stage], 0}; }
    [[nodiscard]] MeshPlace endOf(std::size_t stage) const { return {firstElements_[stage + 1] - 1, 1}; }
    /// The time may lie in any turn.
    [[nodiscard]] MeshPlace placeAt(double time) const;
    [[nodiscard]] double timeAt(MeshPlace place) const {
        return elements_[place.element].start + place.share * elements_[place.element].length;
    }
    [[nodiscard]] double timeOfNode(std::size_t node) const {
        return timeAt({node / collocationDegree, collocationNodes()[node % collocationDegree]});
    }

    /// The weighted sum of one variable over an element's nodes. `values` are the unknowns, or a direction.
    [[nodiscard]] double combine(const Vector& values, std::size_t element, const NodeWeights& weights,
                                 std::size_t variable) const;
    /// Of every variable, at a time.
    [[nodiscard]] Vector interpolate(const Vector& values, double time) const;
    [[nodiscard]] Vector stateAt(double time) const;

    [[nodiscard]] MeshedCycle moved(const Vector& direction, double length) const;

private:
    Chart chart_;
    bool backward_;
    std::vector<Stage> stages_;
    Vector unknowns_;
    std::vector<MeshElement> elements_;
    /// For each stage, and for the end of the last.
    Vector starts_;
    std::vector<std::size_t> firstElements_;
};

} // namespace switchplane
