// A function of an orbit that can stand on an axis: an expression, an output, V, a control or a delayed value.
//
// While an orbit slides, a switch in the expression takes the weight that the sliding motion gives it (Filippov's
// convex combination), so that `if(I > sigma, 1, 0)` is the equivalent control.
#pragma once

#include "core/flow/system/system.h"
#include "core/model/model.h"

namespace switchplane {

class Quantity {
public:
    /// Throws `InputError` if the formula means nothing in this model at these values.
    Quantity(const Model& model, const Vector& parameters, const System& system, const std::string& formula);

    [[nodiscard]] const RichText& name() const { return name_; }
    /// Whether it uses a delayed value, which is asked of the thread's `Past`.
    [[nodiscard]] bool looksBack() const { return looksBack_; }
    /// At a point that is followed by the control of each surface, as in a sample of an orbit.
    [[nodiscard]] double at(std::span<const double> sample) const { return tape_.value(sample); }

private:
    void compile(const Model& model, NodeId value, const Vector& parameters, const System& system);

    RichText name_;
    Tape tape_;
    bool looksBack_ = false;
};

/// The formula for the control of this surface.
[[nodiscard]] std::string controlFormula(std::size_t surface);

struct QuantityChoice {
    std::string formula;
    RichText name;
};

/// Those that a chooser offers without typing.
[[nodiscard]] std::vector<QuantityChoice> quantityChoices(const Model& model, const System& system);

} // namespace switchplane
