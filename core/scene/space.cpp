#include "core/scene/space.h"

#include "core/expr/unicode.h"
#include "core/scene/backdrop.h"
#include "core/scene/global_layers.h"
#include "core/scene/many_switches.h"
#include "core/scene/markers.h"
#include "core/scene/orbit_curves.h"
#include "core/scene/sliding_marks.h"
#include "core/scene/ticks.h"

#include <numbers>

namespace switchplane {
namespace {

using Triple = std::array<double, 3>;

class Viewer {
public:
    explicit Viewer(const Settings& settings)
        : axes{settings.section.axes[0], settings.section.axes[1], settings.camera.axis}, sides_{
                                                                                              settings.view[axes[0]],
                                                                                              settings.view[axes[1]],
                                                                                              settings.view[axes[2]]} {
        const double turn = settings.camera.azimuth * std::numbers::pi / 180;
        const double tilt = settings.camera.elevation * std::numbers::pi / 180;
        toward = {std::cos(turn) * std::cos(tilt), std::sin(turn) * std::cos(tilt), std::sin(tilt)};
        images_ = {{{-std::sin(turn), -std::cos(turn) * std::sin(tilt)},
                    {std::cos(turn), -std::sin(turn) * std::sin(tilt)},
                    {0, std::cos(tilt)}}};
    }

    /// For a place in the unit cube.
    [[nodiscard]] Vec2 at(const Triple& unit) const {
        return (unit[0] - 0.5) * images_[0] + (unit[1] - 0.5) * images_[1] + (unit[2] - 0.5) * images_[2];
    }

    Vec2 operator()(std::span<const double> point) const {
        Triple unit{};
        for (std::size_t i = 0; i < 3; ++i)
            unit.at(i) = (point[axes.at(i)] - sides_.at(i).lo) / sides_.at(i).width();
        return at(unit);
    }

    std::array<std::size_t, 3> axes;
    /// From the box to the eye.
    Triple toward{};

private:
    std::array<Interval, 3> sides_;
    std::array<Vec2, 3> images_;
};

/// Of the view, which is the unit cube's outline.
Rect outlineOfBox(const Viewer& viewer) {
    // Room for ticks and for the markers on the box's edges.
    constexpr double rim = 0.03;
    Rect outline{{0, 0}, {0, 0}};
    for (unsigned corner = 0; corner < 8; ++corner) {
        const Vec2 place = viewer.at({1.0 * (corner & 1U), 0.5 * (corner & 2U), 0.25 * (corner & 4U)});
        outline = {outline.x.hull({place.x, place.x}), outline.y.hull({place.y, place.y})};
    }
    return {outline.x.widened(rim), outline.y.widened(rim)};
}

/// The three far walls, and the name and range of each coordinate along an edge of their outline.
void addBox(const Portrait& portrait, const Viewer& viewer, Scene& scene) {
    Triple far{};
    std::ranges::transform(viewer.toward, far.begin(), [](double share) { return share > 0 ? 0 : 1; });
    Stroke& frame = scene.strokes.emplace_back(Stroke{Ink::Frame, {}});
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const auto on = [&](std::size_t flipped, double share) {
            Triple corner = far;
            corner.at(flipped) = flipped == axis ? 0 : 1 - corner.at(flipped);
            corner.at(axis) = share;
            return viewer.at(corner);
        };
        for (std::size_t flipped = 0; flipped < 3; ++flipped)
            frame.lines.push_back({on(flipped, 0), on(flipped, 1)});
        const std::size_t edge = axis < 2 ? 1 - axis : on(0, 0).x < on(1, 0).x ? 0 : 1;
        const Vec2 along = on(edge, 1) - on(edge, 0);
        if (along.length() < 0.2)
            continue;
        Vec2 outward = (1 / along.length()) * Vec2{-along.y, along.x};
        outward = outward.x * on(edge, 0.5).x + outward.y * on(edge, 0.5).y < 0 ? -1 * outward : outward;
        const Interval range = portrait.settings.view[viewer.axes.at(axis)];
        // In heights of text: the width of a digit, and the gaps before the numbers and before the name.
        constexpr double digitWidth = 0.5;
        constexpr double numberGap = 0.25;
        constexpr double nameGap = 0.7;
        double widest = 0;
        // Numbers at the corners would meet those of the next edge.
        for (const Tick& tick : ticksIn({range.at(0.05), range.at(0.95)}, along.length() > 0.7 ? 4 : 2)) {
            const Vec2 foot = on(edge, (tick.place - range.lo) / range.width());
            frame.lines.push_back({foot, foot + 0.02 * outward});
            scene.notes.push_back({foot + 0.02 * outward, tick.label, numberGap * outward});
            widest = std::max(widest, digitWidth * static_cast<double>(toCodePoints(plainText(tick.label)).size()));
        }
        const double beyondNumbers = widest * std::abs(outward.x) + std::abs(outward.y) + nameGap;
        // The names come first, so that a number gives way to them.
        scene.notes.insert(scene.notes.begin(),
                           {on(edge, 0.5) + 0.02 * outward,
                            coordinateLabel(*portrait.model, portrait.settings, viewer.axes.at(axis)),
                            beyondNumbers * outward, true});
    }
}

/// The switching surfaces as the lines in which they cut evenly spaced planes.
void addMesh(const Portrait& portrait, const Viewer& viewer, Scene& scene) {
    // Many surfaces with a full mesh each would hide everything.
    const int planes = hasManySwitches(*portrait.system) ? 1 : 10;
    const Settings& settings = portrait.settings;
    for (std::size_t across = 0; across < 3; ++across) {
        Section section{{viewer.axes.at((across + 1) % 3), viewer.axes.at((across + 2) % 3)}, settings.section.base};
        const Grid grid{{settings.view[section.axes[0]], settings.view[section.axes[1]]}, 24, 24};
        for (int i = 0; i <= planes; ++i) {
            // Off the round numbers, where a plane would lie in a surface.
            section.base[viewer.axes.at(across)] =
                settings.view[viewer.axes.at(across)].at((i + 1e-3) / (planes + 3e-3));
            for (Stretch& stretch :
                 stretchesOn(*portrait.model, portrait.settings.parameters, *portrait.system, section, grid, {})) {
                for (Vec2& place : stretch.line)
                    place = viewer(section.pointAt(place));
                scene.strokes.push_back(meshStroke(stretch.kind, std::move(stretch.line)));
            }
        }
    }
}

} // namespace

Scene spaceScene(const Portrait& portrait) {
    const Settings& settings = portrait.settings;
    const Viewer viewer(settings);
    Scene scene;
    scene.hasAxes = false;
    scene.view = outlineOfBox(viewer);
    addBox(portrait, viewer, scene);
    if (settings.shows(Layer::Switching) && reasonAgainst(Layer::Switching, portrait).empty()) {
        addMesh(portrait, viewer, scene);
        addSlidingMarks(portrait, viewer, scene);
    }
    for (std::size_t i = 0; i < settings.seeds.size(); ++i)
        scene.tracks.push_back(orbitCurves(settings.seeds[i], portrait.solutions[i], viewer));
    addGlobalCurves(portrait, viewer, scene);
    addMarkers(portrait, viewer, std::ranges::count(viewer.axes, portrait.model->dimension()) > 0, scene);
    return scene;
}

} // namespace switchplane
