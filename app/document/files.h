// Writes a file whole or not at all.
#pragma once

#include <string>

namespace switchplane {

/// Throws `std::runtime_error` with the path and the cause; a file that was there is then unchanged.
void writeFile(const std::string& path, std::string_view contents);

/// In lower case, without the dot.
[[nodiscard]] std::string suffixOf(const std::string& path);

} // namespace switchplane
