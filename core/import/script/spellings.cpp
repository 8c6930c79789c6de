#include "core/import/script/spellings.h"

#include "core/expr/lexer.h"
#include "core/expr/unicode.h"

#include <fmt/core.h>

namespace switchplane::script {
namespace {

bool isEqsName(const std::u32string& text) {
    try {
        const auto tokens = tokenize(text, 1);
        return tokens[0].kind == switchplane::Token::Kind::Name && tokens[0].text == toUtf8(text);
    } catch (const TextError&) {
        return false;
    }
}

/// A dictionary's key may be any text.
std::string eqsName(const std::string& name) {
    // Far longer than any name that is meant to be read.
    constexpr std::size_t longest = 60;
    std::u32string letters = toCodePoints(name).substr(0, longest);
    if (isEqsName(letters))
        return toUtf8(letters);
    for (char32_t& letter : letters)
        letter = isEqsName({U'x', letter}) ? letter : U'_';
    return toUtf8(isEqsName(letters) ? letters : U"p" + letters);
}

} // namespace

Spellings::Spellings(std::set<std::string> functions) : reserved_(std::move(functions)) {
    reserved_.insert({"t", "pi", "if", "and", "or", "not", "in", "for", "where", "when"});
}

std::string Spellings::claim(const std::string& name) {
    return eqsName(name) == name && !reserved_.contains(name) && taken_.insert(name).second ? name : "";
}

std::string Spellings::nearest(const std::string& name) {
    const std::string stem = eqsName(name);
    std::string spelling = reserved_.contains(stem) ? stem + "_" : stem;
    while (!taken_.insert(spelling).second)
        spelling = fmt::format("{}_{}", stem, 2 + counts_[stem]++);
    return spelling;
}

} // namespace switchplane::script
