#include "core/model/encoding.h"

#include "core/expr/unicode.h"

#include <algorithm>
#include <array>

namespace switchplane {
namespace {

// A cost is roughly the logarithm of how rare a thing is.
constexpr int commonCost = 2;
constexpr int usualCost = 3;
constexpr int rareCost = 6;
constexpr int strangeCost = 9;

/// Zero beyond either end.
unsigned byteAt(std::string_view bytes, std::size_t index) {
    return index < bytes.size() ? static_cast<unsigned char>(bytes[index]) : 0;
}

bool isAsciiLetter(unsigned byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

bool isWesternSmall(unsigned byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 0xDF && byte != 0xF7) || byte == 0x9A || byte == 0x9C ||
           byte == 0x9E;
}

bool isWesternCapital(unsigned byte) {
    return (byte >= 'A' && byte <= 'Z') || (byte >= 0xC0 && byte < 0xDF && byte != 0xD7) || byte == 0x8A ||
           byte == 0x8C || byte == 0x8E;
}

bool isWesternLetter(unsigned byte) {
    return isWesternSmall(byte) || isWesternCapital(byte);
}

int westernCharacterCost(unsigned byte) {
    // € „ … ‰ ‘ ’ “ ” • – —, the no-break space, and ¡ £ § © « ° ± ² ³ µ · » ½ ¿ ×.
    constexpr std::string_view usualSigns =
        "\x80\x84\x85\x89\x91\x92\x93\x94\x95\x96\x97\xA0\xA1\xA3\xA7\xA9\xAB\xB0\xB1\xB2\xB3\xB5\xB7\xBB\xBD\xBF\xD7";
    if (isWesternSmall(byte))
        return commonCost;
    const bool isUsual = isWesternCapital(byte) || usualSigns.find(static_cast<char>(byte)) != std::string_view::npos;
    return isUsual ? usualCost : rareCost;
}

/// Accents are scattered through words of plain letters, and a word has no capital after a small letter.
int westernCost(std::string_view bytes) {
    int cost = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        const unsigned before = byteAt(bytes, i - 1);
        const unsigned byte = byteAt(bytes, i);
        if (std::max(before, byte) >= 0x80 && isWesternSmall(before) && isWesternCapital(byte))
            cost += usualCost;
        if (byte < 0x80)
            continue;
        cost += westernCharacterCost(byte);
        if (before < 0x80)
            continue;
        const unsigned earlier = byteAt(bytes, i - 2);
        const bool isInWord = isAsciiLetter(earlier) || isAsciiLetter(byteAt(bytes, i + 1));
        cost += earlier >= 0x80 ? rareCost : commonCost;
        cost += isWesternLetter(before) && isWesternLetter(byte) && !isInWord ? usualCost : 0;
    }
    return cost;
}

/// GB 2312, the core of GBK, has its signs in the rows from A1, its common characters from B0, and the rest from D8.
bool isGb2312(unsigned lead, unsigned trail) {
    return lead >= 0xA1 && lead <= 0xF7 && (lead <= 0xA9 || lead >= 0xB0) && trail >= 0xA1 && trail <= 0xFE;
}

int gbkCharacterCost(unsigned lead, unsigned trail) {
    if (!isGb2312(lead, trail))
        return strangeCost;
    const bool isPunctuationOrGreek = lead == 0xA1 || lead == 0xA3 || lead == 0xA6;
    return isPunctuationOrGreek || (lead >= 0xB0 && lead < 0xD8) ? usualCost : rareCost;
}

/// A Chinese character seldom touches a Latin letter, and more seldom stands alone between two.
int gbkCost(std::string_view bytes) {
    int cost = 0;
    bool followsLetter = false;
    bool followsCharacter = false;
    for (std::size_t i = 0; i < bytes.size();) {
        const unsigned lead = byteAt(bytes, i);
        if (lead < 0x80) {
            followsLetter = isAsciiLetter(lead);
            followsCharacter = false;
            ++i;
            continue;
        }
        const unsigned trail = byteAt(bytes, i + 1);
        i += trail >= '0' && trail <= '9' ? 4 : 2;
        // Whatever the first character of a run costs, more of them are no surprise.
        cost += followsCharacter ? usualCost : gbkCharacterCost(lead, trail);
        const bool precedesLetter = isAsciiLetter(byteAt(bytes, i));
        const bool isSign = lead >= 0xA1 && lead <= 0xA9;
        if (!isSign && (followsLetter || precedesLetter))
            cost += followsLetter && precedesLetter ? rareCost : commonCost;
        followsLetter = false;
        followsCharacter = true;
    }
    return cost;
}

/// Phonetic and archaic letters, Coptic, and Hebrew chant marks: where pairs of GBK bytes fall when read as UTF-8.
bool isOutlandish(char32_t c) {
    constexpr std::array<std::pair<char32_t, char32_t>, 14> blocks{{{0x1A2, 0x1AE},
                                                                    {0x1B1, 0x1BF},
                                                                    {0x1E1, 0x1FF},
                                                                    {0x221, 0x2AF},
                                                                    {0x2B1, 0x2B1},
                                                                    {0x2B4, 0x2B6},
                                                                    {0x2E4, 0x2FF},
                                                                    {0x329, 0x337},
                                                                    {0x361, 0x37D},
                                                                    {0x3E1, 0x3F3},
                                                                    {0x3F6, 0x3FF},
                                                                    {0x461, 0x47F},
                                                                    {0x521, 0x52F},
                                                                    {0x5A1, 0x5AF}}};
    return std::ranges::any_of(blocks, [c](const auto& block) { return block.first <= c && c <= block.second; });
}

/// No word mixes two alphabets. Greek letters and signs do mix in formulas, and a few signs stand next to any word.
bool neverAdjoin(char32_t first, char32_t second) {
    constexpr std::u32string_view punctuation = U"\u00A0«»·°±²³¹§®¡¿";
    // The ends of the signs, Latin, modifiers, accents, Greek, Cyrillic and Armenian; Hebrew follows.
    constexpr std::array<char32_t, 7> ends{0xC0, 0x250, 0x300, 0x370, 0x400, 0x530, 0x590};
    const auto blockOf = [&](char32_t c) { return std::ranges::upper_bound(ends, c) - ends.begin(); };
    const auto isOnlyInWords = [](char32_t c) { return (c >= 0x100 && c < 0x250) || (c >= 0x400 && c < 0x600); };
    const auto fitsAnywhere = [&](char32_t c) {
        return c < 0x80 || c >= 0x600 || (c >= 0x300 && c < 0x370) || c == U'ʼ' ||
               punctuation.find(c) != std::u32string_view::npos;
    };
    return !fitsAnywhere(first) && !fitsAnywhere(second) && (isOnlyInWords(first) || isOnlyInWords(second)) &&
           blockOf(first) != blockOf(second);
}

} // namespace

bool isLikelierGbkThanWestern(std::string_view bytes) {
    return gbkCost(bytes) <= westernCost(bytes);
}

bool isLikelierGbkThanUtf8(std::string_view bytes) {
    for (std::size_t i = 0; i < bytes.size(); i += byteAt(bytes, i) < 0x80 ? 1 : 2) {
        if (byteAt(bytes, i) >= 0x80 && !isGb2312(byteAt(bytes, i), byteAt(bytes, i + 1)))
            return false;
    }
    const std::u32string text = toCodePoints(bytes);
    return text.find(replacementCharacter) != std::u32string::npos || std::ranges::any_of(text, isOutlandish) ||
           std::ranges::adjacent_find(text, neverAdjoin) != text.end();
}

} // namespace switchplane
