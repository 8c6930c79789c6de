// The translated text as it grows, with the place in the XPPAUT file from which each line came.
#pragma once

#include "core/import/xppaut/text.h"
#include "core/model/translation.h"

namespace switchplane::ode {

class Listing {
public:
    void add(const std::string& line, Place origin) { lines_.add(line, origin); }
    /// Does nothing for an empty text.
    void remark(const std::string& text, Place origin);
    /// The number that XPPAUT takes from a value, with a remark if that is not all of it.
    double valueOf(const Text& name, const Text& value);

    [[nodiscard]] TranslatedModel translation() const;

private:
    TranslatedModel lines_;
};

} // namespace switchplane::ode
