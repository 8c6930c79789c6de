// The core's messages and captions in the user's language. Names that scripts rely on are never translated.
#pragma once

#include <fmt/core.h>

#include <string>

namespace switchplane {

using Translator = std::string (*)(const char* english);

/// For the whole program. Null, as at first, leaves everything in English.
void setLanguage(const char* code, Translator translator);
/// Such as "zh"; empty for English.
[[nodiscard]] std::string_view languageCode();

[[nodiscard]] std::string translated(std::string_view english);

/// Translates the text and fills in its `{}`. The catalogue is made from the literals that stand here.
template <class... Values>
[[nodiscard]] std::string worded(const char* english, const Values&... values) {
    return sizeof...(values) == 0 ? translated(english)
                                  : fmt::vformat(translated(english), fmt::make_format_args(values...));
}

/// An adjective before its noun, which Chinese writes with no space.
[[nodiscard]] std::string qualified(const std::string& adjective, const std::string& noun);

/// Marks a literal for the catalogue where it is kept in a table, to be `translated` later.
constexpr const char* phrase(const char* english) {
    return english;
}

} // namespace switchplane
