// Odeint's Rosenbrock stepper on plain vectors. It stands apart because it is compiled as C++17: the uBLAS of
// Boost 1.74 uses allocator members that C++20 removed.
#pragma once

#include <functional>
#include <memory>
#include <vector>

namespace switchplane {

class OdeintRosenbrock {
public:
    /// Reads a point, and writes the field or its Jacobian row by row.
    using Function = std::function<void(const double*, double*)>;

    explicit OdeintRosenbrock(std::size_t size);
    OdeintRosenbrock(const OdeintRosenbrock&) = delete;
    OdeintRosenbrock& operator=(const OdeintRosenbrock&) = delete;
    ~OdeintRosenbrock();

    void step(const Function& field, const Function& jacobian, const std::vector<double>& from, double duration,
              std::vector<double>& to, std::vector<double>& error);
    /// The dense output at this fraction of the last step.
    [[nodiscard]] std::vector<double> at(double fraction);

private:
    struct Work;
    std::unique_ptr<Work> work_;
};

} // namespace switchplane
