// The `.plane` format: a whole workspace as JSON, with a format version.
#pragma once

#include "app/document/workspace.h"

namespace switchplane {

inline constexpr int planeVersion = 1;
/// In bytes.
inline constexpr std::size_t largestPlane = 32U << 20U;

[[nodiscard]] std::string writePlane(const Workspace& workspace);

/// Throws `InputError`, which names the file and the faulty field.
[[nodiscard]] Workspace readPlane(std::string_view text, const std::string& fileName);

} // namespace switchplane
