#include "core/expr/unicode.h"
#include "core/expr/words.h"
#include "core/import/script/scanner.h"

namespace switchplane::script {
namespace {

class MatlabScanner : Scanner {
public:
    explicit MatlabScanner(std::string_view utf8) : Scanner(utf8) {}

    Tokens all() {
        for (skipSpaces(); peek() != 0; skipSpaces())
            next();
        add(Token::Kind::Newline, "", place);
        return finish();
    }

private:
    void next() {
        // Octave's spellings are among these.
        static const std::vector<std::string_view> symbols{
            ".*", "./", ".\\", ".^", ".'", "**", "==", "~=", "!=", "<=", ">=", "&&", "||", "+=",
            "-=", "*=", "/=",  "+",  "-",  "*",  "/",  "\\", "^",  "'",  "<",  ">",  "=",  "&",
            "|",  "~",  "!",   "(",  ")",  "[",  "]",  "{",  "}",  ",",  ";",  ":",  ".",  "@"};
        if (peek() == U'\n') {
            if (brackets.empty() || inMatrix())
                add(Token::Kind::Newline, "", place);
            advance();
        } else if (sees("...")) {
            restOfLine();
            advance();
            spaced = true;
        } else if (peek() == U'%' || peek() == U'#' || sees("```")) {
            skipComment();
        } else if (seesNumber()) {
            number(U"*/\\^'.");
        } else if (seesName()) {
            name();
        } else if (peek() == U'"' || (peek() == U'\'' && !transposes())) {
            text();
        } else {
            symbol(symbols);
        }
    }

    [[nodiscard]] bool inMatrix() const { return !brackets.empty() && brackets.back().text != "("; }

    [[nodiscard]] bool transposes() const {
        const bool afterValue = follows(Token::Kind::Name) || follows(Token::Kind::Number) || follows(")") ||
                                follows("]") || follows("}") || follows("'") || follows(".'") ||
                                follows(Token::Kind::Imaginary);
        return afterValue && !(spaced && inMatrix());
    }

    void skipComment() {
        const bool alone = tokens.list.empty() || tokens.list.back().place.line < place.line;
        if (!alone) {
            comment();
            return;
        }
        for (int depth = restOfLine() == "%{" ? 1 : 0; depth > 0 && peek() != 0;) {
            advance();
            const std::string line = restOfLine();
            depth += line == "%{" ? 1 : line == "%}" ? -1 : 0;
        }
        // A line of comment does not end a continued statement.
        advance();
    }

    void name() {
        static const std::set<std::string> keywords{
            "function",  "if",  "elseif", "else", "for",   "parfor",   "while",  "switch", "case",
            "otherwise", "try", "catch",  "end",  "break", "continue", "return", "global", "persistent"};
        static const std::set<std::string> octaveEnds{"endfunction", "endif",     "endfor",
                                                      "endwhile",    "endswitch", "end_try_catch"};
        const Place start = place;
        const bool opens = brackets.empty() && (follows(Token::Kind::Newline) || follows(";") || follows(",") ||
                                                follows("else") || follows("try"));
        const bool mayBeKeyword = brackets.empty() && !follows(".");
        const std::string text = word();
        if (mayBeKeyword && (keywords.contains(text) || octaveEnds.contains(text))) {
            inArguments_ = false;
            add(Token::Kind::Symbol, keywords.contains(text) ? text : "end", start);
            return;
        }
        add(Token::Kind::Name, text, start);
        skipSpaces();
        if (opens && text == "arguments" && (seesLineEnd() || sees("%"))) {
            tokens.list.back().kind = Token::Kind::Symbol;
            inArguments_ = true;
        }
        if (opens && spaced && !inArguments_ &&
            (seesName() || (sees("..") && !sees("...")) || seesNumber() || peek() == U'\'' ||
             (peek() == U'-' && seesName(1))))
            command();
    }

    void command() {
        tokens.list.back().kind = Token::Kind::Command;
        for (bool quoted = false; !seesLineEnd() && (quoted || (!sees(";") && !sees(",") && !sees("%"))); advance()) {
            // No command has this, but a mistyped assignment does.
            if (!quoted && sees("="))
                throw TextError(place, worded("expected one name before this '='"));
            quoted = quoted != sees("'");
        }
    }

    void text() {
        const Place start = place;
        const char32_t quote = peek();
        const bool isPlain = typed() == quote;
        std::u32string contents;
        for (advance(); (isPlain ? typed() : peek()) != quote || peek(1) == quote; advance()) {
            if (seesLineEnd())
                throw TextError(start, worded("this text has no closing quote"));
            if (typed() == quote)
                advance();
            contents += typed();
        }
        advance();
        add(Token::Kind::Text, toUtf8(contents), start);
    }

    /// Within an `arguments` block, where `k double = 1` is no command.
    bool inArguments_ = false;
};

} // namespace

Tokens scanMatlab(std::string_view utf8) {
    return MatlabScanner(utf8).all();
}

} // namespace switchplane::script
