// Finds, in a file's own words, the few assertions that a computation can contradict.
//
// A clause counts only if every one of its words is known here, and a text with a condition in it asserts nothing. So
// "E₁ is globally stable" is understood, while "the cycle around E₁ is stable" is left alone rather than misread.
#pragma once

#include "core/model/model.h"

namespace switchplane {

struct Assertions {
    /// The named equilibria that are said to be stable or to attract. "The origin" needs no `equilibrium` statement.
    std::vector<Landmark> stable;
    /// They are said to be real.
    bool areReal = false;
    /// One equilibrium, which may have no name, is said to attract every orbit.
    bool isGlobal = false;
    /// Of a function along orbits.
    bool neverRises = false;
    bool neverFalls = false;
    /// The clause that says so calls the function V.
    bool namesV = false;
    /// There is said to be no cycle.
    bool excludesCycles = false;
};

/// Reads English and Chinese.
[[nodiscard]] Assertions assertionsIn(const std::string& words, const Model& model);

} // namespace switchplane
