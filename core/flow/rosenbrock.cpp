// The linearly implicit method of order 4, with the exact Jacobian, for stiff stretches.
#include "core/flow/law.h"
#include "core/flow/method.h"
#include "core/flow/odeint_rosenbrock.h"

namespace switchplane {
namespace {

class Rosenbrock final : public Method {
public:
    explicit Rosenbrock(std::size_t size) : stepper_(size) {}

    [[nodiscard]] int errorOrder() const override { return 4; }

    void attempt(const Law& law, const Knot& from, double duration, Knot& to, Vector& error) override {
        const auto running = [size = error.size()](const Tape& tape) {
            return [&tape, size](const double* in, double* out) {
                tape.evaluate({in, size}, {out, tape.outputCount()});
            };
        };
        stepper_.step(running(law.field), running(law.jacobian()), from.point, duration, to.point, error);
        law.field.evaluate(to.point, to.rate);
    }

    void interpolate(const Knot& from, const Knot& to, Step& step) override {
        const Vector early = stepper_.at(1.0 / 3);
        const Vector late = stepper_.at(2.0 / 3);
        for (std::size_t i = 0; i < step.coordinates.size(); ++i)
            step.coordinates[i] = Quintic::cubicThrough({from.point[i], early[i], late[i], to.point[i]});
    }

private:
    OdeintRosenbrock stepper_;
};

} // namespace

std::unique_ptr<Method> rosenbrock(std::size_t pointSize) {
    return std::make_unique<Rosenbrock>(pointSize);
}

} // namespace switchplane
