// Starts Qt: with the window, or with no display at all.
#pragma once

#include "app/document/workspace.h"

namespace switchplane {

/// Returns the exit status when the window closes. Throws `std::runtime_error` if there is no display.
int openWindow(Workspace workspace);

/// Runs work that needs fonts and widgets, but no screen.
void withoutDisplay(const std::function<void()>& work);

} // namespace switchplane
