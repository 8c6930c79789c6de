#include "app/document/json_field.h"

#include "core/expr/error.h"
#include "core/expr/words.h"

#include <fmt/core.h>

namespace switchplane {

void JsonField::fail(const std::string& rule) const {
    throw InputError((path_.empty() ? worded("the file") : "'" + path_ + "'") + " " + rule);
}

bool JsonField::has(const std::string& key) const {
    if (!value_->is_object())
        fail(worded("must be an object"));
    return value_->contains(key);
}

JsonField JsonField::operator[](const std::string& key) const {
    if (!has(key))
        fail(worded("has no '{}'", key));
    return {(*value_)[key], path_.empty() ? key : path_ + "." + key};
}

std::vector<JsonField> JsonField::items(std::size_t fewest, std::size_t most) const {
    if (!value_->is_array() || value_->size() < fewest || value_->size() > most)
        fail(fewest == most ? worded("must be a list of {} items", most)
                            : worded("must be a list of at most {} items", most));
    std::vector<JsonField> result;
    for (const nlohmann::json& item : *value_)
        result.emplace_back(item, fmt::format("{}[{}]", path_, result.size()));
    return result;
}

std::string JsonField::text() const {
    if (!value_->is_string())
        fail(worded("must be text"));
    return value_->get<std::string>();
}

bool JsonField::flag() const {
    if (!value_->is_boolean())
        fail(worded("must be true or false"));
    return value_->get<bool>();
}

double JsonField::number(Interval limits) const {
    if (!value_->is_number())
        fail(worded("must be a number"));
    if (!limits.contains(value_->get<double>()))
        fail(worded("must be between {} and {}", limits.lo, limits.hi));
    return value_->get<double>();
}

Interval JsonField::range() const {
    const std::vector<JsonField> ends = items(2, 2);
    const Interval result{ends[0].number(), ends[1].number()};
    if (!(result.width() > 0) || !std::isfinite(result.width()))
        fail(worded("must rise from its first number to its second by a finite amount"));
    return result;
}

std::size_t JsonField::choiceAmong(const std::vector<std::string>& names) const {
    const auto found = std::ranges::find(names, text());
    if (found == names.end())
        fail(worded("must be one of {}", quotedList(names)));
    return static_cast<std::size_t>(found - names.begin());
}

} // namespace switchplane
