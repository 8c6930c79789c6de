#include "core/model/text_file.h"

#include "core/expr/error.h"
#include "core/expr/unicode.h"
#include "core/expr/words.h"
#include "core/model/encoding.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <optional>

namespace switchplane {
namespace {

using namespace std::string_view_literals;

std::optional<std::string> converted(std::string_view bytes, const char* encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    std::string input(bytes);
    std::string output(3 * bytes.size(), '\0');
    char* from = input.data();
    char* to = output.data();
    std::size_t unread = input.size();
    std::size_t room = output.size();
    iconv(converter, &from, &unread, &to, &room);
    iconv_close(converter);
    output.resize(output.size() - room);
    return unread == 0 ? std::optional(output) : std::nullopt;
}

/// Without a mark, UTF-16 shows by the zero bytes of its ASCII characters, which all fall on one side.
const char* unmarkedUtf16(std::string_view bytes) {
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < bytes.size(); ++i)
        zeros.at(i % 2) += bytes[i] == '\0' ? 1 : 0;
    if (8 * std::max(zeros[0], zeros[1]) <= bytes.size() || 4 * std::min(zeros[0], zeros[1]) > zeros[0] + zeros[1])
        return nullptr;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/// True also of UTF-8 with a few damaged bytes, which another encoding would turn into nonsense without a word.
bool isMostlyUtf8(std::string_view bytes) {
    const std::u32string text = toCodePoints(bytes);
    const auto bad = std::ranges::count(text, replacementCharacter);
    return std::ranges::count_if(text, [](char32_t c) { return c > 127; }) >= 4 * bad;
}

} // namespace

std::string decodeText(std::string_view bytes) {
    static constexpr std::array<std::pair<std::string_view, const char*>, 5> marks{{{"\xEF\xBB\xBF", "UTF-8"},
                                                                                    {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                                                    {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                                                    {"\xFF\xFE", "UTF-16LE"},
                                                                                    {"\xFE\xFF", "UTF-16BE"}}};
    for (const auto& [mark, encoding] : marks) {
        if (bytes.starts_with(mark))
            return converted(bytes.substr(mark.size()), encoding).value_or(std::string(bytes.substr(mark.size())));
    }
    if (const char* const encoding = unmarkedUtf16(bytes))
        return converted(bytes, encoding).value_or(std::string(bytes));
    if (isMostlyUtf8(bytes) && !isLikelierGbkThanUtf8(bytes))
        return std::string(bytes);
    const std::optional<std::string> chinese = converted(bytes, "GB18030");
    const std::optional<std::string> western = converted(bytes, "CP1252");
    if (chinese && (!western || isLikelierGbkThanWestern(bytes)))
        return *chinese;
    return western.value_or(std::string(bytes));
}

std::string readTextFile(const std::string& path, std::size_t limit) {
    std::ifstream file(path, std::ios::binary);
    std::string bytes;
    std::array<char, 1U << 14U> block{};
    while (file && bytes.size() <= limit) {
        file.read(block.data(), block.size());
        bytes.append(block.data(), static_cast<std::size_t>(file.gcount()));
    }
    if (!file.is_open() || file.bad())
        throw InputError(worded("cannot read '{}': {}", path, std::generic_category().message(errno)));
    if (bytes.size() > limit)
        throw TextError({}, worded("the file is larger than the limit of {} MiB", limit >> 20U)).inFile(path);
    return decodeText(bytes);
}

} // namespace switchplane
