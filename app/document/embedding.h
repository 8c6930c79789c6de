// Puts a workspace into an exported figure, and takes it out again.
#pragma once

#include <string>

namespace switchplane {

/// The key of the PNG's text chunk.
inline constexpr const char* workspaceKey = "Switchplane"; // Qt misreads a key with a space.

[[nodiscard]] bool canCarryWorkspace(const std::string& suffix);
[[nodiscard]] std::string svgWithWorkspace(std::string svg, const std::string& workspace);
/// The text of the `.plane` file that the figure carries. Throws `InputError` if it carries none.
[[nodiscard]] std::string workspaceIn(const std::string& path);

} // namespace switchplane
