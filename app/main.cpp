#include "app/cli/command_line.h"

#include <iostream>

int main(int argc, char** argv) {
    return switchplane::runCommandLine({argv + 1, argv + argc}, std::cout, std::cerr);
}
