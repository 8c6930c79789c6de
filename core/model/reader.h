// From `.eqs` text to a Model.
#pragma once

#include "core/model/model.h"

#include <string_view>

namespace switchplane {

/// Throws `InputError`, worded as `fileName:line:column: cause`.
[[nodiscard]] ModelPtr readModel(std::string_view text, const std::string& fileName);

struct ShippedModel {
    std::string name;
    std::string_view text;
};

/// The files of resources/models, which the build puts into the program.
[[nodiscard]] const std::vector<ShippedModel>& shippedModels();

} // namespace switchplane
