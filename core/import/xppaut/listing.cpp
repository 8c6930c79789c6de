#include "core/import/xppaut/listing.h"

#include "core/expr/words.h"

namespace switchplane::ode {

void Listing::remark(const std::string& text, Place origin) {
    if (!text.empty())
        add("# " + text, origin);
}

double Listing::valueOf(const Text& name, const Text& value) {
    const auto [number, length] = leadingNumber(value);
    if (length < value.size())
        remark(worded("XPPAUT computes no formula here, so it reads {}={} as {}.", name.str(), value.str(), number),
               name.place());
    return number;
}

TranslatedModel Listing::translation() const {
    const std::size_t lastLineEnd = lines_.text.find_last_not_of('\n') + 1;
    return {lines_.text.substr(0, lastLineEnd + 1), lines_.origins};
}

} // namespace switchplane::ode
