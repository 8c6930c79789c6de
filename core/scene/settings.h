// Everything besides the model that decides the picture.
#pragma once

#include "core/analysis/equilibria/name_memory.h"
#include "core/model/model.h"
#include "core/numeric/section.h"
#include "core/scene/scene.h"
#include "core/scene/styling.h"

#include <set>

namespace switchplane {

/// Where an orbit starts.
struct Seed {
    enum class Direction { Forward, Backward, Both };

    /// The state and then the time.
    Vector point;
    Direction direction = Direction::Forward;
    /// With delays: the past is the model's history function, where a click gives a constant one.
    bool givenHistory = false;
    Colour colour{};
    Dash dash = Dash::Solid;

    [[nodiscard]] bool startsLike(const Seed& other) const {
        return point == other.point && direction == other.direction && givenHistory == other.givenHistory;
    }
    bool operator==(const Seed&) const = default;
};

enum class Layer {
    Regions,
    Switching,
    Field,
    Nullclines,
    Markers,
    Levels,
    Curves,
    Legend,
    Cycles,
    Separatrices,
    Basins,
    Rising
};

/// In the order of `Layer`, as the command line and workspace files spell them.
inline constexpr std::array<std::string_view, 12> layerNames{"regions", "switching",    "field",  "nullclines",
                                                             "markers", "levels",       "curves", "legend",
                                                             "cycles",  "separatrices", "basins", "rising"};

/// One plane; three coordinates in space; every pair of variables; or each variable against time.
enum class Layout { Plane, Space, Pairs, Time };
inline constexpr std::array<std::string_view, 4> layoutNames{"plane", "space", "pairs", "time"};

/// For the view in space. Angles are in degrees.
struct Camera {
    /// The vertical coordinate; the section's axes span the floor.
    std::size_t axis = 2;
    double azimuth = -55;
    double elevation = 22;

    bool operator==(const Camera&) const = default;
};

/// The study that is open beside the portrait, and its choices. Parameters run over the ranges of their sliders.
struct StudyChoice {
    static constexpr std::string_view none = "none";

    /// Of its row in the table of studies.
    std::string name{none};
    /// Along its first and second axis.
    std::array<std::size_t, 2> parameters{};
    /// The one that a bifurcation diagram shows.
    std::size_t variable = 0;
    /// For the reproduction number: the infected variables, and which of their gains, counted from 1, are new
    /// infections. Each is guessed while it is empty.
    std::vector<std::size_t> infected{};
    std::vector<std::size_t> newInfections{};
    /// A bifurcation diagram shows the cycles' period in place of the variable.
    bool showsPeriod = false;
    /// A map is coloured by which equilibria are real and which virtual, and not by the attractors.
    bool coloursByEquilibria = false;

    [[nodiscard]] bool isOpen() const { return name != none; }
    void close() { name = none; }
    /// If the other axis has this parameter, the two swap.
    void vary(std::size_t axis, std::size_t parameter) {
        std::ranges::replace(parameters, parameter, std::size_t{parameters.at(axis)});
        parameters.at(axis) = parameter;
    }

    bool operator==(const StudyChoice&) const = default;
};

/// One view for each panel of a study's plot. Empty for the study's own views.
using StudyZoom = std::vector<Rect>;

/// What a figure of time series shows.
struct SeriesChoice {
    /// As in "S, I; V": quantities that share a plot have commas between them. Empty for all that the window shows.
    std::string plots;
    std::size_t seed = 0;
    bool isLogarithmic = false;
    /// Of time, and of the first plot's values. Without one, all is shown.
    std::array<std::optional<Interval>, 2> limits{};

    /// As `plotName`.
    [[nodiscard]] std::string name() const { return "series: " + plots; }
    bool operator==(const SeriesChoice&) const = default;
};

/// What an axis of the plane shows in place of a coordinate.
struct QuantityAxis {
    /// An expression, the name of an output, `V`, or `control` with the switch's number from the second on.
    std::string formula;
    Interval home{0, 1};
    Interval view{0, 1};

