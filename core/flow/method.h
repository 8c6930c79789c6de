// The two Boost.Odeint steppers behind one interface, which keeps Odeint out of every other file.
#pragma once

#include "core/flow/step.h"

#include <memory>

namespace switchplane {

class Law;

/// A point and the field there.
struct Knot {
    Vector point;
    Vector rate;
};

class Method {
public:
    Method() = default;
    Method(const Method&) = delete;
    Method& operator=(const Method&) = delete;
    virtual ~Method() = default;

    /// The error estimate shrinks like this power of the step.
    [[nodiscard]] virtual int errorOrder() const = 0;
    virtual void attempt(const Law& law, const Knot& from, double duration, Knot& to, Vector& error) = 0;
    /// Fills in the dense output of the last attempt, given `step.duration`.
    virtual void interpolate(const Knot& from, const Knot& to, Step& step) = 0;
};

[[nodiscard]] std::unique_ptr<Method> dormandPrince(std::size_t pointSize);
[[nodiscard]] std::unique_ptr<Method> rosenbrock(std::size_t pointSize);

} // namespace switchplane
