// The terms that may make up V for a model, in the order in which a paper would reach for them.
#pragma once

#include "core/analysis/lyapunov_search/search_setting.h"

namespace switchplane {

/// Some of the repertoire's terms, by their places in it.
using Selection = std::vector<std::size_t>;

struct Repertoire {
    /// The most usual first.
    std::vector<Summand> summands;
    /// Those to try together, the plainest first.
    std::vector<Selection> selections;
};

[[nodiscard]] Repertoire repertoireFor(const SearchSetting& setting);

} // namespace switchplane
