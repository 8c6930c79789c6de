// A model at one set of parameter values. Motions are compiled when an orbit first needs them, so the cost does not
// grow with the number of modes.
#pragma once

#include "core/flow/fold.h"
#include "core/flow/law.h"

#include <memory>

namespace switchplane {

/// What only equations with delays need.
struct Delays {
    /// The earlier times, and then their rates; the inputs are a point followed by a velocity.
    Tape timesAndRates;
    Tape times;
    /// For each variable that the file gives a history, that function of time and its first derivatives.
    std::vector<std::vector<Tape>> history;
};

/// Safe to share between threads.
class System {
public:
    /// The relative distance within which a point counts as lying on a surface: a few hundred rounding errors.
    static constexpr double roundingReach = 1e-13;

    /// `scale` is the typical size of each variable, to which tolerances refer.
    System(const Model& model, const Vector& parameters, Vector scale, const Variant& variant = {});

    [[nodiscard]] const Equations& equations() const { return equations_; }
    [[nodiscard]] std::size_t dimension() const { return equations_.dimension; }
    [[nodiscard]] std::size_t surfaceCount() const { return equations_.surfaces().size(); }
    [[nodiscard]] const Vector& scale() const { return scale_; }
    [[nodiscard]] const Tape& surfaces() const { return surfaces_; }
    [[nodiscard]] bool hasDelay() const { return atRest_ != nullptr; }
    [[nodiscard]] const Delays& delays() const { return delays_; }
    /// With every delayed value the present one, which keeps the equilibria and nothing else.
    [[nodiscard]] const System& atRest() const { return hasDelay() ? *atRest_ : *this; }

    /// The box of points that differ from `point` by this relative error.
    [[nodiscard]] Box nearby(const Vector& point, double relative) const;
    [[nodiscard]] Sides sidesAt(const Vector& point) const;
    /// The surfaces that pass within this relative distance of the point.
    [[nodiscard]] std::vector<std::size_t> surfacesThrough(const Vector& point, double relative) const;
    [[nodiscard]] bool inDomain(const Vector& point, double relative = roundingReach) const;

    [[nodiscard]] const Law& law(const Sides& sides, bool backward = false) const;
    [[nodiscard]] const TwoFold& twoFold(const Sides& sides, std::size_t surface, bool backward = false) const;
    [[nodiscard]] const Projection& onto(const std::vector<std::size_t>& surfaces) const;

private:
    Equations equations_;
    Vector scale_;
    Tape surfaces_;
    Tape domain_;
    Delays delays_;
    std::unique_ptr<System> atRest_;

    mutable std::mutex mutex_;
    mutable std::array<std::map<Sides, Law>, 2> laws_;
    mutable std::map<std::tuple<Sides, std::size_t, bool>, TwoFold> twoFolds_;
    mutable std::map<std::vector<std::size_t>, Projection> projections_;
};

/// A state with the time appended.
[[nodiscard]] inline Vector pointAt(Vector state, double time = 0) {
    state.push_back(time);
    return state;
}

} // namespace switchplane
