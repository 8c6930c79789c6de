#include "app/export/tex_characters.h"

#include "app/export/path_text.h"
#include "app/paint/latex_text.h"
#include "app/paint/typeface.h"
#include "core/expr/unicode.h"

#include <QFontMetricsF>
#include <QStringEncoder>
#include <fmt/format.h>
#include <set>

namespace switchplane {
namespace {

/// The font gbsn has the characters of GB 2312, whose two bytes lie in these ranges. A Qt without that encoding cannot
/// tell, and then all Chinese is left to the font.
bool isInSongFont(char32_t c) {
    constexpr unsigned char least = 0xA1;
    constexpr unsigned char lastRow = 0xF7;
    QStringEncoder encoder("GB2312");
    if (!isChinese(c) || !encoder.isValid())
        return isChinese(c);
    const QByteArray encoded = encoder(QString::fromUcs4(&c, 1));
    const auto byte = [&](int i) { return static_cast<unsigned char>(encoded[i]); };
    return !encoder.hasError() && encoded.size() == 2 && byte(0) >= least && byte(0) <= lastRow && byte(1) >= least;
}

std::string outlineDeclaration(char32_t c) {
    // In points. The outline is scaled from this size to the text's.
    constexpr double size = 100;
    constexpr PathCommands commands{"\\outlineM {}", "\\outlineL {}", "\\outlineC {}", "\\pgfpathclose"};
    const QFont font = Typeface{"serif"}.prose(size);
    const QString letter = QString::fromUcs4(&c, 1);
    QPainterPath outline;
    outline.addText(0, 0, font, letter);
    return fmt::format("\\DeclareUnicodeCharacter{{{:04X}}}{{\\outline{{{:.1f}}}{{%\n{}}}}}\n",
                       static_cast<unsigned>(c), std::max(1.0, QFontMetricsF(font).horizontalAdvance(letter)),
                       pathText(outline, 0, commands));
}

constexpr std::string_view chinesePreamble = R"(\usepackage{CJKutf8}
% A figure sets its Chinese as text if this is defined.
\providecommand\ctexset[1]{}
)";

constexpr std::string_view outlineMacros = R"(% Characters that pdfLaTeX has no font for are drawn.
\def\outlineM#1 #2 {\pgfpathqmoveto{#1bp}{#2bp}}
\def\outlineL#1 #2 {\pgfpathqlineto{#1bp}{#2bp}}
\def\outlineC#1 #2 #3 #4 #5 #6 {\pgfpathqcurveto{#1bp}{#2bp}{#3bp}{#4bp}{#5bp}{#6bp}}
\DeclareRobustCommand\outline[2]{\resizebox{!}{1em}{\begin{pgfpicture}\pgfsetbaseline{0pt}%
  \pgfpathrectanglecorners{\pgfpointorigin}{\pgfpoint{#1bp}{100bp}}\pgfusepath{use as bounding box}%
  #2\pgfusepath{fill}\end{pgfpicture}}\allowbreak}
)";

} // namespace

TexCharacters texCharactersFor(const std::string& source) {
    constexpr char32_t lastOfAscii = 127;
    const std::u32string all = toCodePoints(source);
    bool hasChinese = false;
    std::string outlines;
    for (const char32_t c : std::set(all.begin(), all.end())) {
        if (isInSongFont(c))
            hasChinese = true;
        else if (c > lastOfAscii)
            outlines += outlineDeclaration(c);
    }
    TexCharacters result;
    if (hasChinese)
        result = {std::string(chinesePreamble), "\\begin{CJK}{UTF8}{gbsn}\n", "\\clearpage\n\\end{CJK}\n"};
    if (!outlines.empty())
        result.preamble += std::string(outlineMacros) + outlines;
    return result;
}

} // namespace switchplane
