// Attaches the author's names to values. A named constant becomes a parameter, and anything else a definition.
#pragma once

#include "core/import/script/store.h"

namespace switchplane::script {

enum class Naming {
    Assignment,
    /// `beta = p(1)` or `S, I = y`: the name belongs to the thing itself, not to a copy.
    Extraction,
    /// An argument of the right-hand side, which names its parameters as the equations do.
    Entry,
    /// Any other argument: it only names a constant that has no good name yet.
    Argument,
    /// What a function returns, named after the function until it is assigned.
    Result
};

/// Has the same meaning as `value`.
[[nodiscard]] Value named(Store& store, Value value, const std::string& name, Naming naming);
/// `value` without the name `name`, if it has that and came by it in `source`.
[[nodiscard]] Value withoutName(Store& store, Value value, const std::string& name, Term::Source source);
/// Notes that the right-hand side gives `name` a new value in place of `old`.
void noteReplaced(Store& store, Value old, const std::string& name);

/// `p2`, but `k1_2`.
[[nodiscard]] std::string elementName(const std::string& whole, const std::string& label);

} // namespace switchplane::script
