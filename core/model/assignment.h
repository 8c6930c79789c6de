// The grammar of the statements that have no keyword: equations, definitions and initial values.
#pragma once

#include "core/model/statement.h"

namespace switchplane {

/// Whether the line has the shape of an assignment. If so, a keyword at its start is just a name.
[[nodiscard]] bool seesAssignment(const Parser& parser);

/// One or more, with `,` or `;` between them. Throws `TextError`.
[[nodiscard]] std::vector<Statement> readAssignments(Parser& parser);

/// `[low, high]`. Throws `TextError`.
[[nodiscard]] std::vector<Syntax> readBounds(Parser& parser);

/// Makes one start of all initial values such as `S(0) = 5`, in the place of the first. Throws `TextError`.
void gatherInitialValues(std::vector<Statement>& statements);

} // namespace switchplane
