// Tints the regions between the switching lines, and finds a place for each region's name.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

void addRegions(Portrait& portrait, const Grid& grid);

} // namespace switchplane
