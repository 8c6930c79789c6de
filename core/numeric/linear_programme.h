// Small dense linear programmes. GLPK's simplex method does the work, and stays out of every other file.
#pragma once

#include "core/expr/interval.h"

#include <optional>

namespace switchplane {

/// An infinite end of a range is open. The caller scales the rows: each is met to about 1e-9, whatever its size.
struct LinearProgramme {
    struct Row {
        Vector coefficients;
        Interval range;
    };

    /// One for each unknown.
    Vector costs;
    Box bounds;
    std::vector<Row> rows{};
};

/// A vertex of least cost. Nothing if there is none, or if the method fails. Any thread may call it.
[[nodiscard]] std::optional<Vector> cheapestVertex(const LinearProgramme& programme);

} // namespace switchplane
