#include "core/flow/odeint_rosenbrock.h"

// uBLAS would otherwise throw on a singular matrix in debug builds, where we want a rejected step.
#define BOOST_UBLAS_NDEBUG
#include <boost/numeric/odeint/stepper/rosenbrock4.hpp>

namespace switchplane {

using Stepper = boost::numeric::odeint::rosenbrock4<double>;
using State = Stepper::state_type;

struct OdeintRosenbrock::Work {
    explicit Work(std::size_t size) : from(size), to(size), result(size) {}

    Stepper stepper;
    State from;
    State to;
    State result;
};

OdeintRosenbrock::OdeintRosenbrock(std::size_t size) : work_(std::make_unique<Work>(size)) {}

OdeintRosenbrock::~OdeintRosenbrock() = default;

void OdeintRosenbrock::step(const Function& field, const Function& jacobian, const std::vector<double>& from,
                            double duration, std::vector<double>& to, std::vector<double>& error) {
    const auto rates = [&](const State& point, State& rate, double) { field(&point[0], &rate[0]); };
    const auto slopes = [&](const State& point, Stepper::matrix_type& matrix, double, State& byTime) {
        jacobian(&point[0], &matrix(0, 0));
        // Time is one of the coordinates, so the Jacobian already holds its part.
        std::fill(byTime.begin(), byTime.end(), 0.0);
    };
    std::copy(from.begin(), from.end(), work_->from.begin());
    work_->stepper.do_step(std::pair(rates, slopes), work_->from, 0.0, work_->to, duration, work_->result);
    work_->stepper.prepare_dense_output();
    std::copy(work_->to.begin(), work_->to.end(), to.begin());
    std::copy(work_->result.begin(), work_->result.end(), error.begin());
}

std::vector<double> OdeintRosenbrock::at(double fraction) {
    work_->stepper.calc_state(fraction, work_->result, work_->from, 0.0, work_->to, 1.0);
    return {work_->result.begin(), work_->result.end()};
}

} // namespace switchplane
