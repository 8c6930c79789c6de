// A Scene as a figure for print: always on white, at a size in millimetres. Any thread may make one.
#pragma once

#include "app/document/workspace.h"
#include "app/export/figure_format.h"
#include "app/export/picture.h"
#include "app/paint/page.h"

#include <QImage>

namespace switchplane {

/// Of a page for print. Fonts come in whole units, so they are made fine enough.
inline constexpr int unitsPerInch = 192;

[[nodiscard]] QSize pixelsOf(const FigureOptions& options, FigureFormat format);
/// Throws `InputError` if the figure has no room for its text, or if an image of it would be huge.
void checkFigure(const FigureOptions& options, FigureFormat format);

/// The scene must outlive it.
[[nodiscard]] Page pageFor(const Scene& scene, const FigureOptions& options);

/// Those of the picture and then those of its page, each once.
[[nodiscard]] std::vector<std::string> warningsOf(const Picture& picture, const Page& page);

/// Throws `InputError` if the format could not hold this page.
void checkCapacity(const Page& page, FigureFormat format);

[[nodiscard]] QImage figureImage(const Page& page, double dpi);
/// A picture for LaTeX. Throws `InputError` if TeX could not hold it.
[[nodiscard]] std::string figureTex(const Page& page);
/// The bytes of the file. Throws `InputError` for a figure that cannot be made.
[[nodiscard]] std::string figureFile(const Page& page, const Workspace& workspace, FigureFormat format);

} // namespace switchplane
