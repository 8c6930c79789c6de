// A path as the commands of a page description language, in which y runs upward.
#pragma once

#include <QPainterPath>
#include <string>

namespace switchplane {

/// Each of the first three has a `{}` for its coordinates.
struct PathCommands {
    std::string_view move;
    std::string_view line;
    std::string_view curve;
    std::string_view close;
};

/// With two decimals, and in lines short enough for any reader.
[[nodiscard]] std::string pathText(const QPainterPath& path, double pageHeight, const PathCommands& commands);

} // namespace switchplane
