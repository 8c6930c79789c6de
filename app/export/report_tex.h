// A report as one LaTeX file for pdflatex, with the portrait inline. TeX itself breaks the long formulas.
#pragma once

#include "app/export/report.h"
#include "app/paint/page.h"

namespace switchplane {

/// The portrait is from `pageFor`. Throws `InputError` if TeX could not hold it.
[[nodiscard]] std::string reportTex(const Report& report, const Page& portrait);

} // namespace switchplane
