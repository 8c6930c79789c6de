// Reads text as people save it: UTF-8, UTF-16, UTF-32, GBK or Windows-1252.
#pragma once

#include <string>
#include <string_view>

namespace switchplane {

/// In bytes.
inline constexpr std::size_t largestModel = 1U << 20U;

/// UTF-8 with no byte-order mark. Damaged text keeps its bad bytes, so that the reader can name their place.
[[nodiscard]] std::string decodeText(std::string_view bytes);

/// The decoded contents. Throws `InputError` if the file cannot be read or has more than `limit` bytes.
[[nodiscard]] std::string readTextFile(const std::string& path, std::size_t limit = largestModel);

} // namespace switchplane
