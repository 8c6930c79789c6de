// The fields and guards of a model, with their derivatives by the state, the delayed states and the varied parameters.
#pragma once

#include "core/expr/derivative.h"
#include "core/expr/tape.h"
#include "core/flow/system/filippov.h"
#include "core/flow/system/invariance.h"
#include "core/flow/system/varied_equations.h"

#include <mutex>
#include <set>

namespace switchplane {

/// Functions of the flat inputs of `VariedEquations`.
struct Differentiated {
    Differentiated() = default;
    Differentiated(Graph& graph, const Nodes& functions, std::size_t inputCount);

    Tape values;
    /// The values, and then the partial derivatives that `pattern` lists.
    Tape withSlopes;
    std::vector<Partial> pattern;
};

struct MotionGuard {
    Condition condition;
    Differentiated margin;
};

/// The motion on given sides of the surfaces.
struct Motion {
    Nodes rates;
    Differentiated field;
    std::vector<MotionGuard> guards;
    Tape margins;

    /// The guard that fails where an orbit goes on to these sides. Nothing if they are the motion's own.
    [[nodiscard]] std::optional<std::size_t> exitTowards(const Sides& next) const;
};

/// Kinks count as surfaces, since a polynomial cannot follow one. Safe to share between threads.
class CycleEquations {
public:
    struct Scope {
        Vector parameters;
        /// One or two of them, each with its range.
        std::vector<std::size_t> varied;
        Box ranges;
        /// Where cycles are expected, and the typical size of each variable.
        Box box;
        Vector scale;
        /// The time that a test orbit gets to settle.
        double duration = 0;
    };

    CycleEquations(const Model& model, Scope given);

    /// False if the equations depend on time, or a delay on a delayed value.
    [[nodiscard]] bool allowsCycles() const { return allowsCycles_; }
    [[nodiscard]] std::size_t dimension() const { return scope.scale.size(); }
    [[nodiscard]] std::size_t lagCount() const { return delays.values.outputCount(); }
    [[nodiscard]] bool isPlanar() const { return dimension() == 2 && lagCount() == 0; }
    [[nodiscard]] std::size_t firstParameterInput() const { return dimension() * (1 + lagCount()); }
    [[nodiscard]] std::size_t inputCount() const { return firstParameterInput() + scope.varied.size(); }
    [[nodiscard]] std::size_t surfaceCount() const { return surfaces.values.outputCount(); }
    [[nodiscard]] bool isKink(std::size_t surface) const;
    [[nodiscard]] const Motion& motion(const Sides& sides, bool backward) const;
    /// A sliding field is made to draw H to zero at this rate. Otherwise a cycle that never leaves its surface would
    /// have a copy on every level of H.
    [[nodiscard]] double restoringRate() const { return 1 / scope.duration; }

    Scope scope;
    Differentiated delays;
    Differentiated surfaces;
    /// Those that stay non-negative throughout the ranges.
    VariableSet populations;

private:
    [[nodiscard]] Motion compiled(const Sides& sides, bool backward) const;

    bool allowsCycles_;
    std::set<std::size_t> switching_;
    mutable std::mutex mutex_;
    mutable VariedEquations varied_;
    mutable std::map<std::pair<Sides, bool>, Motion> motions_;
};

} // namespace switchplane
