// Checks each derived formula against the engine, at the present values of the parameters and at random ones.
//
// Both sides are evaluated with intervals, so there is no tolerance to choose: they agree if their ranges overlap.
#pragma once

#include "core/analysis/formulas/derivation.h"
#include "core/symbolic/model_algebra.h"

namespace switchplane {

/// A formula and the engine disagree. It must not be shown.
class Unconfirmed : public std::runtime_error {
public:
    Unconfirmed() : std::runtime_error("a formula failed its numerical check") {}
};

/// The inputs at which to check: a state, the time, the parameters, and the unknowns.
using Probes = std::vector<Box>;
/// What the engine finds at a probe. An empty interval leaves the probe out.
using Truth = std::function<Interval(const Box&)>;

class Referee {
public:
    Referee(ModelAlgebra& algebra, Derivation& derivation);

    /// The first has the present values, except for those that are zero: formulas are for almost all values only.
    [[nodiscard]] const Probes& probes() const { return probes_; }
    [[nodiscard]] Vector parametersAt(std::size_t probe) const;
    /// Each with the point in it, wherever that is a real one.
    [[nodiscard]] Probes probesAt(const Location& location) const;

    /// Of a node in the algebra's graph, at rest.
    [[nodiscard]] Truth truthOf(NodeId node) const;
    /// These throw `Unconfirmed`. The first returns the formula.
    Stated confirmed(const Stated& formula, const Truth& truth, const Probes& probes) const;
    void confirmZeros(const Nodes& functions, const Probes& probes) const;

private:
    ModelAlgebra& algebra_;
    Derivation& derivation_;
    Probes probes_;
};

/// For a number that comes from an eigenvalue.
[[nodiscard]] Interval roughly(double value, double size);
/// Those at which the condition surely holds.
[[nodiscard]] Probes where(const Truth& condition, Probes probes);

} // namespace switchplane
