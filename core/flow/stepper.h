// Takes steps of one smooth motion: chooses their length, and the method that makes them longest.
#pragma once

#include "core/flow/method.h"

namespace switchplane {

/// Below this share of a variable's scale, errors count as absolute. It never falls to the level of rounding, except
/// for a variable that is proportional to itself.
[[nodiscard]] inline double errorFloor(double relativeTolerance, bool proportional) {
    return proportional ? 1e-100 : std::max(1e-6 * relativeTolerance, 1e-15);
}

class History;

class Stepper {
public:
    /// `history` is null without delays. Without `alwaysDense`, only a motion with guards gets dense output.
    Stepper(const Vector& scale, double relativeTolerance, History* history, bool alwaysDense);

    /// Begins a motion. The first step will be at most `longestFirstStep`.
    void restart(const Law& law, const Vector& point, double longestFirstStep);
    /// Goes on with the same motion from a corrected point.
    void moveTo(const Vector& point);

    /// Takes one step of at most `longest`, or returns false if no step is accurate, however short.
    /// `remaining` is the time still to cover, which decides whether the stiff method is worth trying.
    bool advance(double longest, double remaining);

    [[nodiscard]] const Step& step() const { return step_; }
    /// Where the next step begins.
    [[nodiscard]] const Knot& knot() const { return from_; }
    /// Whether the last `advance` met a place where the field is not a finite number.
    [[nodiscard]] bool metUndefined() const { return metUndefined_; }
    [[nodiscard]] bool isStiff() const { return stiff_; }

private:
    [[nodiscard]] double errorRatio(const Vector& error) const;
    /// Returns the error as a share of what is allowed.
    double attempt(Method& method);
    void chooseMethod(double remaining);
    /// No eigenvalue is larger than the Jacobian's norm, so a step that is short against it is not held back by one.
    [[nodiscard]] bool mayBeStiff() const;
    void useMethod(bool stiff);

    const Vector& scale_;
    double relativeTolerance_;
    History* history_;
    bool alwaysDense_;
    const Law* law_ = nullptr;
    std::unique_ptr<Method> explicit_;
    std::unique_ptr<Method> implicit_;
    Knot from_;
    Knot to_;
    Vector error_;
    Step step_;
    double nextDuration_ = HUGE_VAL;
    bool metUndefined_ = false;

    bool stiff_ = false;
    std::size_t stepsWithMethod_ = 0;
    std::size_t patience_;
    double explicitDuration_ = 0;
};

} // namespace switchplane
