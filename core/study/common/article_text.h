// An article for the terminal.
#pragma once

#include "core/study/common/article.h"

namespace switchplane {

/// A line for each passage, with its reading.
[[nodiscard]] std::string plainText(const std::vector<Passage>& passages, const std::vector<Reading>& readings);

} // namespace switchplane
