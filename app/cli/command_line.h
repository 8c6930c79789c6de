// Reads the arguments, and runs a subcommand or opens the window.
#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace switchplane {

/// Returns the exit status: 0 for an answer, 2 for bad input, 1 for any other failure.
int runCommandLine(std::vector<std::string> arguments, std::ostream& out, std::ostream& err);

} // namespace switchplane
