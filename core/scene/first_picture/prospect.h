// What is known of a model before it has a view: its special points, its signs, and rough orbits on demand.
#pragma once

#include "core/analysis/equilibria/equilibrium.h"
#include "core/flow/events/orbit.h"
#include "core/flow/system/invariance.h"
#include "core/flow/system/system.h"
#include "core/model/model.h"

namespace switchplane {

/// The work is counted, so it is bounded and repeatable. Throws `std::length_error` like `Piecewise::blend`.
class Prospect {
public:
    Prospect(const Model& model, const Setup& setup);

    [[nodiscard]] const System& system() const { return system_; }
    /// The typical size of each variable.
    [[nodiscard]] const Vector& sizes() const { return sizes_; }
    /// The variables whose negative values are of no interest.
    [[nodiscard]] const VariableSet& nonNegative() const { return nonNegative_; }
    /// Both are within the orthant of `nonNegative`.
    [[nodiscard]] const std::vector<Equilibrium>& equilibria() const { return equilibria_; }
    [[nodiscard]] const std::vector<Vector>& tangencies() const { return tangencies_; }
    /// Whether no orbit crosses the variable's value 1, as in a replicator equation.
    [[nodiscard]] bool stopsAtOne(std::size_t variable) const;
    /// The time of a typical change.
    [[nodiscard]] double timeUnit() const { return timeUnit_; }

    /// Each has a sample at the end of every step. With no `duration`, they are followed for as long as the work
    /// allows.
    [[nodiscard]] std::vector<Orbit> follow(const std::vector<Vector>& starts, std::optional<double> duration) const;
    /// Up to `count` points with round coordinates, spread over the part of the box that lies in the domain.
    [[nodiscard]] std::vector<Vector> startsIn(const Box& box, std::size_t count) const;

private:
    void findPoints(const Setup& setup);
    [[nodiscard]] VariableSet signsOfInterest(const Model& model, const Setup& setup) const;
    [[nodiscard]] bool isOdd() const;
    [[nodiscard]] bool attractsAtNegativeValues(const Model& model) const;
    [[nodiscard]] bool staysPositiveOnTrial() const;
    [[nodiscard]] bool isBarredBelowZero(std::size_t variable) const;

    Vector sizes_;
    System system_;
    bool hasGivenStarts_;
    double timeUnit_ = 1;
    std::vector<Equilibrium> equilibria_;
    std::vector<Vector> tangencies_;
    VariableSet nonNegative_;
};

} // namespace switchplane
