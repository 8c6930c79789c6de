// A picture as plain curves, markers and labels in data coordinates. It says what each thing is, not how it looks.
#pragma once

#include "core/analysis/equilibria/equilibrium.h"
#include "core/model/notation.h"
#include "core/numeric/section.h"

#include <map>
#include <memory>
#include <variant>

namespace switchplane {

/// In the order of painting.
enum class Ink {
    Frame,
    Surface,
    SlidingSurface,
    FoldLine,
    Field,
    Level,
    Invariant,
    Curve,
    NullclineX,
    NullclineY,
    Crossing,
    Attracting,
    Repelling,
    Orbit,
    SlidingOrbit,
    TangentOrbit,
    StableManifold,
    UnstableManifold,
    UnstableCycle,
    StableCycle,
    Continuum,
    // In the plots of a study.
    Guide,
    Virtual,
    Undecided,
    Border,
    UnstableCycleExtent,
    CycleExtent,
    Unstable,
    Stable,
};

enum class Dash { Solid, Dashed, Dotted };
inline constexpr std::array<std::string_view, 3> dashNames{"solid", "dashed", "dotted"};

/// Tells like things apart. Without one, the ink's or the symbol's own colour is used.
using Colour = std::optional<std::size_t>;

struct Stroke {
    Ink ink;
    Lines lines;
    Colour colour{};
    Dash dash = Dash::Solid;
    /// Of a level set, to be written along it.
    RichText value{};
};

struct Fill {
    enum class Kind { Region, Basin, Regime, Escaped, Undecided, Rising };

    Kind kind = Kind::Region;
    std::size_t index = 0;
    /// How many there are of its kind, where the colours are spread over a scale.
    std::size_t count = 1;

    bool operator==(const Fill&) const = default;
};

struct Tint {
    Fill fill;
    Lines loops;
};

struct Arrow {
    Vec2 at;
    Vec2 velocity;
    /// Left out of a small picture.
    bool isExtra = false;
};

struct Symbol {
    enum class Shape { Disc, Diamond, RingedDiamond, Triangle, Cross, Square, None };

    Shape shape = Shape::Disc;
    /// Decides the filling: full, hollow or half. A triangle is full for a visible tangency.
    Stability stability = Stability::Stable;
    bool isVirtual = false;
    Colour colour{};

    bool operator==(const Symbol&) const = default;
};

struct Marker {
    Vec2 at;
    Symbol symbol;
    RichText label;
    /// For a tooltip.
    std::string description;
};

struct Label {
    Vec2 at;
    RichText text;
    /// If it has a length, the text begins that far from `at`, in heights of text and upward. Otherwise it is centred.
    Vec2 offset{};
    /// A long one runs along its axis, which is at right angles to the offset.
    bool isAxisLabel = false;
};

struct RegionLabel {
    /// With room for a short name, the best first.
    Polyline places;
    RichText text;
};

/// The user's own text, with or without an arrow; or an arrow alone, from `at`.
struct Callout {
    /// Among the annotations of the settings.
    std::size_t index;
    RichText text;
    Vec2 at;
    std::optional<Vec2> tip;
};

/// One seed's orbit, in the order of time.
struct Track {
    Vec2 start;
    /// Each is `Ink::Orbit` or `Ink::SlidingOrbit`.
    std::vector<Stroke> runs;
};

/// An equilibrium or a cycle that was picked in a diagram, for the portrait to show.
struct Highlight {
    /// All of them. At other values it does not exist.
    Vector parameters;
    /// Of a bifurcation as the command line names it, or "cycle".
    std::string kind;
    bool isStable = false;
    /// One for an equilibrium; otherwise once round the cycle.
    std::vector<Vector> states{};

    bool operator==(const Highlight&) const = default;
};

/// A place in a diagram that a click can choose.
struct Pick {
    Vec2 at;
    std::shared_ptr<const Highlight> object;
    /// For a tooltip.
    std::string description{};
};

struct LegendEntry {
    std::variant<Ink, Symbol, Fill> key;
    RichText text;
    /// Of an ink.
    Colour colour{};
    /// The plain text that it had before the user reworded it.
    std::string original{};
};

/// The last four are corners within the first plot.
enum class LegendPlace { Above, Below, Right, TopLeft, TopRight, BottomLeft, BottomRight };
inline constexpr std::array<std::string_view, 7> legendPlaceNames{"above",     "below",       "right",       "top-left",
                                                                  "top-right", "bottom-left", "bottom-right"};

/// The user's choices for a whole figure.
struct Appearance {
    static constexpr Interval weightLimits{0.25, 4};
    static constexpr int mostLegendColumns = 8;

    /// A factor on the width of every line, and a further one on that of orbits, cycles and branches.
    double lineWeight = 1;
    double orbitWeight = 1;
    /// A family, `serif` or `sans`. If it is empty, words are sans serif and formulas are in Times.
    std::string font{};
    LegendPlace legendPlace = LegendPlace::Above;
    /// Zero for as many entries in a row as fit, or for one column beside or within the plot.
    int legendColumns = 0;

    bool operator==(const Appearance&) const = default;
};

struct Scene {
    Rect view{{0, 1}, {0, 1}};
    /// Without axes, the view keeps roughly its shape, and the scene draws its own frame.
    bool hasAxes = true;
    /// An axis with no label shares that of a neighbour, and shows no numbers.
    std::array<RichText, 2> axisLabels;
    std::vector<Tint> tints;
    std::vector<RegionLabel> regionLabels;
    /// They stay where they are put.
    std::vector<Label> notes;
    std::vector<Arrow> field;
    std::vector<Stroke> strokes;
    /// One for each seed.
    std::vector<Track> tracks;
    std::vector<Marker> markers;
    std::vector<Callout> callouts;
    std::vector<Pick> picks;
    std::vector<LegendEntry> legend;
    /// Part of the figure: what is a projection and what is a slice.
    RichText caption;
    /// If there are any, they are drawn in a grid, and this scene gives only the legend and the caption.
    std::vector<Scene> panels;
    /// The panels stand in a row, and on a narrow page go one above the other.
    bool mayStack = false;
    /// At most one: the part of this plot that is its view, magnified.
    std::vector<Scene> insets;
    /// Where the user has put an inset's middle, in the unit square of the plot that holds it.
    std::optional<Vec2> insetCentre;
    /// The row and column of a panel.
    std::array<int, 2> cell{};
    /// Such an axis holds decimal logarithms.
    std::array<bool, 2> logarithmic{};
    RichText title;
    /// Where the user has put labels: by their plain text, from what they name, in heights of text and downward.
    std::map<std::string, Vec2> labelOffsets;
    bool isGrey = false;
    Appearance appearance;

    /// Of these values along the axes, which differ from it on a logarithmic one.
    [[nodiscard]] Vec2 placeOf(Vec2 values) const {
        return Section{{0, 1}, {}, logarithmic}.project(std::array{values.x, values.y});
    }
};

} // namespace switchplane
