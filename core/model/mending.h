// What an editor can offer for a text with undefined names. Each offer is the whole text as it would then be.
#pragma once

#include "core/expr/error.h"

namespace switchplane {

/// Writes out every sure product, and makes a parameter of each name that is then left and cannot be a product.
struct Mending {
    std::string text;
    /// Each name with its new spelling.
    std::vector<std::pair<std::string, std::string>> products;
    std::vector<std::string> parameters;
    /// The names that have two likely readings, or none.
    std::vector<std::string> undecided;
};

struct Offers {
    /// The likeliest spelling for the name at the error, and the text with it. Both are empty if there is none.
    std::string spelling;
    std::string respelt;
    /// That name, and the text in which it is a parameter. Both are empty for a function.
    std::string parameter;
    std::string withParameter;
    Mending all;
};

/// `error` is what reading the text has thrown.
[[nodiscard]] Offers offersFor(const std::string& text, const UnknownName& error);

} // namespace switchplane
