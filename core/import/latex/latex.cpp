#include "core/import/latex/latex.h"

#include "core/expr/words.h"
#include "core/import/latex/components.h"
#include "core/import/latex/compound.h"
#include "core/import/latex/ellipsis.h"
#include "core/import/latex/macros.h"
#include "core/import/latex/scale.h"
#include "core/import/latex/translator.h"
#include "core/model/text_file.h"

namespace switchplane {

TranslatedModel translateLatex(std::string_view utf8) {
    using namespace latex;
    if (utf8.size() > largestModel)
        throw TextError({}, worded("the file is larger than the limit of 1 MiB"));
    Clauses clauses = byComponents(clausesOf(passagesOf(withScalesJoined(expandMacros(scan(utf8))))));
    joinCompoundNames(clauses);
    fillEllipses(clauses);
    return translate(clauses);
}

} // namespace switchplane
