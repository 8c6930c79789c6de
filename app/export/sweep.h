// The portrait at a row of values of one parameter, as frames.
#pragma once

#include "app/document/workspace.h"
#include "core/numeric/progress.h"

#include <stop_token>

namespace switchplane {

/// One parameter over its slider's range.
struct Sweep {
    std::size_t parameter = 0;
    std::size_t frames = 0;

    /// With the parameter's value in the title.
    [[nodiscard]] Workspace frameOf(Workspace workspace, std::size_t frame) const;
    /// `name.png` becomes `name-001.png`.
    [[nodiscard]] std::string pathOf(const std::string& path, std::size_t frame) const;
};

/// Writes one GIF, or else numbered files, and returns the frames' warnings. After a stop only finished files remain.
std::vector<std::string> writeSweep(const Workspace& workspace, const Sweep& sweep, const std::string& path,
                                    const std::stop_token& stop, Progress* progress);

} // namespace switchplane
