// A report on A4 pages, set by our own typesetter, so that it needs no TeX.
#pragma once

#include "app/export/report.h"
#include "app/paint/page.h"

namespace switchplane {

/// The bytes of the file. The portrait is from `pageFor`.
[[nodiscard]] std::string reportPdf(const Report& report, const Page& portrait);

} // namespace switchplane
