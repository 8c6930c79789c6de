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

/// Two amounts of money, as in "US$/ha or US$/t", meet Pandoc's rule for a formula.
bool readsAsWords(const Formula& formula, std::u32string_view source) {
    const auto isWord = [](const Formula& part) {
        return part.kind == Formula::Kind::Italic && part.text.size() > 1 &&
               std::ranges::all_of(part.text, [](char c) { return c >= 'a'; });
    };
    return source.find(U' ') != std::u32string_view::npos && std::ranges::count_if(formula.parts, isWord) > 1;
}

RichText formulaText(std::u32string_view source, std::vector<std::string>& warnings) {
    if (isLoneName(source))
        return typesetName(toUtf8(source));
    try {
        Formula formula = readInlineMath(source);
        if (readsAsWords(formula, source))
            warnings.push_back(
                worded("{} is set as a formula. For a dollar sign, write \\$.", "$" + toUtf8(source) + "$"));
        return {{plainText(formula), TextRun::Style::Upright, TextRun::Level::Base, std::move(formula)}};
    } catch (const InputError& error) {
        const std::string typed = "$" + toUtf8(source) + "$";
        warnings.push_back(worded("{} is shown as it was typed: {}.", typed, error.what()));
        return prose(typed);
    }
}

/// A command among words is shown as it is, which would otherwise go unnoticed.
void warnOfStrayCommand(std::u32string_view rest, std::vector<std::string>& warnings) {
    const std::string command = MathSource(rest).peekCommand();
    if (symbolNamed(command) != nullptr || command == "frac")
        warnings.push_back(worded("'{}' is shown as it was typed. Put a formula between dollars, with no space just "
                                  "inside them and no digit just after.",
                                  "\\" + command));
    else if (!command.empty() && MathSource(rest).peek(1 + command.size()) == U'{')
        warnings.push_back(worded("{} is shown as it was typed: {}.", "\\" + command,
                                  worded("the command '{}' is not known", "\\" + command)));
}

/// The emphasis that the text begins with, as \textit{…} does, and the length of its opening.
std::pair<TextRun::Emphasis, std::size_t> emphasisAt(std::u32string_view rest) {
    const std::string command = MathSource(rest).peekCommand();
    const std::size_t length = command.size() + 2;
    const bool hasGroup = MathSource(rest).peek(length - 1) == U'{' && rest.find(U'}') != std::u32string_view::npos;
    if (hasGroup && (command == "textit" || command == "emph"))
        return {TextRun::Emphasis::Italic, length};
    return {hasGroup && command == "textbf" ? TextRun::Emphasis::Bold : TextRun::Emphasis::None, length};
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
    TextRun::Emphasis emphasis = TextRun::Emphasis::None;
    const auto endWords = [&] {
        if (!words.empty())
            result.push_back({.text = toUtf8(std::exchange(words, {})), .emphasis = emphasis});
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
        const auto [begun, opening] = emphasisAt(rest);
        if (begun != TextRun::Emphasis::None || (emphasis != TextRun::Emphasis::None && rest.front() == U'}')) {
            endWords();
            emphasis = begun;
            rest.remove_prefix(begun != TextRun::Emphasis::None ? opening : 1);
            continue;
        }
        warnOfStrayCommand(rest, warnings);
        const bool isEscape = rest.size() > 1 && rest[0] == U'\\' &&
                              std::u32string_view(U"$%&#_").find(rest[1]) != std::u32string_view::npos;
        rest.remove_prefix(isEscape ? 1 : 0);
        // A line break or a tab would show as a box.
        words += std::max(rest.front(), U' ');
        rest.remove_prefix(1);
    }
    endWords();
    return result;
}

} // namespace switchplane
