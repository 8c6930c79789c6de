#include "app/editor/highlighter.h"

#include "core/model/assignment.h"
#include "core/model/builtin.h"

#include <QApplication>
#include <QPalette>
#include <span>

namespace switchplane {

std::vector<Token> tokensOf(const QString& line) {
    constexpr qsizetype longestColoured = 2000;
    std::u32string text = line.left(longestColoured).toStdU32String();
    while (true) {
        try {
            return tokenize(text, 1);
        } catch (const TextError& error) {
            text.resize(std::min(text.size(), static_cast<std::size_t>(error.place.column)) - 1);
        }
    }
}

int positionOf(const QString& line, int column) {
    int position = 0;
    for (; column > 1 && position < line.size(); --column)
        position += line[position].isHighSurrogate() ? 2 : 1;
    return position;
}

void Highlighter::highlightBlock(const QString& line) {
    static const std::vector<std::string> keywords = statementKeywords();
    static const QStringList connectives{"in", "for", "where", "when", "and", "or", "not", "if", "sign", "step"};
    const bool dark = QApplication::palette().base().color().lightness() < 128;
    const QColor keywordColour(dark ? 0x56B4E9 : 0x0060A0);
    const QColor textColour(dark ? 0x4FCBA4 : 0x007A5A);
    const std::vector<Token> tokens = tokensOf(line);
    const bool isStatement = std::ranges::count(keywords, tokens[0].text) > 0 && !seesAssignment(Parser(tokens));
    const bool isProse = isStatement && (tokens[0].text == "title" || tokens[0].text == "about");
    if (isProse)
        setFormat(0, static_cast<int>(line.size()), textColour);
    for (const Token& token : std::span(tokens).first(isProse ? 1 : tokens.size())) {
        const int from = positionOf(line, token.place.column);
        const int length = positionOf(line, token.place.column + token.length) - from;
        if (token.kind == Token::Kind::Text)
            setFormat(from, length, textColour);
        else if (token.kind == Token::Kind::Number || token.kind == Token::Kind::Superscript || token.text == "?")
            setFormat(from, length, QColor(dark ? 0xF0A35E : 0xB34700));
        else if ((isStatement && &token == tokens.data()) || connectives.contains(QString::fromStdString(token.text)))
            setFormat(from, length, keywordColour);
        else if (builtins().contains(token.text))
            setFormat(from, length, QColor(dark ? 0xE3A1C6 : 0x9C3F77));
        else if (token.kind == Token::Kind::End && (line.mid(from, 1) == "#" || line.mid(from, 1) == "＃"))
            setFormat(from, static_cast<int>(line.size()), QApplication::palette().placeholderText().color());
    }
}

} // namespace switchplane
