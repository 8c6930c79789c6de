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
    /// Viewers slow down a GIF that asks for more than 50 frames a second.
    static constexpr Interval frameRateLimits{0.1, 50};
    static constexpr std::size_t mostPanels = 12;

    /// In millimetres.
    double width = oneColumn;
    double height = 80;
    /// For PNG and TIFF.
    double dpi = 600;
    /// In points. Lines and markers keep their proportion to it.
    double textSize = 8;
    /// Of a figure with panels.
    int columns = 3;
    /// Whether an SVG or a PNG holds the workspace, and with it the whole model.
    bool carriesWorkspace = true;
    /// For a GIF, which is seen on a screen.
    double animationDpi = 200;
    double framesPerSecond = 10;

    bool operator==(const FigureOptions&) const = default;
};

/// What a figure shows. A panel may show any but the last.
enum class Subject { Portrait, Series, Study, Panels };

struct Panel {
    Settings settings;
    Subject subject = Subject::Portrait;

    bool operator==(const Panel&) const = default;
};

struct Origin;

struct Workspace {
    ModelPtr model;
    Settings settings;
    FigureOptions figure{};
    /// Text in the editor that has not become the model: it is still being read, or has a mistake.
    std::optional<std::string> draft{};
    /// Shared by every state in the undo history that belongs to the same file.
    std::shared_ptr<Origin> origin{};
    /// Views that were set aside to be exported together, as one figure.
    std::vector<Panel> panels{};
    /// The orbits that the model opens with at this preset. Any other is the user's work.
    std::vector<Seed> givenSeeds{};
    /// The time span that it opens with.
    double givenDuration = 0;

    /// Stands in for the model until a new text can first be read.
    static constexpr std::string_view blankModel = "x' = 1\ny' = 0\nview x in [0, 1], y in [0, 1] # blank";

    [[nodiscard]] bool isBlank() const { return model->source == blankModel; }

    /// Notes which orbits and time span are not the user's work.
    void noteGiven(const Settings& opening) {
        givenSeeds = opening.seeds;
        givenDuration = opening.duration;
    }

    [[nodiscard]] const std::string& text() const { return draft ? *draft : model->source; }
    bool operator==(const Workspace&) const = default;
};

/// Where a workspace came from, and what was last read from there or saved.
struct Origin {
    /// Empty for a shipped or new model.
    std::string path;
    /// Has no origin of its own.
    Workspace saved;
};

/// As the model opens. That takes a search, so it is not for the GUI thread unless the model is small.
[[nodiscard]] Workspace workspaceFor(const ModelPtr& model, const std::string& preset = "");

/// With the edited model in place of its own and of its draft, and all of the user's work that still fits. As slow.
[[nodiscard]] Workspace withModel(Workspace workspace, const ModelPtr& edited);

/// With time or a variable held at this value as a slider, in the same view. As slow. Throws `InputError`.
[[nodiscard]] Workspace withCoordinateFrozen(const Workspace& workspace, std::size_t coordinate, double value);
/// With this frozen parameter moving again.
[[nodiscard]] Workspace withParameterThawed(const Workspace& workspace, const std::string& name);

/// Whether the name is that of a `.plane` file, or of a figure that may carry one.
[[nodiscard]] bool isWorkspaceFile(const std::string& path);

/// From a model file, a `.plane` file, an exported SVG or PNG, or the name of a shipped model. Throws `InputError`.
[[nodiscard]] Workspace loadWorkspace(const std::string& pathOrName, const std::string& preset = "");

/// The workspace as one that is unchanged since it was read from `path`.
[[nodiscard]] Workspace withOrigin(Workspace workspace, const std::string& path);

} // namespace switchplane
