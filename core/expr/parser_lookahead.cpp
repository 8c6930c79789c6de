// Where the parser looks at spaces and at the tokens nearby, to tell a product with no `*` from what resembles one.
#include "core/expr/parser.h"

#include <algorithm>
#include <array>

namespace switchplane {

bool Parser::followsSpace(std::size_t token) const {
    const Token& before = tokens_[token - 1];
    return before.place.column + before.length < tokens_[token].place.column;
}

bool Parser::isClosing(std::size_t token) const {
    return tokens_[token].text == ")" || tokens_[token].text == "]";
}

bool Parser::seesImpliedProduct() const {
    static constexpr std::array<std::string_view, 7> words{"and", "or", "not", "in", "for", "where", "when"};
    if (peek().kind == Token::Kind::Name)
        return std::ranges::count(words, peek().text) == 0;
    if (seesRange())
        return false;
    // y[0] is an element of an array, in the languages that it is pasted from.
    if (sees("[") && tokens_[position_ - 1].kind == Token::Kind::Name)
        return followsSpace(position_) && !sees("]", 2);
    return sees("(") || sees("[");
}

bool Parser::bracketHolds(std::string_view text) const {
    int depth = 1;
    for (std::size_t ahead = 1; depth > 0 && peek(ahead).kind != Token::Kind::End; ++ahead) {
        if (sees("(", ahead) || sees("[", ahead))
            ++depth;
        else if (isClosing(position_ + ahead))
            --depth;
        else if (depth == 1 && sees(text, ahead))
            return true;
    }
    return false;
}

bool Parser::seesArguments() const {
    const bool isOneName = peek(1).kind == Token::Kind::Name && sees(")", 2);
    // 1 - t is never an earlier time, so (1 - t/T) is a factor.
    const bool beginsWithOne = sees("1", 1) && (sees("+", 2) || sees("-", 2));
    return isOneName || (bracketHolds("t") && !beginsWithOne) || bracketHolds(",");
}

bool Parser::seesRange() const {
    return sees("[") && followsSpace(position_) && bracketHolds(",");
}

std::optional<Place> Parser::nameTakenForFactor() const {
    const bool isInitialValue =
        position_ >= 4 && tokens_[position_ - 3].text == "(" && tokens_[position_ - 2].text == "0";
    const std::size_t length = isInitialValue ? 4 : 1;
    if (position_ <= length || !(sees("=") || (sees("'") && sees("=", 1))))
        return std::nullopt;
    const std::size_t name = position_ - length;
    const bool followsOperand = tokens_[name - 1].kind != Token::Kind::Symbol || isClosing(name - 1);
    return tokens_[name].kind == Token::Kind::Name && followsOperand ? std::optional(tokens_[name].place)
                                                                     : std::nullopt;
}

} // namespace switchplane
