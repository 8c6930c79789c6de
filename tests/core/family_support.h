// The whole diagram of a bare model, with its cycles.
#pragma once

#include "core/analysis/cycle_branches/cycle_branches.h"
#include "core/scene/first_picture/natural_view.h"
#include "tests/core/bare.h"

namespace switchplane {

/// The cycle of radius √m, which attracts and takes 2π.
inline const std::string roundRates = "u = (m - x^2 - y^2)*x - y\nv = (m - x^2 - y^2)*y + x\n";
inline const std::string unitCircle = "x' = (1 - x^2 - y^2)*x - y\ny' = (1 - x^2 - y^2)*y + x\n";

/// The text must have a parameter m, which is varied.
inline Branches wholeDiagram(const std::string& text, Interval range) {
    Bare bare(text);
    const auto names = bare.model->parameterNames();
    const auto varied = static_cast<std::size_t>(std::ranges::find(names, "m") - names.begin());
    bare.settings.ranges.at(varied) = range;
    const BranchOptions options = branchOptionsFor(*bare.model, bare.settings, varied);
    Branches branches = followBranches(*bare.model, options);
    addCycleBranches(*bare.model, options, settlingTime(*bare.model, options.parameters, bare.settings.duration),
                     branches);
    return branches;
}

inline std::vector<std::pair<std::string, double>> pointsOfCycles(const Branches& branches) {
    std::vector<std::pair<std::string, double>> points;
    for (const Bifurcation& point : branches.bifurcations) {
        if (point.cycle)
            points.emplace_back(nameOf(point.kind), point.value);
    }
    return points;
}

inline auto occursAt(const std::string& kind, double value) {
    return testing::Pair(kind, DoubleNear(value, 1e-7 * (1 + std::abs(value))));
}

/// Such as "hopf" or "range".
inline std::vector<std::string> endsOf(const CycleFamily& family) {
    constexpr std::array reasons{"", "range", "domain", "closed", "unbounded", "centre", "lost"};
    std::vector<std::string> names;
    names.reserve(family.ends.size());
    for (const FamilyEnd& end : family.ends)
        names.emplace_back(end.reason == FamilyEnd::Reason::Point ? nameOf(end.kind)
                                                                  : reasons.at(static_cast<std::size_t>(end.reason)));
    return names;
}

} // namespace switchplane
