#include "core/expr/plain_form.h"
#include "core/expr/unicode.h"
#include "core/expr/words.h"
#include "core/import/script/scanner.h"

#include <sstream>

namespace switchplane::script {
namespace {

class PythonScanner : Scanner {
public:
    explicit PythonScanner(std::string_view utf8) : Scanner(utf8) {}

    Tokens all() {
        while (peek() != 0) {
            const int width = indentation();
            // Besides comments: a notebook's magic and shell lines, and the fences of Markdown.
            if (seesLineEnd() || sees("#") || sees("%") || sees("!") || sees("```")) {
                restOfLine();
            } else {
                indent(width);
                logicalLine();
            }
            advance();
        }
        for (; indents_.size() > 1; indents_.pop_back())
            add(Token::Kind::Dedent, "", place);
        return finish();
    }

private:
    int indentation() {
        constexpr int tabStop = 8;
        int width = 0;
        for (; !seesLineEnd() && isSpace(typed()); advance())
            width += peek() == U'\t' ? tabStop - width % tabStop : 1;
        return width;
    }

    void indent(int width) {
        // A pasted piece may be indented as a whole.
        if (indents_.empty())
            indents_.push_back(width);
        if (width > indents_.back()) {
            indents_.push_back(width);
            add(Token::Kind::Indent, "", place);
        }
        for (; indents_.size() > 1 && width < indents_.back(); indents_.pop_back())
            add(Token::Kind::Dedent, "", place);
        if (width > indents_.back())
            throw TextError(place, worded("this line's indentation matches no line above it"));
        indents_.back() = width;
    }

    void logicalLine() {
        for (; peek() != 0 && (peek() != U'\n' || !brackets.empty()); skipSpaces())
            next();
        add(Token::Kind::Newline, "", place);
    }

    void next() {
        static const std::vector<std::string_view> symbols{
            "**=", "//=", "<<=", ">>=", "^=", "...", "**", "//", "==", "!=", "<=", ">=", "<<", ">>", "+=", "-=",
            "*=",  "/=",  "%=",  "&=",  "|=", "@=",  "->", ":=", "+",  "-",  "*",  "/",  "%",  "@",  "^",  "<",
            ">",   "=",   "&",   "|",   "~",  "(",   ")",  "[",  "]",  "{",  "}",  ",",  ";",  ":",  "."};
        if (peek() == U'\n') {
            advance();
        } else if (peek() == U'\\') {
            const Place start = place;
            if (restOfLine() != "\\")
                throw TextError(start, worded("nothing may follow the '\\' that continues a line"));
            advance();
        } else if (peek() == U'#') {
            comment();
        } else if (seesNumber()) {
            number(U"");
        } else if (seesName()) {
            name();
        } else if (seesQuote()) {
            text(place);
        } else {
            symbol(symbols);
        }
    }

    [[nodiscard]] bool seesQuote() const { return peek() == U'"' || peek() == U'\''; }

    void name() {
        static const std::set<std::string> keywords{
            "and",      "as",      "assert", "break", "class",  "continue", "def",    "del",   "elif", "else",
            "except",   "finally", "for",    "from",  "global", "if",       "import", "in",    "is",   "lambda",
            "nonlocal", "not",     "or",     "pass",  "raise",  "return",   "try",    "while", "with", "yield"};
        const Place start = place;
        const std::string letters = word();
        if (seesQuote() && letters.size() <= 2 && letters.find_first_not_of("rRbBuUfF") == std::string::npos)
            text(start);
        else
            add(keywords.contains(letters) ? Token::Kind::Symbol : Token::Kind::Name, letters, start);
    }

    void text(Place start) {
        const char32_t quote = peek();
        const bool isPlain = typed() == quote;
        const std::size_t quotes = peek(1) == quote && peek(2) == quote ? 3 : 1;
        const auto closes = [&] {
            return (isPlain ? typed() : peek()) == quote && (quotes == 1 || (peek(1) == quote && peek(2) == quote));
        };
        std::u32string contents;
        for (advance(quotes); !closes(); advance()) {
            if (peek() == 0 || (quotes == 1 && seesLineEnd()))
                throw TextError(start, worded("this text has no closing quote"));
            if (typed() == U'\\')
                advance();
            contents += typed();
        }
        advance(quotes);
        add(Token::Kind::Text, toUtf8(contents), start);
    }

    std::vector<int> indents_;
};

/// In a session copied from the interpreter, only the lines with a prompt are code. Places stay as they are.
std::string withoutPrompts(std::string_view session) {
    std::string code;
    std::istringstream lines{std::string(session)};
    for (std::string line; std::getline(lines, line);) {
        const std::size_t start = std::min(line.find_first_not_of(" \t"), line.size());
        const bool isCode = line.compare(start, 3, ">>>") == 0 || line.compare(start, 3, "...") == 0;
        code += (isCode ? line.replace(start, 3, "   ") : "") + '\n';
    }
    code.pop_back();
    return code;
}

} // namespace

Tokens scanPython(std::string_view utf8) {
    const std::size_t start = utf8.find_first_not_of(" \t\r\n");
    if (start != std::string_view::npos && utf8.substr(start).starts_with(">>>"))
        return PythonScanner(withoutPrompts(utf8)).all();
    return PythonScanner(utf8).all();
}

} // namespace switchplane::script
