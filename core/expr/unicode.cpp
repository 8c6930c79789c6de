#include "core/expr/unicode.h"

#include <boost/locale/utf.hpp>

#include <iterator>

namespace switchplane {

namespace utf = boost::locale::utf;

std::u32string toCodePoints(std::string_view utf8) {
    std::u32string result;
    for (const auto* next = utf8.begin(); next != utf8.end();) {
        const utf::code_point code = utf::utf_traits<char>::decode(next, utf8.end());
        result.push_back(code == utf::illegal || code == utf::incomplete ? replacementCharacter : code);
    }
    return result;
}

std::string toUtf8(std::u32string_view text) {
    std::string result;
    for (const char32_t code : text)
        utf::utf_traits<char>::encode(code, std::back_inserter(result));
    return result;
}

} // namespace switchplane
