// All that the user can change: the model, the settings of the picture, and how it is exported.
#pragma once

#include "core/scene/settings.h"

namespace switchplane {

struct FigureOptions {
    static constexpr double oneColumn = 85;
    static constexpr double twoColumns = 174;
    static constexpr Interval sideLimits{40, 600};
    static constexpr Interval dpiLimits{50, 2400};
    static constexpr Interval textLimits{5, 36};

    /// In millimetres.
    double width = oneColumn;
    double height = 80;
    /// For PNG.
    double dpi = 600;
    /// In points. Lines and markers keep their proportion to it.
    double textSize = 8;

    bool operator==(const FigureOptions&) const = default;
};

struct Workspace {
    ModelPtr model;
    Settings settings;
    FigureOptions figure{};

    bool operator==(const Workspace&) const = default;
};

/// From a path or the name of a shipped model. Throws `InputError`.
[[nodiscard]] Workspace loadWorkspace(const std::string& pathOrName, const std::string& preset = "");

} // namespace switchplane
