// What a workspace gives for print: its portrait, its panels, its study, or the frames of a sweep.
#pragma once

#include "app/document/workspace.h"
#include "core/numeric/progress.h"
#include "core/scene/portrait.h"

namespace switchplane {

enum class Subject { Portrait, Panels, Study };

struct Picture {
    Scene scene;
    /// What is uncertain, cut short or left out.
    std::vector<std::string> warnings;
};

/// With those of the user's words and looks that are not the portrait's alone.
[[nodiscard]] Picture styledStudy(Scene scene, const Styling& styling);

/// Throws `InputError` if there is nothing to draw.
[[nodiscard]] Picture pictureOf(const Workspace& workspace, Subject subject, Quality quality,
                                const std::stop_token& stop = {}, Progress* progress = nullptr);

/// Two columns of a page wide, unless the panels stand in one, and as high as makes each about square.
[[nodiscard]] FigureOptions sizedForPanels(FigureOptions options, std::size_t count);

/// One parameter over its slider's range.
struct Sweep {
    std::size_t parameter = 0;
    std::size_t frames = 0;

    /// With the parameter's value in the title.
    [[nodiscard]] Workspace frameOf(Workspace workspace, std::size_t frame) const;
    /// `name.png` becomes `name-001.png`.
    [[nodiscard]] std::string pathOf(const std::string& path, std::size_t frame) const;
};

} // namespace switchplane
