#include "core/import/latex/bare_line.h"

#include "core/import/latex/vocabulary.h"

namespace switchplane::latex {
namespace {

constexpr std::string_view bareRelations = "= < > \\le \\leq \\ge \\geq \\equiv \\triangleq \\coloneqq";

bool isInnerEnvironment(Span text, std::size_t command) {
    ++command;
    return listed(textOf(takeArgument(text, command)), "cases dcases rcases cases* dcases* numcases subnumcases "
                                                       "aligned alignedat gathered split array matrix pmatrix bmatrix");
}

bool binds(const Token& token) {
    return token.isAny(bareRelations) || token.isAny("+ - * / ^ _ ' \\times \\cdot");
}

/// Whether the formula goes on after the line end at this index. A dash before a word begins an item of a list.
bool goesOn(Span text, std::size_t lineEnd) {
    const Token& last = text[lineEnd - 1];
    std::size_t word = lineEnd + 2;
    const bool isItem = at(text, word).kind == Token::Kind::Letter && isCommonWord(takeWord(text, word));
    return (binds(last) && !last.is("'")) || last.isAny("\\\\ \\{") ||
           (at(text, lineEnd + 1).isAny("+ - = & \\times \\cdot \\right \\quad \\qquad") && !isItem);
}

/// On a right side only common words are prose: to take `axy` for a word would drop a term without a trace.
Tokens withWordsMarked(Span line) {
    Tokens result;
    bool isRightSide = false;
    int depth = 0;
    for (std::size_t i = 0; i < line.size();) {
        const std::size_t start = i;
        const Token& token = line[i];
        if (token.kind != Token::Kind::Letter || depth > 0) {
            depth = std::max(0, depth + (token.is("{") ? 1 : token.is("}") ? -1 : 0));
            isRightSide = token.isAny(bareRelations) || (isRightSide && !(token.is(".") && at(line, i + 1).spaced));
            result.push_back(line[i++]);
            continue;
        }
        const std::string word = takeWord(line, i);
        // The apostrophe in "Allee's" is no prime.
        const bool isPossessive = word.size() > 2 && !isRightSide && at(line, i).is("'") && at(line, i + 1).is("s");
        i += isPossessive ? 2 : 0;
        const bool isBound = !isPossessive && (binds(at(line, start - 1)) || binds(at(line, i)));
        const bool endsSide = isCommonWord(word) && !binds(at(line, start - 1)) &&
                              (word != "is" || at(line, i).kind == Token::Kind::Letter);
        const bool isFactor = at(line, i).is("(") && !line[i].spaced;
        const bool afterComma = at(line, start - 1).isAny(", ;") && start > 0 && token.spaced;
        if (endsSide || (word.size() > 1 && (!isRightSide || afterComma) && !isBound && !isFactor)) {
            const std::string keyword = keywordFor(word);
            result.push_back({keyword.empty() ? Token::Kind::Prose : Token::Kind::Keyword,
                              keyword.empty() ? word : keyword, token.place, true});
            isRightSide = false;
        } else {
            append(result, between(line, start, i));
        }
    }
    return result;
}

} // namespace

bool isReference(const Token& command) {
    return command.isAny("\\cite \\citep \\citet \\ref \\eqref \\cref \\Cref \\label \\url \\href \\includegraphics "
                         "\\usepackage \\documentclass \\hypersetup \\captionsetup \\lstset \\geometry");
}

BareLine bareLineAt(Span text, std::size_t start) {
    bool isMathematics = false;
    int openEnvironments = 0;
    std::size_t end = start;
    for (; end < text.size(); ++end) {
        const Token& token = text[end];
        if (token.isAny("\\begin \\end")) {
            if (!isInnerEnvironment(text, end))
                break;
            openEnvironments = std::max(0, openEnvironments + (token.is("\\begin") ? 1 : -1));
            isMathematics = true;
        } else if (openEnvironments == 0) {
            const bool isDelimiter = token.isAny("$ \\( \\[ \\section") || (isReference(token) && !isMathematics);
            if (isDelimiter || (token.is("\n") && !(isMathematics && goesOn(text, end))))
                break;
            isMathematics |= token.isAny(bareRelations) || token.is("\\left");
        }
    }
    return {isMathematics ? withWordsMarked(between(text, start, end)) : Tokens(), end};
}

} // namespace switchplane::latex
