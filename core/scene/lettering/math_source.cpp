#include "core/scene/lettering/math_source.h"

#include "core/expr/unicode.h"

#include <algorithm>

namespace switchplane {

std::string MathSource::peekWhile(bool (*test)(char32_t)) const {
    return toUtf8({rest_.begin(), std::ranges::find_if_not(rest_, test)});
}

std::string MathSource::peekCommand() const {
    return peek() == U'\\' ? MathSource(*this).takeCommand() : "";
}

std::string MathSource::take(std::size_t count) {
    const std::u32string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return toUtf8(taken);
}

bool MathSource::takeIf(std::u32string_view start) {
    const bool isThere = rest_.starts_with(start);
    rest_.remove_prefix(isThere ? start.size() : 0);
    return isThere;
}

std::string MathSource::takeCommand() {
    take();
    return take(std::max<std::size_t>(1, peekWhile(isLatinLetter).size()));
}

void MathSource::skipSpaces() {
    take(peekWhile([](char32_t c) { return c <= U' '; }).size());
}

} // namespace switchplane
