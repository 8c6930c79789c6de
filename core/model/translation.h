// A model that was written in another notation, as `.eqs` text.
#pragma once

#include "core/expr/error.h"

namespace switchplane {

/// A choice that a reader had to make, or something that it left out.
struct Remark {
    Place place;
    std::string text;
};

struct TranslatedModel {
    std::string text;
    /// For each line of the text, the place in the original that gave rise to it. Mistakes are reported there.
    std::vector<Place> origins;
    /// The user is warned of each.
    std::vector<Remark> remarks{};

    /// Blank lines do not pile up. Throws `TextError` once the text is too large to be a model.
    void add(const std::string& line, Place origin);
};

} // namespace switchplane
