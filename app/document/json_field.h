// A value in a JSON file that knows its own path, so that a mistake can be named.
#pragma once

#include "core/expr/interval.h"

#include <nlohmann/json.hpp>

#include <span>

namespace switchplane {

/// Every method throws `InputError` if the value is not of the kind asked for.
class JsonField {
public:
    JsonField(const nlohmann::json& value, std::string path) : value_(&value), path_(std::move(path)) {}

    [[nodiscard]] bool has(const std::string& key) const;
    [[nodiscard]] JsonField operator[](const std::string& key) const;
    [[nodiscard]] std::vector<JsonField> items(std::size_t fewest, std::size_t most) const;
    /// Those of the list under an optional key.
    [[nodiscard]] std::vector<JsonField> itemsIfAny(const std::string& key, std::size_t most) const {
        return has(key) ? (*this)[key].items(0, most) : std::vector<JsonField>{};
    }
    [[nodiscard]] std::string text() const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] double number(Interval limits = {-HUGE_VAL, HUGE_VAL}) const;
    /// Two rising numbers.
    [[nodiscard]] Interval range() const;

    /// The position of the text among `names`.
    template <class Names>
    [[nodiscard]] std::size_t choice(const Names& names) const {
        return choiceAmong({names.begin(), names.end()});
    }

    [[noreturn]] void fail(const std::string& rule) const;

private:
    [[nodiscard]] std::size_t choiceAmong(const std::vector<std::string>& names) const;

    const nlohmann::json* value_;
    std::string path_;
};

} // namespace switchplane
