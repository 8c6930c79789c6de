#include "core/import/latex/symbol_names.h"

#include "core/expr/unicode.h"
#include "core/import/latex/vocabulary.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

bool fitsInName(char32_t c) {
    return (U'a' <= c && c <= U'z') || (U'A' <= c && c <= U'Z') || (U'0' <= c && c <= U'9') || c == U'_' ||
           (U'\u3400' <= c && c <= U'\u9FFF');
}

/// In full, a name keeps what tells it from a look-alike: its font, the "var" of a variant, that a label is raised.
std::string spelledOut(const std::string& symbol, bool inFull) {
    const std::size_t font = symbol.find(':') + 1;
    std::size_t end = std::min(symbol.find_first_of("~_^'@(", font), symbol.size());
    std::string name = symbol.substr(font, end - font);
    if (!inFull && name.starts_with("var") && isGreek(name))
        name.erase(0, 3);
    name.insert(0, inFull ? symbol.substr(0, font) : "");
    while (end < symbol.size() && symbol[end] != '(') {
        const std::size_t start = end;
        end = std::min(symbol.find_first_of("^'@~(", start + 1), symbol.size());
        if (symbol[start] == '~')
            end = std::min(end, symbol.find('_', start));
        const std::string part = symbol.substr(start + 1, end - start - 1);
        const bool isNumber = !part.empty() && std::isdigit(static_cast<unsigned char>(part[0])) != 0 &&
                              part.find_first_not_of("0123456789_") == std::string::npos;
        if (symbol[start] == '\'' || symbol[start] == '@')
            name += symbol[start] == '@' ? "dot" : "prime";
        else if (symbol[start] == '^' && inFull)
            name += "_sup";
        else if (symbol[start] != '~' && !isNumber && !(symbol[start] == '^' && part.starts_with("star")))
            name += '_';
        name += part;
    }
    std::u32string letters = toCodePoints(name);
    std::erase_if(letters, [](char32_t c) { return !fitsInName(c); });
    return toUtf8(letters);
}

} // namespace

std::string rateOf(const std::string& variable, int order) {
    return variable + std::string(static_cast<std::size_t>(order), '@');
}

std::string spelled(const std::string& symbol) {
    return spelledOut(symbol, false);
}

std::map<std::string, std::string> distinctNames(const std::vector<std::string>& symbols,
                                                 std::set<std::string> builtinsInUse) {
    std::set<std::string> taken = std::move(builtinsInUse);
    taken.insert({"t", "pi", "if", "and", "or", "not", "in"});
    std::map<std::string, std::string> names;
    // Symbols that have only one spelling choose first.
    for (const bool hasOne : {true, false}) {
        for (const std::string& symbol : symbols) {
            const std::string full = spelledOut(symbol, true);
            if (names.contains(symbol) || (full == spelled(symbol)) != hasOne)
                continue;
            std::string name = taken.contains(spelled(symbol)) ? full : spelled(symbol);
            if (taken.contains(name))
                name = taken.contains(full + "_") ? full + "_" + std::to_string(names.size()) : full + "_";
            while (!taken.insert(name).second)
                name += '_';
            names[symbol] = name;
        }
    }
    return names;
}

} // namespace switchplane::latex
