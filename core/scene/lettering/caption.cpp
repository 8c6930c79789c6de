#include "core/scene/lettering/caption.h"

#include "core/expr/error.h"
#include "core/expr/unicode.h"
#include "core/expr/words.h"
#include "core/scene/lettering/inline_math.h"
#include "core/scene/lettering/math_source.h"
#include "core/scene/lettering/math_symbols.h"

#include <algorithm>
#include <utility>

namespace switchplane {
namespace {

/// Letters of any script, digits and underscores. The ranges left out hold signs.
bool isLoneName(std::u32string_view text) {
    const auto fits = [](char32_t c) {
        const bool isSign =
            c == U'×' || c == U'÷' || (c >= U'\u2000' && c < U'\u2070') || (c >= U'\u2190' && c < U'\u2C00');
        return isLatinLetter(c) || isDigit(c) || c == U'_' || (c >= U'À' && !isSign);
    };
    return !isDigit(text.front()) && std::ranges::all_of(text, fits);
}

/// The length of the formula that the dollar at the start opens, without its dollars; zero if it opens none.
std::size_t formulaLength(std::u32string_view text) {
    std::size_t close = 1;
    while (close < text.size() && text[close] != U'$')
        close += text[close] == U'\\' ? 2 : 1;
    if (close >= text.size() || text[1] <= U' ' || text[close - 1] <= U' ')
        return 0;
    return close + 1 < text.size() && isDigit(text[close + 1]) ? 0 : close - 1;
}

RichText formulaText(std::u32string_view source, std::vector<std::string>& warnings) {
    if (isLoneName(source))
        return typesetName(toUtf8(source));
    try {
        Formula formula = readInlineMath(source);
        return {{plainText(formula), TextRun::Style::Upright, TextRun::Level::Base, std::move(formula)}};
    } catch (const InputError& error) {
        const std::string typed = "$" + toUtf8(source) + "$";
        warnings.push_back(worded("{} is shown as it was typed: {}.", typed, error.what()));
        return prose(typed);
    }
}

/// A formula that misses Pandoc's rule by a space would otherwise fail without a word.
void warnOfStrayCommand(std::u32string_view rest, std::vector<std::string>& warnings) {
    const std::string command = MathSource(rest).peekCommand();
    if (symbolNamed(command) != nullptr || command == "frac")
        warnings.push_back(worded("'{}' is shown as it was typed. Put a formula between dollars, with no space just "
                                  "inside them and no digit just after.",
                                  "\\" + command));
}

} // namespace

RichText captionText(const std::string& text, std::vector<std::string>& warnings) {
    std::u32string whole = toCodePoints(text);
    if (whole.size() > longestCaption) {
        whole.replace(longestCaption, std::u32string::npos, U"…");
        warnings.push_back(worded("A text is cut off after {} characters.", longestCaption));
    }
    RichText result;
    std::u32string words;
    const auto endWords = [&] {
        if (!words.empty())
            result.push_back({toUtf8(std::exchange(words, {}))});
    };
    for (std::u32string_view rest = whole; !rest.empty();) {
        const std::size_t fence = rest.starts_with(U"$$") ? 2 : 1;
        const std::size_t length = rest.front() == U'$' ? formulaLength(rest.substr(fence - 1)) : 0;
        if (length > 0 && rest.substr(fence + length).starts_with(rest.substr(0, fence))) {
            endWords();
            result = result + formulaText(rest.substr(fence, length), warnings);
            rest.remove_prefix(length + 2 * fence);
            continue;
        }
        warnOfStrayCommand(rest, warnings);
        rest.remove_prefix(rest.starts_with(U"\\$") ? 1 : 0);
        // A line break or a tab would show as a box.
        words += std::max(rest.front(), U' ');
        rest.remove_prefix(1);
    }
    endWords();
    return result;
}

} // namespace switchplane
