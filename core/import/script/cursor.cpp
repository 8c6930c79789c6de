#include "core/import/script/cursor.h"

#include "core/expr/words.h"

#include <algorithm>

namespace switchplane::script {

void Cursor::Nesting::deepen() {
    constexpr int deepestNesting = 100;
    if (++cursor_.depth_ > deepestNesting)
        throw TextError(cursor_.peek().place, worded("the code nests more than {} deep", deepestNesting));
}

const Token& Cursor::peek(std::size_t ahead) const {
    return tokens_[std::min(position_ + ahead, tokens_.size() - 1)];
}

bool Cursor::sees(std::string_view symbol, std::size_t ahead) const {
    return peek(ahead).kind == Token::Kind::Symbol && peek(ahead).text == symbol;
}

bool Cursor::seesAny(const std::vector<std::string_view>& symbols) const {
    return sees(Token::Kind::Symbol) && std::ranges::find(symbols, peek().text) != symbols.end();
}

const Token& Cursor::take() {
    const Token& token = peek();
    ++position_;
    return token;
}

bool Cursor::accept(std::string_view symbol) {
    const bool seen = sees(symbol);
    position_ += seen ? 1 : 0;
    return seen;
}

bool Cursor::accept(Token::Kind kind) {
    const bool seen = sees(kind);
    position_ += seen ? 1 : 0;
    return seen;
}

void Cursor::expect(std::string_view symbol) {
    if (!accept(symbol))
        fail(fmt::format("'{}'", symbol));
}

Expression Cursor::name() {
    if (!sees(Token::Kind::Name))
        fail(worded("a name"));
    return leaf();
}

Expression Cursor::leaf() {
    static const std::map<Token::Kind, Expression::Kind> kinds{{Token::Kind::Number, Expression::Kind::Number},
                                                               {Token::Kind::Imaginary, Expression::Kind::Foreign},
                                                               {Token::Kind::Name, Expression::Kind::Name},
                                                               {Token::Kind::Text, Expression::Kind::Text}};
    if (!kinds.contains(peek().kind))
        fail(worded("a number, a name or '('"));
    const Token& token = take();
    return {.kind = kinds.at(token.kind), .place = token.place, .text = token.text, .number = token.number};
}

Expression Cursor::chain(const std::function<Expression()>& operand, const std::function<bool()>& continues) {
    Expression first = operand();
    if (!continues())
        return first;
    const Place place = first.place;
    Expression result = compound(Expression::Kind::Chain, place, "", std::move(first));
    while (continues()) {
        const Token& sign = take();
        result.operators.push_back({sign.text, sign.place});
        result.operands.push_back(operand());
    }
    return result;
}

void Cursor::fail(const std::string& expected) const {
    if (sees(Token::Kind::Indent))
        throw TextError(peek().place, worded("this line's indentation matches no line above it"));
    const bool ends = sees(Token::Kind::Newline) || sees(Token::Kind::Dedent) || sees(Token::Kind::End);
    const std::string found = ends ? worded("the line ends") : worded("found '{}'", peek().text);
    throw TextError(peek().place, worded("expected {}, but {}", expected, found));
}

} // namespace switchplane::script
