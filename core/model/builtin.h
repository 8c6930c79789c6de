// The functions that every model may call.
#pragma once

#include "core/expr/graph.h"

#include <map>
#include <string>

namespace switchplane {

struct Builtin {
    std::size_t argumentCount;
    std::function<NodeId(Graph&, const Nodes&)> apply;
    /// `min` and `max` take any number of arguments from two up.
    bool takesMore = false;
};

[[nodiscard]] const std::map<std::string, Builtin>& builtins();

} // namespace switchplane
