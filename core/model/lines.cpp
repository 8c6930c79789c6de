#include "core/model/lines.h"

#include "core/expr/unicode.h"

#include <algorithm>

namespace switchplane {

std::vector<std::u32string_view> sourceLines(std::u32string_view text) {
    if (text.starts_with(U'\uFEFF'))
        text.remove_prefix(1);
    std::vector<std::u32string_view> lines;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(U"\r\n\u2028\u2029"), text.size());
        lines.push_back(text.substr(0, end));
        text.remove_prefix(end);
        text.remove_prefix(text.starts_with(U"\r\n") ? 2 : std::min<std::size_t>(1, text.size()));
    }
    return lines;
}

std::string spliced(const std::string& text, std::vector<Splice> splices) {
    const std::u32string characters = toCodePoints(text);
    const std::u32string_view whole = characters;
    const std::vector<std::u32string_view> lines = sourceLines(whole);
    const auto offsetOf = [&](Place place) {
        const auto line = static_cast<std::size_t>(place.line - 1);
        if (line >= lines.size())
            return whole.size();
        return static_cast<std::size_t>(lines[line].data() - whole.data() + place.column - 1);
    };
    std::ranges::stable_sort(splices, {}, [&](const Splice& splice) { return offsetOf(splice.from); });
    std::string result;
    std::size_t copied = 0;
    for (const Splice& splice : splices) {
        result += toUtf8(whole.substr(copied, offsetOf(splice.from) - copied)) + splice.text;
        copied = offsetOf(splice.to);
    }
    return result + toUtf8(whole.substr(copied));
}

std::string withLinesAdded(std::string text, const std::vector<std::string>& lines) {
    const std::string lineEnd = text.find("\r\n") == std::string::npos ? "\n" : "\r\n";
    if (!lines.empty() && !text.empty() && !text.ends_with('\n'))
        text += lineEnd;
    for (const std::string& line : lines)
        text += line + lineEnd;
    return text;
}

} // namespace switchplane
