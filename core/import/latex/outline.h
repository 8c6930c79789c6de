// The model as lines of terms, before its symbols have their `.eqs` names.
#pragma once

#include "core/import/latex/remark_list.h"
#include "core/import/latex/term_tree.h"

namespace switchplane::latex {

struct Outline {
    struct Formula {
        /// A name, or a call with the arguments of a function.
        Term left;
        Term right;
    };
    struct Parameter {
        std::string symbol;
        /// What follows the `=`.
        std::string value;
        Place place;
    };

    std::vector<Formula> equations;
    std::vector<Formula> definitions;
    std::vector<Parameter> parameters;
    std::vector<Formula> start;
    std::vector<Formula> history;
};

[[nodiscard]] TranslatedModel writeOutline(const Outline& outline, RemarkList remarks);

} // namespace switchplane::latex
