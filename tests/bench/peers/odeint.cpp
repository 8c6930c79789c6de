#include "tests/bench/peers/odeint.h"

#include <boost/math/tools/toms748_solve.hpp>
#include <boost/numeric/odeint/stepper/generation.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta_dopri5.hpp>

namespace switchplane::peer {
namespace {

namespace odeint = boost::numeric::odeint;

auto stepperFor(double tolerance) {
    return odeint::make_dense_output(1e-3 * tolerance, tolerance, odeint::runge_kutta_dopri5<State>());
}

State vanDerPol(State state, double time, double tolerance) {
    auto stepper = stepperFor(tolerance);
    stepper.initialize(state, 0, 0.1);
    while (stepper.current_time() < time)
        stepper.do_step([](const State& x, State& rate, double) { rate = {x[1], (1 - x[0] * x[0]) * x[1] - x[0]}; });
    stepper.calc_state(time, state);
    return state;
}

/// `control` is 1 where `height` is positive. The height is linear, so its rate is `height(rate) − height(0)`.
struct Ratio {
    static State field(const State& x, double control) {
        const double net = 0.1 * x[0] * x[1] - control * 0.9 * x[1];
        return {15 - net - 0.55 * x[0], net - 0.8 * x[1]};
    }
    static double height(const State& x) { return x[1] - 0.6 * x[0]; }
    static bool captures(State& /*x*/) { return false; }
};

struct Threshold {
    static State field(const State& x, double control) {
        const double infection = 0.05 * x[0] * x[1];
        return {8 - infection - 0.3 * x[0] + control * 0.1 * x[0], infection - 0.8 * x[1]};
    }
    static double height(const State& x) { return 5 - x[1]; }
    /// Within 1e-4 of the view's width, as in Switchplane.
    static bool captures(State& x) {
        const bool near = std::abs(x[0] - 16) < 45e-4;
        x = near ? State{16, 5} : x;
        return near;
    }
};

template <class Model>
State filippov(State state, double time, double tolerance) {
    const auto rise = [](const State& x, double control) {
        return Model::height(Model::field(x, control)) - Model::height({});
    };
    // −1 below, +1 above, 0 sliding.
    int side = Model::height(state) > 0 ? 1 : -1;
    const auto field = [&](const State& x, State& rate, double) {
        rate = Model::field(x, side != 0 ? (side + 1) / 2.0 : rise(x, 0) / (rise(x, 0) - rise(x, 1)));
    };
    const auto margin = [&](const State& x) {
        return side != 0 ? side * Model::height(x) : std::min(rise(x, 0), -rise(x, 1));
    };
    auto stepper = stepperFor(tolerance);
    stepper.initialize(state, 0, 0.1);
    double lastSwitch = -time;
    while (true) {
        const double from = stepper.do_step(field).first;
        const double to = stepper.current_time();
        const auto marginAt = [&](double t) {
            stepper.calc_state(t, state);
            return margin(state);
        };
        const double atEnd = to < time ? margin(stepper.current_state()) : marginAt(time);
        if (atEnd >= 0 && to >= time)
            return state;
        if (atEnd >= 0)
            continue;
        // A step that begins on the line must look for the root beyond it.
        const double first = from == lastSwitch ? from + 1e-3 * (to - from) : from;
        const double atFirst = marginAt(first);
        std::uintmax_t most = 50;
        const auto isNarrow = [&](double a, double b) { return b - a < 1e-3 * tolerance * (to - first) + 1e-15 * b; };
        const double root = atFirst <= 0 ? first
                                         : boost::math::tools::toms748_solve(marginAt, first, std::min(to, time),
                                                                             atFirst, atEnd, isNarrow, most)
                                               .second;
        stepper.calc_state(root, state);
        if (Model::captures(state))
            return state;
        side = side == 0                                  ? (rise(state, 0) < -rise(state, 1) ? -1 : 1)
               : rise(state, 0) > 0 && rise(state, 1) < 0 ? 0
                                                          : -side;
        stepper.initialize(state, root, std::min(stepper.current_time_step(), 1.5 * (root - lastSwitch)));
        lastSwitch = root;
    }
}

} // namespace

Solver handWritten(std::string_view model) {
    return model == "ratio" ? filippov<Ratio> : model == "threshold" ? filippov<Threshold> : vanDerPol;
}

} // namespace switchplane::peer
