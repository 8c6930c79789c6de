// The user's own words and looks, and how they are put on a scene.
#pragma once

#include "core/scene/scene.h"

namespace switchplane {

/// Its texts are as typed, and `captionText` reads them.
struct Styling {
    /// More could not be told apart.
    static constexpr std::size_t mostLevels = 40;

    std::string title;
    /// An empty one leaves the variable's name.
    std::array<std::string, 2> axisLabels;
    /// From an entry's own text to what replaces it. An empty text drops the entry.
    std::map<std::string, std::string> legend;
    std::map<std::string, Vec2> labelOffsets;
    bool isGrey = false;
    Appearance appearance{};
    /// Of the Lyapunov function, rising. If there are none, they are chosen to suit the view.
    Vector levels{};
    bool showsLevelValues = true;

    bool operator==(const Styling&) const = default;
};

/// Returns a warning for each text that cannot be set.
std::vector<std::string> applyStyling(const Styling& styling, Scene& scene);

/// Reads numbers with commas between them, and sorts them. Throws `InputError`.
[[nodiscard]] Vector readLevels(const std::string& text);

} // namespace switchplane