    bool operator==(const QuantityAxis&) const = default;
};

/// Boxes and points cover the variables and then time, so that time can be an axis like any other.
struct Settings {
    static constexpr Interval durationLimits{1e-100, 1e100};

    /// The preset that the settings began as; empty for the file's own values.
    std::string preset;
    Vector parameters;
    /// Those that the file gives no value, and the user has not set.
    std::vector<std::size_t> unvalued;
    /// Of the sliders.
    Box ranges;
    std::vector<Seed> seeds;
    double duration = 0;
    /// The file's view.
    Box home;
    Box view;
    /// The variables to which nobody has given a range. Theirs in `home` is fitted, and bounds no list of results.
    std::vector<std::size_t> unranged;
    Section section;
    /// The second axis was chosen to show a threshold, by neither the file nor the user.
    bool hasGuessedAxis = false;
    std::array<std::optional<QuantityAxis>, 2> quantities;
    std::set<Layer> layers;
    Layout layout = Layout::Plane;
    Camera camera;
    StudyChoice study;
    StudyZoom studyZoom;
    SeriesChoice series;
    Styling styling;
    NameMemory names;
    std::optional<Highlight> highlight;

    /// What the plane shows. A logarithmic axis whose view reaches zero shows four decades.
    [[nodiscard]] Rect rect() const;
    /// The same in the section's own coordinates, whatever quantities stand on the axes.
    [[nodiscard]] Rect sectionRect() const;
    /// Then a place in the picture is no state, and only orbits and points can be drawn.
    [[nodiscard]] bool plotsQuantity() const { return layout == Layout::Plane && (quantities[0] || quantities[1]); }
    /// Of what stands on the first, second or third axis.
    [[nodiscard]] Interval& shownRange(std::size_t axis);
    void goHome();
    /// Keeps the sides within what the arithmetic can resolve.
    void setRect(const Rect& rect);
    /// Also fits the time axis to it.
    void setDuration(double span);
    /// Puts a coordinate on the first, second or third axis, in place of any quantity. If another axis has it, the two
    /// swap.
    void setAxis(std::size_t axis, std::size_t coordinate);
    void setQuantity(std::size_t axis, const QuantityAxis& quantity);
    /// For a table of numbers, whose plane must not depend on a guess.
    void dropGuessedAxis();
    /// Whether the model has enough variables for this layout.
    [[nodiscard]] bool allows(Layout wanted) const;
    /// The states of the home view and of the present one.
    [[nodiscard]] Box searchBox() const;
    [[nodiscard]] bool shows(Layer layer) const { return layers.contains(layer); }
    bool operator==(const Settings&) const = default;
};

/// Throws `InputError` for an unknown preset.
[[nodiscard]] Settings settingsFor(const Model& model, const std::string& preset = "");

/// Replaces the view, the orbits and the time span by those that the model would open with at these parameter values.
void takeFirstPicture(const Model& model, Settings& settings);

/// Where the model's own features lie at these parameter values, whatever the view.
[[nodiscard]] Box naturalView(const Model& model, const Settings& settings);

/// The typical size of each variable, to which the analyses' tolerances refer. No view has a part in it.
[[nodiscard]] Vector scaleOf(const Model& model, const Settings& settings);

/// Names the parameters that stand at 1 only for want of a value. Empty if there are none.
[[nodiscard]] std::string unvaluedWarning(const Model& model, const Settings& settings);
[[nodiscard]] std::vector<std::size_t> unvaluedParameters(const Model& model);

/// The name of a coordinate of a point: a variable's, or "t".
[[nodiscard]] std::string coordinateName(const Model& model, std::size_t index);

/// Tells the portrait's axes from any others, as "S, I" or "space: x, y, z". Workspace files hold it.
[[nodiscard]] std::string plotName(const Model& model, const Settings& settings);

/// The user's label for a coordinate, or else its name.
[[nodiscard]] RichText coordinateLabel(const Model& model, const Settings& settings, std::size_t index);

} // namespace switchplane
