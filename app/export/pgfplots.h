// A recorded page as a picture for LaTeX, which sets its text in the paper's fonts.
//
// Every line is where the preview has it. Over each plot lies an empty pgfplots axis, to which the author can add data.
#pragma once

#include "app/paint/page.h"
#include "app/paint/recorder.h"

namespace switchplane {

/// The drawing is the page in points. Throws `InputError` if TeX could not hold it.
[[nodiscard]] std::string pgfplotsOf(const Page& page, const Drawing& drawing);

} // namespace switchplane
