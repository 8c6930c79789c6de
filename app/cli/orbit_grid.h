// `switchplane orbit --grid`: the ends of the orbits from each cell of the view.
#pragma once

#include "app/cli/command.h"
#include "core/flow/events/trace.h"

namespace switchplane {

struct OrbitRequest : Request {
    std::string from;
    std::string time;
    std::string tolerance = "1e-8";
    std::string captureRadius = "1e-4";
    std::string grid;
    std::string eventsOutput;
    int threads = 0;
    bool wantsFate = false;
};

void runGrid(const OrbitRequest& request, const Workspace& workspace, TraceOptions options, const Console& console);

} // namespace switchplane
