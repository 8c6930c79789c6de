// The characters of a formula, taken from left to right.
#pragma once

#include <string>

namespace switchplane {

[[nodiscard]] inline bool isLatinLetter(char32_t c) {
    return (c >= U'a' && c <= U'z') || (c >= U'A' && c <= U'Z');
}

[[nodiscard]] inline bool isDigit(char32_t c) {
    return c >= U'0' && c <= U'9';
}

class MathSource {
public:
    explicit MathSource(std::u32string_view text) : rest_(text) {}

    [[nodiscard]] bool isAtEnd() const { return rest_.empty(); }
    /// Zero beyond the end.
    [[nodiscard]] char32_t peek(std::size_t ahead = 0) const { return ahead < rest_.size() ? rest_[ahead] : 0; }
    /// The longest start of the rest whose characters all pass the test.
    [[nodiscard]] std::string peekWhile(bool (*test)(char32_t)) const;
    /// The name of the command that comes next, without its backslash; empty if none does.
    [[nodiscard]] std::string peekCommand() const;

    std::string take(std::size_t count = 1);
    bool takeIf(std::u32string_view start);
    std::string takeCommand();
    void skipSpaces();

private:
    std::u32string_view rest_;
};

} // namespace switchplane
