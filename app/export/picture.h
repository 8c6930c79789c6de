// What a workspace gives for print: its portrait, its time series, its study or its panels.
#pragma once

#include "app/document/workspace.h"
#include "core/numeric/progress.h"
#include "core/scene/portrait.h"

namespace switchplane {

struct Picture {
    Scene scene;
    /// What is uncertain, cut short or left out.
    std::vector<std::string> warnings;
};

/// What annotations and axis labels know the subject's plot by.
[[nodiscard]] std::string plotNameOf(Subject subject, const Model& model, const Settings& settings);

/// With those of the user's words and looks that are not the portrait's alone.
[[nodiscard]] Picture styledStudy(Scene scene, const Model& model, const Settings& settings);

/// Throws `InputError` if there is nothing to draw.
[[nodiscard]] Picture pictureOf(const Workspace& workspace, Subject subject, Quality quality,
                                const std::stop_token& stop = {}, Progress* progress = nullptr);

/// Makes a picture for print later, on any thread.
using PictureSource = std::function<Picture(const std::stop_token&, Progress*)>;
[[nodiscard]] PictureSource sourceOf(const Workspace& workspace, Subject subject);

/// Two columns of a page wide, unless the panels stand in one, and as high as makes each about square.
[[nodiscard]] FigureOptions sizedForPanels(FigureOptions options, std::size_t count);

} // namespace switchplane
