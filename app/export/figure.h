// A Scene as a figure for print: always on white, at a size in millimetres.
#pragma once

#include "app/document/workspace.h"
#include "app/export/figure_format.h"
#include "core/scene/scene.h"

#include <QImage>

namespace switchplane {

/// Throws `InputError` if the figure has no room for its text, or if an image of it would be huge.
void checkFigure(const FigureOptions& options, FigureFormat format);

/// These two need the GUI thread.
[[nodiscard]] QImage figureImage(const Scene& scene, const FigureOptions& options);
/// Returns a function that gives the file's bytes. It does the slow part, compression, and may run on any thread.
/// An SVG or a PNG carries the workspace.
[[nodiscard]] std::function<std::string()> renderFigure(const Scene& scene, const Workspace& workspace,
                                                        FigureFormat format);

} // namespace switchplane
