// The names that points had a moment ago, so that they keep them while a slider moves.
#pragma once

#include "core/expr/interval.h"

#include <string>

namespace switchplane {

struct NamedPoint {
    /// The name that it would have if it were the only one of its kind.
    std::string family;
    std::string name;
    Vector state;
};

struct NameMemory {
    std::vector<NamedPoint> points;

    /// It follows the user's changes and is never one itself, so it makes no two settings differ.
    bool operator==(const NameMemory& /*other*/) const { return true; }
};

} // namespace switchplane
