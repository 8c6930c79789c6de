// A Scene as a pgfplots picture, so that LaTeX sets its text.
#pragma once

#include "app/document/workspace.h"
#include "core/scene/scene.h"

namespace switchplane {

[[nodiscard]] std::string pgfplotsOf(const Scene& scene, const FigureOptions& options);

} // namespace switchplane
