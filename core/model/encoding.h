// Tells GBK from Windows-1252 and from UTF-8 where the bytes are valid in more than one.
//
// Detectors that go by letter frequencies need a paragraph, and a model may have a single foreign word. So both
// readings are scored by how unusual their characters are, alone and beside their neighbours.
#pragma once

#include <string_view>

namespace switchplane {

/// For bytes that are valid GB18030.
[[nodiscard]] bool isLikelierGbkThanWestern(std::string_view bytes);

/// Some Chinese words in GBK are valid UTF-8 by chance, and then spell letters that no model would hold.
[[nodiscard]] bool isLikelierGbkThanUtf8(std::string_view bytes);

} // namespace switchplane
