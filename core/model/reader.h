// From `.eqs` text to a Model.
#pragma once

#include "core/model/model.h"

#include <string_view>

namespace switchplane {

/// `title` stands in for one that the text lacks. Throws `TextError`.
[[nodiscard]] ModelPtr parseModel(std::string_view text, const std::string& title);

/// Only the equations, the definitions and the domain, as they are with nothing frozen. Throws `TextError`.
[[nodiscard]] ModelPtr parseUnfrozenEquations(std::string_view text);

/// Throws `InputError`, worded as `fileName:line:column: cause`.
[[nodiscard]] ModelPtr readModel(std::string_view text, const std::string& fileName);

struct ShippedModel {
    std::string name;
    std::string_view text;
    /// Its heading in the gallery.
    std::string_view topic;
};

/// The files of resources/models, which the build puts into the program, in the order of the gallery.
[[nodiscard]] const std::vector<ShippedModel>& shippedModels();

} // namespace switchplane
