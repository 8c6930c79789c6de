// The user's own words and looks, and how they are put on a scene.
#pragma once

#include "core/scene/scene.h"

namespace switchplane {

/// Free text, an arrow, or both. Its places are values along the axes.
struct Annotation {
    /// What `plotName` or the like gives. It shows only there, since under other axes it would point at nothing.
    std::string plot;
    std::size_t panel = 0;
    std::string text{};
    Vec2 at{};
    std::optional<Vec2> tip{};

    bool operator==(const Annotation&) const = default;
};

/// A magnified part of the plane.
struct Inset {
    /// As for an annotation.
    std::string plot;
    Rect box;
    /// In the plot's unit square. Without one, it goes where it hides least.
    std::optional<Vec2> centre{};

    bool operator==(const Inset&) const = default;
};

/// Its texts are as typed, and `captionText` reads them.
struct Styling {
    /// More could not be told apart.
    static constexpr std::size_t mostLevels = 40;

    std::string title;
    /// For what stands on the first, second and third axis. An empty one leaves its own name.
    std::array<std::string, 3> axisLabels;
    /// From an entry's own text to what replaces it. An empty text drops the entry.
    std::map<std::string, std::string> legend;
    std::map<std::string, Vec2> labelOffsets;
    bool isGrey = false;
    Appearance appearance{};
    /// Of the Lyapunov function, rising. If there are none, they are chosen to suit the view.
    Vector levels{};
    bool showsLevelValues = true;
    std::vector<Annotation> annotations{};
    std::optional<Inset> inset{};
    /// As `axisLabels`, for the plots that are not the portrait, by their names.
    std::map<std::string, std::array<std::string, 2>> otherAxisLabels{};

    bool operator==(const Styling&) const = default;
};

/// For the scene of the plot of this name. Each returns a warning for each text that cannot be set.
std::vector<std::string> applyStyling(const Styling& styling, const std::string& plot, Scene& scene);
/// For a plot that is not the portrait. Its panels share the first label, and semicolons part the second among them.
std::vector<std::string> applySharedStyling(const Styling& styling, const std::string& plot, Scene& scene);
/// Only the appearance and the annotations.
std::vector<std::string> annotate(const Styling& styling, const std::string& plot, Scene& scene);

/// Reads numbers with commas between them, and sorts them. Throws `InputError`.
[[nodiscard]] Vector readLevels(const std::string& text);

} // namespace switchplane
