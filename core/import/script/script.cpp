#include "core/import/script/script.h"

#include "core/import/script/matlab_parser.h"
#include "core/import/script/python_parser.h"
#include "core/import/script/writer.h"

namespace switchplane {

TranslatedModel translateMatlab(std::string_view utf8) {
    const script::Program program = script::parseMatlab(utf8);
    return script::writeProblem(script::findProblem(program), program.comments);
}

TranslatedModel translatePython(std::string_view utf8) {
    const script::Program program = script::parsePython(utf8);
    return script::writeProblem(script::findProblem(program), program.comments);
}

} // namespace switchplane
