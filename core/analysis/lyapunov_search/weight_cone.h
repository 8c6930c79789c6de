// The weights that meet the sampled conditions form a cone, which linear programmes explore. Only the few conditions
// that bind go into a programme: it is solved, the worst broken ones are added, and so on.
#pragma once

#include "core/analysis/lyapunov_search/repertoire.h"
#include "core/analysis/lyapunov_search/weight_conditions.h"
#include "core/numeric/linear_programme.h"

namespace switchplane {

/// Vectors have an entry for each summand of the repertoire.
class WeightCone {
public:
    /// Every variable that the selection confines must stay confined.
    WeightCone(const std::vector<Summand>& summands, const WeightConditions& conditions, Selection selection);

    [[nodiscard]] const Selection& selection() const { return selection_; }
    /// Some weights in the cone; nothing if it is empty.
    [[nodiscard]] const std::optional<Vector>& point() const { return point_; }

    /// These two do nothing, and return false, if no weights would be left.
    bool drop(std::size_t summand);
    bool impose(const Vector& equation);
    /// Of one weight while another is 1.
    [[nodiscard]] std::optional<Interval> rangeOf(std::size_t summand, std::size_t reference);

private:
    [[nodiscard]] LinearProgramme programme(double floor) const;
    [[nodiscard]] std::optional<Vector> solve(const LinearProgramme& frame);
    [[nodiscard]] LinearProgramme::Row rowOf(std::size_t condition, double size) const;
    [[nodiscard]] bool bindBroken(const Vector& weights);

    const std::vector<Summand>& summands_;
    const WeightConditions& conditions_;
    Selection selection_;
    std::set<std::size_t> confined_;
    std::vector<Vector> equations_;
    /// From a condition that has bound to the size of its terms then.
    std::map<std::size_t, double> binding_;
    std::optional<Vector> point_;
};

} // namespace switchplane
