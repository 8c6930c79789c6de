// Colours model text, using the same tokens as the reader.
#pragma once

#include "core/expr/lexer.h"

#include <QSyntaxHighlighter>

namespace switchplane {

class Highlighter : public QSyntaxHighlighter {
public:
    explicit Highlighter(QTextDocument* text) : QSyntaxHighlighter(text) {}

protected:
    void highlightBlock(const QString& line) override;
};

/// As many of the line's tokens as come before any mistake.
[[nodiscard]] std::vector<Token> tokensOf(const QString& line);
/// Columns count characters from 1; Qt's positions count UTF-16 units from 0.
[[nodiscard]] int positionOf(const QString& line, int column);

} // namespace switchplane
