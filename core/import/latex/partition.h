// Checks that the conditions of a definition by cases cover everything once, and turns it into `if`.
#pragma once

#include "core/import/latex/remark_list.h"
#include "core/import/latex/term_tree.h"

namespace switchplane::latex {

class CaseSettler {
public:
    /// `varies` tells whether a term depends on time, on the state or on an argument.
    CaseSettler(std::function<bool(const Term&)> varies, RemarkList& remarks)
        : varies_(std::move(varies)), remarks_(remarks) {}

    /// Replaces all `Cases` in the term. Throws `TextError` for a gap or an overlap.
    void settle(Term& term);

private:
    void dropSurfaces(Term& cases) const;
    void check(Term& cases);

    std::function<bool(const Term&)> varies_;
    RemarkList& remarks_;
    /// Comparisons that have been evaluated, in the whole model.
    std::size_t work_ = 0;
};

} // namespace switchplane::latex
