// Picks the model among all the differential equations of a text: its first system, with every region of it.
#pragma once

#include "core/import/latex/rate_equation.h"
#include "core/import/latex/remark_list.h"

#include <map>

namespace switchplane::latex {

struct Dynamics {
    /// In the order of the text.
    std::vector<std::string> variables;
    /// For each variable, one equation or one for each region.
    std::map<std::string, std::vector<Equation>> equations;
    std::string time;
    /// The names on the right sides.
    std::set<std::string> mentioned;
    /// The variables, and the names that the text defines by them.
    std::set<std::string> varying;
    /// Of the first equation and of the last.
    Setting first;
    Setting last;

    [[nodiscard]] bool isVariable(const std::string& name) const { return equations.contains(name); }
    /// Whether the tokens mention time or anything in `varying`.
    [[nodiscard]] bool varies(Span tokens) const;
};

/// Throws `TextError` if there is no system, or if it is of a kind that is not supported.
[[nodiscard]] Dynamics dynamicsOf(const Clauses& clauses, RemarkList& remarks);

} // namespace switchplane::latex
