// What a model file has to say about one set of parameter values.
#pragma once

#include "core/model/model.h"

namespace switchplane {

/// The pointers lead into the model.
struct Commentary {
    /// One for each of the model's read-outs.
    Vector readouts;
    std::vector<const Claim*> brokenAssumptions;
    /// The first regime whose condition holds. None is claimed while an assumption is broken.
    const Claim* regime = nullptr;
    /// The first whose condition holds.
    const Overlay* lyapunov = nullptr;
    const Overlay* dulac = nullptr;
};

[[nodiscard]] Commentary commentOn(const Model& model, const Vector& parameters);

[[nodiscard]] bool applies(const Model& model, const Overlay& overlay, const Vector& parameters);

/// "The assumption p < η₁ is broken", followed by the file's own words.
[[nodiscard]] RichText warningFor(const Claim& assumption);

} // namespace switchplane
